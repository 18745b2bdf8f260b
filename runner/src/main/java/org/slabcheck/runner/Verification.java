package org.slabcheck.runner;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.reports.archive.Plan;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.Shard;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.Checksum;
import org.slabcheck.reports.run.ScenarioResult;

/** One call of {@code verify}. Building it checks all of its input; nothing runs until {@link #run}. */
public final class Verification {
    private final Suite suite;
    private final RunSettings settings;
    private final Shard shard;
    private final List<Scenario> scenarios;
    private final Plan plan;

    /**
     * Plans a run.
     *
     * @param paths the user's features; none for the suite's own
     * @param solver the command of the outside solver that {@code settings} provides, or empty
     */
    public Verification(Suite suite, List<Path> paths, String tags, String solver, Shard shard, RunSettings settings) {
        this.suite = suite;
        this.settings = settings;
        this.shard = shard;
        boolean outside = !solver.isEmpty();
        List<Scenario> offered = paths.isEmpty()
                ? suite.scenarios().stream()
                        .filter(scenario -> scenario.isBlackBox() == outside)
                        .toList()
                : suite.scenariosIn(paths);
        List<Scenario> selected = new Selection(tags, settings.quick(), settings.sameScheme()).of(offered);
        scenarios = shard.of(selected, List.of());

        Map<String, String> decisive = new LinkedHashMap<>();
        decisive.put("Seed", String.valueOf(settings.seed()));
        decisive.put(Plan.TAGS, tags.strip());
        decisive.put("Quick", settings.quick() ? "yes" : "no");
        if (outside) {
            decisive.put("Solver", solver);
            decisive.put("Expected order", String.valueOf(settings.expectedOrder()));
            decisive.put("Same scheme", settings.sameScheme() ? "yes" : "no");
        }
        decisive.put(
                "Checksum of the features",
                Checksum.of(selected.stream()
                        .map(scenario -> scenario.file)
                        .distinct()
                        .map(FeatureFile::text)
                        .collect(joining())));
        if (!paths.isEmpty()) {
            decisive.put("Checksum of the files that they name", NamedFiles.checksum(selected));
        }
        decisive.put("Checksum of the program", Provenance.program());
        String features = paths.isEmpty()
                ? "The built-in scenarios"
                : offered.stream()
                        .map(scenario -> scenario.file.name())
                        .distinct()
                        .collect(joining(", "));
        plan = new Plan(
                outside ? features + " on " + solver : features,
                solver,
                decisive,
                Provenance.references(),
                outside ? List.of() : suite.claims(),
                outside ? Map.of() : suite.required(),
                selected.stream().map(Scenario::id).toList(),
                List.of(),
                suite.catalogue.paper());
    }

    public Plan plan() {
        return plan;
    }

    /** The scenarios of this shard. */
    public List<Scenario> scenarios() {
        return scenarios;
    }

    /** Runs them. {@code done} hears of each as it ends, from any thread. */
    public Run run(AttachmentFiles attachments, Consumer<ScenarioResult> done) {
        long started = System.currentTimeMillis();
        Map<String, String> machine = Provenance.machine();
        return new Run(
                Run.FORMAT,
                started,
                plan,
                shard,
                machine,
                suite.run(scenarios, settings, !plan.solver().isEmpty(), attachments, done));
    }
}
