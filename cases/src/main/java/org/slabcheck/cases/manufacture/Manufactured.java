package org.slabcheck.cases.manufacture;

import static org.slabcheck.solver.Distribution.Variable.MU;
import static org.slabcheck.solver.Distribution.Variable.T;
import static org.slabcheck.solver.Distribution.Variable.X;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.Resolution;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.cases.formula.Term;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Box;

/**
 * A case whose source, start and inflow make a given ψ its solution.
 *
 * @param problem the case. Its constants are written out, since the source would not follow a change of one.
 * @param warnings lines that say which commands will refuse it
 */
public record Manufactured(CaseFile problem, List<String> warnings) {
    private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z_]\\w*");

    /**
     * Keeps the slab, the medium, the kind of ends and the settings of {@code original}.
     *
     * @param psi an expression in t, x and mu, and in the case's constants
     * @throws InputException with the cause, if ψ is not differentiable or does not fit periodic ends or a mirror
     */
    public static Manufactured of(CaseFile original, String psi) {
        CaseFile plain = withoutConstants(original);
        SlabProblem slab = plain.description();
        try {
            Expression.parse(psi, original.constants(), "t", "x", "mu");
            Expression field = Expression.parse(spelled(psi, original.constants()), Map.of(), "t", "x", "mu");
            if (slab.isSteady() && field.varies(T)) {
                throw new InputException("a steady problem has no t; remove it, or give time.final a number");
            }
            Box whole = new Box(0, slab.isSteady() ? 0 : slab.finalTime(), slab.left(), slab.right(), -1, 1);
            return of(plain, slab, Candidate.of(field, whole));
        } catch (InputException | IllegalArgumentException | ArithmeticException e) {
            String cause = String.valueOf(e.getMessage());
            InputException refusal = new InputException("no case can be made for PSI = "
                    + (psi.length() > 120 ? psi.substring(0, 120) + "..." : psi) + ": " + cause
                    + (cause.matches("(?s).*[.?]") ? "" : "."));
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static Manufactured of(CaseFile plain, SlabProblem slab, Candidate psi) {
        psi.requireFinite("it");
        Candidate source = psi.of(source(slab, psi));
        source.requireFinite("the source");
        CaseFile made = plain.with("medium.source", source.expression().toString())
                .with("exact.psi", psi.expression().toString())
                .with(
                        "initial.psi",
                        slab.isSteady()
                                ? ""
                                : psi.expression().term(Map.of(T, 0.0)).toString())
                .with("initial.delta.x", "")
                .with("initial.delta.weight", "");
        made = withEnd(made, "boundary.left", slab.leftEnd(), slab.left(), psi);
        made = withEnd(made, "boundary.right", slab.rightEnd(), slab.right(), psi);
        List<String> warnings = new ArrayList<>();
        psi.find(value -> value < 0)
                .ifPresent(at -> warnings.add(Resolution.PREFIX + "PSI is negative at " + Candidate.place(at)
                        + ". 'slabcheck run' refuses a negative start, inflow or exact.psi: add a constant to PSI."));
        source.find(value -> value < 0)
                .ifPresent(at -> warnings.add(Resolution.PREFIX + "medium.source is negative at " + Candidate.place(at)
                        + ". 'slabcheck exact' accepts that, but 'slabcheck run' does not: for that, raise"
                        + " medium.absorption and manufacture the case again."));
        return new Manufactured(made, List.copyOf(warnings));
    }

    /** Q = ∂ψ/∂t + μ ∂ψ/∂x + σa ψ − σs C(ψ) − ν ⟨ψ⟩/2. */
    private static Term source(SlabProblem slab, Candidate psi) {
        Collisions collisions = new Collisions(psi);
        Term scattering = coefficient(slab.scattering());
        Term multiplication = coefficient(slab.multiplication());
        return Term.sum(List.of(
                psi.derivative(T),
                Term.of("mu").times(psi.derivative(X)),
                coefficient(slab.absorption()).times(psi.term()),
                scattering.isZero()
                        ? Term.ZERO
                        : scattering.times(collisions.of(slab.collision())).times(-1),
                multiplication.isZero()
                        ? Term.ZERO
                        : multiplication.times(collisions.mean()).times(-1)));
    }

    /** As it is written, so that its jumps stay exactly where they are. */
    private static Term coefficient(Expression field) {
        return field.isConstant() ? Term.of(field.at(0, 0, 0)) : Term.of(field.toString());
    }

    private static CaseFile withEnd(CaseFile made, String key, SlabProblem.End end, double x, Candidate psi) {
        if (end instanceof SlabProblem.Periodic) {
            requireSame(psi, x, at -> at.with(X, psi.whole().xTo()), "it does not fit the periodic ends");
        } else if (end instanceof SlabProblem.Mirror) {
            requireSame(psi, x, at -> at.with(MU, -at.muFrom()), "it is not even in mu at the mirror " + key);
        } else {
            return made.with(key, psi.expression().term(Map.of(X, x)).toString());
        }
        return made;
    }

    private static void requireSame(Candidate psi, double x, UnaryOperator<Box> image, String otherwise) {
        double allowed = Candidate.SAME * psi.size();
        Candidate atTheEnd = Candidate.of(psi.expression(), psi.whole().with(X, x));
        for (Box at : atTheEnd.points()) {
            Box other = image.apply(at);
            if (!(Math.abs(psi.value(at) - psi.value(other)) <= allowed)) {
                throw new InputException(otherwise + ": it is " + psi.value(at) + " at " + Candidate.place(at)
                        + ", but " + psi.value(other) + " at " + Candidate.place(other));
            }
        }
    }

    private static CaseFile withoutConstants(CaseFile original) {
        CaseFile complete = CaseFile.parse(original.toToml(), original.name());
        SlabProblem slab = complete.description();
        Map<String, Double> constants = complete.constants();
        CaseFile plain = complete.with(
                        "medium.absorption", spelled(slab.absorption().toString(), constants))
                .with("medium.scattering", spelled(slab.scattering().toString(), constants))
                .with("medium.source", "")
                .with("initial.psi", "")
                .with("exact.psi", "");
        if (!slab.multiplication().isConstant()) {
            plain = plain.with(
                    "medium.multiplication", spelled(slab.multiplication().toString(), constants));
        }
        if (slab.collision() instanceof CollisionLaw.Kernel given) {
            plain = plain.with("medium.kernel", spelled(given.kernel().toString(), constants));
        }
        plain = slab.leftEnd() instanceof SlabProblem.Inflow ? plain.with("boundary.left", "0") : plain;
        plain = slab.rightEnd() instanceof SlabProblem.Inflow ? plain.with("boundary.right", "0") : plain;
        for (String name : constants.keySet()) {
            plain = plain.with("constants." + name, "");
        }
        return plain;
    }

    private static String spelled(String text, Map<String, Double> constants) {
        return NAME.matcher(text).replaceAll(name -> {
            Double value = constants.get(name.group());
            return value == null ? name.group() : value < 0 ? "(" + value + ")" : value.toString();
        });
    }
}
