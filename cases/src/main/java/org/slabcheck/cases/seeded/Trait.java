package org.slabcheck.cases.seeded;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;

/** The words that say what a problem is made of. A solver supports some of those up to {@link #STIFF}. */
public enum Trait {
    TRANSIENT,
    STEADY,
    PERIODIC,
    VACUUM,
    INFLOW,
    MIRROR,
    BEAM,
    ISOTROPIC,
    LAPLACE_BELTRAMI,
    KERNEL,
    MULTIPLICATION,
    ABSORPTION,
    SOURCE,
    INITIAL,
    PULSE,
    LAYERS,
    SMOOTH,
    TIME_DEPENDENT,
    ANISOTROPIC,
    VOID,
    STIFF,
    /** One medium throughout, and isotropic data. */
    UNIFORM,
    /** Rates a fiftieth of the usual ones. */
    WEAK,
    /** Rates several times the usual ones, which the finer grids still resolve. */
    STRONG,
    /** The coefficients, the source and the inflow grow from 0. */
    ZERO_AT_FIRST,
    /** The source is made to fit a chosen solution. */
    MANUFACTURED,
    /** No collisions, unless nothing else would act. */
    SIMPLE;

    public static final Set<Trait> SUPPORTABLE = Collections.unmodifiableSet(EnumSet.range(TRANSIENT, STIFF));
    public static final Set<Trait> ENDS = Collections.unmodifiableSet(EnumSet.range(PERIODIC, BEAM));

    public static Trait parse(String word, Collection<Trait> among) {
        List<String> known = among.stream().map(Trait::toString).toList();
        String plain = word.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(trait -> among.contains(trait) && trait.toString().equals(plain))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown word '" + word + "'." + Spelling.suggestion(plain, known)
                        + " The words are " + String.join(", ", known) + "."));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
