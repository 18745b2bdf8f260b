package org.slabcheck.cases.seeded;

import java.util.Locale;
import java.util.Set;

/** What the generator must know of a model. Kinetic has the order 0. */
record Angle(String family, int order) {
    /** Beyond this degree, a polynomial written in powers of μ loses too many digits. */
    private static final int HIGHEST_DEGREE = 16;

    static Angle of(String model) {
        String family = model.toUpperCase(Locale.ROOT).replaceAll("[0-9]", "");
        return new Angle(
                family, family.length() == model.length() ? 0 : Integer.parseInt(model.substring(family.length())));
    }

    /** Such a model has no agreed condition at an open end. */
    boolean hasMoments() {
        return !Set.of("KINETIC", "S", "DS").contains(family);
    }

    boolean isLinear() {
        return !hasMoments() || family.equals("P");
    }

    boolean isEntropy() {
        return Set.of("M", "HM", "MM").contains(family);
    }

    /** An even P_N has a wave that stands still, which a scheme smears over √Δx where the medium jumps. */
    boolean takesJumps() {
        return !hasMoments() || (family.equals("P") && order % 2 == 1);
    }

    /** The degree in μ of the data: just above the model's own, so that a richer model would give another result. */
    int dataDegree() {
        boolean split = family.equals("HM") || family.equals("MM");
        return hasMoments() ? Math.min(HIGHEST_DEGREE, split ? 2 * order + 2 : order + 1) : 3;
    }

    /** The highest degree of a kernel that every discretisation of this model agrees on. */
    int kernelDegree() {
        return Math.min(7, order == 0 ? 3 : hasMoments() ? order : order - 1);
    }
}
