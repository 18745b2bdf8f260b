package org.slabcheck.solver;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Warmup;
import org.slabcheck.solver.vector.LaneChoice;
import org.slabcheck.solver.vector.Lanes;
import org.slabcheck.solver.vector.Matrix;

/**
 * Nanoseconds for one cell and step, on a periodic wave in which every cell changes in every step.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(StepBenchmark.CELL_STEPS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "--add-modules=jdk.incubator.vector")
public class StepBenchmark {
    static final int CELL_STEPS = 6_400_000;
    private static final int CELLS = 6400;

    @org.openjdk.jmh.annotations.State(Scope.Benchmark)
    public static class Model {
        @Param({"M1", "M2", "M3", "M5", "M7", "M13", "HM2", "MM2", "P7"})
        public String model = "";
    }

    @org.openjdk.jmh.annotations.State(Scope.Benchmark)
    public static class Size {
        @Param({"640", "6400", "64000"})
        public int cells;

        @Param({"1", "2"})
        public int threads;
    }

    @Benchmark
    public State order(Model of) {
        return wave(of.model, CELLS).run();
    }

    @Benchmark
    public State scaling(Size of) {
        return wave("M3", of.cells).withThreads(of.threads).run();
    }

    @Benchmark
    public State secondOrder() {
        return wave("M3", CELLS)
                .withScheme(Scheme.STRANG)
                .withReconstruction(Reconstruction.LINEAR)
                .run();
    }

    @Benchmark
    @Fork(value = 1, jvmArgs = "-Dno.vector.module")
    public State withoutVectors() {
        return wave("M3", CELLS).run();
    }

    /** The 40 exponentials of an M1 cell with the default quadrature. */
    @Benchmark
    public double[] exponentials() {
        Lanes lanes = LaneChoice.vectorOrPlain();
        Matrix atNodes = new Matrix(40, 2, (q, k) -> k == 0 ? 1 : q / 20.0 - 1);
        double[] multipliers = new double[2 * Lanes.WIDTH];
        double[] values = new double[40 * Lanes.WIDTH];
        for (int block = 0; block < CELL_STEPS / Lanes.WIDTH; block++) {
            lanes.powers(atNodes, multipliers, values, false);
        }
        return values;
    }

    /** The wave has 640 cells to a period on every grid, so that the work for a cell does not depend on their number. */
    private static Simulation wave(String model, int cells) {
        Field psi = new Field() {
            @Override
            public double at(double t, double x, double mu) {
                return 1 + 0.5 * StrictMath.sin(2 * Math.PI * x);
            }

            @Override
            public boolean varies(Variable variable) {
                return variable == Variable.X;
            }
        };
        Grid grid = new Grid(0, cells / 640.0, cells);
        Boundary periodic = new Boundary.Periodic();
        Problem problem =
                new Problem(grid, Medium.uniform(Collision.isotropic(), 0.1, 1), Initial.of(psi), periodic, periodic);
        return Simulation.of(problem, Closure.of(model), Timing.of(0.45 * grid.width() * CELL_STEPS / cells, 0.45));
    }
}
