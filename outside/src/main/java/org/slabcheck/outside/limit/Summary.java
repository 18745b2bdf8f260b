package org.slabcheck.outside.limit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slabcheck.cases.seeded.Trait;

/** The tables that open the report of a run, from the notes of all its scenarios. */
public final class Summary {
    static final String NONE = "none";

    private static final String UNTESTED = "not tested";
    private static final List<String> TERMS =
            List.of("absorption", "scattering", "source", "speed", "initial", "left inflow", "right inflow");

    private final List<Map<String, Object>> notes;

    private Summary(List<Map<String, Object>> notes) {
        this.notes = notes;
    }

    /** The tables "sensitivity", "diagnosis" and "findings". Each may be empty. */
    public static Map<String, List<Map<String, Object>>> of(List<Map<String, Object>> notes) {
        Summary summary = new Summary(notes);
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put("sensitivity", notes.isEmpty() ? List.of() : summary.sensitivity());
        tables.put("diagnosis", summary.diagnosis());
        tables.put(
                "findings",
                summary.kind("finding")
                        .map(note -> pick(note, "finding", "model", "result"))
                        .toList());
        return tables;
    }

    /** The note that a solver was to be tested with this model. */
    public static Map<String, Object> asked(String model) {
        return Map.of("kind", "asked", "model", model);
    }

    /** A term's figure is that of the model for which it is worst, in the problem where it is best. */
    private List<Map<String, Object>> sensitivity() {
        Map<Object, List<Map<String, Object>>> byTerm = grouped(kind("detectable"), note -> text(note, "term"));
        Comparator<Map<String, Object>> bySize = Comparator.comparingDouble(note -> number(note, "smallest"));
        Set<Object> terms = new LinkedHashSet<>(TERMS);
        terms.addAll(byTerm.keySet());
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Object term : terms) {
            rows.add(
                    grouped(byTerm.getOrDefault(term, List.of()).stream(), note -> text(note, "model"))
                            .values()
                            .stream()
                            .map(ofModel -> ofModel.stream().min(bySize).orElseThrow())
                            .max(bySize)
                            .map(note -> row(term, Words.rounded(number(note, "smallest"), 2), text(note, "problem")))
                            .orElseGet(() -> row(term, UNTESTED, "")));
        }
        Set<Object> tested = new LinkedHashSet<>();
        words(verdict -> !verdict.equals("INCONCLUSIVE")).forEach(tested::addAll);
        tested.addAll(TERMS);
        untested(rows, "words", Trait.SUPPORTABLE.stream().map(Trait::toString), tested);
        untested(rows, "models", kind("asked").map(note -> text(note, "model")), tested);
        return rows;
    }

    private static void untested(List<Map<String, Object>> rows, String what, Stream<String> all, Set<Object> tested) {
        List<String> missing = all.filter(word -> !word.isEmpty() && !tested.contains(word))
                .distinct()
                .toList();
        if (!missing.isEmpty()) {
            rows.add(row("these " + what, UNTESTED, String.join(", ", missing)));
        }
    }

    /** A cause takes its factor from the problem that fixes it best, among those that most agree with. */
    private List<Map<String, Object>> diagnosis() {
        List<List<Map<String, Object>>> causes =
                grouped(kind("suspect"), note -> pick(note, "term", "detail")).values().stream()
                        .sorted(Comparator.comparingDouble(cause -> -weight(cause)))
                        .toList();
        List<Map<String, Object>> rows = new ArrayList<>();
        for (List<Map<String, Object>> cause : causes) {
            if (rows.size() < 5 && weight(cause) >= weight(causes.get(0)) * 0.7) {
                Map<String, Object> usual = cause.stream()
                        .max(Comparator.comparingDouble(note -> weight(cause, note)))
                        .orElseThrow();
                Map<String, Object> best = cause.stream()
                        .filter(note -> agree(note, usual))
                        .min(Comparator.comparingDouble(note -> number(note, "spread")))
                        .orElseThrow();
                Map<String, Object> row = pick(best, "term", "factor", "detail");
                if (text(best, "term").equals(NONE)) {
                    row.put("detail", "no one term fits" + common());
                }
                row.put("problems", cause.size());
                row.put("problem", text(best, "problem"));
                rows.add(row);
            }
        }
        return rows;
    }

    private static double weight(List<Map<String, Object>> cause) {
        return cause.stream().mapToDouble(note -> weight(cause, note)).max().orElse(0);
    }

    /** The true cause has one factor in all problems. One that needs another counts half, as does one unexplained. */
    private static double weight(List<Map<String, Object>> cause, Map<String, Object> usual) {
        return cause.stream()
                .mapToDouble(note -> agree(note, usual) ? Math.max(0.5, number(note, "explained")) : 0.5)
                .sum();
    }

    /** Within their spreads, and a twentieth of the error for what the slopes and the rounding leave. */
    private static boolean agree(Map<String, Object> one, Map<String, Object> other) {
        if (!one.containsKey("factor") || !other.containsKey("factor")) {
            return true;
        }
        double factor = number(other, "factor");
        return Math.abs(number(one, "factor") - factor)
                <= number(one, "spread") + number(other, "spread") + Math.abs(factor - 1) / 20;
    }

    /** What all failures have, and most passes lack. */
    private String common() {
        List<List<?>> failed = words(verdict -> verdict.equals("MISSED") || verdict.equals("DIVERGED"));
        List<List<?>> passed = words("PASSED"::equals);
        List<String> shared = failed.stream()
                .<Object>flatMap(List::stream)
                .distinct()
                .filter(word -> failed.stream().allMatch(words -> words.contains(word)))
                .filter(word -> 2
                                * passed.stream()
                                        .filter(words -> words.contains(word))
                                        .count()
                        < passed.size())
                .map(String::valueOf)
                .toList();
        return shared.isEmpty() ? "" : "; every failing problem has " + String.join(", ", shared);
    }

    private List<List<?>> words(Predicate<String> verdict) {
        return kind("verdict")
                .filter(note -> verdict.test(text(note, "verdict")))
                .<List<?>>map(note -> (List<?>) Objects.requireNonNull(note.get("words")))
                .toList();
    }

    private Stream<Map<String, Object>> kind(String kind) {
        return notes.stream().filter(note -> kind.equals(note.get("kind")));
    }

    private static Map<Object, List<Map<String, Object>>> grouped(
            Stream<Map<String, Object>> some, Function<Map<String, Object>, Object> key) {
        return some.collect(groupingBy(key, LinkedHashMap::new, toList()));
    }

    private static Map<String, Object> row(Object term, Object detectable, String where) {
        return pick(Map.of("term", term, "detectable", detectable, "where", where), "term", "detectable", "where");
    }

    private static Map<String, Object> pick(Map<String, Object> note, String... keys) {
        Map<String, Object> row = new LinkedHashMap<>();
        Stream.of(keys).filter(note::containsKey).forEach(key -> row.put(key, note.get(key)));
        return row;
    }

    private static String text(Map<String, Object> note, String key) {
        return String.valueOf(note.get(key));
    }

    private static double number(Map<String, Object> note, String key) {
        return ((Number) Objects.requireNonNull(note.get(key))).doubleValue();
    }
}
