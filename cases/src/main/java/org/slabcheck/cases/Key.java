package org.slabcheck.cases;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.slabcheck.files.Spelling;
import org.slabcheck.solver.ClosureOptions;

/** Every key of a case file but the constants, in the order in which they are written. */
enum Key {
    FORMAT("format", Type.COUNT, "1"),
    MODEL("model", Type.TEXT, ""),
    LEFT("domain.left", Type.NUMBER, ""),
    RIGHT("domain.right", Type.NUMBER, ""),
    CELLS("domain.cells", Type.COUNT, ""),
    RECONSTRUCTION("domain.reconstruction", Type.CHOICE, "none", "none", "linear"),
    FINAL("time.final", Type.NUMBER, ""),
    CFL("time.cfl", Type.NUMBER, "0.45"),
    SCHEME("time.scheme", Type.CHOICE, "imex", "imex", "explicit", "strang"),
    STEPS("time.steps", Type.CHOICE, "equal", "equal", "fixed"),
    COEFFICIENTS("time.coefficients", Type.CHOICE, "end", "end", "start"),
    COLLISION("medium.collision", Type.CHOICE, "isotropic", "isotropic", "laplace-beltrami", "kernel"),
    KERNEL("medium.kernel", Type.FIELD, "", "mu", "nu"),
    LEGENDRE("medium.legendre", Type.LIST, ""),
    G("medium.g", Type.NUMBER, ""),
    ABSORPTION("medium.absorption", Type.FIELD, "0", "t", "x"),
    SCATTERING("medium.scattering", Type.FIELD, "0", "t", "x"),
    MULTIPLICATION("medium.multiplication", Type.FIELD, "0", "t", "x"),
    SOURCE("medium.source", Type.FIELD, "0", "t", "x", "mu"),
    INITIAL("initial.psi", Type.FIELD, "0", "x", "mu"),
    PULSE_X("initial.delta.x", Type.NUMBER, ""),
    PULSE_WEIGHT("initial.delta.weight", Type.NUMBER, ""),
    LEFT_END("boundary.left", Type.END, "", "t", "mu"),
    LEFT_BEAM("boundary.left.beam", Type.NUMBER, ""),
    LEFT_CURRENT("boundary.left.current", Type.NUMBER, ""),
    RIGHT_END("boundary.right", Type.END, "", "t", "mu"),
    RIGHT_BEAM("boundary.right.beam", Type.NUMBER, ""),
    RIGHT_CURRENT("boundary.right.current", Type.NUMBER, ""),
    PERIODIC("boundary.periodic", Type.FLAG, "false", "false", "true"),
    EXACT("exact.psi", Type.FIELD, "", "t", "x", "mu"),
    TOLERANCE("closure.tolerance", Type.NUMBER, String.valueOf(ClosureOptions.DEFAULT.tolerance())),
    NODES("closure.nodes", Type.COUNT, ""),
    ITERATIONS("closure.iterations", Type.COUNT, String.valueOf(ClosureOptions.DEFAULT.iterations()));

    static final String CONSTANTS = "constants.";

    enum Type {
        TEXT,
        NUMBER,
        LIST,
        COUNT,
        CHOICE,
        FLAG,
        FIELD,
        END
    }

    final String path;
    final Type type;
    /** The default, or "" for none. */
    final String fallback;
    /** The choices, or the variables of an expression. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> words;

    Key(String path, Type type, String fallback, String... words) {
        this.path = path;
        this.type = type;
        this.fallback = fallback;
        this.words = List.of(words);
    }

    /** The name without its section. */
    String shortName() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    static Optional<Key> at(String path) {
        return Arrays.stream(values()).filter(key -> key.path.equals(path)).findFirst();
    }

    /** Says what an unknown key may have been meant as: one in another section, or the nearest in spelling. */
    static String unknown(String path) {
        List<String> paths = Arrays.stream(values()).map(key -> key.path).toList();
        List<String> inside =
                paths.stream().filter(known -> known.startsWith(path + ".")).toList();
        if (!inside.isEmpty()) {
            return "this is a section, with the keys " + String.join(", ", inside) + ".";
        }
        String section = path.substring(0, path.lastIndexOf('.') + 1);
        String name = path.substring(section.length());
        List<String> misplaced = paths.stream()
                .filter(known -> known.equals(name) || known.endsWith("." + name))
                .toList();
        List<String> beside = paths.stream()
                .filter(known -> !section.isEmpty() && known.startsWith(section))
                .toList();
        String nearest = Spelling.suggestion(path, misplaced.isEmpty() ? paths : misplaced);
        return "unknown key."
                + (nearest.isEmpty() && !misplaced.isEmpty() ? " Did you mean '" + misplaced.get(0) + "'?" : nearest)
                + (beside.isEmpty()
                        ? " The sections are constants, domain, time, medium, layer, initial, boundary, exact and closure."
                        : " This section has " + String.join(", ", beside) + ".");
    }

    /** What a value of this key may be, for a message. */
    String accepts() {
        String field = "a number, or an expression in " + String.join(", ", words) + " in quotes";
        return switch (type) {
            case TEXT -> "a model such as \"M3\"";
            case NUMBER -> this == FINAL ? "a number, or \"steady\"" : "a number";
            case LIST -> "a list of numbers, as in [1, 1.5, 0.5]";
            case COUNT -> "a whole number";
            case CHOICE, FLAG -> "one of " + String.join(", ", words);
            case FIELD -> field;
            case END ->
                "\"mirror\", 0 for vacuum, " + field + ", or { beam = 0.5, current = 1 }; or boundary.periodic = true";
        };
    }
}
