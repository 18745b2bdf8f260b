package org.slabcheck.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.files.InputException;

/** An option of {@code compare} with its value, which is empty for a flag. */
public record Option(String name, String value) {
    private static final List<String> FLAGS = List.of("--interpolate", "--reverse");
    private static final Pattern WORD = Pattern.compile("(?:'[^']*+'|\"[^\"]*+\"|\\S)++");
    private static final Pattern FACTOR =
            Pattern.compile("([-+]?)((?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?)?(\\*?pi)?");

    /** Splits words as a shell would. */
    public static List<Option> parse(String line) {
        List<String> words = WORD.matcher(line)
                .results()
                .map(word -> word.group().replaceAll("'([^']*+)'|\"([^\"]*+)\"", "$1$2"))
                .toList();
        List<Option> options = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (!word.startsWith("--")) {
                throw new InputException(
                        "'" + word + "' is no option; write one such as --interpolate or --map phi=u0.");
            } else if (FLAGS.contains(word)) {
                options.add(new Option(word, ""));
            } else if (word.contains("=")) {
                options.add(new Option(word.split("=", 2)[0], word.split("=", 2)[1]));
            } else if (++i < words.size()) {
                options.add(new Option(word, words.get(i)));
            } else {
                throw new InputException(word + " is no flag of compare; if it is an option, it needs a value.");
            }
        }
        return options;
    }

    /** One for each part of a value such as u0=1,u1=2. Commas in brackets belong to a slice. */
    public List<Option> parts() {
        return Pattern.compile(",(?![^\\[]*])")
                .splitAsStream(value)
                .map(part -> new Option(name, part.strip()))
                .toList();
    }

    /** The name before "=" in lower case, or "" for a bare value. */
    public String column() {
        return value.substring(0, Math.max(0, value.lastIndexOf('='))).strip().toLowerCase(Locale.ROOT);
    }

    /** What follows "=", or the bare value. */
    public double number() {
        return number(value.substring(value.lastIndexOf('=') + 1));
    }

    /** A finite decimal, a multiple of pi, or a fraction of these, as in 1/(4pi). */
    double number(String text) {
        String[] parts = text.toLowerCase(Locale.ROOT)
                .replace('π', 'p')
                .replaceAll("p(?!i)", "pi")
                .split("/", 2);
        double number = factor(parts[0]) / (parts.length == 1 ? 1 : factor(parts[1]));
        if (!Double.isFinite(number) || (parts.length == 2 && parts[1].matches("[^(]*\\*.*"))) {
            throw error("'" + text + "' must be a finite number, such as 2, 1e-3 or 1/(4pi).");
        }
        return number;
    }

    private static double factor(String text) {
        Matcher parts = FACTOR.matcher(text.replaceAll("[()\\s]", ""));
        if (!parts.matches() || (parts.group(2) == null && parts.group(3) == null)) {
            return Double.NaN;
        }
        return Double.parseDouble(parts.group(1) + (parts.group(2) == null ? "1" : parts.group(2)))
                * (parts.group(3) == null ? 1 : Math.PI);
    }

    public InputException error(String message) {
        return new InputException(this + ": " + message);
    }

    /** As it is typed into a shell. */
    @Override
    public String toString() {
        if (FLAGS.contains(name)) {
            return name;
        }
        return name + " " + (value.matches("[\\w.,:=/+-]+") ? value : "'" + value.replace("'", "'\"'\"'") + "'");
    }
}
