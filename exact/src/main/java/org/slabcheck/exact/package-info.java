/** Converged solutions of slab problems, with error bars. */
@NullMarked
package org.slabcheck.exact;

import org.jspecify.annotations.NullMarked;
