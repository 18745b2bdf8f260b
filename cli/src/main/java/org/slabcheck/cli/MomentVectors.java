package org.slabcheck.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.TableReader;
import org.slabcheck.reference.TextTable;
import org.slabcheck.solver.exact.Fractions;

/** Moments from the command line or a table, as exact fractions. */
final class MomentVectors {
    private static final int MAX_DIGITS = 100;
    private static final int MAX_EXPONENT = 400;

    private MomentVectors() {}

    /** Each word is a decimal, or a fraction such as -1/3. */
    static List<BigFraction> parse(List<String> words, String place) {
        return IntStream.range(0, words.size())
                .mapToObj(k -> fraction(words.get(k), place + "u" + k))
                .toList();
    }

    /** The columns u0, …, uN of each row. Other columns, such as t and x, are passed over. */
    static List<List<String>> read(Path file, @Nullable String firstColumn) {
        TextTable table = TableReader.readText(file);
        if (table.rows().isEmpty()) {
            throw new InputException(file + ": the table has no rows.");
        }
        List<String> columns = table.hasHeader() ? table.columns() : assumed(file, table, firstColumn);
        List<Integer> indices = new ArrayList<>();
        while (columns.contains("u" + indices.size())) {
            indices.add(columns.indexOf("u" + indices.size()));
        }
        // A moment that is passed over for its spelling might be the one that is out of bounds.
        if (indices.isEmpty()
                || columns.stream().filter(name -> name.matches("u\\W*_?\\d.*")).count() > indices.size()) {
            throw new InputException(
                    file + ": the moments must be named u0, u1, ... without a gap, but the columns are "
                            + String.join(", ", columns) + ".");
        }
        return table.rows().stream()
                .map(row -> indices.stream().map(row::get).toList())
                .toList();
    }

    private static List<String> assumed(Path file, TextTable table, @Nullable String firstColumn) {
        int width = table.columns().size();
        if ("x".equals(firstColumn)) {
            return Table.resultColumns(width - 2);
        }
        if ("u0".equals(firstColumn)) {
            return Table.resultColumns(width - 1).subList(1, width + 1);
        }
        throw new InputException(file + ": without a header, the first column may be x or u0."
                + " Say which, with --first-column x or --first-column u0.");
    }

    private static BigFraction fraction(String word, String place) {
        String[] parts = word.strip().replace('\u2212', '-').split("/", 2);
        BigFraction value = decimal(parts[0], word, place);
        if (parts.length == 1) {
            return value;
        }
        BigFraction divisor = decimal(parts[1], word, place);
        if (divisor.signum() == 0) {
            throw new InputException(place + " = " + word + " divides by 0.");
        }
        return value.divide(divisor);
    }

    private static BigFraction decimal(String text, String word, String place) {
        if (text.length() > MAX_DIGITS) {
            throw new InputException(place + " is longer than the limit of " + MAX_DIGITS + " characters.");
        }
        try {
            BigDecimal value = new BigDecimal(text);
            if (Math.abs((long) value.precision() - value.scale() - 1) > MAX_EXPONENT) {
                throw new InputException(place + " = " + word + ": the limit on exponents is " + MAX_EXPONENT + ".");
            }
            return Fractions.of(value);
        } catch (NumberFormatException e) {
            throw new InputException(place + " = " + word + ": write a finite number such as -0.5, 1e-3 or 1/3.", e);
        }
    }
}
