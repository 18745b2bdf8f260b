package org.slabcheck.solver;

import java.util.Random;
import org.slabcheck.solver.numerics.Vectors;

/** Random moment vectors whose place in the realizable set is known from how they are made. */
public final class SeededStates {
    private static final double[] SPECIAL = {-1, -0.0, 0.0, 1};

    private SeededStates() {}

    /** One to {@code most} beams of total mass 1. Some sit at 0 or ±1, some nearly merge and some nearly vanish. */
    public static double[] beams(Basis basis, int most, Random random) {
        double[] moments = new double[basis.size()];
        double mu = 0;
        for (int atoms = 1 + random.nextInt(most); atoms > 0; atoms--) {
            mu = switch (random.nextInt(5)) {
                case 0 -> SPECIAL[random.nextInt(SPECIAL.length)];
                case 1 -> mu - Math.copySign(decades(random, 16), mu);
                default -> random.nextDouble(-1, 1);
            };
            Vectors.add(moments, random.nextInt(4) == 0 ? decades(random, 18) : random.nextDouble(), basis.at(mu));
        }
        return Vectors.times(1 / moments[0], moments);
    }

    /** Beams, of density 1 with an isotropic part of this share. */
    public static double[] inside(Basis basis, double share, Random random) {
        double[] moments = Vectors.times(1 - share, beams(basis, basis.size(), random));
        moments[0] = 1;
        return moments;
    }

    /** Beams with an isotropic part of any size added or taken away, so on both sides of the boundary. */
    public static double[] anywhere(Basis basis, Random random) {
        double share = random.nextBoolean() ? random.nextDouble() : decades(random, 14);
        return Vectors.times(decades(random, 20), inside(basis, random.nextInt(3) == 0 ? -share : share, random));
    }

    /** Between 10^−count and 1, uniform in the logarithm. */
    public static double decades(Random random, int count) {
        return StrictMath.pow(10, -count * random.nextDouble());
    }
}
