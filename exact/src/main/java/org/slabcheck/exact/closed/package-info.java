/** The nonlinear moment models on smooth periodic problems, by Fourier collocation. */
@NullMarked
package org.slabcheck.exact.closed;

import org.jspecify.annotations.NullMarked;
