package org.slabcheck.features.steps.vectors;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.slabcheck.cases.Expression;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.numbers.Numbers;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.exact.Fractions;

/** Chooses the moment vectors of a scenario. */
public final class MomentSteps {
    private static final int MAX_STATES = 100_000;

    private final CurrentVectors current;
    private final RunContext context;
    private final Evidence evidence;
    private boolean named;

    public MomentSteps(CurrentVectors current, RunContext context, Evidence evidence) {
        this.current = current;
        this.context = context;
        this.evidence = evidence;
    }

    @ParameterType("moments|normalised moments|Legendre moments")
    public View moments(String words) {
        return View.of(words);
    }

    /** An optional quadrature and tolerance. */
    @ParameterType("(?: on \\d{1,9} nodes per half range(?:, to " + Numbers.NUMBER + ")?)?")
    public String nodes(String text) {
        return text;
    }

    @Given("the closure {word}{nodes}")
    @StepDoc(
            value =
                    "Sets the model for the moment vectors that follow, which is otherwise M_N. Its nodes and tolerance are optional.",
            example = "the closure M2 on 40 nodes per half range, to 1e-12")
    public void closure(String model, String nodes) {
        String[] words = nodes.strip().split(" ", -1);
        ClosureOptions usual = ClosureOptions.DEFAULT;
        current.choose(
                model,
                nodes.isEmpty()
                        ? usual
                        : CurrentVectors.checked(() -> new ClosureOptions(
                                words.length > 7 ? Numbers.parse(words[7]) : usual.tolerance(),
                                Integer.parseInt(words[1]),
                                usual.iterations())));
        named = true;
    }

    @Given("the {moments} \\({decimals})")
    @StepDoc(
            value = "Starts from one vector of moments, normalised moments or Legendre moments, exactly as written.",
            example = "the normalised moments (0.5, 0.4)")
    public void given(View view, List<BigDecimal> written) {
        int size = written.size() + (view == View.NORMALISED ? 1 : 0);
        if (!named) {
            current.choose("M" + (size - 1), ClosureOptions.DEFAULT);
        }
        Basis basis = current.basis();
        view.requireSuits(basis);
        if (size != basis.size()) {
            throw new InputException("There are " + written.size() + " " + view + ", but the closure has "
                    + (basis.size() - size + written.size()) + ".");
        }
        current.set(List.of(MomentVector.of(basis, view.read(ExactVector.of(written)))));
    }

    @Given("the moments of the density {string}")
    @StepDoc(
            value = "Starts from the closure's full moments of an expression in mu, by numerical integration.",
            example = "the moments of the density \"exp(3 * mu)\"")
    public void ofDensity(String expression) {
        Basis basis = current.fullBasis();
        Expression psi = Expression.parse(expression, Map.of(), "mu");
        double[] monomial = CurrentVectors.checked(() -> new Grid(0, 1, 1).averages(psi, 0, basis.order())[0]);
        current.set(new MomentVector(basis, basis.fromStandard(monomial), null), expression);
    }

    /** The least isotropic share, or 0 for the boundary. */
    @ParameterType("on the boundary|with an isotropic share of at least " + Numbers.NUMBER)
    public double share(String words) {
        double least = words.startsWith("on") ? 0 : Numbers.parse(words.replaceFirst(".* ", ""));
        if (!words.startsWith("on") && !(least > 0 && least <= 1)) {
            throw new InputException("The isotropic share is " + least + "; it must be above 0 and at most 1.");
        }
        return least;
    }

    @Given("{count} seeded states {share}")
    @StepDoc(
            value =
                    "Draws beams with an isotropic part, spread over the decades, or with 'on the boundary' so few beams that they lie there. Full moments up to order "
                            + SeededVectors.MAX_EXACT_ORDER + " are exact.",
            example = "100 seeded states with an isotropic share of at least 1e-3")
    public void seeded(int count, double least) {
        requireCount(count);
        SeededVectors states = new SeededVectors(
                current.basis(), context.seed() + 31L * count + current.basis().size());
        current.set(Stream.generate(() -> least == 0 ? states.onBoundary() : states.inside(least))
                .limit(count)
                .toList());
        evidence.sampled(count);
    }

    @Given("all normalised moments from {decimal} to {decimal} in steps of {decimal}")
    @StepDoc(
            value = "Takes every point of a grid in the closure's full moments, realizable or not.",
            example = "all normalised moments from -1 to 1 in steps of 0.25")
    public void grid(BigDecimal from, BigDecimal to, BigDecimal spacing) {
        Basis basis = current.fullBasis();
        if (spacing.signum() <= 0 || from.compareTo(to) > 0) {
            throw new InputException("A grid needs a positive step, and its lower end first.");
        }
        BigInteger side =
                to.subtract(from).divideToIntegralValue(spacing).toBigInteger().add(BigInteger.ONE);
        requireCount(side.pow(basis.order()).doubleValue());
        List<List<BigDecimal>> points = List.of(List.of(BigDecimal.ONE));
        for (int k = 0; k < basis.order(); k++) {
            points = points.stream()
                    .flatMap(point -> Stream.iterate(from, spacing::add)
                            .limit(side.longValue())
                            .map(next -> Stream.concat(point.stream(), Stream.of(next))
                                    .toList()))
                    .toList();
        }
        current.set(points.stream()
                .map(point -> MomentVector.of(basis, ExactVector.of(point)))
                .toList());
    }

    @When("they are combined in pairs with the weights {decimal} and {decimal}")
    @StepDoc(
            value = "Replaces each state u by a * u + b * v, where v is the next one.",
            example = "they are combined in pairs with the weights 0.3 and 0.7")
    public void combined(BigDecimal first, BigDecimal second) {
        BigFraction a = Fractions.of(first);
        BigFraction b = Fractions.of(second);
        List<MomentVector> sums = new ArrayList<>();
        for (List<MomentVector> pair : current.pairs()) {
            MomentVector u = pair.get(0);
            MomentVector v = pair.get(1);
            double[] scaled = MomentVector.plus(new double[u.values.length], first.doubleValue(), u.values);
            sums.add(new MomentVector(
                    u.basis,
                    MomentVector.plus(scaled, second.doubleValue(), v.values),
                    u.exact == null || v.exact == null ? null : u.exact.times(a).plus(b, v.exact)));
        }
        current.set(sums);
    }

    private static void requireCount(double count) {
        if (count < 1 || count > MAX_STATES) {
            throw new InputException("A scenario can hold from 1 to " + MAX_STATES + " states.");
        }
    }
}
