package org.slabcheck.cases;

/**
 * A transport problem apart from any model, grid or scheme:
 *
 * <pre>∂ψ/∂t + μ ∂ψ/∂x + σa ψ = σs C(ψ) + ν ⟨ψ⟩/2 + Q</pre>
 *
 * Layers are spelled out in the expressions.
 *
 * @param finalTime infinite for a steady problem, none of whose data then vary in t
 * @param multiplication ν(t, x)
 */
public record SlabProblem(
        double left,
        double right,
        double finalTime,
        CollisionLaw collision,
        Expression absorption,
        Expression scattering,
        Expression multiplication,
        Expression source,
        Expression initial,
        Pulse pulse,
        End leftEnd,
        End rightEnd) {

    /** Adds weight·δ(x − position) to ψ at t = 0, in every direction. The weight 0 stands for no pulse. */
    public record Pulse(double position, double weight) {}

    /** What lies beyond one end. */
    public sealed interface End {}

    /** ψ(t, μ), which is 0 for vacuum. */
    public record Inflow(Expression psi) implements End {}

    /**
     * ψ = current·δ(|μ| − cosine)/cosine for the directions that point into the slab, from t = 0 on.
     *
     * @param cosine in (0, 1], at either end
     */
    public record Beam(double cosine, double current) implements End {}

    public record Mirror() implements End {}

    public record Periodic() implements End {}

    public boolean isSteady() {
        return Double.isInfinite(finalTime);
    }

    public boolean isPeriodic() {
        return leftEnd instanceof Periodic;
    }

    /** Whether anything can cross an end for good. Moment models agree on no condition for such an end. */
    public boolean isOpen() {
        return !isPeriodic() && !(leftEnd instanceof Mirror && rightEnd instanceof Mirror);
    }
}
