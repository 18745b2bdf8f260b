package org.slabcheck.runner;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.summingLong;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slabcheck.features.context.Bundled;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.reports.archive.Plan;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.RunFolder;
import org.slabcheck.reports.archive.Shard;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.Checksum;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;

/** One call of {@code verify}. Building it checks all of its input; nothing runs until {@link #run}. */
public final class Verification {
    /**
     * What is to run.
     *
     * @param places the user's features, as files, folders or FILE:LINE; none for the suite's own
     * @param solver the outside solver that the settings provide, as reports name it, or empty
     * @param identity what else must be the same in all shards, by name
     * @param costs an earlier run's record to cut the shards by, in place of the suite's
     */
    public record Request(
            List<String> places,
            String tags,
            List<String> names,
            String solver,
            Map<String, String> identity,
            Shard shard,
            Optional<Path> costs) {
        public static final Request DEFAULT =
                new Request(List.of(), "", List.of(), "", Map.of(), Shard.WHOLE, Optional.empty());
    }

    private final Suite suite;
    private final RunSettings settings;
    private final Shard shard;
    private final Costs costs;
    private final List<Scenario> scenarios;
    private final Plan plan;

    public Verification(Suite suite, Request request, RunSettings settings) {
        this.suite = suite;
        this.settings = settings;
        shard = request.shard();
        boolean outside = !request.solver().isEmpty();
        boolean named = !request.places().isEmpty();
        List<Scenario> offered = named
                ? Places.scenarios(suite, request.places())
                : suite.scenarios().stream()
                        .filter(scenario -> scenario.isBlackBox() == outside)
                        .toList();
        Selection selection = new Selection(request.tags(), settings.quick(), settings.sameScheme());
        List<Scenario> called = Selection.called(request.names(), offered);
        List<Scenario> selected = selection.of(called, offered);
        costs = request.costs()
                .or(() -> Optional.of(suite.root.resolve(RunFolder.COSTS)).filter(Files::exists))
                .map(Costs::read)
                .orElse(Costs.NONE);
        List<Long> millis = shard.count() > 1 ? selected.stream().map(costs::of).toList() : List.of();
        scenarios = shard.of(selected, millis);

        Map<String, String> decisive = new LinkedHashMap<>();
        decisive.put(Plan.SEED, String.valueOf(settings.seed()));
        decisive.put(Plan.TAGS, request.tags().strip());
        decisive.put("Names", String.join(" or ", request.names()));
        decisive.put("Quick", settings.quick() ? "yes" : "no");
        decisive.put(Plan.LEFT_OUT, selection.leftOut(called));
        if (outside) {
            decisive.put("Solver", request.solver());
            decisive.put("Expected order", String.valueOf(settings.expectedOrder()));
            decisive.put("Same scheme", settings.sameScheme() ? "yes" : "no");
        }
        decisive.putAll(request.identity());
        decisive.put(
                "Checksum of the features",
                Checksum.of(selected.stream()
                        .map(scenario -> scenario.file)
                        .distinct()
                        .map(FeatureFile::text)
                        .collect(joining())));
        if (named) {
            decisive.put("Checksum of the files that they name", NamedFiles.checksum(selected));
        }
        decisive.put("Checksum of the program", Provenance.program(suite.vocabulary.packages));
        String features = named
                ? offered.stream()
                        .map(scenario -> scenario.file.name())
                        .distinct()
                        .collect(joining(", "))
                : "The built-in scenarios";
        // What somebody's solver does is no verdict on our paper, but it may be the subject of their own audit.
        boolean ledger = suite.own || !outside;
        plan = new Plan(
                outside ? features + " on " + request.solver() : features,
                request.solver(),
                decisive,
                Provenance.references(),
                ledger ? suite.claims() : List.of(),
                ledger ? suite.required() : Map.of(),
                selected.stream().map(Scenario::id).toList(),
                millis,
                suite.catalogue.paper());
    }

    public Plan plan() {
        return plan;
    }

    /** The scenarios of this shard. */
    public List<Scenario> scenarios() {
        return scenarios;
    }

    /** Runs them. {@code done} hears of each as it ends, from any thread. {@code plugins} are Cucumber's. */
    public Run run(AttachmentFiles attachments, boolean failFast, List<String> plugins, Consumer<ScenarioResult> done) {
        Session session =
                new Session(suite, settings, attachments, !plan.solver().isEmpty(), result -> {
                    done.accept(result);
                    return !(failFast && result.status().isRed() && result.status() != Status.INCONCLUSIVE);
                });
        Supplier<Run> run = recording(session);
        Engine.run(session, scenarios.stream().sorted(order(failFast)).toList(), settings.jobs(), plugins);
        return run.get();
    }

    /**
     * Records the built-in scenarios as somebody else runs them from the class path, with the plugin {@link Listener}
     * and this name. The supplier gives the run once they have all ended.
     */
    public Supplier<Run> listen(String name, AttachmentFiles attachments) {
        Session session = new Session(suite, settings, attachments, false, result -> true);
        scenarios.forEach(scenario -> session.expect(Bundled.FEATURES + "/" + scenario.file.name(), scenario));
        session.open(name);
        return recording(session);
    }

    private Supplier<Run> recording(Session session) {
        long started = System.currentTimeMillis();
        Map<String, String> machine = Provenance.machine();
        return () -> new Run(Run.FORMAT, started, plan, shard, machine, session.results(scenarios));
    }

    /**
     * Where the first failure is what one waits for, the cheap and telling scenarios go first. Else the dearest
     * features do, so that no thread is left with one at the end.
     */
    private Comparator<Scenario> order(boolean failFast) {
        Comparator<Scenario> first =
                Comparator.comparing(scenario -> !scenario.tags().contains(Selection.FIRST));
        if (failFast || !plan.solver().isEmpty()) {
            return first.thenComparing(scenario -> scenario.tags().contains(Selection.SLOW));
        }
        Map<String, Long> sums =
                scenarios.stream().collect(groupingBy(scenario -> scenario.file.name(), summingLong(costs::of)));
        return first.thenComparingLong(
                scenario -> settings.jobs() > 1 ? -sums.getOrDefault(scenario.file.name(), 0L) : 0);
    }
}
