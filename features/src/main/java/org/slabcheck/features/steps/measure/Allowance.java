package org.slabcheck.features.steps.measure;

import static org.slabcheck.features.steps.numbers.Numbers.parse;

import java.math.BigDecimal;
import java.util.Locale;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Tolerance;

/**
 * A tolerance as a step writes it.
 *
 * @param share of the largest density
 * @param digits to how many significant digits the expected values are printed, or 0
 */
public record Allowance(double relative, double absolute, double share, int digits) {
    /** Half a unit of the last digit of each expected value, as it is written. */
    public static final Allowance ROUNDING = new Allowance(0, 0, 0, -1);

    public static Allowance within(double absolute) {
        return new Allowance(0, absolute, 0, 0);
    }

    public static Allowance relative(double relative) {
        return new Allowance(relative, 0, 0, 0);
    }

    public static Allowance digits(double digits) {
        if (digits < 1 || digits > 17) {
            throw new InputException("A number has 1 to 17 digits, not " + Numbers.text(digits) + ".");
        }
        return new Allowance(0, 0, 0, (int) digits);
    }

    static Allowance of(String text) {
        String[] words = text.split(" ", -1);
        if (text.startsWith("within")) {
            return words.length == 2 ? within(parse(words[1])) : new Allowance(0, 0, parse(words[1]), 0);
        }
        return text.endsWith("digits")
                ? digits(parse(words[1]))
                : new Allowance(parse(words[3]), words.length > 4 ? parse(words[5]) : 0, 0, 0);
    }

    /** For one number. */
    public Tolerance at(BigDecimal expected) {
        if (share != 0) {
            throw new InputException("'of the largest density' serves for a result or a density. Write: within 1e-6");
        }
        BigDecimal printed =
                digits > 0 ? new BigDecimal(String.format(Locale.ROOT, "%." + (digits - 1) + "e", expected)) : expected;
        return new Tolerance(relative, digits == 0 ? absolute : printed.ulp().doubleValue() / 2);
    }

    public boolean admits(double value, BigDecimal expected) {
        return at(expected).used(value, expected.doubleValue()) <= 1;
    }

    /** For a table with this largest density. */
    public Tolerance forTable(double largest) {
        return new Tolerance(digits == 0 ? relative : 5 * StrictMath.pow(10, -digits), absolute + share * largest);
    }
}
