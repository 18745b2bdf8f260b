package org.slabcheck.runner;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;

/**
 * Which scenarios a run takes.
 *
 * @param tags a Cucumber tag expression, or empty
 */
public record Selection(String tags, boolean quick, boolean sameScheme) {
    static final String SLOW = "@slow";
    static final String STUDY = "@study";
    static final String FIRST = "@first";
    private static final String SAME_SCHEME = "@same-scheme";
    private static final Pattern WORD = Pattern.compile("[^\\s()]+");

    /** Those whose name has a match of one of the regular expressions, or all if there is none. */
    static List<Scenario> called(List<String> names, List<Scenario> scenarios) {
        Set<Scenario> called = new HashSet<>();
        for (String name : names) {
            Predicate<String> matches;
            try {
                matches = Pattern.compile(name).asPredicate();
            } catch (PatternSyntaxException e) {
                throw new InputException(
                        "--name '" + name + "' is no regular expression: " + e.getDescription()
                                + ". Put a backslash before a bracket that is part of the name.",
                        e);
            }
            List<Scenario> found = scenarios.stream()
                    .filter(scenario -> matches.test(scenario.text.name()) || matches.test(scenario.pickle.getName()))
                    .toList();
            if (found.isEmpty()) {
                List<String> known =
                        scenarios.stream().map(scenario -> scenario.text.name()).toList();
                throw new InputException(
                        "--name: no scenario's name matches '" + name + "'." + Spelling.suggestion(name, known));
            }
            called.addAll(found);
        }
        return names.isEmpty()
                ? scenarios
                : scenarios.stream().filter(called::contains).toList();
    }

    /** The selected scenarios; never none, because an empty run would be green. */
    public List<Scenario> of(List<Scenario> scenarios) {
        return of(scenarios, scenarios);
    }

    /** A tag that none of {@code all} has is taken for a slip. */
    List<Scenario> of(List<Scenario> scenarios, List<Scenario> all) {
        Set<String> known = new TreeSet<>(List.of(SLOW, STUDY, SAME_SCHEME));
        all.forEach(scenario -> known.addAll(scenario.tags()));
        for (String tag : named()) {
            if (!known.contains(tag)) {
                throw new InputException(
                        "--tags: no scenario has the tag '" + tag + "'." + Spelling.suggestion(tag, known));
            }
        }
        Expression expression = parse();
        List<Scenario> selected = scenarios.stream()
                .filter(scenario -> expression.evaluate(scenario.tags()))
                .filter(scenario -> barringTag(scenario).isEmpty())
                .toList();
        if (selected.isEmpty()) {
            throw new InputException(
                    "None of the " + scenarios.size() + " scenarios is selected. --quick leaves out @slow,"
                            + " @study runs only when --tags names it, and @same-scheme only with --same-scheme.");
        }
        return selected;
    }

    /** How many scenarios the tag expression takes, but a tag of their own keeps out; empty if none. */
    String leftOut(List<Scenario> scenarios) {
        Expression expression = parse();
        return scenarios.stream()
                .filter(scenario -> expression.evaluate(scenario.tags()))
                .flatMap(scenario -> barringTag(scenario).stream())
                .collect(groupingBy(tag -> tag, TreeMap::new, counting()))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + " tagged " + entry.getKey())
                .collect(joining(", "));
    }

    private Optional<String> barringTag(Scenario scenario) {
        return Stream.of(named().contains(STUDY) ? "" : STUDY, sameScheme ? "" : SAME_SCHEME, quick ? SLOW : "")
                .filter(scenario.tags()::contains)
                .findFirst();
    }

    private List<String> named() {
        return WORD.matcher(tags)
                .results()
                .map(MatchResult::group)
                .filter(word -> !List.of("and", "or", "not").contains(word))
                .toList();
    }

    private Expression parse() {
        try {
            return TagExpressionParser.parse(tags.strip());
        } catch (TagExpressionException e) {
            throw new InputException("--tags: " + e.getMessage() + " An example: '@slow and not @study'.", e);
        }
    }
}
