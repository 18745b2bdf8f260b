package org.slabcheck.features.steps.vectors;

import java.util.Set;
import org.assertj.core.api.AbstractAssert;
import org.slabcheck.features.context.Expect;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.exact.ExactRealizability;
import org.slabcheck.solver.exact.ExactRealizability.Position;

/** Assertions on where a moment vector lies in the realizable set: exactly if it is exact, and otherwise to round-off. */
final class MomentsAssert extends AbstractAssert<MomentsAssert, MomentVector> {
    private MomentsAssert(MomentVector actual) {
        super(actual, MomentsAssert.class);
    }

    static MomentsAssert assertThat(MomentVector actual) {
        return new MomentsAssert(actual);
    }

    void lies(String words, Set<Position> allowed) {
        if (!allowed.contains(position(actual))) {
            throw failure("They should be %s, but %s", words, describe(actual));
        }
    }

    void violates(String condition) {
        if (!exact(actual).condition().startsWith(condition + " is violated")) {
            throw failure(
                    "Expected a violation of %s, but %s.",
                    condition, exact(actual).condition());
        }
    }

    static Position position(MomentVector u) {
        Realizability set = Realizability.of(u.basis);
        if (u.exact == null) {
            Expect.that(
                    Double.isFinite(MomentVector.norm(u.values)),
                    "The moments %s are not finite, so they lie nowhere.",
                    u);
            return !set.holds(u.values)
                    ? Position.OUTSIDE
                    : set.margin(u.values) > set.allowance() ? Position.INTERIOR : Position.BOUNDARY;
        }
        Position position = exact(u).position();
        if (position != Position.OUTSIDE && !set.holds(u.values)) {
            throw new AssertionError("The moments " + u + " are realizable, but the solver's rounded ones are not: "
                    + MomentVector.text(u.basis.toStandard(u.values), 17) + ".");
        }
        return position;
    }

    static ExactRealizability exact(MomentVector u) {
        return CurrentVectors.checked(
                () -> ExactRealizability.of(u.requireExact().entries()));
    }

    static String describe(MomentVector u) {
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
