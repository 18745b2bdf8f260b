package org.slabcheck.runner;

import static java.util.stream.Collectors.joining;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;

/** Parses a feature file into scenarios, each with a name of its own. */
final class Gherkin {
    private Gherkin() {}

    static List<Scenario> scenarios(FeatureFile file, Vocabulary vocabulary) {
        List<Envelope> messages = GherkinParser.builder()
                .includeSource(false)
                .build()
                .parse("feature", file.source())
                .toList();
        messages.stream().flatMap(message -> message.getParseError().stream()).forEach(error -> {
            throw new InputException(SyntaxError.describe(file, error.getMessage()));
        });
        Feature feature = messages.stream()
                .flatMap(message -> message.getGherkinDocument().stream())
                .flatMap(document -> document.getFeature().stream())
                .findFirst()
                .orElseThrow(() -> new InputException(file.shown() + ": there is no 'Feature:' in this file."));
        List<io.cucumber.messages.types.Scenario> written = written(feature);
        new SilentMistakes(file, vocabulary).refuse(feature, written);

        List<Scenario> scenarios = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Pickle pickle : messages.stream()
                .flatMap(message -> message.getPickle().stream())
                .toList()) {
            var source = written.stream()
                    .filter(scenario -> pickle.getAstNodeIds().contains(scenario.getId()))
                    .findFirst()
                    .orElseThrow();
            long heading = source.getLocation().getLine();
            long own = heading;
            String base = pickle.getName();
            List<Long> selecting = new ArrayList<>(body(source));
            for (Examples examples : source.getExamples()) {
                for (TableRow row : examples.getTableBody()) {
                    if (pickle.getAstNodeIds().contains(row.getId())) {
                        TableRow header = examples.getTableHeader().orElseThrow();
                        own = row.getLocation().getLine();
                        base += source.getName().matches(".*<[^<>\\s]+>.*") ? "" : values(header, row);
                        selecting.addAll(List.of(
                                own,
                                examples.getLocation().getLine(),
                                header.getLocation().getLine()));
                    }
                }
            }
            String name = base.strip();
            for (int use = 2; !names.add(name); use++) {
                name = base.strip() + " #" + use;
            }
            String description = (feature.getDescription().stripIndent() + "\n\n"
                            + source.getDescription().stripIndent())
                    .strip();
            String title = feature.getName().isBlank() ? file.name() : feature.getName();
            scenarios.add(new Scenario(
                    file,
                    pickle,
                    new Scenario.Text(title, name, description),
                    new Scenario.Lines(own, heading, selecting)));
        }
        return scenarios;
    }

    private static List<io.cucumber.messages.types.Scenario> written(Feature feature) {
        return feature.getChildren().stream()
                .flatMap(child -> Stream.concat(
                        child.getScenario().stream(),
                        child.getRule().stream()
                                .flatMap(rule -> rule.getChildren().stream())
                                .flatMap(inner -> inner.getScenario().stream())))
                .toList();
    }

    /** The lines from its first tag to its last step. */
    private static List<Long> body(io.cucumber.messages.types.Scenario scenario) {
        long first = scenario.getTags().stream()
                .mapToLong(tag -> tag.getLocation().getLine())
                .reduce(scenario.getLocation().getLine(), Math::min);
        Step last = scenario.getSteps().get(scenario.getSteps().size() - 1);
        return LongStream.rangeClosed(first, last.getLocation().getLine())
                .boxed()
                .toList();
    }

    /** The first values of an outline's row. */
    private static String values(TableRow header, TableRow row) {
        return IntStream.range(0, Math.min(3, row.getCells().size()))
                .mapToObj(i -> header.getCells().get(i).getValue() + " = "
                        + row.getCells().get(i).getValue())
                .collect(joining(", ", " [", "]"));
    }
}
