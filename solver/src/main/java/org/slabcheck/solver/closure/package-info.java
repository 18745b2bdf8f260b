/** The ansatz of one cell: entropy, polynomial, Kershaw and QMOM. */
@NullMarked
package org.slabcheck.solver.closure;

import org.jspecify.annotations.NullMarked;
