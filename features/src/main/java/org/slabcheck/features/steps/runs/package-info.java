/** The steps that choose a case, solve it and check the result: the vocabulary for a user's own features. */
@NullMarked
package org.slabcheck.features.steps.runs;

import org.jspecify.annotations.NullMarked;
