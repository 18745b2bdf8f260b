package org.slabcheck.reference.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Names;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.formats.Column;

/**
 * The columns of both tables that take part.
 *
 * @param helpers those among them that are not compared, but serve the comparison of others
 */
record Columns(Table actual, Table expected, List<String> helpers) {
    /** Adds a note for every column that is left out. */
    static Columns of(Check check, Table actual, Table expected, List<String> notes) {
        List<String> chosen = check.actual().columns();
        require(actual, "actual", chosen);
        require(expected, "expected", chosen);
        List<String> all = Stream.concat(actual.columns().stream(), expected.columns().stream())
                .distinct()
                .toList();
        boolean bounded = expected.hasColumn("u0") && expected.hasColumn(Names.ERROR) && !actual.hasColumn(Names.ERROR);
        // Tables of different make are not expected to hold the same moments.
        boolean surplus = expected.hasHeader()
                && actual.hasHeader()
                && (check.aligns() || check.actual().has("--map") || bounded);
        List<String> helpers = new ArrayList<>();
        List<String> left = new ArrayList<>();
        for (String name : all) {
            boolean inBoth = actual.hasColumn(name) && expected.hasColumn(name);
            String owner = name.replaceFirst(Names.SIGMA + "$", "");
            if (chosen.contains(name)) {
                continue;
            }
            if (!owner.equals(name) && all.contains(owner)) {
                (chosen.isEmpty() || chosen.contains(owner) ? helpers : left).add(name);
            } else if (Names.EDGES.contains(name) && (!inBoth || check.aligns())) {
                helpers.add(name);
            } else if (name.equals(Names.ERROR) && actual.hasColumn("u0") && (!inBoth || !chosen.isEmpty())) {
                (inBoth ? left : helpers).add(name);
            } else if (name.equals("x") && inBoth && !chosen.isEmpty()) {
                helpers.add(name);
            } else if (!chosen.isEmpty()
                    || (surplus
                            && !expected.hasColumn(name)
                            && !name.equals("x")
                            && !isFreeTime(check, actual, name))) {
                left.add(name);
            } else if (!inBoth && check.actual().fixed().contains(name)) {
                left.add(name);
            }
        }
        List<String> said = new ArrayList<>(helpers.contains("x") && !check.aligns() ? List.of("x") : List.of());
        said.addAll(left);
        if (!said.isEmpty()) {
            notes.add("these columns were not compared: " + String.join(", ", said));
        }
        Columns columns = new Columns(actual.without(left), expected.without(left), helpers);
        for (String name : helpers) {
            if (name.endsWith(Names.SIGMA) || name.equals(Names.ERROR)) {
                requireSizes(actual, "actual", name);
                requireSizes(expected, "expected", name);
            }
        }
        return columns;
    }

    /** Leaving t out would mix the profiles of several times. */
    private static boolean isFreeTime(Check check, Table table, String name) {
        return name.equals("t")
                && !check.actual().fixed().contains(name)
                && table.data(name).stream().distinct().limit(2).count() > 1;
    }

    private static void require(Table table, String role, List<String> names) {
        try {
            names.forEach(table::data);
        } catch (InputException e) {
            throw new InputException("--columns, in the " + role + " table: " + e.getMessage(), e);
        }
    }

    private static void requireSizes(Table table, String role, String name) {
        if (table.hasColumn(name)) {
            Column sizes = table.data(name);
            IntStream.range(0, sizes.size())
                    .filter(row -> !(sizes.get(row) >= 0 && Double.isFinite(sizes.get(row))))
                    .findFirst()
                    .ifPresent(row -> {
                        throw new InputException("the " + role + " table has " + name + " = " + sizes.get(row)
                                + " in row " + (row + 1) + ", but the size of an error must be finite and at least 0.");
                    });
        }
    }

    Table compared(Table table) {
        return table.without(helpers);
    }

    Optional<Column> sigma(Table table, String name) {
        return helper(table, name + Names.SIGMA);
    }

    Optional<Column> bound(Table table) {
        return helper(table, Names.ERROR);
    }

    private Optional<Column> helper(Table table, String name) {
        return helpers.contains(name) && table.hasColumn(name) ? Optional.of(table.data(name)) : Optional.empty();
    }
}
