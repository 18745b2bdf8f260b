package org.slabcheck.features.steps.models;

import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.features.steps.vectors.CurrentVectors;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;

/** Whether a nonlinear implicit step, as of mixed moments with Laplace-Beltrami, has one realizable solution. */
public final class ImplicitSteps {
    private static final int MAX_SEARCHED_ORDER = 6;

    private final CurrentVectors current;
    private final Evidence evidence;
    private final RunContext context;
    private final List<ImplicitTrial> trials = new ArrayList<>();
    private @Nullable Closure triedWith;

    public ImplicitSteps(CurrentVectors current, Evidence evidence, RunContext context) {
        this.current = current;
        this.evidence = evidence;
        this.context = context;
    }

    @When(
            "{count} seeded states near the boundary take implicit steps of {number} to {number}, from {count} starts each")
    @StepDoc(
            value =
                    "Tries the implicit step on beams with an isotropic share of 1e-12 to 1. Each start is a first guess.",
            example = "100 seeded states near the boundary take implicit steps of 1e-6 to 1e6, from 3 starts each")
    public void seededSteps(int count, double least, double most, int starts) {
        Basis basis = current.closure().basis();
        Collision.Operator operator = operator(least, most);
        Random random = new Random(context.seed());
        for (int i = 0; i < count; i++) {
            double[] u = ImplicitTrial.seededState(basis, 1e-12, random);
            double step = ImplicitTrial.logUniform(least, most, random);
            List<double[]> others = Stream.generate(() -> ImplicitTrial.seededState(basis, 0.01, random))
                    .limit(Math.max(0, starts - 1))
                    .toList();
            trials.add(ImplicitTrial.of(current.closure(), operator, u, step, others));
        }
        evidence.sampled(count);
    }

    @When("they try an implicit step of size {number}")
    @StepDoc(
            value =
                    "Tries the implicit step from each moment vector, for the quantities of implicit steps. The moments stay.",
            example = "they try an implicit step of size 1e-5")
    public void tried(double step) {
        Collision.Operator operator = operator(step, step);
        current.all()
                .forEach(u ->
                        trials.add(ImplicitTrial.of(current.closure(), operator, u.inSolverBasis(), step, List.of())));
    }

    @Quantity(
            name = "number of unsound implicit steps",
            meaning = "Those tried that end outside the realizable set, or change a bit of the mass.")
    public Measured unsound() {
        List<ImplicitTrial> unsound =
                longerThan(0).stream().filter(trial -> !trial.sound()).toList();
        String of = unsound.isEmpty()
                ? ""
                : trials.size() + ", the first being " + unsound.get(0).name();
        return Measured.of(List.of(Sample.count(new Subject.Named(of, Map.of()), unsound.size())))
                .about(about());
    }

    @Quantity(
            name = "defect of the implicit steps above {0.003}",
            meaning = "(v - u - h C(v))/(1 + h) for each step tried that is longer than this.")
    public Measured defect(double least) {
        return Measured.each(longerThan(least), trial -> Sample.of(trial, trial.defect()));
    }

    @Quantity(
            name = "spread of the implicit steps above {0.003}",
            meaning = "How far the results from different starts differ, for each step tried that is longer than this.")
    public Measured spread(double least) {
        return Measured.each(longerThan(least), trial -> Sample.of(trial, trial.spread()));
    }

    @Quantity(
            name = "number of implicit steps with a defect above {1e-7}",
            meaning = "Those tried, of any length, that miss their equation by more than this.")
    public Measured missed(double tolerance) {
        return Measured.of(List.of(
                        Sample.count(Subject.Named.NONE, missing(tolerance).count())))
                .about(about());
    }

    @Quantity(
            name = "longest implicit step with a defect above {1e-7}",
            meaning = "Of those tried; 0 if all meet their equation so well.")
    public Measured longestMissed(double tolerance) {
        return Measured.of(List.of(
                        Sample.of(Subject.Named.NONE, missing(tolerance).max().orElse(0))))
                .about(about());
    }

    @Quantity(
            name = "least determinant in {10} descents of {200} moves at order {2}",
            meaning =
                    "Searches for a singular Jacobian of the mixed-moment step, relative to that of its linear part. A second solution needs 0.")
    public Measured determinant(int descents, int moves, int order) {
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
        Expect.that(search.usable() > 0, "The search judged no state.");
        return Measured.of(List.of(Sample.of(new Subject.Named("MM" + order, Map.of()), least)))
                .about(search.usable() + " states");
    }

    private String about() {
        return "of " + trials.size() + " with " + current.model();
    }

    private DoubleStream missing(double tolerance) {
        return longerThan(0).stream()
                .filter(trial -> !(trial.defect() <= tolerance))
                .mapToDouble(ImplicitTrial::step);
    }

    private List<ImplicitTrial> longerThan(double least) {
        List<ImplicitTrial> chosen =
                trials.stream().filter(trial -> trial.step() > least).toList();
        if (chosen.isEmpty() || !current.closure().equals(triedWith)) {
            throw new InputException(
                    "No implicit step above " + Numbers.text(least) + " has been tried with this closure.");
        }
        return chosen;
    }

    private Collision.Operator operator(double least, double most) {
        if (!(0 < least && least <= most)) {
            throw new InputException("Steps must be positive and rise; here they are " + least + " to " + most + ".");
        }
        if (!current.closure().equals(triedWith)) {
            trials.clear();
            triedWith = current.closure();
        }
        return current.collisions();
    }
}
