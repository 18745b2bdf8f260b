package org.slabcheck.features.steps.runs;

import static java.util.Objects.requireNonNull;

import io.cucumber.java.en.Then;
import java.util.Map;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Tolerance;

/** Compares the norms of a result with recorded ones. */
public final class NormSteps {
    private static final Map<Norm, String> COLUMNS = Map.of(Norm.L1, "l1", Norm.L2, "l2", Norm.MAXIMUM, "linf");

    private final Runs runs;
    private final ReferenceFiles references;
    private final Evidence evidence;

    public NormSteps(Runs runs, ReferenceFiles references, Evidence evidence) {
        this.runs = runs;
        this.references = references;
        this.evidence = evidence;
    }

    @Then("the density's norms match {string} to a relative {number}, because {}")
    @StepDoc(
            value =
                    "Compares the three norms of the final density with a table of one row, with the columns l1, l2 and linf.",
            example =
                    "the density's norms match \"dune-gdt-norms.P7\" to a relative 1e-9, because that is their tolerance")
    public void normsMatch(String name, double tolerance, String reason) {
        Table expected = references.read(name);
        if (expected.rowCount() != 1 || !COLUMNS.values().stream().allMatch(expected::hasColumn)) {
            throw new InputException(name + " must have one row, and the columns l1, l2 and linf.");
        }
        Run run = runs.only();
        for (Norm norm : Norm.values()) {
            double actual =
                    norm.of(run.table().column("u0"), run.problem().grid().width());
            String what = norm + " norm of the density of " + run;
            Gaps.require(
                    evidence,
                    what,
                    actual,
                    expected.get(0, requireNonNull(COLUMNS.get(norm))),
                    new Tolerance(tolerance, 0),
                    reason);
        }
    }
}
