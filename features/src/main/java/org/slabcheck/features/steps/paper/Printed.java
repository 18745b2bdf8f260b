package org.slabcheck.features.steps.paper;

import java.math.BigDecimal;
import java.util.Locale;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.steps.runs.Gaps;
import org.slabcheck.reference.Tolerance;

/** Compares with a printed number, which stands for everything that rounds to it. */
public final class Printed {
    private Printed() {}

    public static boolean agrees(double value, BigDecimal printed) {
        return halfUnit(printed).used(value, printed.doubleValue()) <= 1;
    }

    static void require(Evidence evidence, String what, double value, BigDecimal printed) {
        Gaps.require(
                evidence,
                what,
                value,
                printed.doubleValue(),
                halfUnit(printed),
                "half a unit of the last digit written");
    }

    /** A table's value with its trailing zeros put back. */
    static BigDecimal withDigits(double value, int digits) {
        return new BigDecimal(String.format(Locale.ROOT, "%." + (digits - 1) + "e", value));
    }

    private static Tolerance halfUnit(BigDecimal printed) {
        return new Tolerance(0, printed.ulp().doubleValue() / 2);
    }
}
