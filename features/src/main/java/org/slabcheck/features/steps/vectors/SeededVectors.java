package org.slabcheck.features.steps.vectors;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.exact.Fractions;

/** Random states made of beams. Directions and masses are short decimals, so that their moments are exact. */
final class SeededVectors {
    /** Above this order, hundreds of states in fractions would take seconds. */
    static final int MAX_EXACT_ORDER = 8;

    private final Basis basis;
    private final Random random;

    SeededVectors(Basis basis, long seed) {
        this.basis = basis;
        random = new Random(seed);
    }

    /** A state is on the boundary if its beams number at most N, those between −1 and 1 counted twice. */
    MomentVector onBoundary() {
        return beams(1 + random.nextInt(basis.order()), BigFraction.ZERO);
    }

    /** The isotropic share is uniform in its logarithm, from {@code least} to 1. */
    MomentVector inside(double least) {
        BigDecimal share = BigDecimal.valueOf(StrictMath.pow(least, random.nextDouble()))
                .round(new MathContext(2, RoundingMode.UP));
        return beams(1 + random.nextInt(2 * basis.size()), Fractions.of(share));
    }

    private MomentVector beams(int count, BigFraction share) {
        boolean inFractions = basis.kind() == Basis.Kind.FULL && basis.order() <= MAX_EXACT_ORDER;
        ExactVector exact = ExactVector.of(inFractions ? basis.size() : 1, k -> BigFraction.ZERO);
        double[] values = new double[basis.size()];
        for (int left = count; left > 0; ) {
            boolean atEnd = left == 1 || random.nextInt(5) == 0;
            int hundredths = atEnd ? 200 * random.nextInt(2) - 100 : random.nextInt(-99, 100);
            BigFraction mu = new BigFraction(hundredths, 100);
            BigFraction mass = new BigFraction(1 + random.nextInt(99), random.nextInt(4) == 0 ? 1_000_000 : 100);
            BigFraction beam = mass.subtract(share.multiply(mass));
            exact = exact.plus(beam, ExactVector.of(exact.size(), k -> k == 0 ? BigFraction.ONE : mu.pow(k)))
                    .plus(share.multiply(mass), ExactVector.isotropic(exact.size()));
            values = MomentVector.plus(values, ExactVector.rounded(beam), basis.at(hundredths / 100.0));
            values[0] += ExactVector.rounded(share.multiply(mass));
            left -= atEnd ? 1 : 2;
        }
        return new MomentVector(basis, values, inFractions ? exact : null);
    }
}
