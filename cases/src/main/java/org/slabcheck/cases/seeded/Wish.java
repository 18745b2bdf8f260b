package org.slabcheck.cases.seeded;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slabcheck.files.InputException;

/** What a problem must have, as in "steady, layers, left mirror". The generator chooses the rest. */
record Wish(
        Set<Trait> traits, @Nullable Trait left, @Nullable Trait right) {
    private static final List<Set<Trait>> EXCLUSIVE = List.of(
            EnumSet.of(Trait.TRANSIENT, Trait.STEADY),
            EnumSet.of(Trait.ISOTROPIC, Trait.LAPLACE_BELTRAMI, Trait.KERNEL),
            EnumSet.of(Trait.LAYERS, Trait.SMOOTH, Trait.UNIFORM),
            EnumSet.of(Trait.WEAK, Trait.STRONG, Trait.STIFF));

    /** An end without "left" or "right" stands for both. */
    static Wish parse(String words) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        Trait left = null;
        Trait right = null;
        for (String part : words.toLowerCase(Locale.ROOT).split(",", -1)) {
            String word = part.strip().replaceFirst("^(left|right)\\s+", "");
            boolean sided = !word.equals(part.strip());
            Trait trait = Trait.parse(word, sided ? Trait.ENDS : EnumSet.allOf(Trait.class));
            if (Trait.ENDS.contains(trait)) {
                left = part.strip().startsWith("right") ? left : trait;
                right = part.strip().startsWith("left") ? right : trait;
            }
            traits.add(trait);
        }
        for (Set<Trait> group : EXCLUSIVE) {
            if (group.stream().filter(traits::contains).count() > 1) {
                throw new InputException("'" + words + "': a problem can have only one of " + group + ".");
            }
        }
        return new Wish(traits, left, right);
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
