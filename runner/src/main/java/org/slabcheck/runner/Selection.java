package org.slabcheck.runner;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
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
    private static final String SAME_SCHEME = "@same-scheme";
    private static final Pattern WORD = Pattern.compile("[^\\s()]+");

    /** The selected scenarios; never none, because an empty run would be green. */
    public List<Scenario> of(List<Scenario> scenarios) {
        List<String> named = WORD.matcher(tags)
                .results()
                .map(MatchResult::group)
                .filter(word -> !List.of("and", "or", "not").contains(word))
                .toList();
        Set<String> known = new TreeSet<>(List.of(SLOW, STUDY, SAME_SCHEME));
        scenarios.forEach(scenario -> known.addAll(scenario.tags()));
        for (String tag : named) {
            if (!known.contains(tag)) {
                throw new InputException(
                        "--tags: no scenario has the tag '" + tag + "'." + Spelling.suggestion(tag, known));
            }
        }
        Expression expression = parse();
        List<Scenario> selected = scenarios.stream()
                .filter(scenario -> expression.evaluate(scenario.tags()))
                .filter(scenario -> !quick || !scenario.tags().contains(SLOW))
                .filter(scenario -> named.contains(STUDY) || !scenario.tags().contains(STUDY))
                .filter(scenario -> sameScheme || !scenario.tags().contains(SAME_SCHEME))
                .toList();
        if (selected.isEmpty()) {
            throw new InputException(
                    "None of the " + scenarios.size() + " scenarios is selected. --quick leaves out @slow,"
                            + " @study runs only when --tags names it, and @same-scheme only with --same-scheme.");
        }
        return selected;
    }

    private Expression parse() {
        try {
            return TagExpressionParser.parse(tags.strip());
        } catch (TagExpressionException e) {
            throw new InputException("--tags: " + e.getMessage() + " An example: '@slow and not @study'.", e);
        }
    }
}
