package org.slabcheck.features.results;

import java.util.Arrays;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Grid;

/**
 * Ganapol's exact density for an isotropic pulse of mass 1 at x = 0, in an infinite medium with isotropic scattering.
 * With s = σs·t, η = x/t and ξ = (ln((1 + η)/(1 − η)) + iu)/(η + i·tan(u/2)), it is
 *
 * <pre>exp(−(σa + σs)t)/(2t) · (1 + s(1 − η²)/(4π) · ∫₀^π sec²(u/2) Re[ξ² exp(s(1 − η²)ξ/2)] du)</pre>
 *
 * for |x| &lt; t, and 0 beyond. Values and cell averages are accurate to about 1e-10 of the largest density.
 */
public record GanapolPulse(double absorption, double scattering, double time) {
    /** In mean free times. The integrand oscillates ever faster, and this is as far as the rule was tested. */
    private static final double MOST_COLLISIONS = 20;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
    /** The integral in x is split at 1 − 2⁻ᵏ of the way to the front, where the slope is infinite. */
    private static final int HALVINGS = 30;

    private static final int PANELS = 3;

    public GanapolPulse {
        if (!(absorption >= 0 && scattering >= 0 && time > 0 && scattering * time <= MOST_COLLISIONS)) {
            throw new InputException("Ganapol's solution needs a positive time, no negative coefficient, and"
                    + " scattering x time <= " + MOST_COLLISIONS + "; the time is " + time + ", the absorption "
                    + absorption + " and the scattering " + scattering + ".");
        }
    }

    public double density(double x) {
        double eta = Math.abs(x) / time;
        if (eta >= 1) {
            return 0;
        }
        double rate = scattering * time * (1 - eta * eta) / 2;
        double rapidity = StrictMath.log1p(2 * eta / (1 - eta));
        double collided = 0;
        for (int panel = 0; panel < PANELS; panel++) {
            collided += integral(
                    u -> integrand(u, eta, rapidity, rate), Math.PI * panel / PANELS, Math.PI * (panel + 1) / PANELS);
        }
        return StrictMath.exp(-(absorption + scattering) * time) / (2 * time) * (1 + rate / (2 * Math.PI) * collided);
    }

    /** The mean density in each cell, also in those that the fronts cut. */
    public double[] averages(Grid grid) {
        double[] averages = new double[grid.cells()];
        Arrays.setAll(averages, cell -> {
            double left = grid.left() + cell * grid.width();
            double right = left + grid.width();
            return (massOnTheRight(left, right) + massOnTheRight(-right, -left)) / grid.width();
        });
        return averages;
    }

    private double massOnTheRight(double left, double right) {
        double mass = 0;
        for (int k = 0; k <= HALVINGS; k++) {
            double from = Math.max(left, time * (1 - Math.scalb(1.0, -k)));
            double to = Math.min(right, k == HALVINGS ? time : time * (1 - Math.scalb(0.5, -k)));
            mass += from < to ? integral(this::density, from, to) : 0;
        }
        return mass;
    }

    /** In real arithmetic, with StrictMath, so that it has the same bits everywhere. */
    private static double integrand(double u, double eta, double rapidity, double rate) {
        double tan = StrictMath.tan(u / 2);
        double re = (rapidity * eta + u * tan) / (eta * eta + tan * tan);
        double im = (u * eta - rapidity * tan) / (eta * eta + tan * tan);
        double wave = (re * re - im * im) * StrictMath.cos(rate * im) - 2 * re * im * StrictMath.sin(rate * im);
        return (1 + tan * tan) * StrictMath.exp(rate * re) * wave;
    }

    private static double integral(UnivariateFunction f, double from, double to) {
        return (to - from) / 2 * RULE.integrate(z -> f.value(from + (to - from) * (1 + z) / 2));
    }
}
