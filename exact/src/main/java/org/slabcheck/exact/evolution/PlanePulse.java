package org.slabcheck.exact.evolution;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.exact.algebra.Piecewise;

/**
 * The scattered part of a pulse ψ = δ(x) in an endless uniform medium that scatters isotropically. Its fronts are kinks
 * with a logarithm, beside which no mesh converges quickly.
 *
 * <p>With Λₘ(z) = ½∫μᵐ/(μ − z)dμ and c = σs + ν, the transform in x and t of the part of uₘ that has scattered n times is
 * 2cⁿΛₘΛ₀ⁿ/(ik)ⁿ⁺¹ at z = −s/(ik). That is homogeneous, so the part is tⁿ⁻¹ times a function of η = x/t, whose n-th
 * derivative is the jump of ΛₘΛ₀ⁿ across the real axis. Integrating n times down the line z = η + iy, and summing over n,
 *
 * <pre>uₘ = −(2c/π) ∫ Re(Λₘ Λ₀ exp(−iy·ct·Λ₀ − (σa + σs)t)) dy, from 0 to ∞.</pre>
 *
 * The real part of −iyΛ₀ is at most 1, so nothing large cancels. For u₀ this is Ganapol's solution on another contour.
 */
record PlanePulse(Rates rates, double time) {
    /** In log y. The integrand falls like y·log²y and like 1/y. */
    private static final double[] EDGES = IntStream.of(-44, -32, -24, -16, -10, -6, -3, -1, 0, 1, 3, 6, 10, 16, 24, 38)
            .asDoubleStream()
            .toArray();

    /** Hipparchus multiplies complex numbers in extended precision, which would take most of the time here. */
    private record Z(double re, double im) {
        Z plus(double real) {
            return new Z(re + real, im);
        }

        Z times(double real) {
            return new Z(re * real, im * real);
        }

        Z times(Z other) {
            return new Z(re * other.re - im * other.im, re * other.im + im * other.re);
        }

        Z reciprocal() {
            return new Z(re, -im).times(1 / (re * re + im * im));
        }
    }

    double survival() {
        return StrictMath.exp(-rates.loss(0, 1) * time);
    }

    /** Between the fronts, the vectors of {@link Uncollided} with an error of about that allowed. */
    Piecewise table(int count, double allowed) {
        // In a thick medium the pulse is far narrower than its fronts.
        double width = time / Math.sqrt(1 + rates.loss(1, -1) * time);
        DoubleStream seeds =
                DoubleStream.iterate(width, x -> x < time, x -> 2 * x).flatMap(x -> DoubleStream.of(-x, 0, x));
        return Piecewise.fit(
                x -> at(x, count, allowed / 10), Piecewise.edges(seeds, -time, time), (from, to) -> allowed, 200, true);
    }

    private double[] at(double x, int count, double allowed) {
        double eta = x / time;
        if (!(Math.abs(eta) < 1) || rates.scattering() + rates.multiplication() == 0) {
            return new double[count + 3];
        }
        return Piecewise.integral(s -> integrand(eta, StrictMath.exp(s), count), EDGES, allowed / EDGES.length);
    }

    private double[] integrand(double eta, double y, int count) {
        double gain = rates.scattering() + rates.multiplication();
        Z[] lambda = lambda(eta, y, Math.max(2, count));
        double growth = y * gain * time * lambda[0].im - rates.loss(1, 0) * time;
        double phase = -y * gain * time * lambda[0].re;
        Z factor = lambda[0]
                .times(new Z(StrictMath.cos(phase), StrictMath.sin(phase)))
                .times(-2 * gain / Math.PI * y * StrictMath.exp(growth));
        double[] values = new double[count + 3];
        for (int m = 0; m < count; m++) {
            values[m] = lambda[m].times(factor).re;
        }
        Z rightward = rightward(new Z(eta, y));
        values[count] = rightward.times(factor).re - lambda[1].times(factor).re;
        values[count + 1] = rightward.times(factor).re;
        Z size = lambda[0].times(factor);
        values[count + 2] = 1e-15 * (10 + rates.loss(1, -1) * time) * (Math.abs(size.re) + Math.abs(size.im));
        return values;
    }

    /** Λ₁ over μ &gt; 0 alone: ½ + ½z·log(1 − 1/z), or far out its series. */
    private static Z rightward(Z z) {
        Z reciprocal = z.reciprocal();
        if (z.im < 8) {
            Z ratio = z.plus(-1).times(reciprocal);
            double real = ratio.re;
            double imaginary = Math.abs(ratio.im);
            Z log = new Z(StrictMath.log(real * real + imaginary * imaginary) / 2, StrictMath.atan2(imaginary, real));
            return z.times(log).plus(1).times(0.5);
        }
        Z sum = new Z(0, 0);
        for (int k = 18; k > 0; k--) {
            sum = sum.plus(-0.5 / (k + 1)).times(reciprocal);
        }
        return sum;
    }

    /** Λₘ = zΛₘ₋₁ + ½∫μᵐ⁻¹dμ, upwards while |z|ᵐ stays small and otherwise downwards from far above. */
    private static Z[] lambda(double eta, double y, int count) {
        Z z = new Z(eta, y);
        Z[] lambda = new Z[count];
        double near = (1 - Math.abs(eta)) * (1 - Math.abs(eta)) + y * y;
        lambda[0] = new Z(
                -Math.signum(eta) * StrictMath.log1p(4 * Math.abs(eta) / near) / 4,
                StrictMath.atan2(2 * y, y * y - (1 - eta) * (1 + eta)) / 2);
        double growth = StrictMath.log(eta * eta + y * y) / 2;
        if (growth * (count - 1) < 2) {
            for (int m = 1; m < count; m++) {
                lambda[m] = z.times(lambda[m - 1]).plus(m % 2 == 1 ? 1.0 / m : 0);
            }
            return lambda;
        }
        Z reciprocal = z.reciprocal();
        Z value = new Z(0, 0);
        for (int m = count + 2 + (int) (38 / growth); m > 1; m--) {
            value = value.plus(m % 2 == 1 ? -1.0 / m : 0).times(reciprocal);
            if (m <= count) {
                lambda[m - 1] = value;
            }
        }
        return lambda;
    }
}
