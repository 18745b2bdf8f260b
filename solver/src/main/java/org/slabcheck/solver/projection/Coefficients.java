package org.slabcheck.solver.projection;

import java.util.Arrays;
import org.slabcheck.solver.Distribution.Variable;

/** The cell averages of σa, σs and ⟨bQ⟩ in a run of neighbouring cells. What does not depend on time is evaluated once. */
public final class Coefficients {
    public final double[] absorption;
    public final double[] scattering;
    /** A row of {@code width} entries for each moment. */
    public final double[] source;

    private final RunData data;
    private final int first;
    private final int count;
    private final int width;
    private final boolean steady;
    private int evaluations;
    private boolean thorough;

    public Coefficients(RunData data, int first, int count, int width) {
        this.data = data;
        this.first = first;
        this.count = count;
        this.width = width;
        absorption = new double[width];
        scattering = new double[width];
        source = new double[data.basis.size() * width];
        thorough = data.source.thorough;
        steady = !data.absorption.data.varies(Variable.T)
                && !data.scattering.data.varies(Variable.T)
                && !data.source.data.varies(Variable.T);
    }

    /** Moves to time t, and tells whether anything may have changed. */
    public boolean update(double t, Projection projection) {
        if (steady && evaluations > 0) {
            return false;
        }
        average(data.absorption, t, projection, absorption);
        average(data.scattering, t, projection, scattering);
        if (evaluations == 0 || data.source.data.varies(Variable.T)) {
            updateSource(t, projection);
        }
        evaluations++;
        return true;
    }

    /** ⟨bQ⟩ in one of the cells. */
    public double[] source(int lane) {
        double[] moments = new double[source.length / width];
        Arrays.setAll(moments, k -> source[k * width + lane]);
        return moments;
    }

    private void average(Datum datum, double t, Projection projection, double[] row) {
        if (evaluations == 0 || datum.data.varies(Variable.T)) {
            double[][] moments = data.moments(datum, t, first, count, true, projection);
            for (int lane = 0; lane < count; lane++) {
                row[lane] = moments[lane][0];
            }
        }
    }

    /**
     * A source that can only be sampled, and changes in both t and x, gets the quick angular integral until a comparison
     * with the thorough one fails: in every cell at first, and then in one cell after the other.
     */
    private void updateSource(double t, Projection projection) {
        for (int lane = 0; lane < count && !thorough && data.source.known == null; lane++) {
            if (evaluations == 0 || lane == evaluations % count) {
                thorough = projection.hidesBeam(data.source, t, first + lane);
            }
        }
        double[][] moments = data.moments(data.source, t, first, count, thorough, projection);
        for (int lane = 0; lane < count; lane++) {
            for (int k = 0; k < moments[lane].length; k++) {
                source[k * width + lane] = moments[lane][k];
            }
        }
    }
}
