package org.slabcheck.reference.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Comparison;
import org.slabcheck.reference.Option;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.formats.Column;

/** Finds the options that mend a failed comparison. Each {@link Guess} is tried, and only one that helps is offered. */
final class Hints {
    /** A guess that still fails must cut the difference to this share. */
    private static final double BETTER = 0.2;
    /** A guess may follow on so many others, as a factor follows on a reversed x. */
    private static final int DEPTH = 3;
    /** The trials together may handle so many rows, which keeps a failure about as quick as a pass. */
    private static final long EFFORT = 2_000_000;

    private record Trial(List<Guess> guesses, Verdict verdict, double miss) {
        List<Option> options() {
            return guesses.stream().flatMap(guess -> guess.options().stream()).toList();
        }
    }

    private final Check check;
    private final Table actual;
    private final Table expected;
    private final Trial plain;
    private long effort;

    Hints(Check check, Table actual, Table expected, Verdict verdict) {
        this.check = check;
        this.actual = actual;
        this.expected = expected;
        plain = new Trial(List.of(), verdict, miss(verdict));
    }

    List<Hint> find() {
        List<Trial> useful = new ArrayList<>();
        List<Trial> comparable = new ArrayList<>();
        List<Trial> level = List.of(plain);
        for (int depth = 0;
                depth < DEPTH
                        && useful.stream().noneMatch(trial -> trial.verdict().passed());
                depth++) {
            List<Trial> next = new ArrayList<>();
            for (Trial before : level) {
                for (Guess guess : Guesses.of(check.with(before.options()), before.verdict())) {
                    attempt(before, guess).ifPresent(next::add);
                }
            }
            next.stream().filter(this::helps).forEach(useful::add);
            if (comparable.isEmpty()) {
                next.stream().filter(trial -> Double.isFinite(trial.miss())).forEach(comparable::add);
            }
            level = next;
        }
        if (useful.isEmpty() && plain.miss() == Double.POSITIVE_INFINITY) {
            useful.addAll(comparable);
        }
        // The simplest that passes, or else the simplest that is about as good as any.
        double least = useful.stream().mapToDouble(Trial::miss).min().orElse(0);
        return useful.stream()
                .filter(trial -> trial.verdict().passed() || trial.miss() * BETTER <= least)
                .min(Comparator.comparing((Trial trial) -> !trial.verdict().passed())
                        .thenComparing(trial -> trial.guesses().size()))
                .map(trial -> new Hint(
                        trial.guesses().stream().map(Guess::cause).collect(Collectors.joining(", and ")),
                        trial.options().stream().map(Option::toString).collect(Collectors.joining(" ")),
                        trial.verdict().passed()))
                .stream()
                .toList();
    }

    private Optional<Trial> attempt(Trial before, Guess guess) {
        if (effort >= EFFORT) {
            return Optional.empty();
        }
        effort += Math.max(actual.rowCount(), expected.rowCount()) + EFFORT / 100;
        try {
            Verdict verdict = new Judge(check.with(before.options()).with(guess.options()), actual, expected).verdict();
            return Optional.of(new Trial(
                    Stream.concat(before.guesses().stream(), Stream.of(guess)).toList(), verdict, miss(verdict)));
        } catch (InputException doesNotApply) {
            return Optional.empty();
        }
    }

    private boolean helps(Trial trial) {
        return trial.verdict().passed() || (trial.miss() < BETTER * plain.miss() && trial.miss() < BETTER);
    }

    /** The root mean square of the differences over that of the expected values; infinite if there are none. */
    static double miss(Verdict verdict) {
        Comparison comparison = verdict.comparison();
        if (!verdict.problems().isEmpty() || comparison.gridsDiffer()) {
            return Double.POSITIVE_INFINITY;
        }
        double off = 0;
        double size = 0;
        for (Column theirs : Guesses.values(comparison.expected())) {
            off += Guesses.residual(comparison.actual().data(theirs.name()), 1, theirs);
            size += Guesses.residual(theirs, 0, theirs);
        }
        return Math.sqrt(off / size);
    }
}
