package org.slabcheck.cases;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;

/** The values of a case by type, with the constants worked out and the defaults filled in. */
final class Settings {
    static final String MIRROR = "mirror";

    static final String STEADY = "steady";

    private final String file;
    private final Map<String, Setting> given;
    private final Map<String, Double> constants = new LinkedHashMap<>();

    Settings(String file, Map<String, Setting> given) {
        this.file = file;
        this.given = given;
        given.forEach((key, setting) -> {
            if (key.startsWith(Key.CONSTANTS)) {
                constants.put(
                        key.substring(Key.CONSTANTS.length()),
                        setting.blame(() -> Expression.number(setting.text(), constants)));
            }
        });
    }

    Map<String, Double> constants() {
        return Collections.unmodifiableMap(constants);
    }

    boolean has(Key key) {
        return given.containsKey(key.path);
    }

    Setting get(Key key) {
        Setting setting = given.get(key.path);
        if (setting == null && key.fallback.isEmpty()) {
            throw new InputException(file + ": " + key.path + " is missing; give " + key.accepts() + ".");
        }
        boolean implied = key == Key.COLLISION && (has(Key.LEGENDRE) || has(Key.G));
        return setting != null ? setting : new Setting(file, key.path, implied ? "kernel" : key.fallback);
    }

    Layers layers() {
        return new Layers(this, file, given);
    }

    /** The setting over the whole slab, which may be made of layers. */
    Setting whole(Key key) {
        return layers().give(key) ? new Setting(file + ", [[layer]]", key.shortName(), layers().spell(key)) : get(key);
    }

    /** A constant of that name keeps its meaning. */
    boolean isSteady() {
        String text = get(Key.FINAL).text();
        return text.equalsIgnoreCase(STEADY) && !constants.containsKey(text);
    }

    double number(Key key) {
        return number(get(key));
    }

    double number(Setting setting) {
        return setting.blame(() -> Expression.number(setting.text(), constants));
    }

    List<Double> numbers(Key key) {
        Setting setting = get(key);
        // The commas inside min(a, b) separate no items.
        String[] items = setting.text().replaceAll("^\\[|,?\\s*]$", "").split(",(?![^(]*\\))", -1);
        return Arrays.stream(items)
                .map(item -> setting.blame(() -> Expression.number(item, constants)))
                .toList();
    }

    int count(Key key, int most) {
        double value = number(key);
        if (value != Math.rint(value) || value < 1 || value > most) {
            throw get(key).error("it must be a whole number from 1 to the limit of " + most);
        }
        return (int) value;
    }

    String choice(Key key) {
        String word = get(key).text().toLowerCase(Locale.ROOT);
        if (!key.words.contains(word)) {
            throw get(key).error("write " + key.accepts() + "." + Spelling.suggestion(word, key.words));
        }
        return word;
    }

    boolean isMirror(Key end) {
        return get(end).text().equalsIgnoreCase(MIRROR);
    }

    Expression field(Key key) {
        return expression(key, whole(key));
    }

    Expression expression(Key key, Setting setting) {
        if (key.type == Key.Type.END
                && setting.text().matches("[A-Za-z]{4,}")
                && !constants.containsKey(setting.text())) {
            throw setting.error("write " + key.accepts());
        }
        Expression field =
                setting.blame(() -> Expression.parse(setting.text(), constants, key.words.toArray(String[]::new)));
        // A manufactured source may be negative. The solver refuses one, and the exact solution has no need to.
        if (key != Key.SOURCE && field.isConstant() && field.at(0, 0, 0) < 0) {
            throw setting.error("it must not be negative");
        }
        return field;
    }
}
