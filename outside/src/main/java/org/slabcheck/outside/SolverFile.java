package org.slabcheck.outside;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.exact.request.Model;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.files.TextFiles;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/** Reads a solver file. Every complaint names the line and the key. */
final class SolverFile {
    private static final int MAX_BYTES = 64 << 10;
    private static final List<String> KEYS = List.of(
            "command",
            "models",
            "order",
            "accuracy",
            "supports",
            "result.moments",
            "result.scale",
            "result.values",
            "result.basis");

    private final Path file;
    private final TomlParseResult toml;

    SolverFile(Path file) {
        this.file = file;
        String text = TextFiles.read(file, MAX_BYTES);
        toml = Toml.parse(
                text.replace('\u00A0', ' '), TomlParseOptions.sourceless().withMaxNestingDepth(8));
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            int line = error.position().line();
            String source = text.lines().skip(line - 1).findFirst().orElse("").strip();
            throw new InputException(
                    file + ", line " + line + ": " + source.substring(0, Math.min(source.length(), 120))
                            + ": not valid TOML. " + error.getMessage() + ". Words need straight quotes (\").");
        }
        for (String key : toml.dottedKeySet(true)) {
            if (!KEYS.contains(key) && !(key.equals("result") && toml.isTable(key))) {
                String moved = key.startsWith("result.") ? key.substring("result.".length()) : "result." + key;
                throw error(
                        key,
                        KEYS.contains(moved)
                                ? "it belongs " + (key.contains(".") ? "above" : "under") + " [result]."
                                : "unknown key." + Spelling.suggestion(key, KEYS) + " The keys are "
                                        + String.join(", ", KEYS) + ".");
            }
        }
    }

    CommandTemplate command() {
        if (!(require("command", "\"python3 {here}/adapter.py {json} {out}\"") instanceof String command)) {
            throw error("command", "write it in quotes, as one text.");
        }
        CommandTemplate template = CommandTemplate.parse(command, place("command"));
        if (!template.takesAnyProblem() && !template.has("name")) {
            throw error("command", "it needs {json} or {case}, the file that holds the problem.");
        }
        return template;
    }

    Path folder() {
        return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    }

    Abilities abilities() {
        require("models", "[\"DS16\"]");
        List<Model> models = list("models", Model::parse);
        require("order", "1, or 0 for a solver without grid error");
        double order = number("order", 1, p -> p == 0 || (p >= 0.5 && p <= 12), "0, or a number from 0.5 to 12");
        double accuracy = number("accuracy", 1e-8, e -> e > 0 && e <= 0.01, "a number above 0 and at most 0.01");
        int moments = (int) number(
                "result.moments", 0, k -> k == Math.rint(k) && k >= 1 && k <= 201, "a whole number from 1 to 201");
        String values = choice("result.values", "averages", "centres", "centers", "edges");
        return new Abilities(
                models,
                order,
                accuracy,
                supports(),
                moments,
                Abilities.Values.valueOf(values.replace("centers", "centres").toUpperCase(Locale.ROOT)));
    }

    ResultFile.Convention convention() {
        return new ResultFile.Convention(
                number("result.scale", 1, scale -> scale > 0 && Double.isFinite(scale), "a positive number"),
                choice("result.basis", "monomial", "legendre").equals("legendre"));
    }

    private Set<Trait> supports() {
        if (!toml.contains("supports")) {
            return Trait.SUPPORTABLE;
        }
        List<Trait> listed = list("supports", word -> Trait.parse(word, Trait.SUPPORTABLE));
        Set<Trait> words = EnumSet.copyOf(listed);
        requireOneOf(words, List.of(Trait.TRANSIENT, Trait.STEADY));
        requireOneOf(words, List.copyOf(Trait.ENDS));
        requireOneOf(
                words,
                words.contains(Trait.TRANSIENT)
                        ? List.of(Trait.SOURCE, Trait.INITIAL, Trait.PULSE, Trait.INFLOW, Trait.BEAM)
                        : List.of(Trait.SOURCE, Trait.INFLOW, Trait.BEAM));
        return words;
    }

    private void requireOneOf(Set<Trait> words, List<Trait> group) {
        if (group.stream().noneMatch(words::contains)) {
            throw error("supports", "no problem can be made of these words alone. Add one of " + group + ".");
        }
    }

    private <T> List<T> list(String key, Function<String, T> parser) {
        if (!(toml.get(key) instanceof TomlArray array)
                || array.isEmpty()
                || !array.toList().stream().allMatch(String.class::isInstance)) {
            throw error(key, "write a list of one or more words in quotes, as in [\"one\", \"two\"].");
        }
        List<T> items = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            try {
                items.add(parser.apply(array.getString(i)));
            } catch (InputException e) {
                throw new InputException(place(key) + ": " + e.getMessage(), e);
            }
        }
        return items.stream().distinct().toList();
    }

    private double number(String key, double fallback, DoublePredicate valid, String wanted) {
        Object value = toml.get(key);
        if (value == null) {
            return fallback;
        }
        if (value instanceof Number number && valid.test(number.doubleValue())) {
            return number.doubleValue();
        }
        throw error(key, "give " + wanted + (value instanceof Number ? ", not " + value : ", without quotes") + ".");
    }

    /** The first is the default. */
    private String choice(String key, String... choices) {
        String value = String.valueOf(Objects.requireNonNullElse(toml.get(key), choices[0]));
        if (!List.of(choices).contains(value.toLowerCase(Locale.ROOT))) {
            throw error(
                    key,
                    "give one of " + String.join(", ", choices) + "." + Spelling.suggestion(value, List.of(choices)));
        }
        return value.toLowerCase(Locale.ROOT);
    }

    private Object require(String key, String example) {
        Object value = toml.get(key);
        if (value == null) {
            throw new InputException(file + ": " + key + " is missing. Add a line like " + key + " = " + example + ".");
        }
        return value;
    }

    private String place(String key) {
        TomlPosition position = toml.inputPositionOf(key);
        return file + (position == null ? "" : ", line " + position.line()) + ": " + key;
    }

    private InputException error(String key, String reason) {
        return new InputException(place(key) + ": " + reason);
    }
}
