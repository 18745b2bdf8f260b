/** Converged solutions of linear problems in time. Start at {@link org.slabcheck.exact.evolution.Evolution}. */
@NullMarked
package org.slabcheck.exact.evolution;

import org.jspecify.annotations.NullMarked;
