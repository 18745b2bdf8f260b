/** Steady problems: upwind discontinuous Galerkin on a graded mesh, solved directly. Start at {@link org.slabcheck.exact.steady.Steady}. */
@NullMarked
package org.slabcheck.exact.steady;

import org.jspecify.annotations.NullMarked;
