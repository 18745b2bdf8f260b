package org.slabcheck.solver.stages;

import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.WarmStart;
import org.slabcheck.solver.numerics.Sum;
import org.slabcheck.solver.numerics.Vectors;
import org.slabcheck.solver.projection.Coefficients;

/** Steps for ∂tu = s(u) = σs C(u) + q − σa u in one cell, with q = ⟨bQ⟩. The mass that they move is booked. */
public final class SourceSteps {
    public final Sum emitted = new Sum();
    public final Sum absorbed = new Sum();

    private final Collision.Operator collision;

    /** σa, σs and q in one cell, with the cell's warm start. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    public record Cell(double absorption, double scattering, double[] source, WarmStart start) {
        public static Cell of(Coefficients at, int lane, WarmStart start) {
            return new Cell(at.absorption[lane], at.scattering[lane], at.source(lane), start);
        }
    }

    public SourceSteps(Collision.Operator collision) {
        this.collision = collision;
    }

    /**
     * Backward Euler, v = u + Δt·s(v). As in the paper's proof it is v = w + h·C(v), from the realizable w = (u + Δt·q)/(1 +
     * Δt·σa) and with h = Δt·σs/(1 + Δt·σa).
     */
    public double[] implicit(double[] u, Cell cell, double dt) {
        double kept = 1 / (1 + dt * cell.absorption);
        double[] w = Vectors.times(kept, Vectors.plus(u, dt, cell.source));
        book(cell, dt, w[0]);
        return collides(cell, w) ? collision.implicitStep(w, kept * dt * cell.scattering, cell.start) : w;
    }

    /** Δt·s(u), which forward Euler adds. */
    public double[] explicit(double[] u, Cell cell, double dt) {
        double[] change = Vectors.plus(cell.source, -cell.absorption, u);
        if (collides(cell, u)) {
            Vectors.add(change, cell.scattering, collision.apply(u, cell.start));
        }
        book(cell, dt, u[0]);
        return Vectors.times(dt, change);
    }

    /** For C(u)_k = −κ_k u_k the solution is v_k = e⁻ᶻu_k + Δt·q_k·(1 − e⁻ᶻ)/z, with z = Δt(σa + κ_k σs). */
    double[] exact(double[] u, Cell cell, double dt) {
        double[] v = new double[u.length];
        double[] rates = requireRates(collision);
        for (int k = 0; k < v.length; k++) {
            double z = dt * (cell.absorption + rates[k] * cell.scattering);
            double mean = z > 0 ? -StrictMath.expm1(-z) / z : 1;
            v[k] = StrictMath.exp(-z) * u[k] + mean * dt * cell.source[k];
            if (k == 0) {
                emitted.add(dt * cell.source[0]);
                absorbed.add(z * mean * u[0] + (1 - mean) * dt * cell.source[0]);
            }
        }
        return v;
    }

    public static double[] requireRates(Collision.Operator collision) {
        return collision
                .decayRates()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the strang scheme solves the source step exactly, which it can only for a collision operator that is"
                                + " diagonal in the model's basis: isotropic scattering, or full moments with Laplace-Beltrami or a"
                                + " kernel that has the Legendre polynomials as eigenfunctions"));
    }

    private static boolean collides(Cell cell, double[] u) {
        return cell.scattering > 0 && !Realizability.isVacuum(u);
    }

    private void book(Cell cell, double dt, double density) {
        emitted.add(dt * cell.source[0]);
        absorbed.add(dt * cell.absorption * density);
    }
}
