package org.slabcheck.reports.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.run.Counts;
import org.slabcheck.reports.run.ScenarioResult;

/** The run for CI systems: a test suite for each feature. */
public final class JunitXml {
    /** The scenarios of one feature. Its name has its file too, if another file has the same title. */
    public record Feature(String name, List<ScenarioResult> scenarios, Counts counts) {}

    private JunitXml() {}

    static String of(Run run) {
        String xml = Templates.render("junit.ftlx", Map.of("run", run, "features", features(run.scenarios())));
        // XML cannot hold these even when escaped, and a solver's output may contain any of them.
        return xml.replaceAll("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\uFFFD");
    }

    static List<Feature> features(List<ScenarioResult> scenarios) {
        Map<String, Set<String>> files =
                scenarios.stream().collect(groupingBy(ScenarioResult::feature, mapping(ScenarioResult::file, toSet())));
        Function<ScenarioResult, String> name = result -> result.feature()
                + (files.getOrDefault(result.feature(), Set.of()).size() > 1 ? " (" + result.file() + ")" : "");
        return scenarios.stream().collect(groupingBy(name, LinkedHashMap::new, toList())).entrySet().stream()
                .map(feature -> new Feature(feature.getKey(), feature.getValue(), Counts.of(feature.getValue())))
                .toList();
    }
}
