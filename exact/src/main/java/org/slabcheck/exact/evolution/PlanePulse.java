package org.slabcheck.exact.evolution;

import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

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

    /** A vector as in {@link Uncollided}, with an error of about that allowed. */
    double[] at(double x, int count, double allowed) {
        double eta = x / time;
        if (!(Math.abs(eta) < 1) || rates.scattering() + rates.multiplication() == 0) {
            return new double[count + 3];
        }
        return Piecewise.integral(s -> integrand(eta, StrictMath.exp(s), count), EDGES, allowed / EDGES.length);
    }

    private double[] integrand(double eta, double y, int count) {
        double gain = rates.scattering() + rates.multiplication();
        Complex[] lambda = lambda(eta, y, Math.max(2, count));
        double growth = y * gain * time * lambda[0].getImaginary() - rates.loss(1, 0) * time;
        double phase = -y * gain * time * lambda[0].getReal();
        Complex factor = lambda[0]
                .multiply(new Complex(StrictMath.cos(phase), StrictMath.sin(phase)))
                .multiply(-2 * gain / Math.PI * y * StrictMath.exp(growth));
        double[] values = new double[count + 3];
        for (int m = 0; m < count; m++) {
            values[m] = lambda[m].multiply(factor).getReal();
        }
        Complex rightward = rightward(new Complex(eta, y));
        values[count] = rightward.subtract(lambda[1]).multiply(factor).getReal();
        values[count + 1] = rightward.multiply(factor).getReal();
        Complex size = lambda[0].multiply(factor);
        values[count + 2] =
                1e-15 * (10 + rates.loss(1, -1) * time) * (Math.abs(size.getReal()) + Math.abs(size.getImaginary()));
        return values;
    }

    /** Λ₁ over μ &gt; 0 alone: ½ + ½z·log(1 − 1/z), or far out its series. */
    private static Complex rightward(Complex z) {
        Complex reciprocal = z.reciprocal();
        if (z.getImaginary() < 8) {
            Complex ratio = z.subtract(1).multiply(reciprocal);
            double real = ratio.getReal();
            double imaginary = Math.abs(ratio.getImaginary());
            Complex log = new Complex(
                    StrictMath.log(real * real + imaginary * imaginary) / 2, StrictMath.atan2(imaginary, real));
            return z.multiply(log).add(1).multiply(0.5);
        }
        Complex sum = Complex.ZERO;
        for (int k = 18; k > 0; k--) {
            sum = sum.subtract(0.5 / (k + 1)).multiply(reciprocal);
        }
        return sum;
    }

    /** Λₘ = zΛₘ₋₁ + ½∫μᵐ⁻¹dμ, upwards while |z|ᵐ stays small and otherwise downwards from far above. */
    private static Complex[] lambda(double eta, double y, int count) {
        Complex z = new Complex(eta, y);
        Complex[] lambda = new Complex[count];
        double near = (1 - Math.abs(eta)) * (1 - Math.abs(eta)) + y * y;
        lambda[0] = new Complex(
                -Math.signum(eta) * StrictMath.log1p(4 * Math.abs(eta) / near) / 4,
                StrictMath.atan2(2 * y, y * y - (1 - eta) * (1 + eta)) / 2);
        double growth = StrictMath.log(eta * eta + y * y) / 2;
        if (growth * (count - 1) < 2) {
            for (int m = 1; m < count; m++) {
                lambda[m] = z.multiply(lambda[m - 1]).add(m % 2 == 1 ? 1.0 / m : 0);
            }
            return lambda;
        }
        Complex reciprocal = z.reciprocal();
        Complex value = Complex.ZERO;
        for (int m = count + 2 + (int) (38 / growth); m > 1; m--) {
            value = value.subtract(m % 2 == 1 ? 1.0 / m : 0).multiply(reciprocal);
            if (m <= count) {
                lambda[m - 1] = value;
            }
        }
        return lambda;
    }
}
