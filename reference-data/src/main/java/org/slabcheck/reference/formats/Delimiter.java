package org.slabcheck.reference.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What separates the cells of a line. Where two fit a file equally well, the earlier is taken. */
enum Delimiter {
    SEMICOLON(';'),
    COMMA(','),
    TAB('\t'),
    BAR('|'),
    SPACE(' ');

    private static final Pattern BLANKS = Pattern.compile("[ \t]+");

    private final char mark;

    Delimiter(char mark) {
        this.mark = mark;
    }

    char mark() {
        return mark;
    }

    /** The one that finds the most rows of numbers in these lines, and then the most numbers. */
    static Delimiter of(List<String> lines) {
        Delimiter best = COMMA;
        long bestScore = 0;
        for (Delimiter candidate : values()) {
            long score = 0;
            for (String line : lines) {
                List<String> cells = candidate.split(line);
                long numbers = cells.stream().filter(Decimals::isNumber).count();
                if (cells.size() > 1) {
                    score += numbers + (numbers == cells.size() ? 1L << 32 : 0);
                }
            }
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** The trimmed cells, without the empty ones that a trailing delimiter leaves. */
    List<String> split(String line) {
        String text = this == SPACE ? BLANKS.matcher(line.strip()).replaceAll(" ") : line;
        List<String> cells = new ArrayList<>(text.indexOf('"') < 0 ? plain(text) : quoted(text));
        cells.replaceAll(String::strip);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private List<String> plain(String line) {
        return Arrays.asList(line.split("\\" + mark, -1));
    }

    private List<String> quoted(String line) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.iterator().next().toList();
        } catch (IOException | UncheckedIOException strayQuote) {
            // Harmless in a title. In a row it stays in its cell, which is then refused as no number.
            return plain(line);
        }
    }
}
