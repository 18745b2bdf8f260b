package org.slabcheck.features.steps.released;

import static org.slabcheck.features.steps.measure.Bound.AT_LEAST;
import static org.slabcheck.features.steps.measure.Bound.AT_MOST;
import static org.slabcheck.features.steps.measure.Bound.BELOW;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.checks.CheckSteps;
import org.slabcheck.features.steps.checks.ShowSteps;
import org.slabcheck.features.steps.checks.StudySteps;
import org.slabcheck.features.steps.measure.Allowance;
import org.slabcheck.features.steps.measure.Expected;

/** Released phrases about runs. */
public record RunAliases(CheckSteps check, ShowSteps show, StudySteps study) {

    @ParameterType("L1|L2|maximum")
    public String norm(String name) {
        return name;
    }

    @Then("the result is symmetric to {number}")
    public void symmetric(double most) {
        check.bounded("asymmetry", AT_MOST, most, "");
    }

    @Then("it takes {count} step(s)")
    public void steps(int count) {
        check.exactly("number of steps", new Expected("" + count));
    }

    @Then("a cell leaves the realizable set in step {count}")
    public void leaves(int step) {
        check.exactly("first unrealizable step", new Expected("" + step));
    }

    @Then("no moments are regularised")
    public void notRegularised() {
        check.exactly("number of regularisations", new Expected("0"));
    }

    @Then("some moments are regularised")
    public void regularised() {
        check.bounded("number of regularisations", AT_LEAST, 1, "");
    }

    @Then("every {norm} order is between {number} and {number}")
    public void orders(String norm, double low, double high) {
        check.between(norm + " orders", low, high, "");
    }

    @Then("the {norm} errors are {decimals} times those in {string}")
    public void ratios(String norm, List<BigDecimal> ratios, String table) {
        check.rounds(
                "ratios of the " + norm + " errors to those in \"" + table + "\"", false, new Expected(list(ratios)));
    }

    @Then("the {norm} errors have the {count} digits printed in {string}")
    public void digits(String norm, int digits, String table) {
        check.matches(norm + " errors", table, "", Allowance.digits(digits), "half a unit of the last digit written");
    }

    @Then("the {norm} orders are within {number} of those in {string}, because {}")
    public void orders(String norm, double tolerance, String table, String reason) {
        check.matches(norm + " orders", table, "", Allowance.within(tolerance), reason);
    }

    @Then("the errors are plotted against {string}, also with {string} set to {string}")
    @StepDoc(checks = false)
    public void errors(String table, String key, String value) {
        for (String errors : List.of("L1 errors", "maximum errors")) {
            show.plotted(
                    errors + " beside \"" + table + "\" and the " + errors + " for " + key + " = \"" + value + "\"");
        }
    }

    @Then("the least relative distance is {decimal} times the printed {number}")
    public void printed(BigDecimal ratio, double printed) {
        check.rounds("ratio of the least relative distance to the printed " + printed, false, new Expected("" + ratio));
    }

    @Then("the least relative distance is less than {number} times that of {word}")
    public void model(double share, String model) {
        check.bounded("ratio of the least relative distance to that of " + model, BELOW, share, "");
    }

    @Then("within |x| < {number} t, the least relative distance is less than {number} times that of {word}")
    public void cone(double speed, double share, String model) {
        check.bounded(
                "ratio of the least relative distance within |x| < " + speed + " t to that of " + model,
                BELOW,
                share,
                "");
    }

    @Then("the relative distance is below {number} only within {number} of the front |x| = t")
    public void front(double small, double width) {
        check.bounded("relative distance over " + width + " from the front", AT_LEAST, small, "");
        check.bounded("least relative distance", BELOW, small, "");
    }

    @Then("a step of 1 - |phi1| away from 0 takes each M1 state to the boundary")
    public void firstOrder() {
        check.exactly("number of states not 1 - |phi1| from the boundary", new Expected("0"));
    }

    @ParameterType("the density|the relative distance|phi1")
    public String mapped(String words) {
        return words;
    }

    @Then("{mapped} is mapped over space and time")
    @StepDoc(checks = false)
    public void map(String words) {
        show.plotted("map of " + words);
    }

    @Then("the normalised moments are drawn as a histogram")
    @StepDoc(checks = false)
    public void histogram() {
        show.plotted("histogram of the normalised moments");
    }

    @Then("the distance to Ganapol's density is tabulated against the cost")
    @StepDoc(checks = false)
    public void cost() {
        show.plotted("L1 distance to Ganapol's density against the CPU time");
    }

    @Then("the exact solution solves the transport equation to {number}, because {}")
    public void residual(double most, String reason) {
        check.bounded("residual of exact.psi", AT_MOST, most, reason);
    }

    @Then("the source is not negative")
    public void source() {
        check.bounded("source", AT_LEAST, 0, "");
    }

    @Then("the exact phi1 ranges from {decimal} to {decimal}")
    public void range(BigDecimal least, BigDecimal largest) {
        check.rounds("least exact phi1", false, new Expected("" + least));
        check.rounds("largest exact phi1", false, new Expected("" + largest));
    }

    @Then("the exact normalised moments have the means \\({decimals})")
    public void means(List<BigDecimal> means) {
        check.rounds("exact mean normalised moments", false, new Expected("(" + list(means) + ")"));
    }

    @Then("the relative distance of those means rounds to {decimal} %, where the paper prints {decimal} %")
    public void meanDistance(BigDecimal ours, BigDecimal paper) {
        check.rounds("exact distance of the mean moments in percent", false, new Expected("" + ours));
        check.rounds("exact distance of the mean moments in percent", true, new Expected("" + paper));
    }

    @Then("each step solves the unsplit equation for {word} scattering to {number}, because {}")
    public void unsplit(String operator, double most, String reason) {
        check.bounded("residual of the unsplit equation for " + operator + " scattering", AT_MOST, most, reason);
    }

    @Then("the total entropy falls in every stage")
    public void entropy() {
        check.moves("total entropy", -1, "stage");
    }

    @Then("the least relative distances in {count} frames are:")
    public void distances(int frames, DataTable table) {
        study.study(frames, table, header(table, "least relative distance of "));
    }

    @Then("the L1 and maximum errors are:")
    public void errorStudy(DataTable table) {
        study.study(
                0,
                table,
                IntStream.range(1, table.width())
                        .mapToObj(i -> i == 1 ? "L1 error" : "maximum error")
                        .toList());
    }

    @Then("the distances of the mean moments, in percent, are:")
    public void meanStudy(DataTable table) {
        study.study(0, table, header(table, "exact distance of the mean moments in percent of M3 for "));
    }

    @Then("no row has the printed values \\({decimals})")
    public void noRow(List<BigDecimal> printed) {
        check.exactly("number of rows with the values (" + list(printed) + ")", new Expected("0"));
    }

    static String list(List<BigDecimal> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static List<String> header(DataTable table, String prefix) {
        return table.row(0).stream()
                .skip(1)
                .map(cell -> prefix + String.valueOf(cell).replaceFirst(" *= *(.*)", " = \"$1\""))
                .toList();
    }
}
