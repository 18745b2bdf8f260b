package org.slabcheck.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reference.formats.Column;

/** What the options of a {@link Reading} do to a table. A column's standard error and a cell's edges go along. */
final class Changes {
    private Changes() {}

    /** A column whose name is taken over is left out, and so is one that still has none. */
    static Table renamed(Table table, Map<String, String> sources) {
        if (sources.isEmpty()) {
            return table;
        }
        Map<String, String> targets = new HashMap<>();
        sources.forEach((source, target) -> targets.put(find(table, source), target));
        Map.copyOf(targets).forEach((source, target) -> {
            if (table.hasColumn(source + Names.SIGMA) && !targets.containsValue(target + Names.SIGMA)) {
                targets.putIfAbsent(source + Names.SIGMA, target + Names.SIGMA);
            }
        });
        List<Column> columns = new ArrayList<>();
        List<String> left = new ArrayList<>();
        for (Column column : table.data()) {
            String name = column.name().toLowerCase(Locale.ROOT);
            String owner = name.replaceFirst(Names.SIGMA + "$", "");
            boolean displaced = targets.containsValue(name)
                    || (targets.containsValue(owner) && table.hasColumn(owner) && !targets.containsKey(owner));
            if (targets.containsKey(name)) {
                columns.add(column.named(targets.get(name)));
            } else if (displaced || name.matches("column \\d+")) {
                left.add(name);
            } else {
                columns.add(column);
            }
        }
        return table.with(columns)
                .noting(left.isEmpty() ? List.of() : List.of("with --map, its own " + listed(left) + " was left out"));
    }

    private static String listed(List<String> names) {
        return names.size() > 8 ? names.get(0) + " and " + (names.size() - 1) + " more" : String.join(", ", names);
    }

    private static String find(Table table, String source) {
        if (table.hasColumn(source)) {
            return source.toLowerCase(Locale.ROOT);
        }
        if (source.matches("\\d{1,6}") && table.hasColumn("column " + source)) {
            return "column " + source;
        }
        throw new InputException(
                "--map: there is no column '" + source + "'; the table has " + listed(table.columns()) + "."
                        + (table.hasHeader()
                                ? Spelling.suggestion(source, table.columns())
                                : " Name one by its number, as in --map 2=u0."));
    }

    /** A table with the edges of its cells gets their centres as x. */
    static Table withCentres(Table table) {
        if (table.hasColumn("x") || !Names.EDGES.stream().allMatch(table::hasColumn)) {
            return table;
        }
        return withX(table, table.data(Names.EDGES.get(0)).halfwayTo(table.data(Names.EDGES.get(1)), "x"));
    }

    static double[] ends(Option grid) {
        String[] ends = grid.value().split(":", -1);
        if (ends.length != 2 || !(grid.number(ends[0]) < grid.number(ends[1]))) {
            throw grid.error("write the left and the right end of the slab, as in 0:1 or -pi:pi.");
        }
        return new double[] {grid.number(ends[0]), grid.number(ends[1])};
    }

    /** Without a header, the first of several columns is x if it rises from one end of the grid to the other. */
    static boolean lacksX(Table table, Option grid) {
        if (table.hasHeader() || table.hasColumn("x") || table.columns().size() < 2 || table.rowCount() < 2) {
            return !table.hasColumn("x");
        }
        Column first = table.data().get(0);
        double[] ends = ends(grid);
        double reach = 0.51 * (ends[1] - ends[0]) / table.rowCount();
        return !(Coordinates.rises(first)
                && Math.abs(first.get(0) - ends[0]) <= reach
                && Math.abs(first.get(first.size() - 1) - ends[1]) <= reach);
    }

    /** A single row without a header is taken for a column. */
    static Table onGrid(Table given, Option grid, boolean edges) {
        Table table = given.rowCount() == 1 && !given.hasHeader()
                ? given.with(List.of(Column.of(
                        Column.placeholder(0),
                        given.columns().size(),
                        i -> given.data().get(i).get(0))))
                : given;
        double[] ends = ends(grid);
        int rows = table.rowCount();
        if (edges && rows < 2) {
            throw grid.error("values at the edges need two rows or more.");
        }
        double width = (ends[1] - ends[0]) / (edges ? rows - 1 : rows);
        return withX(table, Column.of("x", rows, row -> ends[0] + (row + (edges ? 0 : 0.5)) * width));
    }

    private static Table withX(Table table, Column x) {
        List<Column> columns = new ArrayList<>(List.of(x));
        columns.addAll(table.data());
        return table.with(columns);
    }

    /** The mirror image about the middle of the slab. No sign changes. */
    static Table reversed(Table table) {
        int rows = table.rowCount();
        Table turned =
                table.rows(IntStream.range(0, rows).map(row -> rows - 1 - row).toArray());
        if (!table.hasColumn("x") || rows == 0) {
            return turned;
        }
        boolean edges = Names.EDGES.stream().allMatch(table::hasColumn);
        double sum = table.data(edges ? Names.EDGES.get(0) : "x").stream().min().orElseThrow()
                + table.data(edges ? Names.EDGES.get(1) : "x").stream().max().orElseThrow();
        return moved(turned, -1, sum);
    }

    static Table scaled(Table table, Option scale) {
        double factor = scale.number();
        String name = scale.column();
        if (name.equals("x")) {
            return moved(required(table, scale, "x"), factor, 0);
        }
        List<String> scaled = name.isEmpty()
                ? table.columns().stream()
                        .filter(other -> !other.matches("(?i)[xt]") && !Names.isCompanion(other))
                        .toList()
                : List.of(required(table, scale, name).data(name).name());
        return each(table, column -> {
            if (scaled.contains(column.name())) {
                return column.affine(factor, 0);
            }
            boolean sigma = scaled.contains(column.name().replaceFirst(Names.SIGMA + "$", ""));
            boolean bound = column.name().equals(Names.ERROR)
                    && (name.isEmpty() || (name.equals("u0") && Math.abs(factor) > 1));
            return sigma || bound ? column.affine(Math.abs(factor), 0) : column;
        });
    }

    static Table shifted(Table table, Option shift) {
        String name = shift.column().isEmpty() ? "x" : shift.column();
        required(table, shift, name);
        return name.equals("x")
                ? moved(table, 1, shift.number())
                : each(
                        table,
                        column -> column.name().equalsIgnoreCase(name) ? column.affine(1, shift.number()) : column);
    }

    private static Table moved(Table table, double factor, double offset) {
        return each(table, column -> {
            int edge = Names.EDGES.indexOf(column.name());
            if (edge >= 0) {
                return column.affine(factor, offset).named(Names.EDGES.get(factor < 0 ? 1 - edge : edge));
            }
            return column.name().equalsIgnoreCase("x") ? column.affine(factor, offset) : column;
        });
    }

    /** From ⟨Pₗψ⟩ to ⟨μᵏψ⟩. Standard errors add up in full, which holds however the moments are correlated. */
    static Table monomial(Table table) {
        return each(table, column -> {
            String suffix = column.name().endsWith(Names.SIGMA) ? Names.SIGMA : "";
            int order = Names.order(column.name().substring(0, column.name().length() - suffix.length()));
            if (order < 2) {
                return column;
            }
            double[] weights = legendreWeights(order);
            List<Column> terms = new ArrayList<>();
            for (int l = 0; l <= order; l++) {
                if (weights[l] != 0 && !table.hasColumn("u" + l + suffix)) {
                    throw new InputException(
                            "--basis legendre: " + column.name() + " needs the column u" + l + suffix + " too.");
                }
                terms.add(weights[l] == 0 ? column : table.data("u" + l + suffix));
            }
            return Column.sum(column.name(), terms, weights);
        });
    }

    /** μᵏ as a sum of Legendre polynomials, by (2l + 1) μPₗ = (l + 1) Pₗ₊₁ + l Pₗ₋₁. No weight is negative. */
    private static double[] legendreWeights(int order) {
        double[] weights = {1};
        for (int k = 1; k <= order; k++) {
            double[] next = new double[k + 1];
            for (int l = 0; l < k; l++) {
                next[l + 1] += weights[l] * (l + 1) / (2 * l + 1);
                next[Math.max(0, l - 1)] += weights[l] * l / (2 * l + 1);
            }
            weights = next;
        }
        return weights;
    }

    private static Table required(Table table, Option option, String name) {
        if (!table.hasColumn(name)) {
            throw option.error("the table has no column '" + name + "'; it has " + listed(table.columns()) + ".");
        }
        return table;
    }

    private static Table each(Table table, UnaryOperator<Column> change) {
        return table.with(table.data().stream().map(change).toList());
    }
}
