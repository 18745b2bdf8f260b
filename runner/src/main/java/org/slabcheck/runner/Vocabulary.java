package org.slabcheck.runner;

import io.cucumber.cucumberexpressions.CucumberExpressionException;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterType;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.java.en.And;
import io.cucumber.java.en.But;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;

/** The phrases that steps may use: ours, and those of the packages that {@code --glue} names. */
public final class Vocabulary {
    public static final String GLUE = "org.slabcheck.features.steps";

    private static final List<Keyword<?>> KEYWORDS = List.of(
            new Keyword<>(Given.class, Given::value),
            new Keyword<>(When.class, When::value),
            new Keyword<>(Then.class, Then::value),
            new Keyword<>(And.class, And::value),
            new Keyword<>(But.class, But::value));
    private static final Map<List<String>, Vocabulary> SCANNED = new ConcurrentHashMap<>();

    final List<String> packages;
    private final List<Phrase> phrases;
    private final Map<String, Optional<Phrase>> matches = new ConcurrentHashMap<>();

    private record Keyword<A extends Annotation>(Class<A> type, Function<A, String> pattern) {
        Stream<String> patterns(Method method) {
            return Arrays.stream(method.getAnnotationsByType(type)).map(pattern);
        }
    }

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

    private Vocabulary(List<String> glue) {
        packages = Stream.concat(Stream.of(GLUE), glue.stream()).distinct().toList();
        try {
            phrases = scan(
                    packages.stream().flatMap(Vocabulary::methods).distinct().toList());
        } catch (CucumberExpressionException e) {
            throw new InputException("--glue: " + e.getMessage(), e);
        }
    }

    static Vocabulary with(List<String> glue) {
        return SCANNED.computeIfAbsent(List.copyOf(glue), Vocabulary::new);
    }

    /** Our own phrases. */
    public static List<Phrase> all() {
        return with(List.of()).phrases;
    }

    Optional<Phrase> matching(String text) {
        return matches.computeIfAbsent(
                text,
                key -> phrases.stream().filter(phrase -> phrase.matches(key)).findFirst());
    }

    /** The phrase whose example is closest to {@code text}, numbers and quoted names aside. */
    Optional<Phrase> nearest(String text) {
        List<Phrase> current =
                phrases.stream().filter(phrase -> !phrase.released()).toList();
        List<String> shapes =
                current.stream().map(phrase -> shape(phrase.example())).toList();
        return Spelling.nearest(shape(text), shapes).map(shape -> current.get(shapes.indexOf(shape)));
    }

    private static String shape(String text) {
        return text.substring(0, Math.min(text.length(), 400))
                .replaceAll("\"[^\"]*\"", "\"\"")
                .replaceAll("[-+]?\\d[-+.\\deE]*", "0");
    }

    private static Stream<Method> methods(String name) {
        List<Class<?>> types = name.matches("[\\p{L}_][\\w\\p{L}]*(\\.[\\p{L}_][\\w\\p{L}]*)*")
                ? ReflectionSupport.findAllClassesInPackage(name, type -> true, typeName -> true)
                : List.of();
        if (types.isEmpty()) {
            throw new InputException(
                    "--glue " + name + ": the class path has no class in this package. Start the"
                            + " program as in: java -cp slabcheck.jar:my-classes org.slabcheck.cli.Main verify --glue my.steps");
        }
        return types.stream().flatMap(type -> Arrays.stream(type.getDeclaredMethods()));
    }

    private static List<Phrase> scan(List<Method> methods) {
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
        for (Keyword<?> keyword : KEYWORDS) {
            methods.stream()
                    .flatMap(method -> keyword.patterns(method)
                            .map(text ->
                                    phrase(method, keyword.type().getSimpleName(), expressions.createExpression(text))))
                    .sorted(Comparator.comparing(Phrase::pattern))
                    .forEach(phrases::add);
        }
        phrases.sort(Comparator.comparing(Phrase::topic));
        return List.copyOf(phrases);
    }

    private static Phrase phrase(Method method, String keyword, Expression expression) {
        String words = method.getDeclaringClass()
                .getSimpleName()
                .replaceFirst("(?<=.)Steps$", "")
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
