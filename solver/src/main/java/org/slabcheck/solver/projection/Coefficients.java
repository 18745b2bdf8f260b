package org.slabcheck.solver.projection;

import java.util.Arrays;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Distribution;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Medium;

/** The cell averages of σa, σs and ⟨bQ⟩ in a run of neighbouring cells. What does not depend on time is evaluated once. */
public final class Coefficients {
    private static final String SOURCE = "the source";

    public final double[] absorption;
    public final double[] scattering;
    /** A row of {@code width} entries for each moment. */
    public final double[] source;

    private final Medium medium;
    private final int first;
    private final int count;
    private final int width;
    private final boolean steady;
    private int evaluations;
    private boolean thorough;

    public Coefficients(Medium medium, Basis basis, int first, int count, int width) {
        this.medium = medium;
        this.first = first;
        this.count = count;
        this.width = width;
        absorption = new double[width];
        scattering = new double[width];
        source = new double[basis.size() * width];
        steady = !medium.absorption().varies(Variable.T)
                && !medium.scattering().varies(Variable.T)
                && !medium.source().varies(Variable.T);
    }

    /** Moves to time t, and tells whether anything may have changed. */
    public boolean update(double t, Projection projection) {
        if (steady && evaluations > 0) {
            return false;
        }
        average("the absorption", medium.absorption(), t, projection, absorption);
        average("the scattering", medium.scattering(), t, projection, scattering);
        if (evaluations == 0 || medium.source().varies(Variable.T)) {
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

    private void average(String name, Field field, double t, Projection projection, double[] row) {
        if (evaluations == 0 || field.varies(Variable.T)) {
            for (int lane = 0; lane < count; lane++) {
                boolean fresh = lane == 0 || field.varies(Variable.X);
                row[lane] = fresh ? projection.average(name, field, t, first + lane) : row[0];
            }
        }
    }

    /**
     * A source that changes in both t and x is too dear for the thorough angular integral. It gets the quick one until a
     * comparison of the two fails: in every cell at first, and then in one cell after the other.
     */
    private void updateSource(double t, Projection projection) {
        Distribution data = medium.source();
        thorough |= !data.varies(Variable.T) || !data.varies(Variable.X);
        for (int lane = 0; lane < count && !thorough; lane++) {
            if (evaluations == 0 || lane == evaluations % count) {
                thorough = projection.hidesBeam(SOURCE, data, t, first + lane);
            }
        }
        for (int lane = 0; lane < count; lane++) {
            boolean fresh = lane == 0 || data.varies(Variable.X);
            double[] moments = fresh ? projection.moments(SOURCE, data, t, first + lane, thorough) : source(0);
            for (int k = 0; k < moments.length; k++) {
                source[k * width + lane] = moments[k];
            }
        }
    }
}
