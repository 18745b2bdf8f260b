package org.slabcheck.features.steps.vectors;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.slabcheck.cases.Expression;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.numbers.Numbers;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.exact.Fractions;

/** Chooses a collision operator and advances the reduced equation du/dt = ⟨bC(ψ̂)⟩. */
public record CollisionSteps(CurrentVectors current) {
    private static final int MAX_ITERATIONS = 1000;
    /** An integral operator's rates are of size 1, so a step of 1/50 has an error of about 3e-11. */
    private static final int STEPS_PER_UNIT_TIME = 50;
    /** An integral operator's flow has long been at rest by then. */
    private static final double LONGEST_INTEGRATION = 1000;

    @ParameterType(
            "isotropic scattering|the kernel (?:\"[^\"]*\"|'[^']*')|the Laplace-Beltrami operator(?: with the factor "
                    + Numbers.NUMBER + ")?")
    public String collisions(String words) {
        return words;
    }

    @Given("{collisions}")
    @StepDoc(
            value =
                    "Chooses the operator: that, with the paper's factor 1/2 if none is given, or 'isotropic scattering', or 'the kernel \"0.5 + 0.3 * mu * nu\"'.",
            example = "the Laplace-Beltrami operator with the factor 1")
    public void operator(String words) {
        if (words.startsWith("isotropic")) {
            current.use(new Scattering(
                    "<psi>/2 - psi", Collision.isotropic(), ExactOperator.ISOTROPIC, (mu, nu) -> 0.5, 0));
        } else if (words.startsWith("the kernel")) {
            Expression kernel = Expression.parse(words.replaceFirst("^the kernel .(.*).$", "$1"), Map.of(), "mu", "nu");
            Collision collision = CurrentVectors.checked(() -> Collision.kernel((mu, nu) -> kernel.at(0, nu, mu)));
            current.use(new Scattering("<K psi> - psi", collision, null, (mu, nu) -> kernel.at(0, nu, mu), 0));
        } else if (words.endsWith("operator")) {
            // The operator that the solver's runs use must have the paper's factor by itself.
            useLaplaceBeltrami(BigFraction.ONE_HALF, Collision.laplaceBeltrami());
        } else {
            BigDecimal factor = Numbers.parseExact(words.replaceFirst(".* ", ""));
            useLaplaceBeltrami(
                    Fractions.of(factor),
                    CurrentVectors.checked(() -> Collision.laplaceBeltrami(factor.doubleValue())));
        }
    }

    @ParameterType("implicit Euler|explicit Euler|Heun|classical Runge-Kutta")
    public String method(String words) {
        return words;
    }

    @When("one {method} step of size {decimal} is taken")
    @StepDoc(
            value =
                    "An implicit Euler, explicit Euler, Heun or classical Runge-Kutta step, by the solver and where it can in fractions too; the two must agree.",
            example = "one explicit Euler step of size 0.1 is taken")
    public void step(String method, BigDecimal size) {
        Scattering.Bound operator = current.operator();
        BigFraction step = step(size);
        advance(u -> method.startsWith("implicit")
                ? operator.implicitStep(u, step)
                : operator.explicitStep(ExplicitMethod.of(method), u, step));
    }

    @When("an implicit step of size {decimal} is sought by {count} fixed-point iterations")
    @StepDoc(
            value = "Repeats v = u + dt * C(v), starting from v = u.",
            example = "an implicit step of size 0.1 is sought by 50 fixed-point iterations")
    public void iterate(BigDecimal size, int iterations) {
        if (iterations > MAX_ITERATIONS) {
            throw new InputException(iterations + " iterations are more than the limit of " + MAX_ITERATIONS + ".");
        }
        Scattering.Bound operator = current.operator();
        BigFraction step = step(size);
        advance(u -> {
            MomentVector v = u;
            for (int i = 0; i < iterations; i++) {
                MomentVector rate = operator.rate(v);
                v = new MomentVector(
                        u.basis,
                        MomentVector.plus(u.values, size.doubleValue(), rate.values),
                        u.exact == null || rate.exact == null ? null : u.exact.plus(step, rate.exact));
            }
            return v;
        });
    }

    @When("they follow the reduced equation until t = {decimal}")
    @StepDoc(
            value = "Solves du/dt = C(u): by exponentials where the operator is diagonal, and for other kernels by the"
                    + " classical Runge-Kutta method with steps of at most 0.02.",
            example = "they follow the reduced equation until t = 0.5")
    public void follow(BigDecimal time) {
        Scattering.Bound operator = current.operator();
        BigFraction end = step(time);
        Optional<double[]> rates = operator.operator().decayRates();
        if (rates.isPresent()) {
            flow(time, u -> new MomentVector(u.basis, decayed(u.values, rates.get(), time.doubleValue()), null));
            return;
        }
        if (operator.scattering().kernel() == null || time.doubleValue() > LONGEST_INTEGRATION) {
            throw new InputException("Unless the operator is diagonal, this step needs a kernel and t of at most 1000."
                    + " Use: When one implicit Euler step of size 0.1 is taken");
        }
        int steps = 1 + (int) (time.doubleValue() * STEPS_PER_UNIT_TIME);
        flow(time, u -> {
            UnaryOperator<double[]> field = operator.field();
            double[] values = u.values;
            for (int i = 0; i < steps; i++) {
                values = ExplicitMethod.CLASSICAL.step(values, end.divide(steps), field, ExplicitMethod.IN_DOUBLES);
            }
            return new MomentVector(u.basis, values, null);
        });
    }

    static double[] decayed(double[] moments, double[] rates, double time) {
        double[] later = new double[moments.length];
        Arrays.setAll(later, k -> moments[k] * StrictMath.exp(-rates[k] * time));
        return later;
    }

    static BigFraction step(BigDecimal size) {
        if (size.signum() < 0 || Double.isInfinite(size.doubleValue())) {
            throw new InputException("The time " + size + " must be from 0 to 1e308.");
        }
        return Fractions.of(size);
    }

    private void useLaplaceBeltrami(BigFraction factor, Collision collision) {
        String formula = Fractions.text(factor) + " * d/dmu ((1 - mu^2) dpsi/dmu)";
        current.use(new Scattering(
                formula, collision, ExactOperator.laplaceBeltrami(factor), null, ExactVector.rounded(factor)));
    }

    private void advance(UnaryOperator<MomentVector> step) {
        current.set(current.all().stream().map(step).toList());
    }

    private void flow(BigDecimal time, UnaryOperator<MomentVector> flow) {
        current.follow(current.all().stream().map(flow).toList(), time.doubleValue());
    }
}
