package org.slabcheck.cli;

import static org.slabcheck.cli.console.Output.object;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.Resolution;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.cli.console.Output;
import org.slabcheck.features.results.Results;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reference.Comparison;
import org.slabcheck.reference.Coordinates;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Reading;
import org.slabcheck.reference.Recorder;
import org.slabcheck.reference.Reference;
import org.slabcheck.reference.References;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Tolerance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "accept",
        description = {
            "Rewrite a recorded reference, and store the reason.",
            "It solves the case that the reference's entry names. For a new reference give --case or --from."
        })
final class AcceptCommand implements Callable<Integer> {
    private static final int LISTED_ROWS = 5;

    @Mixin
    private Output output = new Output();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Parameters(paramLabel = "NAME", description = "The reference's file name; .csv may be left out.")
    private String name = "";

    @Option(names = "--why", required = true, paramLabel = "TEXT", description = "Why the new numbers are right.")
    private String why = "";

    @Option(
            names = "--dir",
            paramLabel = "DIR",
            description = "The folder of references. Default: this one if it has a manifest.toml, else the project's.")
    private @Nullable Path dir;

    @Option(names = "--case", paramLabel = "CASE", description = "Record the result of this case.")
    private @Nullable String caseName;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A change to the case. May be repeated.")
    private List<String> changes = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "Record this table instead, read with --map and the like.")
    private @Nullable Path from;

    @Override
    public Integer call() {
        Path folder = folder();
        Recorder recorder = new Recorder(folder, name, why);
        Table table;
        Optional<Table> before;
        if (from != null) {
            if (caseName != null || !changes.isEmpty()) {
                throw new InputException("--from does not go with --case or --set.");
            }
            Reading how = reading.get();
            table = how.read(from).namedLike(List.of("u0")).asResult();
            String source = "The file " + from.getFileName() + (reading.isEmpty() ? "" : ", read with " + how);
            before = recorder.record(table, source, "", List.of());
        } else {
            if (!reading.isEmpty()) {
                throw new InputException("--map, --scale and the like are for the table of --from.");
            }
            List<String> all = new ArrayList<>();
            String recipe;
            if (caseName == null) {
                Reference entry = recorder.entry().orElseThrow(() -> unknown(folder));
                recipe = entry.caseName();
                all.addAll(entry.overrides());
            } else {
                recipe = seenFrom(folder, caseName);
            }
            if (recipe.isEmpty()) {
                throw new InputException("the entry of " + name + " names no case; give --case or --from.");
            }
            all.addAll(changes);
            CaseFile problem = caseName == null ? CaseFile.find(recipe, folder) : CaseFile.find(caseName, Path.of(""));
            CaseFile changed = problem.withAll(all);
            Resolution.warnings(changed).forEach(output.err()::println);
            table = Results.solve(changed);
            before = recorder.record(table, new Main.Version().getVersion()[0], recipe, all);
        }
        Optional<Comparison> change = before.map(old -> Comparison.of(table, old, new Tolerance(0, 0)));
        if (table.data().stream()
                .allMatch(column -> column.largest() == 0 || Coordinates.isOne(table, column.name()))) {
            output.err()
                    .println(
                            "warning: every value is 0, so a solver that does nothing will agree with this reference.");
        }
        output.print(
                () -> "Wrote " + recorder.file() + ". "
                        + change.map(AcceptCommand::text).orElse("It is new.")
                        + table.notes().stream()
                                .map(note -> "\nNote: " + note + ".")
                                .collect(Collectors.joining()),
                () -> object(
                        "file", recorder.file().toString(),
                        "why", why,
                        "notes", table.notes(),
                        "change", change.map(AcceptCommand::data).orElse(null)));
        return Exit.OK;
    }

    private static Object data(Comparison change) {
        return object(
                "shape", change.problems(),
                "changedRows", change.failedRows(),
                "largest",
                        largest(change)
                                .map(row -> object(
                                        "row",
                                        row.row(),
                                        "column",
                                        row.column(),
                                        "old",
                                        row.expected(),
                                        "new",
                                        row.actual()))
                                .toList());
    }

    private static Stream<Comparison.Difference> largest(Comparison change) {
        return change.worst(LISTED_ROWS).stream().filter(row -> row.used() > 0);
    }

    private static String text(Comparison change) {
        if (!change.problems().isEmpty()) {
            return "Its shape changed; with the old table as the expected one, " + String.join("; ", change.problems())
                    + ".";
        }
        StringBuilder text = new StringBuilder(change.failedRows() + " of " + change.rowCount() + " rows changed.");
        largest(change)
                .forEach(row -> text.append("\n  row " + row.row() + ", column " + row.column() + ": "
                        + Numbers.text(row.expected()) + " -> " + Numbers.text(row.actual())));
        return text.toString();
    }

    private Path folder() {
        if (dir != null) {
            return dir;
        }
        if (References.hasManifest(Path.of(""))) {
            return Path.of("");
        }
        String home = System.getProperty("slabcheck.home");
        if (home == null) {
            throw new InputException("there is no manifest.toml here, and the references in the jar cannot be"
                    + " rewritten. Give the folder of yours with --dir.");
        }
        return Path.of(home, "reference-data", "data");
    }

    private InputException unknown(Path folder) {
        List<String> known = References.hasManifest(folder)
                ? References.in(folder).entries().stream().map(Reference::name).toList()
                : List.of();
        return new InputException("there is no reference '" + name + "' in " + folder.toAbsolutePath()
                + ". To record a new one give --case or --from." + Spelling.suggestion(name, known));
    }

    /** A case file is stored by its path from the manifest, so that the two can move together. */
    private static String seenFrom(Path folder, String caseName) {
        if (!Files.isRegularFile(Path.of(caseName))) {
            return caseName;
        }
        Path relative = folder.toAbsolutePath()
                .normalize()
                .relativize(Path.of(caseName).toAbsolutePath().normalize());
        return (relative.startsWith("..") ? "" : "./") + relative.toString().replace(File.separatorChar, '/');
    }
}
