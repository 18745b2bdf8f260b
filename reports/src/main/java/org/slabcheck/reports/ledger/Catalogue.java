package org.slabcheck.reports.ledger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.files.TextFiles;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads the claims from TOML files of {@code [[claim]]} tables. */
public final class Catalogue {
    private static final int MAX_BYTES = 1 << 20;
    private static final List<String> KEYS =
            List.of("id", "section", "where", "statement", "verdict", "paper", "explanation");

    private Catalogue() {}

    /** The claims in the paper's order, and within a section in the order given. */
    public static List<Claim> read(List<Path> files) {
        List<Claim> claims = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Path file : files) {
            TomlParseResult toml = Toml.parse(TextFiles.read(file, MAX_BYTES));
            if (toml.hasErrors()) {
                throw new InputException(file + ": " + toml.errors().get(0));
            }
            if (!toml.keySet().equals(Set.of("claim")) || !toml.isArray("claim")) {
                throw new InputException(file + ": the file must consist of [[claim]] tables.");
            }
            TomlArray tables = toml.getArrayOrEmpty("claim");
            for (int i = 0; i < tables.size(); i++) {
                Claim claim = claim(tables.getTable(i), file + ", claim " + (i + 1));
                if (!ids.add(claim.id())) {
                    throw new InputException(file + ": the claim '" + claim.id() + "' is in the catalogue twice.");
                }
                claims.add(claim);
            }
        }
        claims.sort(Comparator.comparing(Claim::section, Sections.ORDER));
        return List.copyOf(claims);
    }

    private static Claim claim(TomlTable table, String place) {
        for (String key : table.keySet()) {
            oneOf(key, KEYS, place + ": the key");
            if (!table.isString(key)) {
                throw new InputException(place + ": '" + key + "' must be text in quotes.");
            }
        }
        String id = required(table, "id", place);
        if (!id.matches("[a-z0-9]+(-[a-z0-9]+)*")) {
            throw new InputException(place + ": the id '" + id + "' must be lower-case words joined by hyphens.");
        }
        List<String> words = Arrays.stream(Verdict.values())
                .filter(verdict -> verdict != Verdict.UNCHECKED)
                .map(Verdict::word)
                .toList();
        String word = oneOf(required(table, "verdict", place), words, place + ": the verdict");
        Verdict verdict = Verdict.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
        return new Claim(
                id,
                oneOf(required(table, "section", place), Sections.known(), place + ": the section"),
                text(table, "where"),
                required(table, "statement", place),
                verdict,
                text(table, "paper"),
                verdict == Verdict.CONFIRMED ? text(table, "explanation") : required(table, "explanation", place));
    }

    private static String oneOf(String value, Collection<String> known, String what) {
        if (!known.contains(value)) {
            throw new InputException(what + " '" + value + "' is not one of " + new TreeSet<>(known) + "."
                    + Spelling.suggestion(value, known));
        }
        return value;
    }

    private static String required(TomlTable table, String key, String place) {
        String text = text(table, key);
        if (text.isEmpty()) {
            throw new InputException(place + ": '" + key + "' is missing.");
        }
        return text;
    }

    private static String text(TomlTable table, String key) {
        return table.getString(key, () -> "").strip().replaceAll("\\s+", " ");
    }
}
