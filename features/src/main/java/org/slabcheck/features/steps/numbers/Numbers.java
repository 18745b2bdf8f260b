package org.slabcheck.features.steps.numbers;

import io.cucumber.java.ParameterType;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.slabcheck.files.InputException;

/** Numbers are read as written, in every locale. Cucumber's own {@code {double}} has misread exponents. */
public final class Numbers {
    public static final String NUMBER = "[-+]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?";
    // A comma needs its space: "0,5" and "10,000" are not lists of two.
    public static final String LIST = NUMBER + "(?:, +" + NUMBER + ")*";
    private static final int MAX_DIGITS = 1000;

    @ParameterType(NUMBER)
    public double number(String text) {
        return parse(text);
    }

    @ParameterType(NUMBER)
    public BigDecimal decimal(String text) {
        return parseExact(text);
    }

    /** A whole number. Cucumber's own {@code {int}} wraps round past 2³¹. */
    @ParameterType("\\d+")
    public int count(String text) {
        if (parse(text) > Integer.MAX_VALUE) {
            throw new InputException("The count " + text + " is above the limit of " + Integer.MAX_VALUE + ".");
        }
        return Integer.parseInt(text);
    }

    @ParameterType(LIST)
    public double[] numbers(String text) {
        return Arrays.stream(text.split(",")).mapToDouble(Numbers::parse).toArray();
    }

    @ParameterType(LIST)
    public List<BigDecimal> decimals(String text) {
        return Arrays.stream(text.split(",")).map(Numbers::parseExact).toList();
    }

    /** The nearest double, for a cell of a step's table. One that would overflow or round to 0 is refused. */
    public static double parse(String text) {
        BigDecimal exact = parseExact(text);
        double value = Double.parseDouble(text.strip());
        if (Double.isInfinite(value) || (value == 0 && exact.signum() != 0)) {
            throw new InputException("The number " + text.strip() + " is outside the range of double precision.");
        }
        return value;
    }

    /** The decimal exactly as written. */
    public static BigDecimal parseExact(String text) {
        String number = text.strip();
        if (number.length() > MAX_DIGITS || !number.matches(NUMBER)) {
            throw new InputException("'" + number + "' is not a number. Write it like 0.5, -3 or 1e-25.");
        }
        if (number.matches(".*[eE][-+]?0*[1-9]\\d{3,}")) {
            throw new InputException("The exponent of " + number + " is past the limit of 999.");
        }
        return new BigDecimal(number);
    }
}
