package org.slabcheck.exact.closed;

import java.util.Arrays;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.exact.request.Model;

/** A model's functions b(μ), of which the first is 1, and the directions on which its ansatz is held. */
final class Basis {
    final Model model;
    final Directions directions;
    /** By function and direction. */
    final double[][] values;

    Basis(Model model, int nodes) {
        this.model = model;
        directions = Directions.panels(new double[] {0, 1}, new int[] {nodes});
        values = new double[at(0).length][directions.size()];
        for (int i = 0; i < directions.size(); i++) {
            double[] b = at(directions.mu[i]);
            for (int k = 0; k < b.length; k++) {
                values[k][i] = b[k];
            }
        }
    }

    int size() {
        return values.length;
    }

    double[] at(double mu) {
        int order = model.order();
        boolean mixed = model.family() == Model.Family.MM;
        if (!mixed && model.family() != Model.Family.HM) {
            return Gauss.legendre(mu, order);
        }
        double[] b = new double[2 * order + (mixed ? 1 : 2)];
        double[] p = Gauss.legendre(2 * Math.abs(mu) - 1, order);
        b[0] = 1;
        for (int k = 1; k <= order; k++) {
            b[mu < 0 ? k : order + k] = mixed ? Math.abs(mu) * p[k - 1] : p[k];
        }
        if (!mixed) {
            b[b.length - 1] = Math.signum(mu);
        }
        return b;
    }

    /** ⟨fψ⟩. */
    double mean(double[] f, double[] psi) {
        double sum = 0;
        for (int i = 0; i < psi.length; i++) {
            sum += directions.weight[i] * f[i] * psi[i];
        }
        return sum;
    }

    /** ⟨fψ⟩ for each of several f. */
    double[] means(double[][] functions, double[] psi) {
        double[] means = new double[functions.length];
        Arrays.setAll(means, k -> mean(functions[k], psi));
        return means;
    }

    /** μᵏ on the directions. */
    double[] power(int k) {
        return Arrays.stream(directions.mu).map(mu -> StrictMath.pow(mu, k)).toArray();
    }
}
