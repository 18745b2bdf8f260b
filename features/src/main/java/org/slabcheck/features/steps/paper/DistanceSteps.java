package org.slabcheck.features.steps.paper;

import io.cucumber.java.en.Then;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.runs.Gaps;
import org.slabcheck.features.steps.runs.ReferenceFiles;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Realizability;

/** Checks the relative distance to the boundary of the realizable set over the frames of a run, for orders up to 3. */
public final class DistanceSteps {
    private final Runs runs;
    private final ReferenceFiles references;
    private final RunContext context;
    private final Evidence evidence;

    public DistanceSteps(Runs runs, ReferenceFiles references, RunContext context, Evidence evidence) {
        this.runs = runs;
        this.references = references;
        this.context = context;
        this.evidence = evidence;
    }

    @Then("the least relative distance matches {string} to a relative {number}, because {}")
    @StepDoc(
            value =
                    "Compares the least distance in all frames with a table's column distance; its columns order, cells, cfl and factor (half the scattering) select the row.",
            example =
                    "the least relative distance matches \"plane-source-least-distances\" to a relative 1e-4, because both closures iterate")
    public void leastMatches(String name, double tolerance, String reason) {
        CaseFile problem = runs.only().problem();
        Map<String, Double> keys = new TreeMap<>(Map.of(
                "order",
                (double) distances().order,
                "cells",
                (double) problem.cells(),
                "cfl",
                problem.timing().cfl(),
                "factor",
                problem.problem().medium().scattering().at(0, 0, 0) / 2));
        Distances.Extreme least = distances().least();
        String what = "least relative distance of " + runs.only() + ", at " + least.place() + ",";
        Gaps.require(
                evidence,
                what,
                least.value(),
                references.value(name, keys, "distance"),
                new Tolerance(tolerance, 0),
                reason);
    }

    @Then("the least relative distance is {decimal} times the printed {number}")
    @StepDoc(
            value = "Checks its ratio to a published value, to the digits written.",
            example = "the least relative distance is 5.3 times the printed 0.0039")
    public void leastAgainstPrinted(BigDecimal ratio, double printed) {
        double least = distances().least().value();
        evidence.finding("least distance, " + size(), Numbers.text(printed), Numbers.text(least, 5));
        Printed.require(evidence, "ratio of the least distance to the printed one", least / printed, ratio);
    }

    @Then("the least relative distance is less than {number} times that of {word}")
    @StepDoc(
            value = "Compares it with that of another model on the same case.",
            example = "the least relative distance is less than 0.1 times that of M1")
    public void leastAgainstModel(double share, String model) {
        compare("", (t, x) -> true, share, model);
    }

    @Then("within |x| < {number} t, the least relative distance is less than {number} times that of {word}")
    @StepDoc(
            value = "The same inside a cone about x = 0.",
            example = "within |x| < 0.8 t, the least relative distance is less than 0.5 times that of M1")
    public void leastInsideCone(double speed, double share, String model) {
        compare(" in |x| < " + Numbers.text(speed) + " t", (t, x) -> Math.abs(x) < speed * t, share, model);
    }

    @Then("the largest relative distance rounds to {decimal}")
    @StepDoc(
            value = "Checks the largest distance in all frames, to the digits written.",
            example = "the largest relative distance rounds to 0.694")
    public void largest(BigDecimal expected) {
        Distances.Extreme largest = distances().largest();
        evidence.finding("largest distance, " + size(), "below 1", Numbers.text(largest.value(), 3));
        Printed.require(evidence, "largest relative distance, at " + largest.place() + ",", largest.value(), expected);
    }

    @Then("the relative distance is below {number} only within {number} of the front |x| = t")
    @StepDoc(
            value = "Checks where in space and time the distance is small; it must be somewhere.",
            example = "the relative distance is below 0.1 only within 0.05 of the front |x| = t")
    public void smallOnlyNearFront(double small, double width) {
        Distances.Extreme away = distances().least((t, x) -> Math.abs(Math.abs(x) - t) > width);
        double least = distances().least().value();
        evidence.finding(
                "least distance over " + Numbers.text(width) + " from the front, " + size(),
                "",
                Numbers.text(away.value(), 3));
        evidence.finding("least distance anywhere, " + size(), "", Numbers.text(least, 3));
        Expect.that(
                away.value() >= small,
                "The relative distance is %s at %s, away from the front.",
                away.value(),
                away.place());
        Expect.that(least < small, "The relative distance is never below %s; its least value is %s.", small, least);
    }

    @Then("a step of 1 - |phi1| away from 0 takes each M1 state to the boundary")
    @StepDoc(
            "In every frame and cell, the Hankel test accepts a step 0.1 % shorter than that and rejects one 0.1 % longer.")
    public void firstOrderDistance() {
        Distances distances = distances();
        Expect.that(distances.order == 1, "This step is about M1, not %s.", runs.only());
        Basis basis = Basis.of(Basis.Kind.FULL, 1);
        Realizability set = Realizability.of(basis);
        for (int frame = 0; frame < distances.values.length; frame++) {
            for (int cell = 0; cell < distances.grid.cells(); cell++) {
                double[] u = distances.frames.moments(frame, cell);
                double phi = u[1] / u[0];
                double step = Math.copySign(1 - Math.abs(phi), phi);
                if (!set.holds(new double[] {1, phi + 0.999 * step})
                        || set.holds(new double[] {1, phi + 1.001 * step})) {
                    throw new AssertionError("The boundary is not 1 - |phi1| away from phi1 = " + phi + ".");
                }
            }
        }
    }

    private void compare(String where, Distances.Region region, double share, String model) {
        Run run = runs.only();
        double ours = distances().least(region).value();
        double other = Distances.of(
                        runs.solve(run.problem().withModel(model), run.frames().count()), context)
                .least(region)
                .value();
        evidence.finding(
                "least distance" + where + ", " + size(),
                "",
                Numbers.text(ours, 3) + " (" + model + ": " + Numbers.text(other, 3) + ")");
        Expect.that(
                ours < share * other,
                "The least relative distance%s is %s for %s, and %s for %s.",
                where,
                ours,
                run,
                other,
                model);
    }

    private String size() {
        return runs.only().problem().model() + " on " + runs.only().problem().cells() + " cells";
    }

    private Distances distances() {
        return Distances.of(runs.only(), context);
    }
}
