package org.slabcheck.solver;

import static org.slabcheck.solver.Lanes.WIDTH;

import org.slabcheck.solver.Distribution.Variable;

/** The cell averages of σa, σs and ⟨bQ⟩ in one block. What does not depend on time is evaluated once. */
final class Coefficients {
    private static final String SOURCE = "the source";

    final double[] absorption = new double[WIDTH];
    final double[] scattering = new double[WIDTH];
    final double[] source;

    private final Medium medium;
    private final Block block;
    private final boolean steady;
    private int evaluations;
    private boolean thorough;

    Coefficients(Medium medium, Block block) {
        this.medium = medium;
        this.block = block;
        source = new double[block.moments.length];
        steady = !medium.absorption().varies(Variable.T)
                && !medium.scattering().varies(Variable.T)
                && !medium.source().varies(Variable.T);
    }

    /** Moves to time t, and tells whether anything may have changed. */
    boolean update(double t, Projection projection) {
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

    private void average(String name, Field field, double t, Projection projection, double[] row) {
        if (evaluations == 0 || field.varies(Variable.T)) {
            for (int lane = 0; lane < block.count; lane++) {
                boolean fresh = lane == 0 || field.varies(Variable.X);
                row[lane] = fresh ? projection.average(name, field, t, block.cell(lane)) : row[0];
            }
        }
    }

    /**
     * A source that changes in both t and x is too dear for the thorough angular integral. It gets the quick one until a
     * comparison of the two fails: in every cell at first, and then in one cell of the block after the other.
     */
    private void updateSource(double t, Projection projection) {
        Distribution data = medium.source();
        thorough |= !data.varies(Variable.T) || !data.varies(Variable.X);
        for (int lane = 0; lane < block.count && !thorough; lane++) {
            if (evaluations == 0 || lane == evaluations % block.count) {
                thorough = projection.hidesBeam(SOURCE, data, t, block.cell(lane));
            }
        }
        for (int lane = 0; lane < block.count; lane++) {
            boolean fresh = lane == 0 || data.varies(Variable.X);
            Block.set(
                    source,
                    lane,
                    fresh ? projection.moments(SOURCE, data, t, block.cell(lane), thorough) : Block.get(source, 0));
        }
    }
}
