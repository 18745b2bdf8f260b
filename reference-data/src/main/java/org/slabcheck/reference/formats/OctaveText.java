package org.slabcheck.reference.formats;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextLines;

/** What Octave's {@code save} writes by default: variables, each under comments with its name, type and size. */
final class OctaveText {
    /** A row vector is one line. */
    static final int MAX_LINE = 25_000_000;

    static final Pattern START = Pattern.compile("(?m)^[#%] name: \\S++\\R[#%] type: ");

    private static final Pattern KEYWORD = Pattern.compile("[#%] (\\w++): (.*)");
    private static final Pattern NUMERIC =
            Pattern.compile("(?:(?:float|bool|u?int\\d++) )?(?:matrix|scalar)|bool|(?:double_)?range|null_matrix");

    private final TextLines lines;
    private final String file;
    private final Budget budget;
    private final Decimal number = new Decimal();
    private final List<Array> arrays = new ArrayList<>();
    /** The prefix of each member of a struct or cell that is still to come. */
    private final Deque<String> members = new ArrayDeque<>();

    private Map<String, String> keywords = new HashMap<>();
    private ColumnBuilder numbers = new ColumnBuilder();
    private boolean numeric;

    private OctaveText(TextLines lines, String file) {
        this.lines = lines;
        this.file = file;
        budget = new Budget(file);
    }

    static Sheet read(TextLines lines, String file, Request request) throws IOException {
        OctaveText text = new OctaveText(lines, file);
        while (lines.next()) {
            text.line();
        }
        text.finish();
        return new Selection(file, text.arrays, request).sheet();
    }

    private void line() {
        char[] chars = lines.chars();
        int end = lines.end();
        if (lines.start() < end && (chars[lines.start()] == '#' || chars[lines.start()] == '%')) {
            Matcher keyword = KEYWORD.matcher(lines.text());
            if (keyword.matches()) {
                if (keyword.group(1).equals("name")) {
                    finish();
                }
                keywords.put(keyword.group(1), keyword.group(2).strip().replaceFirst("^global ", ""));
                numeric = NUMERIC.matcher(keywords.getOrDefault("type", "")).matches();
            }
            return;
        }
        for (int at = lines.start(); numeric && at < end; at++) {
            int stop = at;
            while (stop < end && chars[stop] > ' ') {
                stop++;
            }
            if (stop > at) {
                if (number.scan(chars, at, stop) != stop) {
                    String word = new String(chars, at, stop - at);
                    String name = keywords.getOrDefault("name", "");
                    number.of(new Decimals(file, Delimiter.SPACE)
                            .read(word.equals("NA") ? "NaN" : word, lines.number(), name));
                }
                budget.take(1);
                numbers.add(number);
            }
            at = stop;
        }
    }

    private void finish() {
        String name = keywords.get("name");
        String type = keywords.getOrDefault("type", "");
        if (name != null && arrays.size() <= Selection.MAX_ARRAYS) {
            String path = (members.isEmpty() ? "" : members.pop()) + name.replace("<cell-element>", "");
            if (numeric) {
                arrays.add(type.endsWith("range") ? range(path) : matrix(path));
            } else if (type.equals("scalar struct")) {
                int count = Math.min(size("length"), Selection.MAX_ARRAYS);
                for (int i = 0; i < count && members.size() <= Selection.MAX_ARRAYS; i++) {
                    members.push(path + "/");
                }
            } else if (type.equals("cell") && keywords.containsKey("rows")) {
                long count = Math.min((long) size("rows") * size("columns"), Selection.MAX_ARRAYS - members.size());
                for (long i = count - 1; i >= 0; i--) {
                    members.push(path + "/" + i);
                }
            } else if (type.endsWith("string") || type.equals("function handle")) {
                arrays.add(Array.other(path, "text"));
            } else {
                arrays.add(Array.unreadable(path, "of the type '" + type + "', which is not read"));
            }
        }
        keywords = new HashMap<>();
        numbers = new ColumnBuilder();
        numeric = false;
    }

    /** Under "rows" and "columns" the values come row by row; under "ndims" the shape comes first, then the columns. */
    private Array matrix(String path) {
        double[] read = numbers.values();
        int axes = keywords.containsKey("ndims") ? Math.min(size("ndims"), read.length) : 0;
        List<Integer> shape = new ArrayList<>();
        for (int axis = 0; axis < axes; axis++) {
            shape.add(Math.max(0, (int) read[axis]));
        }
        if (keywords.containsKey("rows")) {
            shape.addAll(List.of(size("rows"), size("columns")));
        }
        if (Array.count(shape) != read.length - axes) {
            throw damaged(path + " has " + (read.length - axes) + " values, but its size says " + Array.count(shape));
        }
        double[] values = new Slice(axes, 1, read.length - axes).from(read);
        boolean single = keywords.getOrDefault("type", "").startsWith("float");
        return Array.of(path, shape, axes > 0, single ? Column.SINGLE : numbers.rounding(), () -> values);
    }

    /** Saved as its base, limit and increment. */
    private Array range(String path) {
        double[] read = numbers.values();
        if (read.length < 3 || read[2] == 0) {
            throw damaged("the range " + path + " lacks its base, limit or increment");
        }
        int count = (int) Math.max(0, Math.floor((read[1] - read[0]) / read[2] * (1 + 1e-14)) + 1);
        return Array.of(
                path,
                List.of(1, count),
                false,
                Column.DOUBLE,
                () -> Column.of(path, count, i -> read[0] + i * read[2]).stream()
                        .toArray());
    }

    private int size(String keyword) {
        String text = keywords.getOrDefault(keyword, "");
        if (!text.matches("\\d++")) {
            throw damaged(keywords.get("name") + " has no number after '" + keyword + "'");
        }
        return (int) Double.parseDouble(text);
    }

    private InputException damaged(String cause) {
        return new InputException(file + ": this Octave file is cut off or damaged: " + cause + ".");
    }
}
