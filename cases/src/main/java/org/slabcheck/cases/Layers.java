package org.slabcheck.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.solver.Distribution.Variable;

/** The {@code [[layer]]} tables of a case. Their keys are kept as {@code layer.1.until}, counted from the left. */
record Layers(Settings settings, String file, Map<String, Setting> given) {
    static final String TABLE = "layer";
    static final int MOST = 100;
    static final List<Key> DATA = List.of(Key.ABSORPTION, Key.SCATTERING, Key.MULTIPLICATION, Key.SOURCE);

    private static final String UNTIL = "until";
    private static final Pattern KEY = Pattern.compile(TABLE + "\\.([1-9][0-9]{0,5})\\.(.*)");

    static boolean owns(String key) {
        return key.equals(TABLE) || key.startsWith(TABLE + ".");
    }

    static void requireKnown(Setting setting) {
        Matcher key = KEY.matcher(setting.key());
        if (!key.matches()) {
            throw setting.error("start each layer with [[layer]], in double brackets; to change one, name it by its"
                    + " number, as in layer.2.scattering");
        }
        List<String> names = new ArrayList<>(List.of(UNTIL));
        DATA.forEach(datum -> names.add(datum.shortName()));
        if (!names.contains(key.group(2))) {
            throw setting.error("unknown key." + Spelling.suggestion(key.group(2), names) + " A layer has "
                    + String.join(", ", names) + ".");
        }
        if (Integer.parseInt(key.group(1)) > MOST) {
            throw setting.error("the limit is " + MOST + " layers");
        }
    }

    /** Whether any layer has its own value of this datum. */
    boolean give(Key datum) {
        return DATA.contains(datum)
                && given.keySet().stream().anyMatch(key -> owns(key) && key.endsWith("." + datum.shortName()));
    }

    /** The datum over the whole slab, in format 1's functions. A layer without a value has that of [medium]. */
    String spell(Key datum) {
        List<Double> edges = edges();
        List<String> terms = new ArrayList<>();
        for (int layer = 1; layer < edges.size(); layer++) {
            Setting setting = given.getOrDefault(path(layer, datum.shortName()), settings.get(datum));
            Expression value = settings.expression(datum, setting);
            if (value.isConstant() && value.at(0, 0, 0) == 0) {
                continue;
            }
            String from = bracketed(edges.get(layer - 1));
            String to = bracketed(edges.get(layer));
            // Outside its layer an expression may be undefined, and 0 times NaN is NaN. So x is held inside.
            String text = value.varies(Variable.X)
                    ? setting.text().replaceAll("\\bx\\b", "min(max(x, " + from + "), " + to + ")")
                    : setting.text();
            terms.add((value.isConstant() ? bracketed(value.at(0, 0, 0)) : "(" + text + ")")
                    + (layer > 1 ? " * step(x - " + from + ")" : "")
                    + (layer < edges.size() - 1 ? " * (1 - step(x - " + to + "))" : ""));
        }
        return terms.isEmpty() ? "0" : String.join(" + ", terms);
    }

    /** The left end and then each layer's right edge. */
    List<Double> edges() {
        int count = given.keySet().stream()
                .map(KEY::matcher)
                .filter(Matcher::matches)
                .mapToInt(key -> Integer.parseInt(key.group(1)))
                .max()
                .orElse(0);
        double right = settings.number(Key.RIGHT);
        List<Double> edges = new ArrayList<>(List.of(settings.number(Key.LEFT)));
        double roundOff = 4 * Math.ulp(Math.max(Math.abs(edges.get(0)), Math.abs(right)));
        for (int layer = 1; layer <= count; layer++) {
            Setting until = given.get(path(layer, UNTIL));
            if (until == null && layer < count) {
                throw new InputException(
                        file + ": " + path(layer, UNTIL) + " is missing; give the x at which this layer ends.");
            }
            double from = edges.get(layer - 1);
            double to = until == null ? right : settings.number(until);
            if (until != null && !(to > from)) {
                throw until.error("this layer starts at x = " + from + ", so it must end to the right of that");
            }
            if (until != null && (layer == count ? Math.abs(to - right) > roundOff : to >= right)) {
                throw until.error("the last layer, and no other, must reach domain.right, which is " + right);
            }
            edges.add(layer == count ? right : to);
        }
        return edges;
    }

    private static String path(int layer, String name) {
        return TABLE + "." + layer + "." + name;
    }

    private static String bracketed(double value) {
        return value < 0 ? "(" + value + ")" : String.valueOf(value);
    }
}
