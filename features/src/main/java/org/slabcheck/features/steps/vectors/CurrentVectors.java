package org.slabcheck.features.steps.vectors;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;

/** The moment vectors of one scenario, with their closure and collision operator. */
public final class CurrentVectors {
    private @Nullable Closure closure;
    private @Nullable Scattering scattering;
    private List<MomentVector> vectors = List.of();
    private String measured = "";

    /** Calls the solver with a scenario's data, so that its complaint is one about the input. */
    static <T> T checked(Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException e) {
            throw new InputException("The solver refuses this: " + e.getMessage() + ".");
        }
    }

    void choose(String model) {
        closure = checked(() -> Closure.of(model));
        vectors = List.of();
    }

    Closure closure() {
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
        scattering = chosen;
    }

    Scattering.Bound operator() {
        if (scattering == null) {
            throw new InputException(
                    "There is no collision operator yet. Add a step like: Given the Laplace-Beltrami operator");
        }
        return scattering.on(closure());
    }

    void set(List<MomentVector> states) {
        vectors = List.copyOf(states);
        measured = "";
    }

    /** At least one. */
    List<MomentVector> all() {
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

    /** Keeps what a check has measured, in case the next step puts it into the ledger. */
    void note(String value) {
        measured = value;
    }

    String takeNote() {
        if (measured.isEmpty()) {
            throw new InputException("There is nothing to record. Put this step right after a check of the moments.");
        }
        String value = measured;
        measured = "";
        return value;
    }
}
