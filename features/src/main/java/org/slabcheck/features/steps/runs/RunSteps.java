package org.slabcheck.features.steps.runs;

import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.State;

/** Checks what happened during the runs. */
public final class RunSteps {
    private final Runs runs;
    private final Evidence evidence;

    public RunSteps(Runs runs, Evidence evidence) {
        this.runs = runs;
        this.evidence = evidence;
    }

    @Then("mass balances to {number}")
    @StepDoc(
            value = "Initial mass, inflow and emission equal final mass, outflow and absorption, to this share.",
            example = "mass balances to 1e-12")
    public void massBalances(double tolerance) {
        Run worst = runs.all().stream()
                .max(Comparator.comparingDouble(run -> run.accounts().mass().defect()))
                .orElseThrow();
        State.MassBalance mass = worst.accounts().mass();
        Gaps.roundOff(evidence, "mass balance", mass.defect(), tolerance);
        Expect.that(
                mass.defect() <= tolerance,
                "In %s, %.3g of the mass is not accounted for; %s is allowed. Initial %s + inflow %s + emitted %s should"
                        + " equal final %s + outflow %s + absorbed %s.",
                worst,
                mass.defect(),
                Numbers.text(tolerance),
                mass.initial(),
                mass.inflow(),
                mass.emitted(),
                mass.current(),
                mass.outflow(),
                mass.absorbed());
    }

    @Then("every cell is realizable at every stage")
    @StepDoc("After each stage of each step, and before any regularisation, all moments are realizable to round-off.")
    public void realizable() {
        List<List<Object>> rows = new ArrayList<>();
        long checked = 0;
        for (Run run : runs.all()) {
            Audit audit = runs.audit(run);
            audit.firstExit().ifPresent(exit -> {
                throw new AssertionError(run + " leaves the realizable set: " + exit.description() + ".");
            });
            State.Effort effort = run.effort();
            rows.add(List.of(
                    run, audit.checked(), effort.regularisations(), Numbers.text(effort.largestRegularisation())));
            checked += audit.checked();
        }
        evidence.table("Runs audited", List.of("run", "states checked", "regularisations", "largest r"), rows);
        if (rows.size() > 1) {
            evidence.finding(
                    "unrealizable states, " + runs.subject(), "", "0 of " + checked + " in " + rows.size() + " runs");
        }
    }

    @Then("a cell leaves the realizable set in step {count}")
    @StepDoc(
            value = "The first moments outside the set appear in this step.",
            example = "a cell leaves the realizable set in step 1")
    public void leaves(int step) {
        Run run = runs.only();
        Audit.Exit exit = runs.audit(run).firstExit().orElseThrow(() -> {
            run.table();
            return new AssertionError(run + " never leaves the realizable set; it should in step " + step + ".");
        });
        evidence.text("The first state outside the set", exit.description());
        evidence.finding(
                runs.subject() + (run.problem().simulation().scheme().equals(Scheme.EXPLICIT) ? ", explicit" : "")
                        + ", CFL " + Numbers.text(run.problem().timing().cfl(), 5),
                "",
                "leaves the set in step " + exit.step());
        Expect.that(
                exit.step() == step,
                "%s should first leave the set in step %d, but %s.",
                run,
                step,
                exit.description());
    }

    @Then("no moments are regularised")
    @StepDoc("The closure solved every dual problem as it was posed.")
    public void notRegularised() {
        for (Run run : runs.all()) {
            State.Effort effort = run.effort();
            Expect.that(
                    effort.regularisations() == 0,
                    "%s was regularised %d times, with r up to %s. Its moments come closer to the boundary than"
                            + " closure.nodes resolves, or closure.iterations is too low.",
                    run,
                    effort.regularisations(),
                    Numbers.text(effort.largestRegularisation()));
        }
    }

    @Then("some moments are regularised")
    @StepDoc("The closure had to mix in an isotropic part at least once in each run.")
    public void regularised() {
        for (Run run : runs.all()) {
            Expect.that(run.effort().regularisations() > 0, "%s was never regularised.", run);
        }
    }

    @Then("it takes {count} step(s)")
    @StepDoc(value = "Each run takes exactly this many time steps.", example = "it takes 65 steps")
    public void takes(int steps) {
        for (Run run : runs.all()) {
            int taken = run.accounts().steps();
            Expect.that(taken == steps, "%s took %d steps, not %d.", run, taken, steps);
        }
        evidence.finding(
                "time steps, " + runs.subject(),
                "",
                steps + (runs.all().size() > 1 ? " in each of " + runs.all().size() + " runs" : ""));
    }
}
