package org.slabcheck.runner;

import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.slabcheck.features.steps.checks.Quantities;
import org.slabcheck.files.InputException;

/**
 * Refuses valid Gherkin that checks less than its author meant. Gherkin reads any line below a heading that it does not
 * recognise as a description, so a mistyped keyword can drop a step or a whole scenario without a word.
 */
final class SilentMistakes {
    private static final Pattern MEANT_TO_RUN = Pattern.compile(
            "(?i:scenario( outline| template)?|background|examples)\\s*:.*|(?i:given|when|then|and) .*<\\w+>.*");

    private final FeatureFile file;
    private final Vocabulary vocabulary;

    SilentMistakes(FeatureFile file, Vocabulary vocabulary) {
        this.file = file;
        this.vocabulary = vocabulary;
    }

    void refuse(Feature feature, List<Scenario> scenarios) {
        description(feature.getDescription());
        for (FeatureChild child : feature.getChildren()) {
            child.getBackground().map(Background::getDescription).ifPresent(text -> description(text));
            child.getRule().ifPresent(rule -> {
                description(rule.getDescription());
                rule.getChildren().stream()
                        .flatMap(inner -> inner.getBackground().stream())
                        .forEach(background -> description(background.getDescription()));
            });
        }
        scenarios.forEach(scenario -> scenario(scenario));
        if (scenarios.isEmpty()) {
            throw new InputException(file.shown() + ": there is no 'Scenario:' in this file.");
        }
    }

    private void scenario(Scenario scenario) {
        description(scenario.getDescription());
        scenario.getDescription()
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("(?i:given|when|then) .*"))
                .findFirst()
                .ifPresent(line -> {
                    throw neverRun(line);
                });
        if (scenario.getSteps().isEmpty()) {
            throw new InputException(file.place(scenario.getLocation().getLine())
                    + ": this scenario has no steps, so it checks nothing. A step begins with Given, When or Then.");
        }
        scenario.getSteps().stream()
                .flatMap(step -> step.getDataTable().stream())
                .flatMap(table -> table.getRows().stream())
                .forEach(row -> row(row));
        for (Examples examples : scenario.getExamples()) {
            description(examples.getDescription());
            if (examples.getTableBody().isEmpty()) {
                throw new InputException(file.place(examples.getLocation().getLine())
                        + ": these examples have no rows below their header, so they check nothing.");
            }
            List<String> columns = examples.getTableHeader().orElseThrow().getCells().stream()
                    .map(TableCell::getValue)
                    .toList();
            if (Set.copyOf(columns).size() < columns.size()) {
                throw new InputException(file.place(examples.getLocation().getLine())
                        + ": two columns of these examples have the same name, so one would never be used.");
            }
            examples.getTableBody().forEach(row -> row(row));
            requireUsed(file.place(examples.getLocation().getLine()), scenario, columns);
        }
    }

    /** A column may serve the title alone, as long as another one reaches a step. */
    private static void requireUsed(String place, Scenario scenario, List<String> columns) {
        StringBuilder steps = new StringBuilder();
        for (Step step : scenario.getSteps()) {
            steps.append(step.getText());
            step.getDocString().ifPresent(text -> steps.append(text.getContent()));
            step.getDataTable().stream()
                    .flatMap(table -> table.getRows().stream())
                    .flatMap(row -> row.getCells().stream())
                    .forEach(cell -> steps.append(cell.getValue()));
        }
        List<String> unused = columns.stream()
                .map(column -> "<" + column + ">")
                .filter(name -> steps.indexOf(name) < 0)
                .toList();
        for (String name : unused) {
            if (unused.size() == columns.size() || !scenario.getName().contains(name)) {
                throw new InputException(place + ": no step uses " + name + ", so its values would never be tried.");
            }
        }
    }

    /** Gherkin drops whatever follows a row's last bar. */
    private void row(TableRow row) {
        long number = row.getLocation().getLine();
        String line = file.lines().get((int) number - 1);
        if (!line.substring(line.lastIndexOf('|') + 1).matches("\\s*(#.*)?")) {
            throw new InputException(file.place(number) + ": this row does not end with |, so its last value is lost.");
        }
    }

    private void description(String description) {
        for (String line : description.lines().map(String::strip).toList()) {
            if (MEANT_TO_RUN.matcher(line).matches() || isStep(line) || isStep(line.replaceFirst("^\\S+\\s+", ""))) {
                throw neverRun(line);
            }
        }
    }

    private InputException neverRun(String line) {
        int number = file.lines().stream().map(String::strip).toList().indexOf(line) + 1;
        return new InputException((number > 0 ? file.place(number) : file.shown()) + ": '" + line
                + "' would be read as a description and never run. Check the keyword here and on the heading"
                + " above: 'Scenario:', Given, When, Then, And (capitals matter).");
    }

    private boolean isStep(String text) {
        return vocabulary
                .matching(text)
                .filter(phrase -> Quantities.knowsAllIn(phrase.pattern(), text))
                .isPresent();
    }
}
