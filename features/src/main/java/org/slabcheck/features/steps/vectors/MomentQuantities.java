package org.slabcheck.features.steps.vectors;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.slabcheck.cases.Expression;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.BoundaryDistance;
import org.slabcheck.solver.exact.ExactRealizability.Position;

/** The moments themselves, and the rates at which collisions change them. Each is exact where the moments are. */
public record MomentQuantities(CurrentVectors current, Evidence evidence) {

    @Quantity(name = "{normalised moments}", meaning = "The vector as moments, normalised moments or Legendre moments.")
    public Sample moments(MomentVector u, View view) {
        return written(view, u, u);
    }

    @Quantity(
            name = "rate(s) of the {moments}",
            meaning = "The right-hand side C(u), as moments, normalised moments or Legendre moments.")
    public Sample rates(MomentVector u, View view) {
        return written(view, current.operator().rate(u), u);
    }

    @Quantity(name = "rate of moment {1}", meaning = "One entry of C(u), counted from 0; for mixed moments, 1 is u1+.")
    public double rate(MomentVector u, int k) {
        if (k >= u.values.length) {
            throw new InputException("There are only the moments 0 to " + (u.values.length - 1) + ".");
        }
        return rates(u, View.STANDARD).values()[k];
    }

    @Quantity(
            name = "relative rate of the mass",
            meaning = "The size of the density's rate of change, over the density.")
    public double massRate(MomentVector u) {
        return Math.abs(current.operator().rate(u).values[0] / u.values[0]);
    }

    @Quantity(
            name = "gap between C(u + v) and C(u) + C(v)",
            meaning = "For each state and the next, relative to their density.")
    public Measured additivity() {
        var field = current.operator().field();
        return Measured.each(current.pairs(), pair -> {
            double[] sum = MomentVector.plus(pair.get(0).values, 1, pair.get(1).values);
            double[] parts = MomentVector.plus(field.apply(pair.get(0).values), 1, field.apply(pair.get(1).values));
            return Sample.of(
                    pair.get(0), MomentVector.norm(MomentVector.plus(field.apply(sum), -1, parts)) / Math.abs(sum[0]));
        });
    }

    @Quantity(
            name = "expression {\"u0 * u2 - u1^2\"}",
            meaning = "Any expression in the full moments u0, u1, ..., in floating point.")
    public double expression(MomentVector u, String expression) {
        current.fullBasis();
        double[] moments = u.standard();
        Map<String, Double> names = new HashMap<>();
        for (int k = 0; k < moments.length; k++) {
            names.put("u" + k, moments[k]);
        }
        return Expression.number(expression, names);
    }

    @Quantity(
            name = "mean of the polynomial ({1, -2, 1})",
            meaning = "c0 * u0 + c1 * u1 + ... for these coefficients, in fractions.")
    public Sample mean(MomentVector u, List<BigDecimal> coefficients) {
        return polynomial(coefficients, u, u);
    }

    @Quantity(
            name = "rate of the mean of the polynomial ({1, -2, 1})",
            meaning = "The time derivative of c0 * u0 + c1 * u1 + ..., in fractions.")
    public Sample meanRate(MomentVector u, List<BigDecimal> coefficients) {
        return polynomial(coefficients, current.operator().rate(u), u);
    }

    @Quantity(
            name = "mean of the witness polynomial",
            meaning =
                    "The witness is the non-negative polynomial that shows exact moments to be outside or on the boundary.")
    public Sample witness(MomentVector u) {
        return exact(
                u,
                MomentsAssert.exact(u)
                        .polynomial()
                        .orElseThrow(() ->
                                new AssertionError("There is no witness polynomial: " + MomentsAssert.describe(u)))
                        .mean(u.requireExact().entries()));
    }

    @Quantity(
            name = "distance to the boundary",
            meaning = "The Euclidean distance of the normalised full moments, up to order 3; outside it is negative.")
    public double distance(MomentVector u) {
        current.fullBasis();
        return CurrentVectors.checked(() -> BoundaryDistance.absolute(u.standard()));
    }

    @Quantity(
            name = "number of states misjudged by {\"u0 - abs(u1)\"}",
            meaning =
                    "Counts where an expression in u0, u1, ... is negative though the state is realizable, or the reverse. Both signs must occur.")
    public Measured misjudged(String criterion) {
        List<MomentVector> all = current.all();
        if (all.get(0).inFractions()) {
            evidence.exactArithmetic();
        }
        List<MomentVector> wrong = all.stream()
                .filter(u -> (MomentsAssert.position(u) != Position.OUTSIDE) != (expression(u, criterion) >= 0))
                .toList();
        long inside = all.stream().filter(u -> expression(u, criterion) >= 0).count();
        Expect.that(
                !wrong.isEmpty() || (inside > 0 && inside < all.size()),
                "%d of %d states are realizable, so they test only one side of the criterion.",
                inside,
                all.size());
        String of =
                all.size() + (wrong.isEmpty() ? "" : ", as where " + MomentsAssert.describe(wrong.get(0)) + " That");
        return Measured.of(List.of(Sample.count(new Subject.Named(of, Map.of()), wrong.size())));
    }

    /** {@code vector} is the state u, or its rate of change. */
    private static Sample written(View view, MomentVector vector, MomentVector u) {
        List<BigFraction> exact = vector.exact == null
                ? List.of()
                : view.write(vector.exact, u.requireExact().get(0)).entries();
        return new Sample(u, view.write(u.basis, vector.values, u.values[0]), exact, null);
    }

    private static Sample polynomial(List<BigDecimal> coefficients, MomentVector vector, MomentVector u) {
        if (coefficients.size() > u.values.length) {
            throw new InputException(
                    "The polynomial's degree is above the order of the moments, " + u.basis.order() + ".");
        }
        return exact(u, ExactVector.of(coefficients).dot(vector.requireExact()));
    }

    private static Sample exact(MomentVector u, BigFraction value) {
        return new Sample(u, new double[] {ExactVector.rounded(value)}, List.of(value), null);
    }
}
