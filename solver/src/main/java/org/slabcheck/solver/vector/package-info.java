/** Arithmetic on 64 cells at once, with the same bits in plain and in vector code. */
@NullMarked
package org.slabcheck.solver.vector;

import org.jspecify.annotations.NullMarked;
