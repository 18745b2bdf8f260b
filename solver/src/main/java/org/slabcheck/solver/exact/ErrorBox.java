package org.slabcheck.solver.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.slabcheck.solver.exact.ExactRealizability.Position;

/** The monomial moments centre + Σ z_k·edge_k with all |z_k| ≤ 1. */
record ErrorBox(List<BigFraction> centre, List<List<BigFraction>> edges) {
    /** From moments and their errors in a basis. Row k of {@code powers} expands μᵏ in that basis. */
    static ErrorBox of(List<BigFraction> moments, List<BigFraction> errors, List<Polynomial> powers) {
        return new ErrorBox(
                powers.stream().map(power -> power.mean(moments, 0)).toList(),
                IntStream.range(0, errors.size())
                        .mapToObj(k -> powers.stream()
                                .map(power -> power.coefficient(k).multiply(errors.get(k)))
                                .toList())
                        .toList());
    }

    List<BigFraction> at(List<BigFraction> z) {
        return IntStream.range(0, centre.size())
                .mapToObj(j -> IntStream.range(0, z.size())
                        .mapToObj(k -> z.get(k).multiply(edges.get(k).get(j)))
                        .reduce(centre.get(j), BigFraction::add))
                .toList();
    }

    BigFraction largestMean(Polynomial p) {
        return edges.stream().map(edge -> p.mean(edge, 0).abs()).reduce(p.mean(centre, 0), BigFraction::add);
    }

    boolean isPoint() {
        return entries().allMatch(entry -> entry.signum() == 0);
    }

    /** Those of all edges. */
    Stream<BigFraction> entries() {
        return edges.stream().flatMap(List::stream);
    }

    /** Whether the corners are interior whose z_k repeat with this period. The interior is convex, so corners decide. */
    boolean isInterior(int period) {
        int n = centre.size();
        BigInteger[] whole =
                Fractions.whole(Stream.concat(centre.stream(), entries()).toList());
        BigInteger reach =
                Arrays.stream(whole, n, whole.length).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
        return Hankel.isFarInside(Arrays.copyOf(whole, n), reach)
                || IntStream.range(0, 1 << period).allMatch(signs -> {
                    BigInteger[] corner = Arrays.copyOf(whole, n);
                    for (int i = 0; i < n * n; i++) {
                        BigInteger entry = whole[n + i];
                        corner[i % n] =
                                corner[i % n].add(((signs >> (i / n % period)) & 1) == 0 ? entry : entry.negate());
                    }
                    return Hankel.position(corner) == Position.INTERIOR;
                });
    }
}
