/** Complex vectors and matrices, and fitted polynomials, which know nothing of transport. */
@NullMarked
package org.slabcheck.exact.algebra;

import org.jspecify.annotations.NullMarked;
