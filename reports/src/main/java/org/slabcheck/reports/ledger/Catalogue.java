package org.slabcheck.reports.ledger;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** A paper and its claims: in the order of its sections, and within one in the order given. */
public record Catalogue(Paper paper, List<Claim> claims) {
    private static final int MAX_BYTES = 1 << 20;
    private static final List<String> CLAIM =
            List.of("id", "section", "where", "statement", "verdict", "paper", "explanation", "fault", "control");
    private static final List<String> AUTHORS = List.of("author", "authors");
    private static final List<String> DETAILS = List.of("journal", "year", "doi", "url");

    /** Reads TOML files of {@code [[claim]]} tables. One of them may have {@code paper}, and one {@code [sections]}. */
    public static Catalogue read(List<Path> paths) {
        List<Keys> files = paths.stream().map(Catalogue::parse).toList();
        Paper paper = paper(files);
        Map<String, Path> ids = new HashMap<>();
        List<Claim> claims = new ArrayList<>();
        for (Keys table : files.stream().flatMap(Catalogue::claimTables).toList()) {
            Claim claim = claim(table.only(CLAIM), paper);
            if (ids.put(claim.id(), table.file()) != null) {
                throw table.error("id", "the claim '" + claim.id() + "' is in the catalogue twice.");
            }
            claims.add(claim);
        }
        if (claims.isEmpty() && !paths.isEmpty()) {
            throw new InputException(paths.get(0) + ": there is no [[claim]] in this file.");
        }
        claims.sort(Comparator.comparing(Claim::section, Paper.ORDER));
        return new Catalogue(paper, List.copyOf(claims));
    }

    private static Keys parse(Path file) {
        TomlParseResult toml = Toml.parse(TextFiles.read(file, MAX_BYTES));
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw new InputException(file + ":" + error.position().line() + ": " + error.getMessage()
                    + ". Text stands in straight quotes, and in '...' if it has a backslash.");
        }
        return new Keys(toml, file, 1).only(List.of("claim", "paper", "sections"));
    }

    private static Paper paper(List<Keys> files) {
        Map<String, String> sections = new TreeMap<>();
        holding("sections", files)
                .map(file -> file.inner("sections"))
                .forEach(table -> table.table().keySet().forEach(number -> {
                    if (table.isTable(number)) {
                        throw table.error(number, "put a section's number in quotes, as in \"2.1\" = \"Closures\".");
                    }
                    sections.put(number, table.text(number));
                }));
        return holding("paper", files)
                .map(file -> {
                    if (!file.isTable("paper")) {
                        return new Paper("", file.text("paper"), "", sections);
                    }
                    Keys paper = file.inner("paper")
                            .only(Stream.of(AUTHORS, List.of("title"), DETAILS)
                                    .flatMap(List::stream)
                                    .toList());
                    return new Paper(joined(paper, AUTHORS), paper.text("title"), joined(paper, DETAILS), sections);
                })
                .findFirst()
                .orElse(new Paper("", "", "", sections));
    }

    private static Stream<Keys> holding(String key, List<Keys> files) {
        List<Keys> found = files.stream().filter(file -> file.has(key)).toList();
        if (found.size() > 1) {
            throw found.get(1).error(key, "'" + key + "' is in " + found.get(0).file() + " already.");
        }
        return found.stream();
    }

    private static String joined(Keys table, List<String> keys) {
        return keys.stream().map(table::text).filter(text -> !text.isEmpty()).collect(joining(", "));
    }

    private static Stream<Keys> claimTables(Keys file) {
        if (!file.has("claim")) {
            return Stream.of();
        }
        if (!(file.table().get("claim") instanceof TomlArray tables
                && tables.toList().stream().allMatch(TomlTable.class::isInstance))) {
            throw file.error("claim", "each claim begins with [[claim]], in double brackets.");
        }
        return IntStream.range(0, tables.size())
                .mapToObj(i -> new Keys(
                        tables.getTable(i),
                        file.file(),
                        tables.inputPositionOf(i).line()));
    }

    private static Claim claim(Keys table, Paper paper) {
        String id = table.required("id");
        if (!id.matches("[a-z0-9]+(-[a-z0-9]+)*")) {
            throw table.error("id", "the id '" + id + "' must be lower-case words joined by hyphens.");
        }
        List<String> words = Arrays.stream(Verdict.values())
                .filter(verdict -> verdict != Verdict.UNCHECKED)
                .map(Verdict::word)
                .toList();
        Verdict verdict = Verdict.valueOf(
                table.oneOf("verdict", words).toUpperCase(Locale.ROOT).replace('-', '_'));
        return new Claim(
                id,
                paper.sections().isEmpty()
                        ? table.text("section")
                        : table.oneOf("section", paper.sections().keySet()),
                table.text("where"),
                table.required("statement"),
                verdict,
                table.text("paper"),
                verdict == Verdict.CONFIRMED ? table.text("explanation") : table.required("explanation"),
                table.text("fault"),
                table.has("control") ? control(table.inner("control")) : Claim.Control.NONE);
    }

    /** Its texts are taken to the letter, since their spaces may be those of a table's row. */
    private static Claim.Control control(Keys table) {
        table.only(List.of("replace", "with"));
        if (table.required("replace").equals(table.required("with"))) {
            throw table.error("with", "this control changes nothing.");
        }
        return new Claim.Control(
                String.valueOf(table.table().get("replace")),
                String.valueOf(table.table().get("with")));
    }
}
