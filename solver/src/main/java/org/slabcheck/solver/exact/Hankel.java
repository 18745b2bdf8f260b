package org.slabcheck.solver.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.slabcheck.solver.exact.ExactRealizability.Position;

/**
 * One of the two matrices ⟨w μⁱ⁺ʲ ψ⟩, with w = (1 + μ)^plus (1 − μ)^minus, that are both positive definite just where
 * moments are interior, and both semi-definite where they are realizable.
 */
record Hankel(int plus, int minus, int size) {
    static List<Hankel> of(int order) {
        return order % 2 == 0
                ? List.of(new Hankel(0, 0, order / 2 + 1), new Hankel(1, 1, order / 2))
                : List.of(new Hankel(1, 0, order / 2 + 1), new Hankel(0, 1, order / 2 + 1));
    }

    /** The position of whole moments, which is that of any positive multiple. Mostly the leading minors tell it. */
    static Position position(BigInteger[] moments) {
        int sign = sign(moments, BigInteger.ZERO);
        if (sign != 0) {
            return sign > 0 ? Position.INTERIOR : Position.OUTSIDE;
        }
        return ExactRealizability.of(
                        Arrays.stream(moments).map(BigFraction::new).toList())
                .position();
    }

    /** True proves that moments stay interior when each moves by up to {@code most}, which moves an entry twice as far. */
    static boolean isFarInside(BigInteger[] moments, BigInteger most) {
        return sign(moments, most.shiftLeft(1)) > 0;
    }

    /** The coefficient of μ^power in w. */
    int weight(int power) {
        return power == 0 ? 1 : power == 1 ? plus - minus : -plus * minus;
    }

    private static int sign(BigInteger[] moments, BigInteger noise) {
        int least = 1;
        for (Hankel matrix : of(moments.length - 1)) {
            least = Math.min(least, matrix.leastSign(moments, noise.multiply(BigInteger.valueOf(matrix.size))));
        }
        return least;
    }

    /**
     * The sign of the first leading minor that is not positive, or 1, with {@code shift} taken off the diagonal. In
     * Bareiss's elimination these minors are the pivots, and every division is exact.
     */
    private int leastSign(BigInteger[] moments, BigInteger shift) {
        BigInteger[][] a = new BigInteger[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                BigInteger entry = moments[i + j];
                if (plus + minus > 0) {
                    BigInteger higher = moments[i + j + plus + minus];
                    entry = minus > 0 ? entry.subtract(higher) : entry.add(higher);
                }
                a[i][j] = i == j ? entry.subtract(shift) : entry;
            }
        }
        for (int k = 0; k < size; k++) {
            if (a[k][k].signum() <= 0) {
                return a[k][k].signum();
            }
            for (int i = k + 1; i < size; i++) {
                for (int j = i; j < size; j++) {
                    BigInteger cross = a[i][j].multiply(a[k][k]).subtract(a[k][i].multiply(a[k][j]));
                    a[i][j] = k == 0 ? cross : cross.divide(a[k - 1][k - 1]);
                }
            }
        }
        return 1;
    }
}
