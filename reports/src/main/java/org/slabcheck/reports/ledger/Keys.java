package org.slabcheck.reports.ledger;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** A table of a catalogue, whose errors name their line. {@code line} is that of its heading. */
record Keys(TomlTable table, Path file, int line) {
    Keys only(List<String> known) {
        table.keySet().forEach(key -> requireAmong(known, key, key, "the key"));
        return this;
    }

    boolean has(String key) {
        return table.contains(List.of(key));
    }

    boolean isTable(String key) {
        return table.isTable(List.of(key));
    }

    Keys inner(String key) {
        if (!isTable(key)) {
            throw error(key, "'" + key + "' must be a table.");
        }
        return new Keys(table.getTableOrEmpty(List.of(key)), file, lineOf(key));
    }

    /** On one line, and empty if the key is absent. A whole number is text too, but 2.10 would lose its 0. */
    String text(String key) {
        return text(key, Objects.requireNonNullElse(table.get(List.of(key)), ""));
    }

    private String text(String key, Object value) {
        if (value instanceof TomlArray list) {
            return list.toList().stream().map(item -> text(key, item)).collect(joining(", "));
        }
        if (!(value instanceof String || value instanceof Long)) {
            throw error(key, "'" + key + "' must be text in quotes.");
        }
        return value.toString().strip().replaceAll("\\s+", " ");
    }

    String required(String key) {
        if (text(key).isEmpty()) {
            throw error(key, "'" + key + "' is missing.");
        }
        return text(key);
    }

    String oneOf(String key, Collection<String> known) {
        requireAmong(known, required(key), key, "the " + key);
        return text(key);
    }

    private void requireAmong(Collection<String> known, String word, String key, String what) {
        if (!known.contains(word)) {
            throw error(
                    key,
                    what + " '" + word + "' is not one of " + new TreeSet<>(known) + "."
                            + Spelling.suggestion(word, known));
        }
    }

    InputException error(String key, String message) {
        return new InputException(file + ":" + lineOf(key) + ": " + message);
    }

    private int lineOf(String key) {
        var position = table.inputPositionOf(List.of(key));
        return position == null ? line : position.line();
    }
}
