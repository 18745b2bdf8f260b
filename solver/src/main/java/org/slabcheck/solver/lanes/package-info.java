/** The same stages, fast: blocks of cells, vectors, predicted multipliers and threads. */
@NullMarked
package org.slabcheck.solver.lanes;

import org.jspecify.annotations.NullMarked;
