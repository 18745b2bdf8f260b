package org.slabcheck.features.steps.checks;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Probe;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.features.steps.measure.Words;
import org.slabcheck.features.steps.models.BinQuantities;
import org.slabcheck.features.steps.models.GanapolQuantities;
import org.slabcheck.features.steps.models.ImplicitSteps;
import org.slabcheck.features.steps.models.ModelRanking;
import org.slabcheck.features.steps.paper.EquationQuantities;
import org.slabcheck.features.steps.paper.Figures;
import org.slabcheck.features.steps.paper.FrameQuantities;
import org.slabcheck.features.steps.paper.HistogramQuantities;
import org.slabcheck.features.steps.runs.ErrorQuantities;
import org.slabcheck.features.steps.runs.ExactQuantities;
import org.slabcheck.features.steps.runs.ResultQuantities;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.features.steps.runs.RunQuantities;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.features.steps.study.StudyQuantities;
import org.slabcheck.features.steps.vectors.AnsatzQuantities;
import org.slabcheck.features.steps.vectors.CurrentVectors;
import org.slabcheck.features.steps.vectors.DerivativeQuantities;
import org.slabcheck.features.steps.vectors.KineticQuantities;
import org.slabcheck.features.steps.vectors.MomentQuantities;
import org.slabcheck.features.steps.vectors.MomentVector;
import org.slabcheck.features.steps.vectors.VectorFigures;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reports.figures.Figure;

/** Finds a quantity by its name and measures it. A class with {@link Quantity} methods joins the constructor's list. */
public final class Quantities {
    /** How deeply names may nest, as "least exact phi1" does twice. */
    private static final int DEPTH = 4;

    private static final Pattern CHECK = Pattern.compile("the (" + Words.QUANTITY
            + ")(?: (?:is|are|match(?:es)?|does not|do not|rounds? to) | (?:falls|rises) from each )");

    private static final List<Definition> ALL = Stream.of(Quantities.class.getConstructors()[0].getParameterTypes())
            .flatMap(type -> Stream.of(type.getMethods())
                    .filter(method -> method.isAnnotationPresent(Quantity.class))
                    .map(Definition::new)
                    .sorted(Comparator.comparing(
                            definition -> definition.example().toLowerCase(Locale.ROOT))))
            .toList();

    private static final List<Definition> BY_PRECEDENCE =
            ALL.stream().sorted(Comparator.comparingInt(Definition::precedence)).toList();

    private final Runs runs;
    private final CurrentVectors vectors;
    private final List<Object> owners;

    public Quantities(
            Runs runs,
            CurrentVectors vectors,
            ResultQuantities result,
            RunQuantities run,
            ErrorQuantities error,
            ExactQuantities exact,
            DerivedQuantities derived,
            FrameQuantities frame,
            HistogramQuantities histogram,
            EquationQuantities equation,
            GanapolQuantities ganapol,
            BinQuantities bins,
            MomentQuantities moment,
            AnsatzQuantities ansatz,
            DerivativeQuantities derivative,
            KineticQuantities kinetic,
            ImplicitSteps implicit,
            StudyQuantities mean,
            Figures figures,
            ModelRanking ranking,
            VectorFigures field) {
        this.runs = runs;
        this.vectors = vectors;
        owners = List.of(
                result,
                run,
                error,
                exact,
                derived,
                frame,
                histogram,
                equation,
                ganapol,
                bins,
                moment,
                ansatz,
                derivative,
                kinetic,
                implicit,
                mean,
                figures,
                ranking,
                field);
    }

    /** A name as it was written, with its definition and the texts or nested names in its holes. */
    private record Match(String name, Definition definition, List<Object> arguments) {}

    public static List<Definition> all() {
        return ALL;
    }

    public static boolean knows(String name) {
        return find(name, DEPTH).isPresent();
    }

    /** False for prose that only has the form of a phrase, as "the gap is at most 1" has. */
    public static boolean knowsAllIn(String phrase, String step) {
        return named(phrase, step).map(Quantities::knows).orElse(true);
    }

    /** Refuses a check of an unknown quantity before anything runs. */
    public static void requireKnownIn(String phrase, String step) {
        named(phrase, step).ifPresent(Quantities::require);
    }

    private static Optional<String> named(String phrase, String step) {
        return Optional.of(CHECK.matcher(step))
                .filter(words -> phrase.matches("(the \\{quantity|\\{noted)}.*") && words.lookingAt())
                .map(words -> words.group(1));
    }

    public Measured measure(String name) {
        return measure(require(name));
    }

    /** A {@link Measured} or a figure. */
    Object evaluate(String name) {
        return evaluate(require(name));
    }

    private static Match require(String name) {
        return find(name, DEPTH).orElseThrow(() -> {
            List<String> others =
                    new ArrayList<>(ALL.stream().map(Definition::example).toList());
            List<String> nearest = new ArrayList<>(others.stream()
                    .filter(other -> other.contains(name))
                    .sorted(Comparator.comparingInt(String::length))
                    .limit(3)
                    .toList());
            while (nearest.size() < 3) {
                others.removeAll(nearest);
                nearest.add(Spelling.nearest(name, others).orElseThrow());
            }
            return new InputException("There is no quantity '" + name + "'. The nearest are '"
                    + String.join("', '", nearest) + "'. To list them all: slabcheck steps --quantities");
        });
    }

    private static Optional<Match> find(String name, int depth) {
        return BY_PRECEDENCE.stream()
                .filter(definition -> depth > 0 || definition.precedence() == 0)
                .flatMap(definition -> match(definition, name, depth).stream())
                .findFirst();
    }

    private static Optional<Match> match(Definition definition, String name, int depth) {
        Matcher words = definition.pattern.matcher(name);
        if (!words.matches()) {
            return Optional.empty();
        }
        List<Object> arguments = new ArrayList<>();
        for (Class<?> type : definition.holes) {
            String text = words.group(arguments.size() + 1);
            Optional<?> argument = type == Probe.class ? find(text, depth - 1) : Optional.of(text);
            if (argument.isEmpty()) {
                return Optional.empty();
            }
            arguments.add(argument.get());
        }
        return Optional.of(new Match(name, definition, arguments));
    }

    private Measured measure(Match match) {
        if (evaluate(match) instanceof Measured measured) {
            return measured;
        }
        throw new InputException("The " + match.name + " is a figure, which can only be plotted.");
    }

    private Object evaluate(Match match) {
        Method method = match.definition.method;
        Quantity quantity = match.definition.quantity;
        Class<?> first = method.getParameterCount() == 0 ? void.class : method.getParameterTypes()[0];
        Measured measured;
        if (first == Run.class) {
            measured = Measured.each(runs.all(), run -> sample(run, call(match, run)))
                    .about(quantity.ledger() ? runs.subject() : "");
        } else if (first == MomentVector.class) {
            measured = Measured.each(vectors.all(), u -> sample(u, call(match, u)));
        } else {
            Object value = call(match, null);
            if (value instanceof Figure) {
                return value;
            }
            measured =
                    value instanceof Measured whole ? whole : Measured.of(List.of(sample(Subject.Named.NONE, value)));
        }
        return new Measured(
                match.name,
                measured.samples(),
                measured.about(),
                quantity.advice().isEmpty() ? measured.advice() : quantity.advice(),
                quantity.columns().length == 0 ? measured.columns() : List.of(quantity.columns()));
    }

    private static Sample sample(Subject subject, Object value) {
        if (value instanceof Long count) {
            return Sample.count(subject, count);
        }
        if (value instanceof Double number) {
            return Sample.of(subject, number);
        }
        return value instanceof double[] numbers ? Sample.of(subject, numbers) : (Sample) value;
    }

    private Object call(Match match, @Nullable Subject subject) {
        List<Object> arguments = new ArrayList<>(Stream.ofNullable(subject).toList());
        for (int i = 0; i < match.arguments.size(); i++) {
            arguments.add(
                    match.arguments.get(i) instanceof Match inner
                            ? (Probe) () -> measure(inner)
                            : Definition.read(
                                    match.definition.holes.get(i),
                                    match.arguments.get(i).toString()));
        }
        Method method = match.definition.method;
        try {
            Object owner = owners.stream()
                    .filter(method.getDeclaringClass()::isInstance)
                    .findFirst()
                    .orElseThrow();
            return method.invoke(owner, arguments.toArray());
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
