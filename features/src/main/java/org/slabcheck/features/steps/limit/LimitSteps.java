package org.slabcheck.features.steps.limit;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.slabcheck.cases.seeded.SeededProblem.Unavailable;
import org.slabcheck.exact.request.Model;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.files.InputException;
import org.slabcheck.outside.Abilities;
import org.slabcheck.outside.OutsideSolver;
import org.slabcheck.outside.limit.DiffusionLimit;
import org.slabcheck.outside.limit.Examiner;
import org.slabcheck.outside.limit.Outcome;

/** States the limit test, the check of the plumbing before it, and the diffusion limit. */
public final class LimitSteps {
    private static final double MOST_UNCERTAINTIES = 10;

    private final RunContext context;
    private final Evidence evidence;
    private final Sitting sitting;

    public LimitSteps(RunContext context, Evidence evidence, Sitting sitting) {
        this.context = context;
        this.evidence = evidence;
        this.sitting = sitting;
    }

    @ParameterType("has a solver file|has no solver file|knows problems by name alone")
    public String ability(String words) {
        return words;
    }

    @Given("a solver that {ability}")
    @StepDoc(
            value =
                    "Leaves the scenario out for any other solver. It may also be one that 'has no solver file' or 'knows"
                            + " problems by name alone'. The limit test is done for each model of a solver file.",
            example = "a solver that has a solver file")
    public void solverThat(String ability) {
        Abilities abilities = examiner().abilities();
        boolean holds = ability.startsWith("knows")
                ? !Candidate.takesAnyProblem(context)
                : abilities.isDeclared() == ability.startsWith("has a");
        if (!holds) {
            throw Expect.notApplicable("This is for a solver that " + ability + ".");
        }
        sitting.use(abilities.models().stream()
                .map(model -> List.of(model.toString()))
                .toList());
    }

    @Given("the first model that the solver takes of {}")
    @StepDoc(
            value = "The steps of the limit test try these in turn, until the solver does not decline.",
            example = "the first model that the solver takes of P3, M2")
    public void firstModel(String names) {
        List<Model> declared = examiner().abilities().models();
        List<String> models = Arrays.stream(names.split(",", -1))
                .map(Model::parse)
                .filter(model -> declared.isEmpty() || declared.contains(model))
                .map(Model::toString)
                .toList();
        if (models.isEmpty()) {
            throw Expect.notApplicable("The solver file has none of the models " + names + ".");
        }
        sitting.use(List.of(models));
    }

    @Then("the result needs no other scale, direction or basis")
    @StepDoc("Solves a simple seeded problem, and looks for a factor such as 2, a reversed x or another basis.")
    public void plumbing() {
        sitting.ask(this::plumbed, sitting::judge);
    }

    @Then("the limit for {string} is exact within {number} uncertainties")
    @StepDoc(
            value =
                    "The limit test, on a seeded problem with these words and every other term that the solver supports.",
            example = "the limit for \"transient, periodic\" is exact within 3 uncertainties")
    public void limit(String words, double uncertainties) {
        if (!(uncertainties > 0 && uncertainties <= MOST_UNCERTAINTIES)) {
            throw new InputException("Allow more than 0 and at most 10 uncertainties; 3 is usual.");
        }
        sitting.ask(model -> examiner().limit(words, sound(model), uncertainties), sitting::judge);
    }

    @ParameterType("reported|small|large")
    public String size(String word) {
        return word;
    }

    @Then("the error in the diffusion limit is {size} for scattering * dx = {numbers}")
    @StepDoc(
            value =
                    "The error on 20 cells as the medium thickens. To be 'small', as for an asymptotic-preserving scheme, the"
                            + " last must be below a quarter of the profile; else it is 'large'. 'reported' cannot fail.",
            example = "the error in the diffusion limit is reported for scattering * dx = 0.25, 4, 16")
    public void diffusionLimit(String size, double[] thicknesses) {
        if (!Arrays.stream(thicknesses).allMatch(value -> value > 0 && value <= 1000)) {
            throw new InputException("Give values above 0 and at most 1000.");
        }
        boolean finding = size.equals("reported");
        sitting.ask(
                model -> thickened(sound(model), thicknesses, finding),
                limits -> limits.forEach(limit -> Expect.that(
                        finding || limit.isAsymptoticPreserving() == size.equals("small"),
                        "%s is %s.",
                        limit.model(),
                        limit.finding())));
    }

    /** A solver that gives up in a thick medium has still passed what it passed. */
    private DiffusionLimit thickened(String model, double[] thicknesses, boolean onlyFinding) {
        try {
            DiffusionLimit limit = examiner().diffusionLimit(model, thicknesses);
            sitting.note(DiffusionLimit.note(model, limit.finding()));
            evidence.finding("The diffusion limit of " + model, "", limit.finding());
            return limit;
        } catch (OutsideSolver.Failure failure) {
            if (!onlyFinding) {
                throw failure;
            }
            String reason =
                    String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
            sitting.note(DiffusionLimit.note(model, "not measured. " + reason));
            throw new Unavailable("the solver gave up in a thick medium");
        }
    }

    /** With a slip in the plumbing, every other failure would only repeat it. Only a command has plumbing. */
    private String sound(String model) {
        Optional<Outcome> plumbing;
        try {
            plumbing = Candidate.isCommand(context) ? Optional.of(plumbed(model)) : Optional.empty();
        } catch (OutsideSolver.Unsupported | OutsideSolver.Failure | Unavailable unknown) {
            plumbing = Optional.empty();
        }
        if (plumbing.isPresent() && plumbing.get().verdict() == Outcome.Verdict.MISSED) {
            if (isFirstWithSlip()) {
                sitting.judge(List.of(plumbing.get()));
            }
            throw Expect.notApplicable("The plumbing comes first.");
        }
        return model;
    }

    private Outcome plumbed(String model) {
        Outcome outcome = context.memo(
                List.of("plumbing", model), Outcome.class, () -> examiner().plumbing(model));
        if (outcome.verdict() == Outcome.Verdict.MISSED) {
            isFirstWithSlip();
        }
        return outcome;
    }

    /** The first scenario of a run to meet a slip fails on it, whichever that is. */
    private boolean isFirstWithSlip() {
        return context.memo("the first slip", Object.class, () -> this).equals(this);
    }

    private Examiner examiner() {
        return Candidate.examiner(context);
    }
}
