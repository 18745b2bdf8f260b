package org.slabcheck.features.steps.checks;

import static org.slabcheck.features.steps.measure.MeasuredAssert.assertThat;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.measure.Allowance;
import org.slabcheck.features.steps.measure.Bound;
import org.slabcheck.features.steps.measure.Expected;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Notes;
import org.slabcheck.features.steps.runs.ReferenceFiles;

/** Bounds or compares any named quantity. */
public record CheckSteps(Quantities quantities, ReferenceFiles references, Notes notes) {

    @Then("the {quantity} is/are between {number} and {number}{reason}")
    @StepDoc(
            value = "Each value of the quantity lies in this closed interval.",
            example = "the L1 order is between 0.9 and 1.1")
    public void between(String quantity, double low, double high, String reason) {
        assertThat(quantities.measure(quantity), notes).isBetween(low, high, reason);
    }

    @Then("the {quantity} is/are {bound} {number}{reason}")
    @StepDoc(
            value = "Bounds each value from one side: at most, at least, below or above.",
            example = "the asymmetry is at most 1e-8, because the closure iterates")
    public void bounded(String quantity, Bound bound, double limit, String reason) {
        assertThat(quantities.measure(quantity), notes).isBounded(bound, limit, reason);
    }

    @Then("the {quantity} is/are {values} {tolerance}, because {}")
    @StepDoc(
            value = "Compares the quantity with the values written, within a tolerance.",
            example = "the density at x = 0.5 is 0.533 within 0.01, because the scheme is of first order")
    public void close(String quantity, Expected expected, Allowance allowance, String reason) {
        Measured measured = quantities.measure(quantity);
        assertThat(measured, notes).isCloseTo(expected.of(measured), allowance, reason);
    }

    @Then("the {quantity} is/are exactly {values}")
    @StepDoc(
            value = "Compares a count, or moments that were computed in fractions.",
            example = "the number of steps is exactly 65")
    public void exactly(String quantity, Expected expected) {
        Measured measured = quantities.measure(quantity);
        assertThat(measured, notes).isExactly(expected.of(measured));
    }

    @Then("the {quantity} {negation}round(s) to {values}")
    @StepDoc(
            value =
                    "Allows half a unit of the last digit written, so 1.00 asks for more than 1. 'does not round to' asks for the opposite.",
            example = "the largest density rounds to 0.694")
    public void rounds(String quantity, boolean not, Expected printed) {
        Measured measured = quantities.measure(quantity);
        if (not) {
            assertThat(measured, notes).doesNotRoundTo(printed.of(measured));
        } else {
            assertThat(measured, notes)
                    .isCloseTo(printed.of(measured), Allowance.ROUNDING, "half a unit of the last digit written");
        }
    }

    @Then("the {quantity} match(es) {string}{options} {tolerance}, because {}")
    @StepDoc(
            value =
                    "Looks each value up in a table. Its columns cells, cfl, order and x, and any named after a constant, select the row. Options to read it may follow its name, as in 'with \"--map err=l1\"'.",
            example =
                    "the L1 errors match \"manufactured-errors-end\" to a relative 1e-5, because the file has seven digits")
    public void matches(String quantity, String table, String options, Allowance allowance, String reason) {
        Measured measured = quantities.measure(quantity);
        assertThat(measured, notes).isCloseTo(references.lookUp(table, options, measured), allowance, reason);
    }

    @ParameterType("falls|rises")
    public int trend(String word) {
        return word.equals("rises") ? 1 : -1;
    }

    @Then("the {quantity} {trend} from each {word} to the next")
    @StepDoc(
            value =
                    "The quantity falls, or rises, strictly: from run to run in the order in which they were listed, or along one run.",
            example = "the L1 error falls from each run to the next")
    public void moves(String quantity, int sign, String word) {
        assertThat(quantities.measure(quantity), notes).movesStrictly(sign);
    }

    @Then("mass balances to {number}")
    @StepDoc(
            value =
                    "The commonest bound, on the mass imbalance: initial mass, inflow and emission equal final mass, outflow and absorption.",
            example = "mass balances to 1e-12")
    public void massBalances(double most) {
        bounded("mass imbalance", Bound.AT_MOST, most, "");
    }

    @Given("a failure would point to {}")
    @StepDoc(
            value = "Names the part of a solver that the message of a failed check should blame.",
            example = "a failure would point to the source term")
    public void suspect(String part) {
        notes.suspect(part);
    }
}
