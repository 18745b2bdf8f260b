/** Steps on problems made of beams, which a case file cannot describe. */
@NullMarked
package org.slabcheck.features.steps.beams;

import org.jspecify.annotations.NullMarked;
