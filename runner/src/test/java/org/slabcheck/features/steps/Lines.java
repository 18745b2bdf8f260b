package org.slabcheck.features.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;
import org.slabcheck.runner.Suite;

/** Runs scenarios that are written one a line, with "; " between their steps. Each starts from ψ = 1 on two cells. */
public final class Lines {
    private static final Map<String, String> FILES = Map.of(
            "case.toml", """
                    model = "M1"
                    domain = { left = 0, right = 2, cells = 2 }
                    time = { final = 2, cfl = 1 }
                    initial.psi = 1
                    boundary.periodic = true
                    exact.psi = 1
                    """,
            "right.csv", "x,u0,u1\n0.5,2,0\n1.5,2,0\n",
            "off.csv", "x,u0,u1\n0.5,2,0\n1.5,2,0.01\n",
            "high.csv", "x,u0\n0.5,2\n1.5,2.1\n",
            "norms.csv", "l1,l2,linf\n4,2.828427,2\n",
            "distances.csv", "order,l1\n7,0.398\n",
            "least.csv", "order,cells,cfl,factor,distance\n1,2,1,1,1\n1,2,1,2,0.5\n2,2,1,1,0.6\n");

    private Lines() {}

    /** After "=>" each line has the status in which it must end, and may have words of the message. */
    public static Stream<DynamicTest> check(Path folder, List<String> lines) {
        List<String[]> parts = lines.stream().map(line -> line.split(" => ")).toList();
        List<ScenarioResult> results =
                run(folder, parts.stream().map(line -> line[0]).toList(), SolverUnderTest.BUILT_IN);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> dynamicTest(parts.get(i)[0], () -> {
                    String[] expected = (parts.get(i)[1] + " ").split(" ", 2);
                    ScenarioResult result = results.get(i);
                    assertThat(result.status())
                            .as("%s%n%s", lines.get(i), result.message())
                            .isEqualTo(Status.valueOf(expected[0]));
                    assertThat(result.message().replaceFirst("\nat [^\n]*$", ""))
                            .as(lines.get(i))
                            .contains(expected[1].strip());
                }));
    }

    public static List<ScenarioResult> run(Path folder, List<String> scenarios, SolverUnderTest solver) {
        FILES.forEach((name, text) -> AtomicFiles.write(folder.resolve(name), text));
        Path feature = folder.resolve("checks.feature");
        AtomicFiles.write(
                feature,
                IntStream.range(0, scenarios.size())
                        .mapToObj(i -> "Scenario: " + i + "\nGiven the case \"case.toml\"" + steps(scenarios.get(i)))
                        .collect(Collectors.joining("\n", "Feature: Checks\n", "\n")));
        Suite suite = Suite.bundled();
        return suite.run(
                suite.scenariosIn(List.of(feature)), RunSettings.defaults().providing(SolverUnderTest.class, solver));
    }

    /** Rows of tables and lines of text take no keyword, and a "; " before key=value separates no steps. */
    private static String steps(String line) {
        StringBuilder steps = new StringBuilder();
        boolean inText = false;
        for (String part : line.split("; (?![\\w.]+=)", -1)) {
            boolean quotes = part.equals("\"\"\"");
            steps.append(inText || quotes || part.startsWith("|") ? "\n" : "\nAnd ")
                    .append(part);
            inText ^= quotes;
        }
        return steps.toString();
    }
}
