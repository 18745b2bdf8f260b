package org.slabcheck.cli.suite;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.features.steps.checks.Quantities;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.archive.Json;
import org.slabcheck.runner.Vocabulary;
import org.slabcheck.runner.Vocabulary.Phrase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "steps", description = "List the steps that a scenario can use.")
@SuppressWarnings("NullAway.Init")
final class StepsCommand implements Callable<Integer> {
    private static final String LEGEND = """
            {number} and {decimal} are like 0.5 or 1e-25, {count} is a whole number, {numbers} and {decimals} are lists
            like 1, -0.5, and {string} is text in quotes. (s) is optional, and a/b is either word.
            {tolerance} is 'within 1e-6', 'within 1e-6 of the largest density', 'to a relative 1e-6',
            'to a relative 1e-6 plus 1e-12' or 'to 4 digits'. {reason} is an optional ', because ...'.
            {quantity} is any name from: slabcheck steps --quantities""";

    private static final List<String> TOPICS =
            List.of("Case", "Solve", "Check", "Table", "Result", "Show", "Study", "Moment");

    @Parameters(paramLabel = "WORD", description = "List only the steps that mention all of these words.")
    List<String> words = List.of();

    @Option(names = "--quantities", description = "List the quantities that steps can check, record or plot.")
    boolean quantities;

    @Option(names = "--all", description = "Also list the phrases of earlier releases, which keep working.")
    boolean all;

    @Option(names = "--json", description = "Print the list as JSON.")
    boolean json;

    @Spec
    CommandSpec spec;

    private record Row(String topic, String keyword, String step, String meaning, String example) {}

    @Override
    public Integer call() {
        List<Row> rows = found(quantities ? quantities() : steps(all));
        if (!words.isEmpty() && !quantities && (rows.isEmpty() || !json)) {
            rows = Stream.concat(rows.stream(), found(quantities()).stream()).toList();
        }
        if (rows.isEmpty() && !quantities) {
            rows = found(steps(true));
        }
        if (rows.isEmpty()) {
            throw new InputException("No step mentions '" + String.join("' and '", words) + "'.");
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.print(Json.of(rows));
            return Exit.OK;
        }
        String topic = "";
        for (Row row : rows) {
            if (!row.topic().equals(topic)) {
                topic = row.topic();
                out.println(topic + "\n");
            }
            out.println("  " + (row.keyword() + " " + row.step()).strip());
            out.println("      " + row.meaning());
            if (!row.example().equals(row.step())) {
                out.println("      Example: " + row.keyword() + " " + row.example());
            }
            out.println();
        }
        out.println(LEGEND);
        return Exit.OK;
    }

    private List<Row> found(Stream<Row> rows) {
        return rows.filter(row -> words.stream().allMatch(word -> mentions(row, word)))
                .toList();
    }

    private static Stream<Row> steps(boolean released) {
        return Vocabulary.all().stream()
                .filter(phrase -> released || !phrase.released())
                .sorted(Comparator.comparing(Phrase::released)
                        .thenComparingInt(phrase -> Math.floorMod(TOPICS.indexOf(phrase.topic()), 100)))
                .map(phrase -> new Row(
                        phrase.released() ? "Earlier releases" : phrase.topic(),
                        phrase.keyword(),
                        phrase.pattern().replace("\\", ""),
                        phrase.released() ? "Keeps working in older scenarios." : phrase.meaning(),
                        phrase.released() ? phrase.pattern().replace("\\", "") : phrase.example()));
    }

    private static Stream<Row> quantities() {
        return Quantities.all().stream()
                .map(each -> new Row(each.topic(), "", each.example(), each.meaning(), each.example()));
    }

    private static boolean mentions(Row row, String word) {
        return String.join(" ", row.topic(), row.step(), row.meaning(), row.example())
                .toLowerCase(Locale.ROOT)
                .contains(word.toLowerCase(Locale.ROOT));
    }
}
