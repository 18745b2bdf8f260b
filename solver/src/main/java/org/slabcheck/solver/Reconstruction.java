package org.slabcheck.solver;

/** The shape of the ansatz within a cell. */
public enum Reconstruction {
    /** Constant: the paper's first-order scheme. */
    NONE(1),
    /** Linear at each quadrature node, with the monotonised central slope. For entropy models and P_N. */
    LINEAR(0.5);

    private final double largestCfl;

    Reconstruction(double largestCfl) {
        this.largestCfl = largestCfl;
    }

    /** The largest Δt/Δx at which a transport stage keeps every realizable state realizable. */
    public double largestCfl() {
        return largestCfl;
    }
}
