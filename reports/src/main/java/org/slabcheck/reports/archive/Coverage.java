package org.slabcheck.reports.archive;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;

/**
 * How much of a run was tested. Scenarios that do not apply to the solver are no part of it.
 *
 * <p>An honest solver may decline most scenarios, because their rows go through the models and it knows one. What it
 * cannot decline is the equation, whose parts the features share out among them. So more than half of the features
 * must have run. The floor on the scenarios lies below the share of any one family of models, and keeps a token
 * scenario from standing for its feature.
 */
public record Coverage(List<Feature> features) {
    private static final int AT_LEAST_ONE_IN = 20;

    /** The scenarios of one file that apply, and those among them that were skipped. */
    public record Feature(String title, int scenarios, List<ScenarioResult> skipped) {
        public int ran() {
            return scenarios - skipped.size();
        }
    }

    public static Coverage of(List<ScenarioResult> results) {
        return new Coverage(results.stream()
                .filter(result -> result.status() != Status.NOT_APPLICABLE)
                .collect(groupingBy(ScenarioResult::file, LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(all -> new Feature(
                        all.get(0).feature(),
                        all.size(),
                        all.stream()
                                .filter(result -> result.status() == Status.SKIPPED)
                                .toList()))
                .toList());
    }

    public List<ScenarioResult> skipped() {
        return features.stream().flatMap(feature -> feature.skipped().stream()).toList();
    }

    /** Why too little ran, or empty if enough did. */
    String shortfall() {
        int ran = features.stream().mapToInt(Feature::ran).sum();
        int all = ran + skipped().size();
        long touched = features.stream().filter(feature -> feature.ran() > 0).count();
        if (ran == 0) {
            return "every scenario was skipped, so nothing was checked.";
        }
        if (2 * touched > features.size() && AT_LEAST_ONE_IN * ran >= all) {
            return "";
        }
        return "too little ran: " + ran + " of " + all + " scenarios, in " + touched + " of " + features.size()
                + " features. A pass takes 1 in " + AT_LEAST_ONE_IN
                + " of the scenarios, and some in more than half of the features.";
    }
}
