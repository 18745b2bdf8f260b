/** The steps of the limit test. */
@NullMarked
package org.slabcheck.features.steps.limit;

import org.jspecify.annotations.NullMarked;
