package org.slabcheck.reference.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slabcheck.files.InputException;

/** The header of Clawpack's fort.q files: lines of a number and a name, which give the grid. */
record Clawpack(String file, double cells, double left, double width) {
    /** Removes the header from the lines, if they begin with one. */
    static Optional<Clawpack> takeFrom(List<Line> lines) {
        Map<String, Double> settings = new HashMap<>();
        int count = 0;
        for (Line line : lines) {
            List<String> words = Delimiter.SPACE.split(line.text());
            if (line.comment()
                    || words.size() != 2
                    || !Decimals.isNumber(words.get(0))
                    || Decimals.isNumber(words.get(1))
                    || !words.get(1).matches("[A-Za-z]\\w*")) {
                break;
            }
            String number = new Decimals(line.file(), Delimiter.SPACE).read(words.get(0), line.number(), words.get(1));
            settings.put(words.get(1).toLowerCase(Locale.ROOT), Double.parseDouble(number));
            count++;
        }
        if (count > 1 && count == lines.size() && settings.size() == count) {
            throw new InputException(lines.get(0).file() + ": this is no table: each line is a number and its name."
                    + (settings.containsKey("time") ? " Clawpack keeps the values in the fort.q file." : ""));
        }
        Double cells = settings.get("mx");
        Double left = settings.get("xlow");
        Double width = settings.get("dx");
        if (cells == null || left == null || width == null) {
            return Optional.empty();
        }
        String file = lines.get(0).file();
        if (settings.containsKey("my")) {
            throw new InputException(file + ": Clawpack's header has 'my', but a slab has one dimension.");
        }
        lines.subList(0, count).clear();
        for (Line line : lines) {
            if (line.text().matches(".*(?:grid|patch)_number.*")) {
                throw line.error("a second patch begins; a table has one grid.");
            }
        }
        return Optional.of(new Clawpack(file, cells, left, width));
    }

    Column centres(int rows) {
        if (rows != cells) {
            throw new InputException(file + ": its header says mx = " + (long) cells + ", but " + rows
                    + " rows follow. The file is cut off or damaged.");
        }
        double[] x =
                Column.of("x", rows, i -> left + (i + 0.5) * width).stream().toArray();
        // The header prints xlow and dx to eight digits or more.
        double rounding = 5e-8 * (Math.abs(left) + rows * Math.abs(width));
        return new Column("x", x, value -> rounding, null);
    }
}
