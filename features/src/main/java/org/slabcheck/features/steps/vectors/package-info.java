/**
 * Steps on moment vectors without a grid. A scenario holds one vector or many, and each step acts on all of them. Where
 * the moments and the operator are rational, a vector is carried twice: in fractions, which decide, and through the
 * solver, which must agree with them to round-off.
 */
@NullMarked
package org.slabcheck.features.steps.vectors;

import org.jspecify.annotations.NullMarked;
