package org.slabcheck.reference.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.reference.Comparison;
import org.slabcheck.reference.Coordinates;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Option;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.formats.Column;

/** The familiar ways in which two tables differ, as far as a failed comparison suggests them. */
final class Guesses {
    private static final List<Map.Entry<String, Double>> FACTORS =
            List.of(Map.entry("2", 2.0), Map.entry("2 pi", 2 * Math.PI), Map.entry("4 pi", 4 * Math.PI));
    /** Below this relative difference, neither a factor nor a mirror image nor a basis is the cause. */
    private static final double GROSS = 1e-3;

    private final Check check;
    private final Table actual;
    private final Table expected;
    private final List<Guess> guesses = new ArrayList<>();

    private Guesses(Check check, Comparison comparison) {
        this.check = check;
        actual = comparison.actual();
        expected = comparison.expected();
    }

    static List<Guess> of(Check check, Verdict verdict) {
        Guesses all = new Guesses(check, verdict.comparison());
        if (verdict.passed() || all.actual.rowCount() == 0 || all.expected.rowCount() == 0) {
            return List.of();
        }
        boolean placed = all.actual.hasColumn("x") && all.expected.hasColumn("x");
        if (all.actual.columns().size() != all.expected.columns().size()
                || !all.actual.columns().containsAll(all.expected.columns())) {
            all.names(placed);
        } else if (!verdict.problems().isEmpty() || verdict.comparison().gridsDiffer()) {
            if (placed) {
                all.places();
            }
        } else {
            if (Hints.miss(verdict) > GROSS) {
                all.factor();
                all.conventions();
            }
            if (placed && !check.actual().has("--shift") && all.expected.rowCount() > 3) {
                all.halfCell();
            }
        }
        return all.guesses;
    }

    static List<Column> values(Table table) {
        return table.data().stream()
                .filter(column -> !Coordinates.isOne(table, column.name()))
                .toList();
    }

    /** The sum of the squares of factor · ours − theirs. */
    static double residual(Column ours, double factor, Column theirs) {
        double sum = 0;
        for (int row = 0; row < theirs.size(); row++) {
            double off = factor * ours.get(row) - theirs.get(row);
            sum += off * off;
        }
        return sum;
    }

    private void names(boolean placed) {
        List<String> ours = actual.columns().stream()
                .filter(name -> !expected.hasColumn(name))
                .toList();
        List<String> theirs = expected.columns().stream()
                .filter(name -> !actual.hasColumn(name))
                .toList();
        List<String> shared =
                actual.columns().stream().filter(expected::hasColumn).toList();
        Table withX = actual.hasColumn("x") ? actual : expected;
        if (!placed
                && withX.hasColumn("x")
                && withX.rowCount() > 1
                && !check.actual().has("--grid")) {
            DoubleSummaryStatistics x = withX.data("x").stream().summaryStatistics();
            double half = (x.getMax() - x.getMin()) / (x.getCount() - 1) / 2;
            guesses.add(Guess.of(
                    "one table has no x",
                    "--grid",
                    text(x.getMin() - half, half) + ":" + text(x.getMax() + half, half)));
        }
        if (actual.hasHeader() && expected.hasHeader() && ours.size() == theirs.size()) {
            guesses.add(new Guess(
                    "the columns have other names",
                    IntStream.range(0, ours.size())
                            .mapToObj(i -> new Option("--map", ours.get(i) + "=" + theirs.get(i)))
                            .toList()));
        } else if (placed && shared.size() > 1 && check.actual().columns().isEmpty()) {
            guesses.add(Guess.of("the tables share only some columns", "--columns", String.join(",", shared)));
        }
    }

    private void places() {
        DoubleSummaryStatistics ours = actual.data("x").stream().summaryStatistics();
        DoubleSummaryStatistics theirs = expected.data("x").stream().summaryStatistics();
        double half = (theirs.getMax() - theirs.getMin()) / (theirs.getCount() - 1) / 2;
        double shift = theirs.getAverage() - ours.getAverage();
        boolean alike = ours.getCount() == theirs.getCount();
        boolean halfCell = alike && Math.abs(Math.abs(shift) - half) < 0.1 * half;
        if (halfCell && !check.actual().has("--shift")) {
            guesses.add(Guess.of("x is shifted by half a cell", "--shift", "x=" + text(shift, half)));
        }
        if (!alike && !check.aligns() && ours.getCount() > theirs.getCount()) {
            guesses.add(Guess.of("the actual grid is finer", "--values", "averages"));
        }
        boolean turned = (actual.get(0, "x") > ours.getAverage()) != (expected.get(0, "x") > theirs.getAverage());
        List<Option> options =
                new ArrayList<>(check.interpolates() ? List.of() : List.of(new Option("--interpolate", "")));
        options.addAll(inside(ours.getMin(), ours.getMax()));
        if (!options.isEmpty() && !check.actual().has("--shift")) {
            String cause = halfCell
                    ? "the points lie half a cell apart"
                    : turned ? "x is reversed: the rows run the other way" : "the tables are on other points";
            guesses.add(new Guess(
                    cause
                            + (options.get(options.size() - 1).name().equals("--where")
                                    ? ", some of them outside the actual table"
                                    : ""),
                    options));
        }
        if (turned && !check.actual().has("--scale") && Math.abs(ours.getMin() + theirs.getMax()) < half) {
            guesses.add(Guess.of("x is reversed: it has the other sign", "--scale", "x=-1"));
        }
    }

    /** Leaves out the expected rows that cannot be reached from these points, and none of the points. */
    private List<Option> inside(double first, double last) {
        double slack = 1e-6 * (last - first);
        List<Option> options = new ArrayList<>();
        Column x = expected.data("x");
        x.stream()
                .filter(place -> place < first - slack)
                .max()
                .ifPresent(place ->
                        options.add(new Option("--where", "x>" + text((place + first) / 2, first - place))));
        x.stream()
                .filter(place -> place > last + slack)
                .min()
                .ifPresent(place -> options.add(new Option("--where", "x<" + text((place + last) / 2, place - last))));
        return options;
    }

    /** The factor comes from the column that is off most. Each column takes it, or its negative, or stays. */
    private void factor() {
        List<Column> values = values(expected);
        if (values.isEmpty()
                || check.actual().all("--scale").stream()
                        .anyMatch(scale -> !scale.column().equals("x"))) {
            return;
        }
        Column worst = values.stream()
                .max(Comparator.comparingDouble(theirs -> Math.min(residual(1, theirs), residual(-1, theirs))))
                .orElseThrow();
        double size = Math.sqrt(
                residual(worst, 0, worst) / residual(actual.data(worst.name()), 0, actual.data(worst.name())));
        double factor = 1;
        String cause = "";
        for (Map.Entry<String, Double> known : FACTORS) {
            if (Math.abs(StrictMath.log(Math.max(size, 1 / size) / known.getValue())) < 0.1) {
                factor = size > 1 ? known.getValue() : 1 / known.getValue();
                cause = " too " + (size > 1 ? "small" : "large") + " by a factor of " + known.getKey();
            }
        }
        List<Option> options = new ArrayList<>();
        List<String> scaled = new ArrayList<>();
        List<String> flipped = new ArrayList<>();
        for (Column theirs : values) {
            double common = factor;
            double best = Stream.of(factor, -factor, 1.0, -1.0)
                    .min(Comparator.comparingDouble(one -> (one == common ? 1 : 4) * residual(one, theirs)))
                    .orElseThrow();
            if (best != 1) {
                options.add(new Option("--scale", theirs.name() + "=" + Numbers.text(best)));
            }
            if (Math.abs(best) != 1) {
                scaled.add(theirs.name());
            }
            if (best < 0) {
                flipped.add(theirs.name());
            }
        }
        List<String> causes = new ArrayList<>();
        if (!scaled.isEmpty()) {
            causes.add(String.join(", ", scaled) + (scaled.size() == 1 ? " is" : " are") + cause);
        }
        if (!flipped.isEmpty()) {
            causes.add(String.join(", ", flipped) + (flipped.size() == 1 ? " has" : " have") + " the other sign");
        }
        if (!options.isEmpty()) {
            guesses.add(new Guess(String.join(", and ", causes), options));
        }
    }

    private double residual(double factor, Column theirs) {
        return residual(actual.data(theirs.name()), factor, theirs);
    }

    private void conventions() {
        if (!check.actual().has("--reverse")) {
            guesses.add(Guess.of("x is reversed: one table is the mirror image of the other", "--reverse", ""));
        }
        if (expected.hasColumn("u2")
                && !check.actual().has("--basis")
                && !check.expected().has("--basis")) {
            guesses.add(Guess.of("the actual table has Legendre moments, not monomial ones", "--basis", "legendre"));
            guesses.add(Guess.of(
                    "the expected table has Legendre moments, not monomial ones", "--expected-basis", "legendre"));
        }
    }

    /** Values that stand half a cell from their x differ by about a quarter of the central difference. */
    private void halfCell() {
        double along = 0;
        double norm = 0;
        int rows = expected.rowCount();
        for (Column theirs : values(expected)) {
            Column ours = actual.data(theirs.name());
            for (int row = 1; row + 1 < rows; row++) {
                double step = (theirs.get(row + 1) - theirs.get(row - 1)) / 2;
                along += (ours.get(row) - theirs.get(row)) * step;
                norm += step * step;
            }
        }
        double first = expected.get(0, "x");
        double last = expected.get(rows - 1, "x");
        double half = Math.signum(along) * (last - first) / (rows - 1) / 2;
        if (Math.abs(Math.abs(along / norm) - 0.5) < 0.15 && last > first) {
            List<Option> options = new ArrayList<>(List.of(new Option("--shift", "x=" + text(half, half))));
            options.addAll(check.interpolates() ? List.of() : List.of(new Option("--interpolate", "")));
            options.addAll(inside(first + half, last + half));
            guesses.add(new Guess("the values are shifted by half a cell against their x", options));
        }
    }

    /** Without the round-off, which is far below {@code scale}. */
    private static String text(double value, double scale) {
        return Numbers.text(Math.abs(value) < 1e-9 * Math.abs(scale) ? 0 : value, 12);
    }
}
