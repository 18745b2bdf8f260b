package org.slabcheck.reference.formats;

import java.math.BigDecimal;
import java.math.MathContext;

/** A number exactly as its file has it, and half a unit of its last digit or bit. */
public record Printed(BigDecimal value, BigDecimal halfUnit) {
    /** Holds any sum of doubles exactly, and keeps a sum with 1e-999999999 from filling the memory. */
    private static final MathContext SUMS = new MathContext(2200);

    static Printed of(String text) {
        BigDecimal value = new BigDecimal(text);
        return new Printed(value, BigDecimal.valueOf(5, Math.addExact(value.scale(), 1)));
    }

    /** The factor counts as the decimal that was typed: ten times 0.1 is 1. */
    Printed times(double factor) {
        BigDecimal exact = BigDecimal.valueOf(factor);
        return new Printed(value.multiply(exact), halfUnit.multiply(exact.abs()));
    }

    Printed plus(Printed other) {
        return new Printed(value.add(other.value, SUMS), halfUnit.add(other.halfUnit, SUMS));
    }
}
