package org.slabcheck.cases;

import java.util.Locale;
import org.tomlj.Toml;

/** Writes a complete case for another program: every default filled in, and every constant expression a number. */
final class CaseWriter {
    private CaseWriter() {}

    static String write(Settings settings) {
        Assembly assembly = new Assembly(settings);
        SlabProblem slab = new Description(settings).problem();
        boolean solvable = assembly.obstacle(slab).isEmpty()
                && !assembly.hasKineticModel()
                && settings.has(Key.MODEL)
                && settings.has(Key.CELLS);
        StringBuilder text = new StringBuilder();
        String section = "";
        for (Key key : Key.values()) {
            String value = switch (key) {
                case NODES ->
                    solvable
                            ? String.valueOf(
                                    assembly.nodes(assembly.simulation().closure()))
                            : "";
                // Readers of released adapters need not know this key.
                case MULTIPLICATION -> settings.has(key) || settings.layers().give(key) ? value(settings, key) : "";
                case FINAL -> slab.isSteady() ? quoted(Settings.STEADY) : value(settings, key);
                case PULSE_X ->
                    settings.has(key)
                            ? "{ x = " + value(settings, key) + ", weight = " + value(settings, Key.PULSE_WEIGHT) + " }"
                            : "";
                case LEFT_BEAM -> beam(slab.leftEnd());
                case RIGHT_BEAM -> beam(slab.rightEnd());
                case PULSE_WEIGHT, LEFT_CURRENT, RIGHT_CURRENT -> "";
                default -> settings.has(key) || !key.fallback.isEmpty() ? value(settings, key) : "";
            };
            String[] path = key.path.split("\\.", -1);
            if (!value.isEmpty() && path.length > 1 && !path[0].equals(section)) {
                section = path[0];
                text.append("\n[").append(section).append("]\n");
            }
            if (!value.isEmpty()) {
                text.append(path[Math.min(1, path.length - 1)] + " = " + value + "\n");
            }
            if (key == Key.MODEL) {
                text.append("\n[constants]\n");
                settings.constants().forEach((name, number) -> text.append(name + " = " + number + "\n"));
            }
        }
        return text.toString();
    }

    private static String beam(SlabProblem.End end) {
        return end instanceof SlabProblem.Beam beam
                ? "{ beam = " + beam.cosine() + ", current = " + beam.current() + " }"
                : "";
    }

    private static String value(Settings settings, Key key) {
        return switch (key.type) {
            case TEXT ->
                quoted(settings.get(key).text().toUpperCase(Locale.ROOT).replace("KINETIC", "kinetic"));
            case NUMBER -> String.valueOf(settings.number(key));
            case LIST -> settings.numbers(key).toString();
            case COUNT -> String.valueOf(settings.count(key, Integer.MAX_VALUE));
            case CHOICE -> quoted(settings.choice(key));
            case FLAG -> settings.choice(key);
            case FIELD -> field(settings.field(key));
            case END -> settings.isMirror(key) ? quoted(Settings.MIRROR) : field(settings.field(key));
        };
    }

    private static String field(Expression field) {
        return field.isConstant()
                ? String.valueOf(field.at(0, 0, 0))
                : quoted(field.toString().replaceAll("\\s+", " "));
    }

    private static String quoted(String text) {
        return "\"" + Toml.tomlEscape(text) + "\"";
    }
}
