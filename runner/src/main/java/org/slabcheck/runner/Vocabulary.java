package org.slabcheck.runner;

import io.cucumber.core.resource.ClasspathScanner;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterType;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.files.Spelling;

/** The phrases that steps may use. */
public final class Vocabulary {
    static final String GLUE = "org.slabcheck.features.steps";

    private static final List<String> KEYWORDS = List.of("Given", "When", "Then");
    private static final List<Phrase> ALL = scan();

    /** One step. {@code topic} comes from the name of its class, and {@code meaning} is empty if it has no doc. */
    public record Phrase(
            String topic,
            String keyword,
            Expression expression,
            String meaning,
            String example,
            boolean checks,
            Method method) {
        /** Whether it is only kept for scenarios written for a release, and so stays out of the manual. */
        public boolean released() {
            return method.getDeclaringClass().getPackageName().equals(GLUE + ".released");
        }

        public String pattern() {
            return expression.getSource();
        }

        boolean matches(String text) {
            return expression.getRegexp().matcher(text).matches();
        }
    }

    private Vocabulary() {}

    public static List<Phrase> all() {
        return ALL;
    }

    static Optional<Phrase> matching(String text) {
        return ALL.stream().filter(phrase -> phrase.matches(text)).findFirst();
    }

    /** The phrase whose example is closest to {@code text}, numbers and quoted names aside. */
    static Optional<Phrase> nearest(String text) {
        List<Phrase> current = ALL.stream().filter(phrase -> !phrase.released()).toList();
        List<String> shapes =
                current.stream().map(phrase -> shape(phrase.example())).toList();
        return Spelling.nearest(shape(text), shapes).map(shape -> current.get(shapes.indexOf(shape)));
    }

    private static String shape(String text) {
        return text.substring(0, Math.min(text.length(), 400))
                .replaceAll("\"[^\"]*\"", "\"\"")
                .replaceAll("[-+]?\\d[-+.\\deE]*", "0");
    }

    private static List<Phrase> scan() {
        List<Method> methods = new ClasspathScanner(Vocabulary.class::getClassLoader)
                .scanForClassesInPackage(GLUE).stream()
                        .distinct()
                        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                        .toList();
        ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ROOT);
        for (Method method : methods) {
            var type = method.getAnnotation(io.cucumber.java.ParameterType.class);
            if (type != null) {
                String name = type.name().isEmpty() ? method.getName() : type.name();
                types.defineParameterType(
                        new ParameterType<>(name, type.value(), String.class, (String text) -> text, false, false));
            }
        }
        ExpressionFactory expressions = new ExpressionFactory(types);
        List<Phrase> phrases = new ArrayList<>();
        for (Method method : methods) {
            for (Given step : method.getAnnotationsByType(Given.class)) {
                phrases.add(phrase(method, "Given", expressions.createExpression(step.value())));
            }
            for (When step : method.getAnnotationsByType(When.class)) {
                phrases.add(phrase(method, "When", expressions.createExpression(step.value())));
            }
            for (Then step : method.getAnnotationsByType(Then.class)) {
                phrases.add(phrase(method, "Then", expressions.createExpression(step.value())));
            }
        }
        phrases.sort(Comparator.comparing(Phrase::topic)
                .thenComparingInt(phrase -> KEYWORDS.indexOf(phrase.keyword()))
                .thenComparing(Phrase::pattern));
        return List.copyOf(phrases);
    }

    private static Phrase phrase(Method method, String keyword, Expression expression) {
        String words = method.getDeclaringClass()
                .getSimpleName()
                .replaceFirst("Steps$", "")
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ");
        String topic = words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
        StepDoc doc = method.getAnnotation(StepDoc.class);
        String example = doc == null || doc.example().isEmpty() ? expression.getSource() : doc.example();
        return new Phrase(
                topic,
                keyword,
                expression,
                doc == null ? "" : doc.value(),
                example,
                keyword.equals("Then") && (doc == null || doc.checks()),
                method);
    }
}
