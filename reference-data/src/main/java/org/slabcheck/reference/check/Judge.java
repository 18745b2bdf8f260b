package org.slabcheck.reference.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Allowance;
import org.slabcheck.reference.Comparison;
import org.slabcheck.reference.Coordinates;
import org.slabcheck.reference.Names;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.formats.Column;

/** One comparison from start to end: the options, the choice of columns, the alignment, the noise, the guards. */
final class Judge {
    private final Check check;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> objections = new ArrayList<>();
    private final Columns columns;

    Judge(Check check, Table loaded, Table reference) {
        this.check = check;
        Table ours = in("actual", () -> check.actual().named(lowerCase(loaded)));
        Table theirs = in("expected", () -> check.expected().named(lowerCase(reference)));
        Table expected = in(
                "expected",
                () -> headed(check.expected().changed(theirs, ours.hasHeader() ? ours.columns() : List.of()), ours));
        Table actual = in(
                "actual",
                () -> headed(
                        check.actual().changed(ours, expected.hasHeader() ? expected.columns() : List.of()), expected));
        check.actual().requireFiltered(List.of(actual, expected));
        if (check.actual().has("--grid") && ours.hasColumn("x") && theirs.hasColumn("x")) {
            notes.add("--grid was not used, as both tables have an x of their own");
        }
        actual.notes().forEach(note -> notes.add("in the actual table, " + note));
        expected.notes().forEach(note -> notes.add("in the expected table, " + note));
        noteRows("actual", actual, loaded);
        noteRows("expected", expected, reference);
        columns = Columns.of(check, actual.namedLike(expected.columns()), expected.namedLike(actual.columns()), notes);
    }

    private void noteRows(String role, Table kept, Table whole) {
        if (kept.rowCount() < whole.rowCount()) {
            notes.add("--where kept " + kept.rowCount() + " of the " + role + " table's " + whole.rowCount() + " rows");
        }
    }

    private static Table lowerCase(Table table) {
        return table.select(table.columns().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList());
    }

    /** A table that has found no names is a result, where an option needs them. */
    private Table headed(Table table, Table other) {
        boolean named = check.aligns()
                || !check.allowance().own().isEmpty()
                || check.actual().has("--grid");
        return named
                        && (!other.hasHeader() || (other.hasColumn("u0") && other.hasColumn("x")))
                        && table.columns().size() > 1
                ? table.asResult()
                : table;
    }

    private static Table in(String role, Supplier<Table> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException("in the " + role + " table, " + e.getMessage(), e);
        }
    }

    Verdict verdict() {
        Table expected = columns.expected();
        Alignment alignment;
        try {
            alignment = Aligner.align(check, columns.actual(), expected);
        } catch (Alignment.Mismatch e) {
            Comparison plain =
                    Comparison.of(columns.compared(columns.actual()), columns.compared(expected), check.allowance());
            return new Verdict(
                    plain,
                    List.of(String.valueOf(e.getMessage())),
                    List.of(),
                    notes,
                    warnings,
                    Map.of(),
                    Map.of(),
                    List.of());
        }
        Table actual = alignment.table();
        Map<String, Noise> noise =
                actual.rowCount() == expected.rowCount() && actual.rowCount() > 0 ? noise(actual, expected) : Map.of();
        Comparison comparison =
                Comparison.of(columns.compared(actual), columns.compared(expected), allowance(noise, actual));
        Map<String, Double> detectable = new LinkedHashMap<>();
        if (comparison.problems().isEmpty()) {
            objections.addAll(comparison.objections());
            warnings.addAll(comparison.warnings());
            noise.forEach((name, test) -> {
                objections.addAll(test.objections(
                        actual.data(name),
                        expected.data(name),
                        comparison.allowance().tolerance(name)));
                notes.add(test.note(expected.data(name)));
                detectable.put(name, test.detectable());
            });
            judgeAlignment(alignment, comparison);
            judgeBound("actual", actual, comparison);
            judgeBound("expected", expected, comparison);
            judgeCoverage(actual, comparison.expected());
        }
        return new Verdict(
                comparison,
                comparison.problems(),
                objections,
                notes,
                warnings,
                alignment.errors(),
                detectable,
                List.of());
    }

    /** The standard errors of two tables are taken to be independent of each other. */
    private Map<String, Noise> noise(Table actual, Table expected) {
        List<String> noisy = columns.compared(expected).columns().stream()
                .filter(name -> actual.hasColumn(name) && !Coordinates.isOne(expected, name))
                .filter(name -> columns.sigma(actual, name).isPresent()
                        || columns.sigma(expected, name).isPresent())
                .toList();
        Map<String, Noise> tests = new LinkedHashMap<>();
        for (String name : noisy) {
            List<Column> sigmas = Stream.of(actual, expected)
                    .flatMap(table -> columns.sigma(table, name).stream())
                    .toList();
            Column sigma = sigmas.size() == 1
                    ? sigmas.get(0)
                    : Column.of(
                            name,
                            actual.rowCount(),
                            row -> StrictMath.hypot(
                                    sigmas.get(0).get(row), sigmas.get(1).get(row)));
            tests.put(name, new Noise(sigma, noisy.size(), check.batches()));
        }
        return tests;
    }

    private Allowance allowance(Map<String, Noise> noise, Table actual) {
        Allowance given = check.allowance();
        for (String name : given.own().keySet()) {
            if (!columns.compared(actual).hasColumn(name)
                    && !columns.compared(columns.expected()).hasColumn(name)) {
                throw new InputException("a tolerance is given for the column " + name
                        + ", but those that are compared are "
                        + String.join(", ", columns.compared(columns.expected()).columns()) + ".");
            }
        }
        Map<String, IntToDoubleFunction> extra = new HashMap<>();
        noise.forEach((name, test) -> extra.put(name, test.allowed()));
        List<String> what = new ArrayList<>(noise.isEmpty() ? List.of() : List.of("the noise"));
        if (boundServes()) {
            Column bound = columns.expected().data(Names.ERROR);
            columns.expected().columns().stream()
                    .filter(name -> Names.order(name) >= 0)
                    .forEach(name -> extra.merge(
                            name, bound::get, (a, b) -> row -> a.applyAsDouble(row) + b.applyAsDouble(row)));
            what.add("the expected table's error");
        }
        return new Allowance(given.bare(), given.own(), extra, String.join(" and ", what));
    }

    /** A tolerance that the user gave is never widened. */
    private boolean boundServes() {
        return !check.hasTolerance() && columns.bound(columns.expected()).isPresent();
    }

    /** Agreement within a tolerance that is finer than the alignment is luck. */
    private void judgeAlignment(Alignment alignment, Comparison comparison) {
        List<String> largest = new ArrayList<>();
        for (String name : comparison.expected().columns()) {
            Column errors = alignment.errors().get(name);
            if (errors == null || errors.largest() == 0) {
                continue;
            }
            largest.add(Numbers.text(errors.largest(), 2) + " in " + name);
            IntToDoubleFunction allowed = comparison.allowed(name);
            double roundOff = 1e-12 * comparison.expected().data(name).largest();
            int[] rows = IntStream.range(0, errors.size())
                    .filter(row -> !(errors.get(row) <= allowed.applyAsDouble(row) + roundOff))
                    .toArray();
            if (rows.length > 0) {
                int worst = IntStream.of(rows)
                        .reduce((a, b) -> errors.get(b) > errors.get(a) ? b : a)
                        .orElseThrow();
                objections.add(
                        name + " cannot be judged in " + rows.length
                                + " rows, where the error of the interpolation is above the tolerance: "
                                + Numbers.text(errors.get(worst), 2) + " at x = "
                                + Numbers.text(columns.expected().get(worst, "x"), 6)
                                + ". The actual table has a jump there, or too few points. Refine it, widen the tolerance, or leave rows out with --where");
            }
        }
        if (!alignment.method().isEmpty()) {
            notes.add(alignment.method()
                    + (largest.isEmpty()
                            ? ", with no interpolation error"
                            : ". The error of that is estimated at up to " + String.join(", ", largest)
                                    + ", and is not added to the tolerance"));
        }
    }

    private void judgeBound(String role, Table table, Comparison comparison) {
        Optional<Column> bound = columns.bound(table);
        if (bound.isEmpty()) {
            return;
        }
        boolean serves = role.equals("expected") && boundServes();
        notes.add("the " + role + " table's column error was not compared: it bounds that table's own error, by up to "
                + Numbers.text(bound.get().largest(), 2)
                + (serves ? ". As no tolerance was given, it serves as one" : ", and is not added to the tolerance"));
        long coarse = IntStream.range(0, comparison.rowCount())
                .filter(row -> comparison.expected().hasColumn("u0")
                        && bound.get().get(row) > comparison.allowed("u0").applyAsDouble(row))
                .count();
        if (coarse > 0) {
            warnings.add("in " + coarse + " rows the " + role + " table's own error may be above the tolerance,"
                    + " so the verdict there holds for that table, and not for the true solution");
        }
    }

    private void judgeCoverage(Table actual, Table compared) {
        boolean chosen = !check.actual().columns().isEmpty();
        if (!chosen && compared.columns().stream().allMatch(name -> Coordinates.isOne(compared, name))) {
            objections.add("only " + String.join(", ", compared.columns())
                    + " was compared, and no values. If that is meant, say so with --columns");
        }
        Table expected = columns.expected();
        if (chosen
                && !compared.hasColumn("x")
                && actual.hasColumn("x")
                && expected.hasColumn("x")
                && Comparison.of(actual.select("x"), expected.select("x"), check.allowance())
                        .gridsDiffer()) {
            warnings.add("the tables' x differ, but --columns leaves x out, so rows at different places were compared");
        }
    }
}
