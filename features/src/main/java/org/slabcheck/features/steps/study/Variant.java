package org.slabcheck.features.steps.study;

import static org.slabcheck.features.steps.numbers.Numbers.parse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.steps.runs.Recipe;
import org.slabcheck.solver.Simulation;

/**
 * What a row of a study changes.
 *
 * @param changes {@code key=value} for the case. The key {@code classical} takes a tolerance, followed by "absolute" if
 *     it is, and selects the {@link ClassicalStep}. The key {@code frames} sets the number of snapshots, {@code
 *     regularise} lists the values of r to try, and {@link MeanDistance} has keys too.
 * @param constants the case's, which come before those keys
 */
public record Variant(String changes, Set<String> constants) implements Recipe.Twist {
    private static final List<String> OWN_KEYS =
            List.of("classical", "frames", "regularise", "mean", "basis", "scale", "decimals", "points");

    static Optional<Variant> of(Recipe recipe) {
        return recipe.twists().stream()
                .filter(Variant.class::isInstance)
                .map(Variant.class::cast)
                .findFirst();
    }

    public Recipe applyTo(Recipe recipe) {
        return recipe.on(recipe.problem()
                        .withAll(parts().filter(part -> !isOwn(part)).toList()))
                .withFrames(value("frames").map(text -> (int) parse(text)).orElse(recipe.frames()))
                .with(this);
    }

    @Override
    public Simulation apply(CaseFile problem, Simulation plain) {
        Simulation simulation = value("classical")
                .map(text -> plain.withScheme(
                        new ClassicalStep(problem, parse(text.replace("absolute", "")), text.contains("absolute"))))
                .orElse(plain);
        return value("regularise")
                .map(text -> Arrays.stream(text.split("\\s+"))
                        .mapToDouble(r -> parse(r))
                        .toArray())
                .map(shares -> simulation.withScheme(new OwnRegularisation(simulation.scheme(), shares)))
                .orElse(simulation);
    }

    @Override
    public boolean isShared() {
        return false;
    }

    /** The changes that are not for the case. */
    String own() {
        return parts().filter(this::isOwn).collect(Collectors.joining(";"));
    }

    private boolean isOwn(String part) {
        return OWN_KEYS.stream().anyMatch(key -> part.startsWith(key + "=") && !constants.contains(key));
    }

    private Optional<String> value(String key) {
        return parts().filter(part -> isOwn(part) && part.startsWith(key + "="))
                .map(part -> part.substring(key.length() + 1))
                .findFirst();
    }

    private Stream<String> parts() {
        return Arrays.stream(changes.split(";")).map(String::strip).filter(part -> !part.isEmpty());
    }
}
