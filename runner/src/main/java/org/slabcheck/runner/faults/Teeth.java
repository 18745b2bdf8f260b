package org.slabcheck.runner.faults;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.ledger.Claim;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;
import org.slabcheck.reports.run.StepResult;
import org.slabcheck.runner.Scenario;
import org.slabcheck.runner.faults.FaultReport.ClaimRow;

/** Shows that a claim's verdict could be lost: what the ledger names must fail a check in one of its scenarios. */
final class Teeth {
    private final Claim claim;
    private final Bench bench;
    private final List<Scenario> scenarios;

    private Teeth(Claim claim, Bench bench) {
        this.claim = claim;
        this.bench = bench;
        // The verdict does not wait for the study, so the study lends it no teeth.
        scenarios = bench.suite.scenarios().stream()
                .filter(scenario -> scenario.claimTags().contains(claim.id()))
                .filter(scenario -> !scenario.tags().contains("@study"))
                .sorted(Comparator.comparing(scenario -> scenario.tags().contains("@slow")))
                .toList();
    }

    static ClaimRow of(Claim claim, Bench bench) {
        Teeth teeth = new Teeth(claim, bench);
        if (claim.fault().isEmpty() == claim.control().isEmpty()) {
            return teeth.none("The ledger must name a fault for it or, where no solver takes part, a control.");
        }
        try {
            return claim.fault().isEmpty() ? teeth.byControl() : teeth.byFault(Faults.named(claim.fault()));
        } catch (InputException e) {
            return teeth.none(String.valueOf(e.getMessage()));
        }
    }

    /**
     * A solver that gives up would turn any scenario red, and shows nothing of the claim. So only a Then step counts, or
     * an And or But after one, and not if it is the step's own run that ended.
     */
    static boolean failsACheck(ScenarioResult result) {
        boolean check = false;
        for (StepResult step : result.steps()) {
            String keyword = step.text().split(" ", 2)[0];
            check = keyword.equals("Then") || (check && List.of("And", "But").contains(keyword));
            if (step.status() != Status.PASSED) {
                return check
                        && step.status() == Status.FAILED
                        && !result.message().contains(" did not finish: ");
            }
        }
        return false;
    }

    private ClaimRow byFault(Fault fault) {
        Trial trial = bench.firstCatch(
                fault, scenarios, bench.anyRuns(), red -> failsACheck(red) && bench.passes(fault.control(), of(red)));
        String late = trial.ranOutOfTime() ? " in the time allowed." : ".";
        return row(
                trial.catches().stream().findFirst(),
                "The fault " + fault.name() + " fails no check of a scenario that its control passes" + late);
    }

    private ClaimRow byControl() {
        Claim.Control control = claim.control();
        List<Scenario> edited = bench.suite.edited(scenarios, text -> text.replace(control.replace(), control.with()));
        for (int i = 0; i < scenarios.size(); i++) {
            Scenario right = scenarios.get(i);
            Trial trial = bench.firstCatch(
                    Control.LIBRARY.unfaulted(),
                    List.of(edited.get(i)),
                    bench.anyRuns(),
                    red -> failsACheck(red) && bench.passes(Control.LIBRARY, right));
            if (!trial.catches().isEmpty()) {
                return row(trial.catches().stream().findFirst(), "");
            }
        }
        return none("With " + control + ", no check fails in a scenario that passes as it is written.");
    }

    private Scenario of(ScenarioResult result) {
        return scenarios.stream()
                .filter(scenario -> scenario.id().equals(result.id()))
                .findFirst()
                .orElseThrow();
    }

    private ClaimRow row(Optional<ScenarioResult> red, String otherwise) {
        return red.map(FaultReport.Catch::of)
                .map(caught -> new ClaimRow(
                        claim.id(),
                        claim.fault(),
                        claim.control().toString(),
                        true,
                        caught.scenario(),
                        caught.message()))
                .orElseGet(() -> none(otherwise));
    }

    private ClaimRow none(String why) {
        return new ClaimRow(claim.id(), claim.fault(), claim.control().toString(), false, "", why);
    }
}
