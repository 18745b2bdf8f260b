/**
 * Realizability of the monomial moments u₀, …, u_N in exact fractions, with witnesses that need no trust in this code.
 * Start at {@link org.slabcheck.solver.exact.ExactRealizability}.
 */
@NullMarked
package org.slabcheck.solver.exact;

import org.jspecify.annotations.NullMarked;
