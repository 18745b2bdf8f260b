package org.slabcheck.solver.closure;

import org.slabcheck.solver.Closure;
import org.slabcheck.solver.numerics.Quadrature;

/** A closure whose ansatz lives on fixed quadrature nodes, so that a whole block of cells can be closed at once. */
public sealed interface NodalClosure extends Closure permits EntropyClosure, PolynomialClosure {
    /** The nodes, mirror-symmetric. The atoms of every ansatz are these nodes. */
    Quadrature quadrature();
}
