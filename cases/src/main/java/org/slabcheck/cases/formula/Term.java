package org.slabcheck.cases.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.slabcheck.files.InputException;

/** An expression that is being written: a sum of products, in which numbers are folded and like terms collected. */
public final class Term {
    public static final Term ZERO = new Term(Map.of());
    public static final Term ONE = of(1);

    /** What is left of a sum below this share of its parts is their round-off. */
    private static final double CANCELLED = 2e-15;

    private static final int LARGEST_POWER = 1000;

    /** The coefficient of each product. A product has the power of each factor, which is a name, a call or a bracket. */
    private final Map<Map<String, Integer>, Double> products;

    private Term(Map<Map<String, Integer>, Double> products) {
        this.products = products;
    }

    public static Term of(double number) {
        return product(number, Map.of());
    }

    /** Any expression, which is kept as it is written. */
    public static Term of(String text) {
        return factor(Compiled.isName(text) ? text : "(" + text + ")");
    }

    public static Term sum(List<Term> terms) {
        Map<Map<String, Integer>, Double> sums = new LinkedHashMap<>();
        Map<Map<String, Integer>, Double> sizes = new HashMap<>();
        for (Term term : terms) {
            term.products.forEach((product, coefficient) -> {
                sums.merge(product, coefficient, Double::sum);
                sizes.merge(product, Math.abs(coefficient), Double::sum);
            });
        }
        sums.entrySet().removeIf(sum -> Math.abs(sum.getValue()) < CANCELLED * sizes.getOrDefault(sum.getKey(), 0.0));
        return new Term(sums);
    }

    public boolean isZero() {
        return products.isEmpty();
    }

    public Term plus(Term other) {
        return sum(List.of(this, other));
    }

    public Term minus(Term other) {
        return plus(other.times(-1));
    }

    /** Each product on its own, so that a sum of such terms can be collected. */
    public Term times(double number) {
        Map<Map<String, Integer>, Double> scaled = new LinkedHashMap<>(products);
        scaled.replaceAll((product, coefficient) -> number * coefficient);
        scaled.values().removeIf(coefficient -> coefficient == 0);
        return new Term(scaled);
    }

    public Term times(Term other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if (isSign() || other.isSign()) {
            return isSign() ? other.times(coefficient()) : times(other.coefficient());
        }
        Map<String, Integer> factors = new LinkedHashMap<>(factors());
        other.factors().forEach((factor, power) -> factors.merge(factor, power, Integer::sum));
        factors.values().removeIf(power -> power == 0);
        return product(coefficient() * other.coefficient(), factors);
    }

    Term over(Term other) {
        return isNumber() && other.isNumber() ? of(coefficient() / other.coefficient()) : times(other.power(of(-1)));
    }

    Term power(Term exponent) {
        double n = exponent.coefficient();
        if (exponent.isNumber() && isNumber()) {
            return of(StrictMath.pow(coefficient(), n));
        }
        if (!exponent.isNumber() || n != Math.rint(n) || Math.abs(n) > LARGEST_POWER) {
            return factor("((" + this + ")^(" + exponent + "))");
        }
        // A coefficient stays inside, where its power cannot overflow.
        Map<String, Integer> factors =
                new LinkedHashMap<>(coefficient() == 1 ? factors() : Map.of("(" + this + ")", 1));
        factors.replaceAll((factor, power) -> Math.multiplyExact(power, (int) n));
        return n == 0 ? ONE : n == 1 ? this : product(1, factors);
    }

    /** A function of one argument ignores {@code b}. */
    static Term call(Operation function, Term a, Term b) {
        if (a.isNumber() && b.isNumber()) {
            return of(function.of(a.coefficient(), b.coefficient()));
        }
        String second = function == Operation.MIN || function == Operation.MAX ? ", " + b : "";
        return factor(function.name().toLowerCase(Locale.ROOT) + "(" + a + second + ")");
    }

    private static Term factor(String text) {
        return product(1, Map.of(text, 1));
    }

    private static Term product(double coefficient, Map<String, Integer> factors) {
        return new Term(coefficient == 0 ? Map.of() : Map.of(factors, coefficient));
    }

    private boolean isNumber() {
        return products.keySet().stream().allMatch(Map::isEmpty);
    }

    private boolean isSign() {
        return isNumber() && Math.abs(coefficient()) == 1;
    }

    /** Of this term as one product, where a sum is a factor in brackets. */
    private double coefficient() {
        return products.size() == 1 ? products.values().iterator().next() : isZero() ? 0 : 1;
    }

    private Map<String, Integer> factors() {
        return products.size() == 1 ? products.keySet().iterator().next() : Map.of("(" + this + ")", 1);
    }

    /** @throws InputException if it is longer than an expression may be, or holds a number that is not finite */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        products.forEach((product, coefficient) -> {
            text.append(text.isEmpty() ? (coefficient < 0 ? "-" : "") : coefficient < 0 ? " - " : " + ");
            List<String> above = new ArrayList<>(List.of(number(Math.abs(coefficient))));
            StringBuilder below = new StringBuilder();
            product.forEach((factor, power) -> {
                String raised = Math.abs(power) == 1 ? factor : factor + "^" + Math.abs(power);
                if (power > 0) {
                    above.add(raised);
                } else {
                    below.append(" / ").append(raised);
                }
            });
            boolean needless = above.size() > 1 && above.get(0).equals("1");
            text.append(String.join(" * ", above.subList(needless ? 1 : 0, above.size())))
                    .append(below);
            if (text.length() > Parser.MAX_LENGTH) {
                throw new InputException("the result is longer than the limit of " + Parser.MAX_LENGTH + " characters");
            }
        });
        return text.isEmpty() ? "0" : text.toString();
    }

    /** A sum of Gauss weights is written as the short number that it misses by a few ulps. */
    private static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("a part of the result is " + value);
        }
        double brief = new BigDecimal(value).round(new MathContext(8)).doubleValue();
        return String.valueOf(Math.abs(brief - value) <= 8 * Math.ulp(value) ? brief : value)
                .replaceFirst("\\.0(?=E|$)", "")
                .replace('E', 'e');
    }
}
