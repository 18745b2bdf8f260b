package org.slabcheck.reference;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same under every JDK and locale. */
public final class Numbers {
    private Numbers() {}

    /** The fewest digits that read back to the same bits. {@link Double#toString} gives that only from JDK 19 on. */
    public static String text(double value) {
        String text = NumberOutput.toString(value, true).replace(".0E", "E").replace('E', 'e');
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** Rounded to so many significant digits, for people to read. */
    public static String text(double value, int digits) {
        return text(
                Double.isFinite(value)
                        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                        : value);
    }
}
