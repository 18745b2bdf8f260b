package org.slabcheck.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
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
            like 1, -0.5, and {string} is text in quotes. (s) is optional, and a/b is either word.""";

    @Parameters(paramLabel = "WORD", description = "List only the steps that mention all of these words.")
    List<String> words = List.of();

    @Option(names = "--json", description = "Print the list as JSON.")
    boolean json;

    @Spec
    CommandSpec spec;

    private record Row(String topic, String keyword, String step, String meaning, String example) {}

    @Override
    public Integer call() {
        List<Row> rows = Vocabulary.all().stream()
                .map(StepsCommand::row)
                .filter(row -> words.stream().allMatch(word -> mentions(row, word)))
                .toList();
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
            out.println("  " + row.keyword() + " " + row.step());
            out.println("      " + row.meaning());
            if (!row.example().equals(row.step())) {
                out.println("      Example: " + row.keyword() + " " + row.example());
            }
            out.println();
        }
        out.println(LEGEND);
        return Exit.OK;
    }

    private static Row row(Phrase phrase) {
        return new Row(
                phrase.topic(),
                phrase.keyword(),
                phrase.pattern().replace("\\", ""),
                phrase.meaning(),
                phrase.example());
    }

    private static boolean mentions(Row row, String word) {
        return String.join(" ", row.topic(), row.step(), row.meaning(), row.example())
                .toLowerCase(Locale.ROOT)
                .contains(word.toLowerCase(Locale.ROOT));
    }
}
