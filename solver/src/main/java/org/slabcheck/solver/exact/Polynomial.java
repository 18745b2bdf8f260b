package org.slabcheck.solver.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/** A polynomial in μ, with the constant coefficient first. */
record Polynomial(List<BigFraction> coefficients) {
    static final Polynomial ONE = new Polynomial(List.of(BigFraction.ONE));

    /** (1 + μ)^plus (1 − μ)^minus. */
    static Polynomial weight(int plus, int minus) {
        Polynomial weight = ONE;
        for (int i = 0; i < plus + minus; i++) {
            weight = weight.times(new Polynomial(List.of(BigFraction.ONE, new BigFraction(i < plus ? 1 : -1))));
        }
        return weight;
    }

    /** The coefficients of 1, μ, …, μ^order in monomials, or in Legendre polynomials by (2j + 1)μP_j = (j + 1)P_{j+1} + jP_{j−1}. */
    static List<Polynomial> powers(int order, boolean legendre) {
        List<Polynomial> powers = new ArrayList<>(List.of(ONE));
        for (int k = 1; k <= order; k++) {
            Polynomial last = powers.get(k - 1);
            powers.add(new Polynomial(IntStream.rangeClosed(0, k)
                    .mapToObj(j -> legendre
                            ? last.coefficient(j - 1)
                                    .multiply(j)
                                    .divide(2 * j - 1)
                                    .add(last.coefficient(j + 1).multiply(j + 1).divide(2 * j + 3))
                            : last.coefficient(j - 1))
                    .toList()));
        }
        return powers;
    }

    /** μ − root. */
    static Polynomial vanishingAt(BigFraction root) {
        return new Polynomial(List.of(root.negate(), BigFraction.ONE));
    }

    int degree() {
        return coefficients.size() - 1;
    }

    BigFraction coefficient(int power) {
        return power >= 0 && power <= degree() ? coefficients.get(power) : BigFraction.ZERO;
    }

    Polynomial times(Polynomial other) {
        var product = new ArrayList<>(Collections.nCopies(degree() + other.degree() + 1, BigFraction.ZERO));
        for (int i = 0; i <= degree(); i++) {
            for (int j = 0; j <= other.degree(); j++) {
                product.set(i + j, product.get(i + j).add(coefficient(i).multiply(other.coefficient(j))));
            }
        }
        return new Polynomial(List.copyOf(product));
    }

    /** This minus a multiple of a polynomial of lower degree. */
    Polynomial minus(BigFraction factor, Polynomial lower) {
        var difference = new ArrayList<>(coefficients);
        for (int k = 0; k <= lower.degree(); k++) {
            difference.set(k, coefficient(k).subtract(factor.multiply(lower.coefficient(k))));
        }
        return new Polynomial(List.copyOf(difference));
    }

    /** The quotient by μ − root. */
    Polynomial without(BigFraction root) {
        BigFraction[] quotient = new BigFraction[degree()];
        BigFraction carry = BigFraction.ZERO;
        for (int k = degree(); k > 0; k--) {
            carry = coefficient(k).add(carry.multiply(root));
            quotient[k - 1] = carry;
        }
        return new Polynomial(List.of(quotient));
    }

    BigFraction at(BigFraction mu) {
        BigFraction value = BigFraction.ZERO;
        for (int k = degree(); k >= 0; k--) {
            value = value.multiply(mu).add(coefficient(k));
        }
        return value;
    }

    /** ⟨μ^shift pψ⟩. */
    BigFraction mean(List<BigFraction> moments, int shift) {
        BigFraction mean = BigFraction.ZERO;
        for (int k = 0; k <= degree(); k++) {
            mean = mean.add(coefficient(k).multiply(moments.get(k + shift)));
        }
        return mean;
    }

    /** As in {@code mu^2 - 1/3*mu + 0.5}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int k = degree(); k >= 0; k--) {
            BigFraction coefficient = coefficient(k);
            if (coefficient.signum() != 0) {
                String sign = coefficient.signum() < 0 ? " - " : " + ";
                String size = Fractions.text(coefficient.abs());
                String power = k == 1 ? "mu" : "mu^" + k;
                text.append(k == degree() ? sign.replace("+", "").strip() : sign)
                        .append(k == 0 ? size : size.equals("1") ? power : size + "*" + power);
            }
        }
        return text.toString();
    }
}
