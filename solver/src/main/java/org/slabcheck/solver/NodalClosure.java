package org.slabcheck.solver;

/** A closure whose ansatz lives on fixed quadrature nodes, so that a whole block of cells can be closed at once. */
interface NodalClosure extends Closure {
    /** The nodes, mirror-symmetric. The atoms of every ansatz are these nodes. */
    Quadrature quadrature();

    /** A closure for one block, which may remember that block from step to step. */
    BlockClosure forBlock();

    /** The tuned form of {@link Closure#ansatz}. */
    interface BlockClosure {
        /** Writes the ansatz of each lane's moments to {@code psi}, one row for each node. */
        void close(Block block, double[] psi, Workspace workspace);
    }
}
