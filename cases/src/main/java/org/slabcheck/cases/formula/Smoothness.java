package org.slabcheck.cases.formula;

import org.slabcheck.cases.formula.Program.Instruction;
import org.slabcheck.solver.Distribution.Variable;

/**
 * Bounds the error of Gauss's rule along one variable, for all of a box, without sampling.
 *
 * <p>The <i>drift</i> of a register bounds how far its value moves when the variable moves by a radius R in the complex
 * plane. A function with the drift r is analytic in the ellipse of half-height R about a piece of half-length h, so
 * its Chebyshev coefficients fall like r·ρ⁻ᵏ with ρ = R/h + √(1 + R²/h²), and the rule of n points errs by about
 * r·ρ⁻²ⁿ. A register that is not analytic there, or grows too fast, can still cost no more than the width of its real
 * values: its drift is capped at the one that stands for this error. That is what lets the tails of a narrow bump go.
 */
final class Smoothness {
    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;
    /** The radii tried, in half-lengths. Entire functions do best with large ones, and those with poles with small. */
    private static final double[] RADII = {4, 2, 8, 1};

    private final Enclosure enclosure;
    private final Variable along;
    private final boolean lenient;

    /** @param lenient whether to pass over jumps, kinks and the zeros of roots, and judge only what lies between */
    Smoothness(Enclosure enclosure, Variable along, boolean lenient) {
        this.enclosure = enclosure;
        this.along = along;
        this.lenient = lenient;
    }

    /** The error in the mean over a piece of that length inside the box. It stops at a bound below {@code enough}. */
    double error(int points, double length, double enough) {
        double least = UNBOUNDED;
        for (int i = 0; i < RADII.length && least > enough; i++) {
            double rho = RADII[i] + Math.sqrt(1 + RADII[i] * RADII[i]);
            double gain = 1;
            for (int k = 0; k < points; k++) {
                gain *= rho * rho;
            }
            least = Math.min(least, drift(RADII[i] * length / 2, gain) / gain);
        }
        return least;
    }

    /** The drift of the result, where that of each register is capped at {@code cap} times its width. */
    double drift(double radius, double cap) {
        Formula formula = enclosure.formula;
        double[] drifts = new double[Math.max(formula.result + 1, Variable.values().length)];
        drifts[Program.register(along)] = radius;
        for (Instruction step : formula.steps) {
            Interval value = enclosure.value(step.result());
            if ((drifts[step.a()] > 0 || drifts[step.b()] > 0) && !value.isEmpty()) {
                double drift = drift(step, drifts[step.a()], drifts[step.b()]);
                drifts[step.result()] = Math.min(drift >= 0 ? drift : UNBOUNDED, cap * value.width());
            }
        }
        return drifts[formula.result];
    }

    /** NaN stands for no bound. */
    private double drift(Instruction step, double ra, double rb) {
        Interval a = enclosure.value(step.a());
        Interval b = enclosure.value(step.b());
        double size = enclosure.value(step.result()).magnitude();
        return switch (step.operation()) {
            case ADD, SUBTRACT -> ra + rb;
            case NEGATE -> ra;
            case MULTIPLY -> times(a.magnitude(), rb) + times(b.magnitude(), ra) + times(ra, rb);
            case DIVIDE -> rb < b.clearance() ? (ra + times(size, rb)) / (b.clearance() - rb) : UNBOUNDED;
            case POWER -> power(a, ra, b, rb, size);
            case SQRT -> power(a, ra, Interval.of(0.5), 0, size);
            case EXP -> grown(a.most(), ra);
            case LOG -> logarithm(a, ra);
            case SIN, COS -> StrictMath.expm1(ra);
            case SINH, COSH -> grown(a.magnitude(), ra);
            case TANH -> tanh(a.clearance(), ra);
            case STEP -> either(step, 0, 0);
            case ABS -> either(step, ra, ra);
            case MIN -> either(step, rb, ra);
            case MAX -> either(step, ra, rb);
        };
    }

    private double either(Instruction step, double upper, double lower) {
        int branch = enclosure.branch(step);
        return branch > 0 ? upper : branch < 0 ? lower : lenient ? Math.max(upper, lower) : UNBOUNDED;
    }

    /** From aᵇ = exp(b·log a); or, where a may vanish, from the binomial series. */
    private double power(Interval a, double ra, Interval b, double rb, double size) {
        double log = logarithm(a, ra);
        double logSize = Math.max(-StrictMath.log(a.clearance()), StrictMath.log(a.magnitude()));
        double drift = size * StrictMath.expm1(times(b.magnitude() + rb, log) + times(rb, logSize));
        double p = b.least();
        if (rb == 0 && b.width() == 0 && p > 0 && (lenient || p == Math.rint(p))) {
            double binomial = p < 1 ? StrictMath.pow(ra, p) : StrictMath.pow(a.magnitude() + ra, p) - size;
            return drift < binomial ? drift : binomial;
        }
        return drift;
    }

    private static double logarithm(Interval a, double ra) {
        return ra == 0 ? 0 : ra < a.clearance() ? -StrictMath.log1p(-ra / a.clearance()) : UNBOUNDED;
    }

    /** eᵃ(eʳ − 1), without overflow where eᵃ underflows. */
    private static double grown(double a, double r) {
        return StrictMath.exp(a + r) * -StrictMath.expm1(-r);
    }

    /** Near 0 from the addition theorem, with |tanh z| ≤ tan |z|; further out from 1 − tanh z = 2/(e²ᶻ + 1). */
    private static double tanh(double clearance, double r) {
        if (clearance > r + 1) {
            return 3 * grown(-2 * clearance, 2 * r);
        }
        double tangent = StrictMath.tan(r);
        return r < Math.PI / 4 ? tangent / (1 - tangent) : UNBOUNDED;
    }

    private static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }
}
