package org.slabcheck.features.steps.vectors;

import static org.slabcheck.features.steps.vectors.MomentsAssert.assertThat;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.util.List;
import java.util.Set;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.measure.Notes;
import org.slabcheck.solver.exact.ExactRealizability.Position;

/** Checks where moment vectors lie in the realizable set. */
public record RealizableSetSteps(CurrentVectors current, Notes notes, Evidence evidence) {

    @ParameterType("realizable|not realizable|on the boundary|in the interior")
    public String position(String words) {
        return words;
    }

    @Then("they are {position}")
    @StepDoc(
            value =
                    "Each moment vector is realizable, not realizable, on the boundary or in the interior: exactly if it is exact, else to round-off.",
            example = "they are realizable")
    public void lie(String words) {
        Set<Position> allowed = switch (words) {
            case "realizable" -> Set.of(Position.INTERIOR, Position.BOUNDARY);
            case "not realizable" -> Set.of(Position.OUTSIDE);
            case "on the boundary" -> Set.of(Position.BOUNDARY);
            default -> Set.of(Position.INTERIOR);
        };
        List<MomentVector> all = current.all();
        if (all.size() == 1) {
            evidence.text("Realizability", MomentsAssert.describe(all.get(0)));
        }
        if (all.get(0).inFractions()) {
            evidence.exactArithmetic();
        }
        all.forEach(u -> assertThat(u).lies(words, allowed));
        notes.note("position", all.size() == 1 ? words : "all " + all.size() + " " + words);
    }

    @Then("the violated condition is {string}")
    @StepDoc(
            value = "Names the first condition that exact moments violate, as the command realizable does.",
            example = "the violated condition is \"u0*u2 >= u1^2\"")
    public void violated(String condition) {
        current.all().forEach(u -> assertThat(u).violates(condition));
        notes.note("condition", condition + " is violated");
    }
}
