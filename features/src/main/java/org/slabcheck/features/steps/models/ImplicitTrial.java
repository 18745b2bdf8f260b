package org.slabcheck.features.steps.models;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.WarmStart;

/**
 * One implicit step v = u + h·C(v) of the solver, from several starts of its Newton iteration.
 *
 * @param sound whether every v is realizable and has exactly the mass of u
 * @param defect the largest entry of (v − u − h·C(v))/(1 + h), with the ansatz that the closure gives for v
 * @param spread the largest difference between the results of the starts
 */
record ImplicitTrial(String state, double step, boolean sound, double defect, double spread) implements Subject {
    private static final double[] SPECIAL = {-1, 0, 1};

    /** Starts from the isotropic ansatz, and from that of each of the other moments. */
    static ImplicitTrial of(Closure closure, Collision.Operator operator, double[] u, double h, List<double[]> others) {
        Realizability set = Realizability.of(closure.basis());
        // As in a run, v is closed from the step's multipliers. From a cold start the closure may have to regularise
        // it.
        WarmStart cell = new WarmStart(closure);
        double[] v = operator.implicitStep(u, h, cell);
        double[] change = operator.apply(v, cell);
        boolean sound = v[0] == u[0] && set.holds(v);
        double defect = 0;
        for (int k = 0; k < v.length; k++) {
            defect = Math.max(defect, Math.abs(v[k] - u[k] - h * change[k]) / (1 + h));
        }
        double spread = 0;
        for (double[] other : others) {
            WarmStart start = new WarmStart(closure);
            start.ansatz(other);
            double[] again = operator.implicitStep(u, h, start);
            sound &= again[0] == u[0] && set.holds(again);
            for (int k = 0; k < v.length; k++) {
                spread = Math.max(spread, Math.abs(again[k] - v[k]));
            }
        }
        return new ImplicitTrial(Arrays.toString(closure.basis().toStandard(u)), h, sound, defect, spread);
    }

    /** At most N + 1 beams, some at 0 or ±1, and an isotropic share between {@code leastShare} and 1. */
    static double[] seededState(Basis basis, double leastShare, Random random) {
        double[] beams = new double[basis.size()];
        for (int count = 1 + random.nextInt(basis.order() + 1); count > 0; count--) {
            double[] beam = basis.at(random.nextInt(3) == 0 ? SPECIAL[random.nextInt(3)] : random.nextDouble(-1, 1));
            double mass = logUniform(1e-3, 1, random);
            Arrays.setAll(beams, k -> beams[k] + mass * beam[k]);
        }
        double scale = (1 - logUniform(leastShare, 1, random)) / beams[0];
        Arrays.setAll(beams, k -> k == 0 ? 1 : scale * beams[k]);
        return beams;
    }

    static double logUniform(double least, double most, Random random) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    @Override
    public String name() {
        return "the step " + Numbers.text(step, 3) + " from " + state;
    }
}
