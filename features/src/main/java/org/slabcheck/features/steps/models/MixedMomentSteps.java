package org.slabcheck.features.steps.models;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.runs.Gaps;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.WarmStart;

/** Mixed moments (u0, u1+, …, uN+, u1-, …, uN-) with the Laplace-Beltrami operator, without its factor ½. */
public final class MixedMomentSteps {
    private static final int MAX_SEARCHED_ORDER = 6;

    private final Evidence evidence;
    private final RunContext context;
    private final List<ImplicitTrial> trials = new ArrayList<>();
    private @Nullable Closure closure;
    private String model = "";

    public MixedMomentSteps(Evidence evidence, RunContext context) {
        this.evidence = evidence;
        this.context = context;
    }

    @Given("mixed moments of order {count} with Laplace-Beltrami, on {count} nodes per half range, to {number}")
    @StepDoc(
            value = "Chooses the entropy model and its tolerance, with the operator's factor 1.",
            example = "mixed moments of order 2 with Laplace-Beltrami, on 20 nodes per half range, to 1e-9")
    public void mixedMoments(int order, int nodes, double tolerance) {
        model = "MM" + order;
        try {
            closure = Closure.of(model, new ClosureOptions(tolerance, nodes, ClosureOptions.DEFAULT.iterations()));
        } catch (IllegalArgumentException e) {
            throw new InputException(e.getMessage() + ".");
        }
        trials.clear();
    }

    @Then("u1+ of the mixed moments \\({numbers}) changes at the rate {number} to a relative {number}, because {}")
    @StepDoc(
            value = "Applies the operator to (u0, u1+, ..., uN+, u1-, ..., uN-).",
            example = "u1+ of the mixed moments (1, 0.01, -0.01) changes at the rate 24.98 to a relative 1e-6, because"
                    + " the closure iterates")
    public void rate(double[] moments, double expected, double tolerance, String reason) {
        double[] change = operator().apply(inSolverBasis(moments), new WarmStart(closure()));
        double rate = closure().basis().toStandard(change)[1];
        Gaps.require(evidence, "rate of u1+", rate, expected, new Tolerance(tolerance, 0), reason);
    }

    @When("the mixed moments \\({numbers}) take an implicit step of size {number}")
    @StepDoc(
            value = "One backward Euler step for the collisions alone.",
            example = "the mixed moments (1, 0, -0.5) take an implicit step of size 1e-3")
    public void oneStep(double[] moments, double step) {
        requireSteps(step, step);
        trials.add(ImplicitTrial.of(closure(), operator(), inSolverBasis(moments), step, List.of()));
    }

    @When(
            "{count} seeded states near the boundary take implicit steps of {number} to {number}, from {count} starts each")
    @StepDoc(
            value = "A state is a few beams with an isotropic share of 1e-12 to 1. Each start is a first guess.",
            example = "100 seeded states near the boundary take implicit steps of 1e-6 to 1e6, from 3 starts each")
    public void seededSteps(int count, double least, double most, int starts) {
        requireSteps(least, most);
        Basis basis = closure().basis();
        Collision.Operator operator = operator();
        Random random = new Random(context.seed());
        for (int i = 0; i < count; i++) {
            double[] u = ImplicitTrial.seededState(basis, 1e-12, random);
            double step = ImplicitTrial.logUniform(least, most, random);
            List<double[]> others = Stream.generate(() -> ImplicitTrial.seededState(basis, 0.01, random))
                    .limit(Math.max(0, starts - 1))
                    .toList();
            trials.add(ImplicitTrial.of(closure(), operator, u, step, others));
        }
        evidence.sampled(count);
    }

    @Then("each implicit step ends realizable, with its mass")
    @StepDoc("Realizable to round-off, and the mass is the same to the last bit.")
    public void sound() {
        for (ImplicitTrial trial : longerThan(0)) {
            Expect.that(trial.sound(), "The step %s from %s is not.", trial.step(), trial.state());
        }
        evidence.finding(model + " implicit steps outside the set", "", "0 of " + trials.size());
    }

    @Then("each implicit step above {number} solves its equation to {number}, because {}")
    @StepDoc(
            value = "Bounds (v - u - h C(v))/(1 + h), and the difference between the results of the starts.",
            example = "each implicit step above 0.01 solves its equation to 1e-6, because the closure iterates")
    public void solved(double least, double tolerance, String reason) {
        List<ImplicitTrial> unsolved =
                trials.stream().filter(trial -> !(trial.defect() <= tolerance)).toList();
        double longest =
                unsolved.stream().mapToDouble(ImplicitTrial::step).max().orElse(0);
        evidence.table(
                "Steps that miss their equation",
                List.of("steps", "missed", "the longest of them"),
                List.of(List.of(trials.size(), unsolved.size(), Numbers.text(longest, 2))));
        requireSmall("defect", ImplicitTrial::defect, least, tolerance, reason);
        requireSmall("difference between starts", ImplicitTrial::spread, least, tolerance, reason);
    }

    @Then("each implicit step misses its equation by {number} to {number}")
    @StepDoc(
            value = "Bounds the same defect, for a step that is expected to be regularised.",
            example = "each implicit step misses its equation by 1e-9 to 1e-6")
    public void missed(double low, double high) {
        longerThan(0).forEach(trial -> Gaps.requireBetween("defect of the step", trial.defect(), low, high));
    }

    @Then("{count} descents of {count} moves at order {count} find no Jacobian determinant below {number}")
    @StepDoc(
            value =
                    "Searches for a singular mixed-moment step. The determinant is relative to that of the linear part.",
            example = "10 descents of 200 moves at order 2 find no Jacobian determinant below 0.5")
    public void determinant(int descents, int moves, int order, double low) {
        if (order < 1 || order > MAX_SEARCHED_ORDER) {
            throw new InputException("The order is " + order + "; it must be from 1 to " + MAX_SEARCHED_ORDER + ".");
        }
        FoldSearch search = new FoldSearch(order);
        Random random = new Random(context.seed());
        double least = 1;
        for (int descent = 0; descent < descents; descent++) {
            least = Math.min(least, search.descend(random, moves));
        }
        evidence.sampled(search.usable());
        evidence.finding("MM" + order + " least determinant (a second solution needs 0)", "", Numbers.text(least, 3));
        evidence.table(
                "Search for a singular Jacobian",
                List.of("order", "states judged", "least determinant"),
                List.of(List.of(order, search.usable(), Numbers.text(least, 4))));
        Expect.that(search.usable() > 0, "The search judged no state.");
        Gaps.requireBetween("least determinant", least, low, 1);
    }

    private void requireSmall(
            String what, ToDoubleFunction<ImplicitTrial> measure, double least, double tolerance, String reason) {
        ImplicitTrial worst = longerThan(least).stream()
                .max(Comparator.comparingDouble(measure))
                .orElseThrow();
        String place = what + " for the step " + Numbers.text(worst.step(), 3) + " from " + worst.state();
        Gaps.require(evidence, place, measure.applyAsDouble(worst), 0, new Tolerance(0, tolerance), reason);
    }

    private List<ImplicitTrial> longerThan(double least) {
        List<ImplicitTrial> chosen =
                trials.stream().filter(trial -> trial.step() > least).toList();
        if (chosen.isEmpty()) {
            throw new InputException("No implicit step above " + Numbers.text(least) + " has been taken.");
        }
        return chosen;
    }

    private static void requireSteps(double least, double most) {
        if (!(0 < least && least <= most)) {
            throw new InputException("Steps must be positive and rise; here they are " + least + " to " + most + ".");
        }
    }

    private double[] inSolverBasis(double[] moments) {
        Basis basis = closure().basis();
        if (moments.length != basis.size()) {
            throw new InputException(model + " has " + basis.size() + " moments, not " + moments.length + ".");
        }
        return basis.fromStandard(moments);
    }

    private Collision.Operator operator() {
        return Collision.laplaceBeltrami(1).on(closure());
    }

    private Closure closure() {
        if (closure == null) {
            throw new InputException("There is no model yet. Begin with: Given mixed moments of order 2 with"
                    + " Laplace-Beltrami, on 20 nodes per half range, to 1e-9");
        }
        return closure;
    }
}
