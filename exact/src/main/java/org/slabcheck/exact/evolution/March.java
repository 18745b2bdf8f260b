package org.slabcheck.exact.evolution;

import static org.slabcheck.exact.evolution.Cell.NODES;
import static org.slabcheck.exact.evolution.Radau.PAIRS;
import static org.slabcheck.exact.evolution.Radau.STAGES;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.ComplexVector;
import org.slabcheck.exact.algebra.Piecewise;
import org.slabcheck.solver.Distribution.Variable;

/** Carries ψ from 0 to the final time on one mesh. Threads share no sums, so their number changes no bit. */
final class March {
    /** The share of the tolerance that the iterations of all steps together may leave. */
    static final double ITERATIONS = 3e-3;

    private static final int MOST_PASSES = 200;
    private static final int MOST_HALVINGS = 30;

    private final SlabProblem problem;
    private final Layout layout;
    private final Data data;
    private final Rays rays;
    private final Mesh mesh;
    private final double threshold;
    private final boolean ratesVary;
    private final boolean sourceVaries;
    private final boolean parallel;

    /** By cell, node and direction. */
    private double[][][] psi = {};

    private double[][][] steadySource = {};
    private ComplexVector[][][] drifting = new ComplexVector[PAIRS][0][];
    private Resolvent[] resolvents = {};
    private List<Resolvent.Kind> frozen = List.of();
    private Plan plan = new Plan(false, 0, 0, 0, 0);
    private double frozenStep = Double.NaN;
    private double stiffness;
    private boolean iterated;

    March(Layout layout, Data data, Mesh mesh, double tolerance) {
        this.layout = layout;
        this.data = data;
        this.mesh = mesh;
        problem = layout.problem;
        rays = data.rays();
        threshold = Math.max(1e-14, ITERATIONS * tolerance / Math.max(1, mesh.allSteps()));
        ratesVary = Layout.rates(problem).anyMatch(rate -> rate.varies(Variable.T));
        sourceVaries = data.source().varies(Variable.T);
        parallel = mesh.cells() * (rays.size() + 24) > 1000;
    }

    /** Infinite where the memory would not do. */
    double expectedWork() {
        double work = 0;
        for (int i = 0; i < mesh.steps.length; i++) {
            double dt = (layout.times[i + 1] - layout.times[i]) / mesh.steps[i];
            Drift middle = new Drift(problem, rays, mesh, dt, (layout.times[i] + layout.times[i + 1]) / 2);
            Plan expected =
                    Plan.choose(rays, middle.frozen(), dt, (double) mesh.steps[i], threshold, ratesVary ? 4 : 1);
            double passes = Math.max(ratesVary ? 4 : 1, expected.passes(threshold));
            work += expected.memory() > Work.MEMORY
                    ? Double.POSITIVE_INFINITY
                    : expected.setup() + mesh.steps[i] * (stepWork() + passes * (expected.pass() + driftWork()));
        }
        return work;
    }

    private double stepWork() {
        double data = (sourceVaries ? this.data.source().work() : 0) + (ratesVary ? 1000 : 0);
        return mesh.cells() * NODES * (STAGES * data + 20.0 * (rays.size() + 24))
                + STAGES * (this.data.left().work() + this.data.right().work());
    }

    private double driftWork() {
        return ratesVary ? mesh.cells() * NODES * STAGES * (rays.size() + 24) * (16.0 + 2 * rays.rank()) : 0;
    }

    /** ψ at the final time, by cell, node and direction. */
    double[][][] run(Singular singular, Work work) {
        work.spend(mesh.cells() * NODES * (data.initial().work() + data.source().work()));
        psi = singular.endless().hasBoxes() ? new double[mesh.cells()][NODES][rays.size()] : sample(data.initial());
        if (singular.meshedWeight() != 0) {
            addPulse(singular.meshedWeight());
        }
        steadySource = sourceVaries ? steadySource : sample(data.source());
        for (int e = 0; e < PAIRS && ratesVary; e++) {
            drifting[e] = new ComplexVector[mesh.cells()][];
            Arrays.setAll(drifting[e], c -> ComplexVector.array(NODES, rays.size()));
        }
        for (int i = 0; i < mesh.steps.length; i++) {
            double dt = (layout.times[i + 1] - layout.times[i]) / mesh.steps[i];
            for (long step = 0; step < mesh.steps[i]; step++) {
                step(layout.times[i] + step * dt, dt, layout.times[i + 1], 0, work);
            }
        }
        resolvents = new Resolvent[0];
        return psi;
    }

    /** Bounds what rounding and the iterations have left, relative to the size of ψ. */
    double residue() {
        double steps = Math.max(1, mesh.allSteps());
        return 1e-13 * (10 + steps) + 2e-14 * stiffness * problem.finalTime() + (iterated ? 10 * threshold * steps : 0);
    }

    /** A datum may jump at the end of a step, and then its value from before counts. */
    static double justBefore(double t) {
        return Math.max(0, t - 16 * Math.ulp(t));
    }

    private double[][][] sample(Datum datum) {
        double[][][] values = new double[mesh.cells()][NODES][];
        each(values.length, c -> Arrays.setAll(values[c], k -> datum.at(0, mesh.node(c, k))));
        return values;
    }

    /** The pulse lies on an edge, and each direction starts in the cell that it points into. */
    private void addPulse(double weight) {
        double x = problem.pulse().position();
        int found = Piecewise.find(mesh.edges, x);
        int edge = x - mesh.edges[found] < mesh.edges[found + 1] - x ? found : found + 1;
        for (int j = rays.beams; j < rays.size() - rays.beams; j++) {
            boolean right = j >= rays.half();
            int c = right ? edge : edge - 1;
            c = problem.isPeriodic() ? Math.floorMod(c, mesh.cells()) : c;
            if (c >= 0 && c < mesh.cells()) {
                // A mirror returns the half of a pulse that lies beyond it.
                boolean mirrored = (edge == 0 && problem.leftEnd() instanceof SlabProblem.Mirror)
                        || (edge == mesh.cells() && problem.rightEnd() instanceof SlabProblem.Mirror);
                for (int k = 0; k < NODES; k++) {
                    psi[c][k][j] += (mirrored ? 2 : 1) * weight * Cell.ENTRY[right ? k : NODES - 1 - k] / mesh.width(c);
                }
            }
        }
    }

    private void step(double from, double dt, double latest, int halvings, Work work) {
        double[] times = Arrays.stream(Radau.NODES)
                .map(node -> Math.min(from + node * dt, justBefore(latest)))
                .toArray();
        work.spend(stepWork());
        if (!ratesVary) {
            if (dt != frozenStep) {
                freeze(new Drift(problem, rays, mesh, dt, from).frozen(), dt, latest - from, work);
            }
            if (solve(times, dt, plan.contraction(), c -> {}, work)) {
                return;
            }
        } else {
            Drift drift = new Drift(problem, rays, mesh, dt, times);
            double contraction = dt == frozenStep ? drift.contraction(frozen) : Double.POSITIVE_INFINITY;
            if (contraction > 0.05) {
                List<Resolvent.Kind> fresh = drift.frozen();
                double better = drift.contraction(fresh);
                if (better < 0.5
                        && (contraction > 0.5 || (contraction > 2 * better && plan.setup() < 20 * plan.pass()))) {
                    freeze(fresh, dt, Math.min(latest - from, 10 * dt), work);
                    contraction = better;
                }
            }
            IntConsumer refresh = c -> drift.fill(c, frozen.get(c), resolvents, drifting);
            if (contraction <= 0.5 && solve(times, dt, plan.contraction() + contraction, refresh, work)) {
                return;
            }
        }
        if (halvings == MOST_HALVINGS) {
            throw new Work.Exhausted("the rates change too fast at t = " + (float) from);
        }
        step(from, dt / 2, latest, halvings + 1, work);
        step(from + dt / 2, dt / 2, latest, halvings + 1, work);
    }

    private void freeze(List<Resolvent.Kind> kinds, double dt, double duration, Work work) {
        plan = Plan.choose(rays, kinds, dt, duration / dt, threshold, ratesVary ? 4 : 1);
        if (plan.memory() > Work.MEMORY) {
            throw new Work.Exhausted("the limit of memory is reached");
        }
        work.spend(plan.setup());
        frozen = kinds;
        frozenStep = dt;
        for (Resolvent.Kind kind : kinds) {
            for (Rates rates : kind.rates()) {
                stiffness = Math.max(stiffness, rays.radius * rates.scattering() + rates.multiplication());
            }
        }
        resolvents = new Resolvent[PAIRS];
        each(PAIRS, e -> {
            resolvents[e] = new Resolvent(problem, rays, Radau.EIGENVALUES[e].divide(dt), kinds, plan.direct());
            for (int c = 0; c < psi.length; c++) {
                for (int k = 0; k < NODES; k++) {
                    resolvents[e].y[c][k].add(1, 0, psi[c][k]);
                }
            }
        });
    }

    /** Takes the step, unless its iteration fails. */
    private boolean solve(double[] times, double dt, double contraction, IntConsumer refresh, Work work) {
        fillSources(times, dt);
        double[] changes = new double[PAIRS];
        double before = Double.POSITIVE_INFINITY;
        for (int pass = 1; ; pass++) {
            work.spend(plan.pass() + driftWork());
            if (ratesVary) {
                each(psi.length, refresh);
            }
            each(PAIRS, e -> changes[e] = resolvents[e].pass(drifting[e]));
            double change = Arrays.stream(changes).max().orElseThrow();
            if (Double.isNaN(change)) {
                throw new IllegalArgumentException(
                        "the solution grows past the largest number by t = " + (float) times[STAGES - 1]);
            }
            if (contraction == 0) {
                break;
            }
            iterated = true;
            double rate = Math.min(0.9, pass > 2 ? Math.max(2 * change / before, contraction / 8) : contraction);
            if (pass > 1 && (change * rate / (1 - rate) <= threshold || change < 1e-14 * (10 + stiffness * dt))) {
                break;
            }
            if (pass == MOST_PASSES || (pass > 8 && change > 1)) {
                frozenStep = Double.NaN;
                return false;
            }
            before = change;
        }
        each(psi.length, this::advance);
        return true;
    }

    private void fillSources(double[] times, double dt) {
        Arrays.stream(resolvents).forEach(resolvent -> resolvent.inflow.clear());
        for (int s = 0; s < STAGES; s++) {
            double[] inflow = data.inflow(times[s]);
            for (int e = 0; e < PAIRS; e++) {
                resolvents[e].inflow.add(Radau.INTO[e][s].getReal(), Radau.INTO[e][s].getImaginary(), inflow);
            }
        }
        each(psi.length, c -> {
            for (int k = 0; k < NODES; k++) {
                for (int e = 0; e < PAIRS; e++) {
                    ComplexVector sum = resolvents[e].sources[c][k];
                    sum.clear();
                    sum.add(Radau.EIGENVALUES[e].getReal() / dt, Radau.EIGENVALUES[e].getImaginary() / dt, psi[c][k]);
                    if (!sourceVaries) {
                        ComplexVector.add(sum.re, 1, steadySource[c][k]);
                    }
                }
                for (int s = 0; s < STAGES && sourceVaries; s++) {
                    double[] source = data.source().at(times[s], mesh.node(c, k));
                    for (int e = 0; e < PAIRS; e++) {
                        Complex share = Radau.INTO[e][s];
                        resolvents[e].sources[c][k].add(share.getReal(), share.getImaginary(), source);
                    }
                }
            }
        });
    }

    /** Each y stays close to ψ, so it moves along with it as the next step's first guess. */
    private void advance(int c) {
        double[] next = new double[rays.size()];
        for (int k = 0; k < NODES; k++) {
            stage(resolvents, c, k, STAGES - 1, next);
            for (Resolvent resolvent : resolvents) {
                ComplexVector.add(resolvent.y[c][k].re, 1, next, -1, psi[c][k]);
            }
            System.arraycopy(next, 0, psi[c][k], 0, next.length);
        }
    }

    /** Overwrites the result by ψ at one stage, cell and node. */
    static void stage(Resolvent[] resolvents, int c, int k, int s, double[] result) {
        Arrays.fill(result, 0);
        for (int e = 0; e < PAIRS; e++) {
            ComplexVector y = resolvents[e].y[c][k];
            ComplexVector.add(result, Radau.OUT_OF[e][s].getReal(), y.re, -Radau.OUT_OF[e][s].getImaginary(), y.im);
        }
    }

    private void each(int count, IntConsumer task) {
        IntStream indices = IntStream.range(0, count);
        (parallel || plan.direct() ? indices.parallel() : indices).forEach(task);
    }
}
