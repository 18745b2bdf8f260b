package org.slabcheck.features.steps.vectors;

import io.cucumber.java.en.Then;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.cases.Expression;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.files.InputException;

/** Checks the moments, and the rates at which the collision operator changes them. */
public final class MomentValueSteps {
    private final CurrentVectors current;
    private final Checks checks;
    private final Evidence evidence;

    public MomentValueSteps(CurrentVectors current, Checks checks, Evidence evidence) {
        this.current = current;
        this.checks = checks;
        this.evidence = evidence;
    }

    @Then("the {moments} are exactly \\({decimals})")
    @StepDoc(value = "Compares in fractions.", example = "the normalised moments are exactly (0.8, 0.6)")
    public void exactly(View view, List<BigDecimal> expected) {
        checks.exactly(
                "The " + view + " are",
                u -> view.write(u.requireExact(), u.requireExact().get(0)),
                ExactVector.of(expected));
    }

    @Then("the {moments} are \\({numbers}) within {number}, because {}")
    @StepDoc(
            value = "Compares the solver's moments, with an absolute tolerance.",
            example = "the moments are (1, 0, 0.333333) within 1e-6, because they are rounded")
    public void within(View view, double[] expected, double tolerance, String reason) {
        checks.within(
                "The " + view + " are", u -> view.write(u.basis, u.values, u.values[0]), expected, tolerance, reason);
    }

    @Then("each Legendre moment i is {string} within {number}, because {}")
    @StepDoc(
            value = "Compares with an expression in i, for i from 0 to N.",
            example = "each Legendre moment i is \"exp(-i * (i + 1))\" within 1e-15, because only round-off is left")
    public void eachMode(String expression, double tolerance, String reason) {
        double[] expected = new double[current.basis().size()];
        Arrays.setAll(expected, i -> Expression.number(expression, Map.of("i", (double) i)));
        within(View.LEGENDRE, expected, tolerance, reason);
    }

    @Then("the expression {string} is between {number} and {number}")
    @StepDoc(
            value = "Bounds an expression in the full moments u0, u1, ..., in floating point.",
            example = "the expression \"u0 * u2 - u1^2\" is between 0 and 1")
    public void expression(String expression, double low, double high) {
        current.fullBasis();
        checks.between(expression + " is", u -> new double[] {evaluate(expression, u)}, low, high);
    }

    @Then("the polynomial with the coefficients \\({decimals}) has exactly the mean {decimal}")
    @StepDoc(
            value = "Checks c0 * u0 + c1 * u1 + ... in fractions.",
            example = "the polynomial with the coefficients (1, -2, 1) has exactly the mean 0")
    public void mean(List<BigDecimal> coefficients, BigDecimal expected) {
        checks.exactly("The polynomial's mean is", u -> mean(coefficients, u), ExactVector.of(List.of(expected)));
    }

    @Then("the mean of the polynomial with the coefficients \\({decimals}) changes at exactly {decimal}")
    @StepDoc(
            value = "Checks the time derivative of c0 * u0 + c1 * u1 + ... in fractions.",
            example = "the mean of the polynomial with the coefficients (1, -2, 1) changes at exactly 0")
    public void meanRate(List<BigDecimal> coefficients, BigDecimal expected) {
        Scattering.Bound operator = current.operator();
        checks.exactly(
                "The polynomial's mean changes at",
                u -> mean(coefficients, operator.rate(u)),
                ExactVector.of(List.of(expected)));
    }

    @Then("the {moments} change at exactly \\({decimals})")
    @StepDoc(
            value = "Checks the right-hand side C(u) in fractions; the solver's must agree to round-off.",
            example = "the moments change at exactly (0, -2, -4)")
    public void exactRate(View view, List<BigDecimal> expected) {
        Scattering.Bound operator = current.operator();
        checks.exactly(
                "The " + view + " change at",
                u -> view.write(
                        operator.rate(u).requireExact(), u.requireExact().get(0)),
                ExactVector.of(expected));
    }

    @Then("the {moments} change at \\({numbers}) within {number}, because {}")
    @StepDoc(
            value = "Checks the solver's right-hand side C(u), with an absolute tolerance.",
            example = "the moments change at (0, -0.4) within 1e-8, because the closure stops at 1e-9")
    public void rate(View view, double[] expected, double tolerance, String reason) {
        Scattering.Bound operator = current.operator();
        checks.within(
                "The " + view + " change at",
                u -> view.write(u.basis, operator.rate(u).values, u.values[0]),
                expected,
                tolerance,
                reason);
    }

    @Then("collisions conserve their mass")
    @StepDoc("The density's rate of change is 0, to a relative 1e-15.")
    public void conserved() {
        Scattering.Bound operator = current.operator();
        double gap = checks.largest(u -> Math.abs(operator.rate(u).values[0] / u.values[0]));
        checks.small("The relative change of mass is", gap, 1e-15, "exact but for round-off");
    }

    @Then("their rates of change add up in pairs within {number}, because {}")
    @StepDoc(
            value = "C(u + v) is C(u) + C(v) for each state and the next, relative to their density.",
            example = "their rates of change add up in pairs within 1e-13, because only round-off is left")
    public void additive(double tolerance, String reason) {
        var field = current.operator().field();
        double worst = 0;
        for (List<MomentVector> pair : current.pairs()) {
            double[] sum = MomentVector.plus(pair.get(0).values, 1, pair.get(1).values);
            double[] parts = MomentVector.plus(field.apply(pair.get(0).values), 1, field.apply(pair.get(1).values));
            worst = Math.max(
                    worst, MomentVector.norm(MomentVector.plus(field.apply(sum), -1, parts)) / Math.abs(sum[0]));
        }
        checks.small("The gap between C(u + v) and C(u) + C(v) is", worst, tolerance, reason);
    }

    @Then("this is recorded as {string}")
    @StepDoc(
            value = "Puts what the last check of moment vectors measured into the ledger; it checks nothing.",
            example = "this is recorded as \"defect after one step\"",
            checks = false)
    public void recorded(String quantity) {
        recorded(quantity, "");
    }

    @Then("this is recorded as {string}, where the paper has {string}")
    @StepDoc(
            value = "The same, beside the paper's value.",
            example = "this is recorded as \"largest distance\", where the paper has \"0.2\"")
    public void recorded(String quantity, String paper) {
        evidence.finding(quantity, paper, current.takeNote());
    }

    static double evaluate(String expression, MomentVector u) {
        double[] moments = u.standard();
        Map<String, Double> names = new HashMap<>();
        for (int k = 0; k < moments.length; k++) {
            names.put("u" + k, moments[k]);
        }
        return Expression.number(expression, names);
    }

    private static ExactVector mean(List<BigDecimal> coefficients, MomentVector u) {
        if (coefficients.size() > u.values.length) {
            throw new InputException(
                    "The polynomial's degree is above the order of the moments, " + u.basis.order() + ".");
        }
        return new ExactVector(List.of(ExactVector.of(coefficients).dot(u.requireExact())));
    }
}
