package org.slabcheck.cases;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.slabcheck.files.InputException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Turns the TOML of a case into settings by dotted key, in the order of the file. */
final class CaseReader {
    static final int MAX_BYTES = 256 << 10;
    private static final int MAX_NESTING = 16;

    private CaseReader() {}

    static Map<String, Setting> read(String text, String file) {
        // Text pasted from a page or a PDF brings these along; nowhere in a case do they mean anything else.
        String plain = text.replace('\u00A0', ' ').replaceAll("[\u2013\u2212]", "-");
        TomlParseResult toml = Toml.parse(plain, TomlParseOptions.sourceless().withMaxNestingDepth(MAX_NESTING));
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            int line = error.position().line();
            String source = plain.lines().skip(line - 1).findFirst().orElse("").strip();
            throw new InputException(
                    file + ", line " + line + ": " + source.substring(0, Math.min(source.length(), 120))
                            + ": not valid TOML. " + error.getMessage() + "." + hint(source));
        }
        Map<String, Setting> settings = new LinkedHashMap<>();
        collect(toml, "", file, settings);
        return settings;
    }

    private static String hint(String line) {
        if (line.chars().anyMatch(c -> c >= '\u2018' && c <= '\u201E')) {
            return " Use straight quotes (\").";
        }
        return line.matches("[^\"']*=[^\"']*")
                ? " Write numbers like 0.5 or 1e-3, and put words and expressions in quotes."
                : "";
    }

    private static void collect(TomlTable table, String prefix, String file, Map<String, Setting> settings) {
        for (var entry : table.entrySet()) {
            String key = prefix + entry.getKey();
            var position = table.inputPositionOf(List.of(entry.getKey()));
            String place = position == null ? file : file + ", line " + position.line();
            Object value = entry.getValue();
            if (value instanceof TomlTable section) {
                collect(section, key + ".", file, settings);
                continue;
            }
            if (key.equals(Layers.TABLE) && value instanceof TomlArray layers && holdsOnly(layers, TomlTable.class)) {
                for (int i = 0; i < layers.size(); i++) {
                    if (layers.getTable(i).isEmpty()) {
                        throw new InputException(place + ": layer " + (i + 1) + " is empty; give at least its until.");
                    }
                    collect(layers.getTable(i), key + "." + (i + 1) + ".", file, settings);
                }
                continue;
            }
            if (key.equals(Key.LEGENDRE.path)
                    && value instanceof TomlArray list
                    && holdsOnly(list, Number.class, String.class)) {
                value = list.toList().stream().map(Object::toString).collect(Collectors.joining(", ", "[", "]"));
            }
            boolean plain = value instanceof String || value instanceof Number || value instanceof Boolean;
            Setting setting = new Setting(place, key, plain ? value.toString().strip() : "...");
            requireKnown(setting);
            if (!plain || (value instanceof Double number && !Double.isFinite(number))) {
                throw setting.error("write " + Key.at(key).map(Key::accepts).orElse("a number"));
            }
            if (settings.put(key, setting) != null) {
                throw setting.error("this key is given twice");
            }
        }
    }

    private static boolean holdsOnly(TomlArray array, Class<?>... types) {
        return !array.isEmpty()
                && array.toList().stream()
                        .allMatch(item -> Arrays.stream(types).anyMatch(type -> type.isInstance(item)));
    }

    static void requireKnown(Setting setting) {
        String key = setting.key();
        if (key.startsWith(Key.CONSTANTS)) {
            String name = key.substring(Key.CONSTANTS.length());
            if (!Expression.isName(name)) {
                throw setting.error("a constant's name has letters, digits and _, and starts with no digit");
            }
            if (Expression.isReserved(name) || name.equalsIgnoreCase(Settings.MIRROR)) {
                throw setting.error("'" + name + "' has a meaning already; choose another name");
            }
        } else if (Layers.owns(key)) {
            Layers.requireKnown(setting);
        } else if (Key.at(key).isEmpty()) {
            throw setting.error(Key.unknown(key));
        } else if (key.equals(Key.FORMAT.path) && !setting.text().equals(Key.FORMAT.fallback)) {
            throw setting.error("this release reads format " + Key.FORMAT.fallback);
        }
    }
}
