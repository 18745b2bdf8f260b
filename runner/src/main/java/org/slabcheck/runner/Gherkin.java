package org.slabcheck.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.cucumber.core.feature.FeatureParser;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.resource.Resource;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.TableRow;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.slabcheck.files.InputException;

/** Parses a feature file into scenarios, each with a name of its own. */
final class Gherkin {
    private Gherkin() {}

    static List<Scenario> scenarios(FeatureFile file) {
        Feature feature = parse(file);
        io.cucumber.messages.types.Feature tree = StreamSupport.stream(
                        feature.getParseEvents().spliterator(), false)
                .flatMap(event -> ((Envelope) event).getGherkinDocument().stream())
                .flatMap(document -> document.getFeature().stream())
                .findFirst()
                .orElseThrow();
        Map<Integer, io.cucumber.messages.types.Scenario> written = new HashMap<>();
        written(tree)
                .forEach(
                        scenario -> written.put(scenario.getLocation().getLine().intValue(), scenario));
        SilentMistakes.refuse(file, tree, written(tree).toList());

        List<Scenario> scenarios = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Pickle pickle : feature.getPickles()) {
            var source = Objects.requireNonNull(
                    written.get(pickle.getScenarioLocation().getLine()));
            String name = (pickle.getName() + row(source, pickle.getLocation().getLine())).strip();
            int use = uses.merge(name, 1, Integer::sum);
            String description = (tree.getDescription().stripIndent() + "\n\n"
                            + source.getDescription().stripIndent())
                    .strip();
            String title = tree.getName().isBlank() ? file.name() : tree.getName();
            scenarios.add(new Scenario(file, pickle, title, use == 1 ? name : name + " #" + use, description));
        }
        return scenarios;
    }

    private static Feature parse(FeatureFile file) {
        Resource resource = new Resource() {
            @Override
            public URI getUri() {
                return URI.create("file:///feature");
            }

            @Override
            public InputStream getInputStream() {
                return new ByteArrayInputStream(tidy(file.text()).getBytes(UTF_8));
            }
        };
        try {
            return new FeatureParser(UUID::randomUUID)
                    .parseResource(resource)
                    .orElseThrow(() -> new InputException(file.shown() + ": there is no 'Feature:' in this file."));
        } catch (FeatureParserException e) {
            throw new InputException(SyntaxError.describe(file, String.valueOf(e.getMessage())), e);
        }
    }

    /** A step matches its phrase to the letter, so spaces typed twice between its words are dropped. */
    private static String tidy(String text) {
        return text.lines()
                .map(line -> line.matches("\\s*(Given|When|Then|And|But)\\s.*")
                        ? line.replaceAll("(\"[^\"]*+\")|(?<=\\S)\\s+(\\s)(?=\\S)", "$1$2")
                                .replace('\t', ' ')
                        : line)
                .collect(joining("\n"));
    }

    private static Stream<io.cucumber.messages.types.Scenario> written(io.cucumber.messages.types.Feature tree) {
        return tree.getChildren().stream()
                .flatMap(child -> Stream.concat(
                        child.getScenario().stream(),
                        child.getRule().stream()
                                .flatMap(rule -> rule.getChildren().stream())
                                .flatMap(inner -> inner.getScenario().stream())));
    }

    /** The first values of an outline's row, unless its name shows some already. */
    private static String row(io.cucumber.messages.types.Scenario outline, int line) {
        for (Examples examples : outline.getExamples()) {
            for (TableRow row : examples.getTableBody()) {
                if (row.getLocation().getLine() == line && !outline.getName().matches(".*<[^<>\\s]+>.*")) {
                    TableRow header = examples.getTableHeader().orElseThrow();
                    return IntStream.range(0, Math.min(3, row.getCells().size()))
                            .mapToObj(i -> header.getCells().get(i).getValue() + " = "
                                    + row.getCells().get(i).getValue())
                            .collect(joining(", ", " [", "]"));
                }
            }
        }
        return "";
    }
}
