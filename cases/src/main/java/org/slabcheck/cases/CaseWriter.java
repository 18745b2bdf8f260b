package org.slabcheck.cases;

import java.util.Locale;
import org.tomlj.Toml;

/** Writes a complete case for another program: every default filled in, and every constant expression a number. */
final class CaseWriter {
    private CaseWriter() {}

    static String write(Settings settings) {
        Assembly assembly = new Assembly(settings);
        int nodes = assembly.nodes(assembly.simulation().closure());
        StringBuilder text = new StringBuilder();
        String section = "";
        for (Key key : Key.values()) {
            if (!settings.has(key) && key.fallback.isEmpty() && key != Key.NODES) {
                continue;
            }
            int dot = key.path.indexOf('.');
            if (dot > 0 && !key.path.substring(0, dot).equals(section)) {
                section = key.path.substring(0, dot);
                text.append("\n[").append(section).append("]\n");
            }
            if (key == Key.PULSE_X) {
                text.append("delta = { x = " + value(settings, key) + ", weight = " + value(settings, Key.PULSE_WEIGHT)
                        + " }\n");
            } else if (key != Key.PULSE_WEIGHT) {
                text.append(
                        key.path.substring(dot + 1) + " = " + (key == Key.NODES ? nodes : value(settings, key)) + "\n");
            }
            if (key == Key.MODEL) {
                text.append("\n[constants]\n");
                settings.constants().forEach((name, value) -> text.append(name + " = " + value + "\n"));
            }
        }
        return text.toString();
    }

    private static String value(Settings settings, Key key) {
        return switch (key.type) {
            case TEXT -> quoted(settings.get(key).text().toUpperCase(Locale.ROOT));
            case NUMBER -> String.valueOf(settings.number(key));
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
