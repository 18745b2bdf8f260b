package org.slabcheck.features.steps.vectors;

import io.cucumber.java.en.Then;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.BoundaryDistance;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.exact.ExactRealizability;
import org.slabcheck.solver.exact.ExactRealizability.Position;

/** Checks where moment vectors lie in the realizable set: exactly if they are exact, and otherwise to round-off. */
public final class RealizableSetSteps {
    private final CurrentVectors current;
    private final Checks checks;
    private final Evidence evidence;

    public RealizableSetSteps(CurrentVectors current, Checks checks, Evidence evidence) {
        this.current = current;
        this.checks = checks;
        this.evidence = evidence;
    }

    @Then("they are realizable")
    @StepDoc("Each moment vector is in the interior of the realizable set or on its boundary.")
    public void realizable() {
        require("realizable", Set.of(Position.INTERIOR, Position.BOUNDARY));
    }

    @Then("they are not realizable")
    @StepDoc("Each moment vector is outside the realizable set; for exact moments the report shows a witness.")
    public void notRealizable() {
        require("not realizable", Set.of(Position.OUTSIDE));
    }

    @Then("they are on the boundary")
    @StepDoc("Each moment vector is on the boundary of the realizable set.")
    public void onBoundary() {
        require("on the boundary", Set.of(Position.BOUNDARY));
    }

    @Then("they are in the interior")
    @StepDoc("Each moment vector is in the interior of the realizable set.")
    public void interior() {
        require("in the interior", Set.of(Position.INTERIOR));
    }

    @Then("they are realizable just where {string} is not negative")
    @StepDoc(
            value = "Compares realizability with a criterion in u0, u1, ...; both outcomes must occur.",
            example = "they are realizable just where \"u0 - abs(u1)\" is not negative")
    public void criterion(String expression) {
        current.fullBasis();
        int inside = 0;
        for (MomentVector u : current.all()) {
            double value = MomentValueSteps.evaluate(expression, u);
            if ((position(u) != Position.OUTSIDE) != (value >= 0)) {
                throw new AssertionError(expression + " is " + Numbers.text(value) + ", but " + describe(u));
            }
            inside += value >= 0 ? 1 : 0;
        }
        int count = current.all().size();
        current.note(count + " of " + count + " agree, " + inside + " realizable");
        Expect.that(
                inside > 0 && inside < count,
                "%d of %d states are realizable, so they test only one side of the criterion.",
                inside,
                count);
    }

    @Then("the violated condition is {string}")
    @StepDoc(
            value = "Names the first condition that exact moments violate, as the command realizable does.",
            example = "the violated condition is \"u0*u2 >= u1^2\"")
    public void violated(String name) {
        for (MomentVector u : current.all()) {
            String condition = exact(u).condition();
            current.note(condition);
            Expect.that(
                    condition.startsWith(name + " is violated"),
                    "Expected a violation of %s, but %s.",
                    name,
                    condition);
        }
    }

    @Then("the witness polynomial has exactly the mean {decimal}")
    @StepDoc(
            value = "Checks the non-negative polynomial that shows exact moments to be outside or on the boundary.",
            example = "the witness polynomial has exactly the mean -0.04")
    public void witness(BigDecimal expected) {
        checks.exactly(
                "The witness polynomial's mean is",
                u -> new ExactVector(List.of(exact(u).polynomial()
                        .orElseThrow(() -> new AssertionError("There is no witness polynomial: " + describe(u)))
                        .mean(u.requireExact().entries()))),
                ExactVector.of(List.of(expected)));
    }

    @Then("the distance to the boundary is between {number} and {number}")
    @StepDoc(
            value =
                    "Bounds the Euclidean distance of the normalised full moments, up to order 3; outside it is negative.",
            example = "the distance to the boundary is between 0.1 and 0.2")
    public void distance(double low, double high) {
        current.fullBasis();
        checks.between(
                "The distance to the boundary is",
                u -> CurrentVectors.checked(() -> new double[] {BoundaryDistance.absolute(u.standard())}),
                low,
                high);
    }

    private void require(String words, Set<Position> allowed) {
        List<MomentVector> all = current.all();
        if (all.size() == 1) {
            evidence.text("Realizability", describe(all.get(0)));
        }
        for (MomentVector u : all) {
            if (!allowed.contains(position(u))) {
                throw new AssertionError("They should be " + words + ", but " + describe(u));
            }
        }
        current.note(all.size() == 1 ? words : "all " + all.size() + " " + words);
    }

    private Position position(MomentVector u) {
        Realizability set = Realizability.of(u.basis);
        if (u.exact == null) {
            return !set.holds(u.values)
                    ? Position.OUTSIDE
                    : set.margin(u.values) > set.allowance() ? Position.INTERIOR : Position.BOUNDARY;
        }
        evidence.exactArithmetic();
        Position position = exact(u).position();
        if (position != Position.OUTSIDE && !set.holds(u.values)) {
            throw new AssertionError("The moments " + u + " are realizable, but the solver's rounded ones are not: "
                    + MomentVector.text(u.basis.toStandard(u.values), 17) + ".");
        }
        return position;
    }

    private static ExactRealizability exact(MomentVector u) {
        return CurrentVectors.checked(
                () -> ExactRealizability.of(u.requireExact().entries()));
    }

    private String describe(MomentVector u) {
        String place = "the moments " + u + " are "
                + switch (position(u)) {
                    case INTERIOR -> "in the interior";
                    case BOUNDARY -> "on the boundary";
                    case OUTSIDE -> "outside the set";
                };
        if (u.exact == null) {
            double margin = Realizability.of(u.basis).margin(u.values);
            return place + ": the isotropic share that can be removed is " + Numbers.text(margin, 3) + ".";
        }
        return place + ": " + exact(u).condition() + ".\nWitness: " + exact(u).witness() + ".";
    }
}
