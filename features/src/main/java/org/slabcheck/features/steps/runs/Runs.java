package org.slabcheck.features.steps.runs;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Table;

/** Solves for one scenario, and holds the runs that its last When step made. Equal runs are made once a suite. */
public final class Runs {
    private final RunContext context;
    private final CurrentCase current;
    private final Evidence evidence;
    private List<Run> made = List.of();
    private @Nullable Recipe madeFrom;

    public Runs(RunContext context, CurrentCase current, Evidence evidence) {
        this.evidence = evidence;
        this.context = context;
        this.current = current;
    }

    /** The case, for a step that solves it by itself. That step would miss a sweep or random states, so they are refused. */
    public CaseFile plainCase() {
        if (!current.recipe().isPlain() || made.stream().anyMatch(run -> !run.changes.isEmpty())) {
            throw new InputException(
                    "This step solves the case by itself, as its file and settings give it. It cannot"
                            + " follow several runs, random states or a lifted CFL limit; vary the case in a Scenario Outline.");
        }
        return current.get();
    }

    /** The result of any case, apart from the scenario's own runs. */
    public Table result(CaseFile problem) {
        return solve(problem, 0).table();
    }

    /** A run of any case, apart from the scenario's own runs. */
    public Run solve(CaseFile problem, int frames) {
        return attempt(Recipe.of(problem).withFrames(frames), List.of(), false);
    }

    /** The scenario's runs; at least one. */
    public List<Run> all() {
        if (made.isEmpty()) {
            throw new InputException("Nothing has been solved yet. Put this step after one like: When it is solved");
        }
        if (!current.recipe().equals(madeFrom)) {
            throw new InputException("The case was changed after it was solved, so this step would check the old"
                    + " result. Solve it again first: When it is solved");
        }
        return made;
    }

    public Run only() {
        if (all().size() > 1) {
            throw new InputException("This step is about a single run, but there are " + made.size()
                    + ". Put it after: When it is solved");
        }
        return made.get(0);
    }

    /** The case and the models of the scenario's runs, for the ledger. */
    public String subject() {
        return all().get(0).problem().name() + ", "
                + made.stream().map(run -> run.problem().model()).distinct().collect(Collectors.joining(" "));
    }

    void keep(List<Run> runs) {
        made = List.copyOf(runs);
        madeFrom = current.recipe();
    }

    Run attempt(Recipe recipe, List<String> changes, boolean audited) {
        SolverUnderTest solver = SolverUnderTest.of(context);
        List<Object> key;
        try {
            key = List.of(recipe.key(), audited);
        } catch (InputException e) {
            return new Run(recipe, changes, new Outcome(null, e, null, null, null));
        }
        Outcome outcome = context.memo(key, Outcome.class, () -> Outcome.of(solver, recipe, audited));
        if (outcome.table() != null) {
            evidence.gotResult();
        }
        return new Run(recipe, changes, outcome);
    }

    /** A large run is not audited unless a step asks, and is then made again. */
    Audit audit(Run run) {
        Run audited = run.outcome.audit() != null ? run : attempt(run.recipe, run.changes, true);
        if (audited.outcome.audit() == null) {
            audited.table();
        }
        return Objects.requireNonNull(audited.outcome.audit());
    }
}
