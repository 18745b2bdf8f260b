package org.slabcheck.features.steps.checks;

import static org.slabcheck.features.steps.numbers.Numbers.LIST;
import static org.slabcheck.features.steps.numbers.Numbers.NUMBER;
import static org.slabcheck.features.steps.numbers.Numbers.parse;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.features.steps.measure.Probe;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.features.steps.numbers.Numbers;
import org.slabcheck.reports.figures.Figure;

/** One {@link Quantity}, with the pattern that its name makes. */
public final class Definition {
    private static final Pattern HOLE = Pattern.compile("\\{([^}]*)}");

    final Method method;
    final Quantity quantity;

    /** The types of the name's holes. */
    final List<Class<?>> holes;

    final Pattern pattern;

    Definition(Method method) {
        this.method = method;
        quantity = method.getAnnotation(Quantity.class);
        holes = Stream.of(method.getParameterTypes())
                .filter(type -> !Subject.class.isAssignableFrom(type))
                .toList();
        Iterator<Class<?>> types = holes.iterator();
        pattern = Pattern.compile(HOLE.matcher("\\Q" + quantity.name().replace("(s)", "\\Es?\\Q") + "\\E")
                .replaceAll(hole -> Matcher.quoteReplacement("\\E(" + regex(types.next(), hole.group(1)) + ")\\Q")));
    }

    /** The name as a scenario might write it. */
    public String example() {
        return quantity.name().replaceAll("[{}]|\\(s\\)", "");
    }

    public String meaning() {
        return quantity.meaning();
    }

    /** From the name of its class. */
    public String topic() {
        String words = method.getDeclaringClass().getSimpleName().replaceAll("(?<=[a-z])(?=[A-Z])", " ");
        return words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
    }

    /**
     * A name of its own is tried first, then a figure of others, then words before another name, then words after one.
     * So in "ratio of the mass to the mass for K = 2", only the second mass is for K = 2.
     */
    int precedence() {
        if (!holes.contains(Probe.class)) {
            return 0;
        }
        return method.getReturnType() == Figure.class ? 1 : quantity.name().startsWith("{") ? 3 : 2;
    }

    private static String regex(Class<?> type, String example) {
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants()).map(String::valueOf).collect(Collectors.joining("|"));
        }
        if (type == String.class) {
            return example.startsWith("\"") ? "\"[^\"]*\"|'[^']*'" : "\"[^\"]*\"|[^ \"]+";
        }
        return type == Probe.class
                ? ".+"
                : type == int.class ? "\\d{1,9}" : type == double.class || type == BigDecimal.class ? NUMBER : LIST;
    }

    /** The argument for a hole that is no {@link Probe}. */
    static Object read(Class<?> type, String text) {
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .filter(each -> each.toString().equals(text))
                    .findFirst()
                    .orElseThrow();
        }
        if (type == String.class) {
            return text.replaceFirst("^([\"'])(.*)\\1$", "$2");
        }
        if (type == int.class) {
            return Integer.valueOf(text);
        }
        if (type == double.class) {
            return parse(text);
        }
        if (type == BigDecimal.class) {
            return Numbers.parseExact(text);
        }
        Numbers numbers = new Numbers();
        return type == double[].class ? numbers.numbers(text) : numbers.decimals(text);
    }
}
