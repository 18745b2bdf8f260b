/** Sums, short vectors, Legendre polynomials, quadrature and exponentials. Nothing here knows of moments. */
@NullMarked
package org.slabcheck.solver.numerics;

import org.jspecify.annotations.NullMarked;
