package org.slabcheck.features.steps.released;

import static org.slabcheck.features.steps.measure.Bound.AT_LEAST;
import static org.slabcheck.features.steps.measure.Bound.AT_MOST;
import static org.slabcheck.features.steps.released.RunAliases.list;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.math.BigDecimal;
import java.util.List;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.checks.CheckSteps;
import org.slabcheck.features.steps.checks.ShowSteps;
import org.slabcheck.features.steps.measure.Allowance;
import org.slabcheck.features.steps.measure.Expected;
import org.slabcheck.features.steps.models.ImplicitSteps;
import org.slabcheck.features.steps.vectors.CollisionSteps;
import org.slabcheck.features.steps.vectors.MomentSteps;
import org.slabcheck.features.steps.vectors.View;

/** Released phrases about moment vectors. */
public record VectorAliases(
        CheckSteps check, ShowSteps show, MomentSteps moments, CollisionSteps collisions, ImplicitSteps implicit) {
    private static final Expected NONE = new Expected("0");

    @Then("each Legendre moment i is {values} within {number}, because {}")
    public void modes(Expected formula, double tolerance, String reason) {
        check.close("Legendre moments", formula, Allowance.within(tolerance), reason);
    }

    @Then("the {moments} change at exactly {values}")
    public void rates(View view, Expected expected) {
        check.exactly("rates of the " + view, expected);
    }

    @Then("the {moments} change at {values} within {number}, because {}")
    public void rates(View view, Expected expected, double tolerance, String reason) {
        check.close("rates of the " + view, expected, Allowance.within(tolerance), reason);
    }

    @Then("the polynomial with the coefficients \\({decimals}) has exactly the mean {values}")
    public void mean(List<BigDecimal> coefficients, Expected expected) {
        check.exactly("mean of the polynomial (" + list(coefficients) + ")", expected);
    }

    @Then("the mean of the polynomial with the coefficients \\({decimals}) changes at exactly {values}")
    public void meanRate(List<BigDecimal> coefficients, Expected expected) {
        check.exactly("rate of the mean of the polynomial (" + list(coefficients) + ")", expected);
    }

    @Then("the witness polynomial has exactly the mean {values}")
    public void witness(Expected expected) {
        check.exactly("mean of the witness polynomial", expected);
    }

    @Then("they are realizable just where {string} is not negative")
    public void criterion(String expression) {
        check.exactly("number of states misjudged by \"" + expression + "\"", NONE);
    }

    @Then("collisions conserve their mass")
    public void mass() {
        check.bounded("relative rate of the mass", AT_MOST, 1e-15, "");
    }

    @Then("collisions do not raise the entropy of their ansatz")
    public void entropy() {
        check.bounded("rate of the entropy", AT_MOST, 1e-13, "");
    }

    @Then("their rates of change add up in pairs within {number}, because {}")
    public void additive(double most, String reason) {
        check.bounded("gap between C(u + v) and C(u) + C(v)", AT_MOST, most, reason);
    }

    @Then("their ansatz has the same moments within {number}, because {}")
    public void ansatz(double most, String reason) {
        check.bounded("residual of the ansatz", AT_MOST, most, reason);
    }

    @Then("{count} seeded densities with the same moments have no less entropy than the ansatz")
    public void rivals(int count) {
        check.bounded("excess entropy of " + count + " seeded densities with the same moments", AT_LEAST, -1e-13, "");
    }

    @Then("the flux Jacobian has real eigenvalues between {number} and {number}")
    public void speeds(double low, double high) {
        check.between("eigenvalues of the flux Jacobian", low, high, "");
    }

    @Then("the flux Jacobian has the eigenvalues {values} within {number}, because {}")
    public void speeds(Expected expected, double tolerance, String reason) {
        check.close("eigenvalues of the flux Jacobian", expected, Allowance.within(tolerance), reason);
    }

    @Then("the entropy and its flux are compatible with the moment system within {number}, because {}")
    public void pair(double most, String reason) {
        check.bounded("incompatibility of the entropy and its flux", AT_MOST, most, reason);
    }

    @Then("the vector field is plotted as {string}, with Euler steps of size {decimal}")
    @StepDoc(checks = false)
    public void field(String title, BigDecimal size) {
        show.show(title, "vector field with Euler steps of size " + size);
    }

    @Given("mixed moments of order {count} with Laplace-Beltrami, on {count} nodes per half range, to {number}")
    public void mixed(int order, int nodes, double tolerance) {
        moments.closure("MM" + order, " on " + nodes + " nodes per half range, to " + tolerance);
        collisions.operator("the Laplace-Beltrami operator with the factor 1");
    }

    @Then("u1+ of the mixed moments \\({decimals}) changes at the rate {values} to a relative {number}, because {}")
    public void mixedRate(List<BigDecimal> u, Expected expected, double tolerance, String reason) {
        moments.given(View.STANDARD, u);
        check.close("rate of moment 1", expected, Allowance.relative(tolerance), reason);
    }

    @When("the mixed moments \\({decimals}) take an implicit step of size {number}")
    public void mixedStep(List<BigDecimal> u, double step) {
        moments.given(View.STANDARD, u);
        implicit.tried(step);
    }

    @Then("each implicit step ends realizable, with its mass")
    public void sound() {
        check.exactly("number of unsound implicit steps", NONE);
    }

    @Then("each implicit step above {number} solves its equation to {number}, because {}")
    public void solved(double least, double most, String reason) {
        check.bounded("defect of the implicit steps above " + least, AT_MOST, most, reason);
        check.bounded("spread of the implicit steps above " + least, AT_MOST, most, reason);
    }

    @Then("each implicit step misses its equation by {number} to {number}")
    public void missed(double low, double high) {
        check.between("defect of the implicit steps above 0", low, high, "");
    }

    @Then("{count} descents of {count} moves at order {count} find no Jacobian determinant below {number}")
    public void determinant(int descents, int moves, int order, double low) {
        check.bounded(
                "least determinant in " + descents + " descents of " + moves + " moves at order " + order,
                AT_LEAST,
                low,
                "");
    }
}
