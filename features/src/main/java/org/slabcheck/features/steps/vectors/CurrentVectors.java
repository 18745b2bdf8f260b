package org.slabcheck.features.steps.vectors;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.steps.measure.Notes;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.Collision;

/** The moment vectors of one scenario, with their closure and collision operator. */
public final class CurrentVectors {
    private @Nullable Closure closure;
    private @Nullable Scattering scattering;
    private Scattering.@Nullable Bound bound;
    private List<MomentVector> vectors = List.of();
    private String model = "";
    private String density = "";
    private double time;
    private final SolverUnderTest solver;
    private final Notes notes;

    public CurrentVectors(RunContext context, Notes notes) {
        solver = SolverUnderTest.of(context);
        this.notes = notes;
    }

    /** Calls the solver with a scenario's data, so that its complaint is one about the input. */
    static <T> T checked(Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException e) {
            throw new InputException("The solver refuses this: " + e.getMessage() + ".");
        }
    }

    void choose(String name, ClosureOptions options) {
        model = name;
        bound = null;
        closure = solver.closure(checked(() -> Closure.of(name, options)));
        vectors = List.of();
    }

    public String model() {
        return model;
    }

    public Closure closure() {
        if (closure == null) {
            throw new InputException("There is no closure yet. Begin with a step like: Given the closure M3");
        }
        return closure;
    }

    Basis basis() {
        return closure().basis();
    }

    Basis fullBasis() {
        if (basis().kind() != Basis.Kind.FULL) {
            throw new InputException("This step is about full moments, as of the closures M, P, K and QMOM.");
        }
        return basis();
    }

    void use(Scattering chosen) {
        bound = null;
        scattering = chosen.with(solver.collision(chosen.collision()));
    }

    /** The solver's operator. */
    public Collision.Operator collisions() {
        return operator().operator();
    }

    Scattering.Bound operator() {
        if (scattering == null) {
            throw new InputException(
                    "There is no collision operator yet. Add a step like: Given the Laplace-Beltrami operator");
        }
        if (bound == null) {
            bound = scattering.on(closure());
        }
        return bound;
    }

    void set(List<MomentVector> states) {
        vectors = List.copyOf(states);
        density = "";
        time = 0;
        notes.restart(() -> false);
    }

    /** The one state has these moments of an expression in μ. */
    void set(MomentVector state, String psi) {
        set(List.of(state));
        density = psi;
    }

    /** The states have followed the reduced equation for so long. */
    void follow(List<MomentVector> states, double duration) {
        vectors = List.copyOf(states);
        time += duration;
        notes.restart(() -> false);
    }

    /** The expression in μ that the state started from; empty if there is none, or after a time step. */
    String density() {
        return density;
    }

    /** For how long the states have followed the reduced equation since they were set or stepped. */
    double time() {
        return time;
    }

    /** At least one. */
    public List<MomentVector> all() {
        if (vectors.isEmpty()) {
            throw new InputException("There are no moments yet. After the closure, if you name one, add a step like:"
                    + " Given the normalised moments (0.5, 0.4)");
        }
        return vectors;
    }

    /** The states as pairs of neighbours, the last with the first. */
    List<List<MomentVector>> pairs() {
        if (all().size() < 2) {
            throw new InputException(
                    "This step needs several states, as from: Given 100 seeded states on the boundary");
        }
        return IntStream.range(0, vectors.size())
                .mapToObj(i -> List.of(vectors.get(i), vectors.get((i + 1) % vectors.size())))
                .toList();
    }
}
