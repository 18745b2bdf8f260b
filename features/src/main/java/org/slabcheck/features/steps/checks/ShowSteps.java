package org.slabcheck.features.steps.checks;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Notes;
import org.slabcheck.features.steps.measure.Words;
import org.slabcheck.features.steps.paper.Figures;
import org.slabcheck.reports.figures.Figure;

/** Puts a quantity into the report or the ledger. */
public record ShowSteps(Quantities quantities, Notes notes, Evidence evidence) {

    /** The quantity's name, or nothing for "this". */
    @ParameterType("this|the " + Words.QUANTITY)
    public String noted(String words) {
        return words.replaceFirst("^this$|^the ", "");
    }

    @Then("{noted} is/are recorded as {string}{paper}")
    @StepDoc(
            value =
                    "Puts what the last check measured into the ledger under this name. 'the mass is recorded' measures a quantity for that, with no check. The paper's value is optional.",
            example = "this is recorded as \"order of M3\", where the paper has \"1\"",
            checks = false)
    public void recorded(String quantity, String name, String paper) {
        if (!quantity.isEmpty()) {
            Measured measured = quantities.measure(quantity);
            notes.note(measured, measured.text(4));
        }
        notes.record(name, paper);
    }

    @Then("the {quantity} is/are plotted")
    @StepDoc(
            value = "Adds a figure to the report, or a plot of a quantity with a line for each run. It checks nothing.",
            example = "the density is plotted",
            checks = false)
    public void plotted(String quantity) {
        show("", quantity);
    }

    /** An empty title leaves the figure its own. */
    public void show(String title, String quantity) {
        Object value = quantities.evaluate(quantity);
        Figure figure = value instanceof Measured measured ? Figures.plot(measured) : (Figure) value;
        evidence.figure(title.isEmpty() ? figure.title() : title, figure.svg(), figure.csv());
    }
}
