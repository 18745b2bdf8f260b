package org.slabcheck.outside.limit;

/** Steady discrete ordinates by source iteration. */
enum Sweeping {
    STEP,
    DIAMOND,
    CHARACTERISTIC;

    double[][] solve(Ordinates p, boolean atEdges) {
        p.at(0);
        int n = p.mu.length;
        double[][] psi = new double[p.cells][n];
        double[][] edges = new double[p.cells + 1][n];
        double[][] shares = new double[p.cells][n];
        for (int j = 0; j < p.cells; j++) {
            for (int i = 0; i < n; i++) {
                shares[j][i] = share((p.absorption[j] + p.scattering[j]) / stream(p, i));
            }
        }
        double[][] gain = new double[p.cells][];
        for (double change = 1; change > 1e-11; ) {
            change = 0;
            for (int j = 0; j < p.cells; j++) {
                gain[j] = p.gain(j, psi[j]);
            }
            for (boolean rightward : new boolean[] {true, false}) {
                int first = rightward ? n / 2 : 0;
                System.arraycopy(p.ghost(edges, rightward, 1, 0), first, edges[rightward ? 0 : p.cells], first, n / 2);
                for (int k = 0; k < p.cells; k++) {
                    int j = rightward ? k : p.cells - 1 - k;
                    for (int i = first; i < first + n / 2; i++) {
                        double in = edges[rightward ? j : j + 1][i];
                        double total = p.absorption[j] + p.scattering[j];
                        double rise = (gain[j][i] - total * in) / (stream(p, i) + total * shares[j][i]);
                        edges[rightward ? j + 1 : j][i] = in + rise;
                        change = Math.max(change, Math.abs(in + shares[j][i] * rise - psi[j][i]));
                        psi[j][i] = in + shares[j][i] * rise;
                    }
                }
            }
        }
        return atEdges ? edges : psi;
    }

    private static double stream(Ordinates p, int direction) {
        return p.speed * Math.abs(p.mu[direction]) / p.grid.width();
    }

    /** The share of the outgoing value in a cell's average, by the cell's optical depth. */
    private double share(double depth) {
        return switch (this) {
            case STEP -> 1;
            case DIAMOND -> 0.5;
            case CHARACTERISTIC -> depth < 1e-4 ? 0.5 + depth / 12 : -1 / Math.expm1(-depth) - 1 / depth;
        };
    }
}
