package org.slabcheck.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.files.TextFiles;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads manifest.toml. */
final class Manifest {
    static final String FILE = "manifest.toml";
    private static final int MAX_BYTES = 1 << 20;
    private static final List<String> KEYS =
            List.of("name", "origin", "source", "settings", "sha256", "case", "set", "accepted");

    private final Path file;
    private final TomlParseResult toml;

    Manifest(Path file) {
        this.file = file;
        toml = Toml.parse(TextFiles.read(file, MAX_BYTES).replace('\u00A0', ' '));
        if (toml.hasErrors()) {
            var error = toml.errors().get(0);
            throw new InputException(file + ", line " + error.position().line() + ": " + error.getMessage() + ".");
        }
        if (toml.contains("format") && !String.valueOf(toml.get("format")).equals("1")) {
            throw error(toml, "format", "this release reads format 1, not " + toml.get("format") + ".");
        }
        refuseUnknownKeys(toml, List.of("format", "file"));
    }

    /** The document itself, which keeps its comments and layout when it is changed and written. */
    TomlParseResult toml() {
        return toml;
    }

    List<Reference> entries() {
        List<Reference> entries = new ArrayList<>();
        for (TomlTable table : list(toml, "file", TomlTable.class, "a [[file]] section for each file")) {
            Reference entry = entry(table);
            if (entries.stream().anyMatch(other -> other.name().equalsIgnoreCase(entry.name()))) {
                throw error(table, "name", "'" + entry.name() + "' is listed twice.");
            }
            entries.add(entry);
        }
        return List.copyOf(entries);
    }

    static boolean isPlainName(String name) {
        return name.matches("[^./\\\\:\\p{Cntrl}][^/\\\\:\\p{Cntrl}]*") && !name.equalsIgnoreCase(FILE);
    }

    private Reference entry(TomlTable table) {
        refuseUnknownKeys(table, KEYS);
        String name = text(table, "name");
        if (!isPlainName(name)) {
            throw error(table, "name", "'" + name + "' must be the name of a table in the manifest's own folder.");
        }
        String word = text(table, "origin");
        Origin origin = Arrays.stream(Origin.values())
                .filter(known -> known.toString().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() ->
                        error(table, "origin", "'" + word + "' is none of " + Arrays.toString(Origin.values()) + "."));
        return new Reference(
                name,
                origin,
                text(table, "source"),
                text(table, "settings"),
                table.contains("sha256") ? text(table, "sha256").toLowerCase(Locale.ROOT) : "",
                table.contains("case") ? text(table, "case") : "",
                list(table, "set", String.class, "a list of \"key=value\""),
                list(table, "accepted", String.class, "a list of texts"));
    }

    private void refuseUnknownKeys(TomlTable table, List<String> known) {
        for (String key : table.keySet()) {
            if (!known.contains(key)) {
                throw error(table, key, "unknown key; the keys are " + known + "." + Spelling.suggestion(key, known));
            }
        }
    }

    private String text(TomlTable table, String key) {
        if (table.get(key) instanceof String text && !text.isBlank()) {
            return text.strip();
        }
        String owner = Objects.toString(table.get("name"), "a [[file]]");
        throw error(table, key, "the entry of " + owner + " needs this key, with a text in quotes.");
    }

    private <T> List<T> list(TomlTable table, String key, Class<T> type, String wanted) {
        if (!table.contains(key)) {
            return List.of();
        }
        if (table.get(key) instanceof TomlArray array && array.toList().stream().allMatch(type::isInstance)) {
            return array.toList().stream().map(type::cast).toList();
        }
        throw error(table, key, "write " + wanted + ".");
    }

    private InputException error(TomlTable table, String key, String message) {
        var position = table.inputPositionOf(List.of(table.contains(List.of(key)) ? key : "name"));
        return new InputException(
                file + (position == null ? "" : ", line " + position.line()) + ", " + key + ": " + message);
    }
}
