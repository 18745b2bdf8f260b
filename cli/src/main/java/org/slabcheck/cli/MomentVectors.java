package org.slabcheck.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Reading;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.formats.Printed;
import org.slabcheck.solver.exact.Fractions;

/** Moments from the command line or a table, exactly as they are written. */
final class MomentVectors {
    private static final int MAX_CHARACTERS = 100;
    /** A binary number has up to 767 decimal digits, and a factor adds some. */
    private static final int MAX_DIGITS = 900;

    private static final int MAX_EXPONENT = 400;

    /** A number, and half a unit of its last digit. */
    record Moment(BigFraction value, BigFraction halfUnit) {
        static Moment of(Printed number) {
            return new Moment(Fractions.of(number.value()), Fractions.of(number.halfUnit()));
        }
    }

    private MomentVectors() {}

    /** Each word is a decimal, or a fraction such as -1/3, which is exact. */
    static List<Moment> parse(List<String> words) {
        List<Moment> moments = new ArrayList<>();
        words.forEach(word -> moments.add(moment(word, "u" + moments.size())));
        return moments;
    }

    /** The columns u0, …, uN. Others, such as t and x, are passed over. */
    static Table read(Path file, Reading reading, @Nullable String firstColumn) {
        Table loaded = reading.loadPrinted(file);
        try {
            Table named = reading.named(loaded);
            Table table = reading.changed(named.hasHeader() ? named : headed(named, firstColumn), List.of());
            reading.requireFiltered(List.of(named, table));
            return moments(reading.columns().isEmpty() ? table : table.select(reading.columns()));
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    static List<Printed> row(Table moments, int row) {
        List<Printed> numbers = new ArrayList<>();
        for (String column : moments.columns()) {
            Printed number = moments.printed(row, column);
            if (number.value().precision() > MAX_DIGITS || isExtreme(number.value())) {
                throw new InputException("row " + (row + 1) + ", " + column + ": the limit on exponents is "
                        + MAX_EXPONENT + ", and that on digits " + MAX_DIGITS + ".");
            }
            numbers.add(number);
        }
        return numbers;
    }

    private static Table moments(Table table) {
        if (table.rowCount() == 0) {
            throw new InputException("the table has no rows.");
        }
        List<String> names = new ArrayList<>();
        while (table.hasColumn("u" + names.size())) {
            names.add("u" + names.size());
        }
        // A moment that is passed over for its spelling might be the one that is out of bounds.
        long alike = table.columns().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(name -> name.matches("u\\W*_?\\d.*") && !name.endsWith("_sigma"))
                .count();
        if (names.isEmpty() || alike > names.size()) {
            throw new InputException("the moments must be named u0, u1, ... without a gap, but the columns are "
                    + String.join(", ", table.columns()) + ". Rename one with --map OLD=u0.");
        }
        return table.select(names);
    }

    private static Table headed(Table table, @Nullable String firstColumn) {
        int width = table.columns().size();
        if ("x".equals(firstColumn)) {
            return table.namedLike(Table.resultColumns(width - 2));
        }
        if ("u0".equals(firstColumn)) {
            return table.namedLike(Table.resultColumns(width - 1).subList(1, width + 1));
        }
        throw new InputException("without a header, the first column may be x or u0."
                + " Say which, with --first-column x or --first-column u0.");
    }

    private static Moment moment(String word, String place) {
        String[] parts = word.strip().replace('\u2212', '-').split("/", 2);
        BigDecimal value = decimal(parts[0], word, place);
        if (parts.length == 1) {
            return new Moment(Fractions.of(value), Fractions.of(value.ulp()).divide(2));
        }
        BigDecimal divisor = decimal(parts[1], word, place);
        if (divisor.signum() == 0) {
            throw new InputException(place + " = " + word + " divides by 0.");
        }
        return new Moment(Fractions.of(value).divide(Fractions.of(divisor)), BigFraction.ZERO);
    }

    private static BigDecimal decimal(String text, String word, String place) {
        if (text.length() > MAX_CHARACTERS) {
            throw new InputException(place + " is longer than the limit of " + MAX_CHARACTERS + " characters.");
        }
        try {
            BigDecimal value = new BigDecimal(text);
            if (isExtreme(value)) {
                throw new InputException(place + " = " + word + ": the limit on exponents is " + MAX_EXPONENT + ".");
            }
            return value;
        } catch (NumberFormatException e) {
            throw new InputException(place + " = " + word + ": write a finite number such as -0.5, 1e-3 or 1/3.", e);
        }
    }

    private static boolean isExtreme(BigDecimal value) {
        return Math.abs((long) value.precision() - value.scale() - 1) > MAX_EXPONENT;
    }
}
