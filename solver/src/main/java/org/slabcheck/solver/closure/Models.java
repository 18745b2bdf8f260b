package org.slabcheck.solver.closure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Basis.Kind;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.numerics.Require;

/** The names of the closures. A new closure needs one line here. */
public final class Models {
    private static final Pattern NAME = Pattern.compile("([A-Z]+)([0-9]{1,6})");
    private static final Map<String, BiFunction<Integer, ClosureOptions, Closure>> FAMILIES = new TreeMap<>();

    static {
        FAMILIES.put("M", (order, options) -> new EntropyClosure(Basis.of(Kind.FULL, order), options));
        FAMILIES.put("HM", (order, options) -> new EntropyClosure(Basis.of(Kind.HALF, order), options));
        FAMILIES.put("MM", (order, options) -> new EntropyClosure(Basis.of(Kind.MIXED, order), options));
        FAMILIES.put("P", PolynomialClosure::new);
        FAMILIES.put("K", (order, options) -> AtomicClosure.kershaw(order));
        FAMILIES.put("QMOM", (order, options) -> AtomicClosure.quadrature(order));
    }

    private Models() {}

    static List<String> families() {
        return List.copyOf(FAMILIES.keySet());
    }

    public static Closure closure(String model, ClosureOptions options) {
        Matcher name = NAME.matcher(model.strip().toUpperCase(Locale.ROOT));
        var family = name.matches() ? FAMILIES.get(name.group(1)) : null;
        if (family == null) {
            throw new IllegalArgumentException("there is no model '" + model + "'; a model is one of "
                    + String.join(", ", families()) + " and then its order, as in M3");
        }
        int order = Integer.parseInt(name.group(2));
        Require.between("the order of " + model, order, 1, Basis.MAX_ORDER);
        return family.apply(order, options);
    }
}
