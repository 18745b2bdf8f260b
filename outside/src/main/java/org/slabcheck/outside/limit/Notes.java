package org.slabcheck.outside.limit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.slabcheck.cases.seeded.SeededProblem;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.outside.limit.Outcome.Verdict;

/** What one problem leaves for the {@link Summary}, as plain values that can be archived and merged. */
final class Notes {
    private final SeededProblem problem;
    private final List<Map<String, Object>> all = new ArrayList<>();

    Notes(SeededProblem problem) {
        this.problem = problem;
    }

    String subject() {
        return problem.file().name() + " with " + model();
    }

    void verdict(Verdict verdict, int cells) {
        List<String> words = Stream.concat(
                        problem.traits().stream()
                                .filter(Trait.SUPPORTABLE::contains)
                                .map(Trait::toString),
                        Stream.of(model()))
                .toList();
        add("verdict", Map.of("verdict", verdict.name(), "words", words, "cells", cells));
        if (problem.has(Trait.VACUUM) && problem.leeway() > 0 && verdict == Verdict.PASSED) {
            detectable("vacuum of a moment model", problem.leeway());
        }
    }

    /** An error of 100 % that goes unseen means that the term has no part in the problem. */
    void detectable(String term, double smallest) {
        String operator =
                problem.has(Trait.KERNEL) ? "kernel" : problem.has(Trait.LAPLACE_BELTRAMI) ? "laplace-beltrami" : "";
        if (smallest < 1) {
            String name = term.equals("scattering") && !operator.isEmpty() ? term + ", " + operator : term;
            add("detectable", Map.of("term", name, "smallest", smallest));
        }
    }

    void suspect(Diagnosis.Fit fit) {
        double factor = fit.cause().scalable() ? Words.factor(fit.factor()) : Double.NaN;
        suspect(fit.cause().term(), fit.cause().detail(), factor, 1 - fit.leftOver(), fit.spread());
    }

    /** @param factor NaN for none */
    void suspect(String term, String detail, double factor, double explained, double spread) {
        Map<String, Object> note =
                new LinkedHashMap<>(Map.of("term", term, "detail", detail, "explained", explained, "spread", spread));
        if (!Double.isNaN(factor)) {
            note.put("factor", factor);
        }
        add("suspect", note);
    }

    List<Map<String, Object>> all() {
        return List.copyOf(all);
    }

    private String model() {
        return problem.file().model().replace("KINETIC", "kinetic");
    }

    private void add(String kind, Map<String, Object> values) {
        Map<String, Object> note = new TreeMap<>(values);
        note.put("kind", kind);
        note.put("model", model());
        note.put("problem", subject());
        all.add(note);
    }
}
