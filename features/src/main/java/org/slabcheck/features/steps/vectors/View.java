package org.slabcheck.features.steps.vectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Basis;

/** How a step writes a moment vector. */
public enum View {
    /** The paper's u. */
    STANDARD("moments"),
    /** The paper's φ: u over u₀, without its first entry. */
    NORMALISED("normalised moments"),
    /** ⟨P_kψ⟩. */
    LEGENDRE("Legendre moments");

    private final String words;

    View(String words) {
        this.words = words;
    }

    static View of(String words) {
        return Arrays.stream(values())
                .filter(view -> view.words.equals(words))
                .findFirst()
                .orElseThrow();
    }

    /** The standard moments that are written like this. */
    ExactVector read(ExactVector written) {
        List<BigFraction> withDensity = new ArrayList<>(List.of(BigFraction.ONE));
        withDensity.addAll(written.entries());
        return switch (this) {
            case STANDARD -> written;
            case NORMALISED -> new ExactVector(withDensity);
            case LEGENDRE -> written.fromLegendre();
        };
    }

    /** Writes a state, or its rate of change under an operator that keeps the density. */
    ExactVector write(ExactVector moments, BigFraction density) {
        requireDensity(density.signum());
        return switch (this) {
            case STANDARD -> moments;
            case NORMALISED ->
                ExactVector.of(moments.size() - 1, k -> moments.get(k + 1).divide(density));
            case LEGENDRE -> moments.toLegendre();
        };
    }

    double[] write(Basis basis, double[] values, double density) {
        requireSuits(basis);
        requireDensity(density);
        return switch (this) {
            case STANDARD -> basis.toStandard(values);
            case NORMALISED ->
                Arrays.stream(basis.toStandard(values))
                        .skip(1)
                        .map(u -> u / density)
                        .toArray();
            case LEGENDRE -> values;
        };
    }

    void requireSuits(Basis basis) {
        if (this == LEGENDRE
                ? basis.kind() != Basis.Kind.FULL
                : this == NORMALISED && basis.kind() == Basis.Kind.HALF) {
            throw new InputException("This closure's basis has no " + words + ". Write: the moments (...)");
        }
    }

    private void requireDensity(double density) {
        if (this == NORMALISED && density == 0) {
            throw new InputException("Moments with the density 0 cannot be normalised.");
        }
    }

    @Override
    public String toString() {
        return words;
    }
}
