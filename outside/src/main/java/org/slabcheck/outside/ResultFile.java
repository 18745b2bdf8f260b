package org.slabcheck.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.TableReader;
import org.slabcheck.solver.Grid;

/**
 * The table that a command is to write.
 *
 * @param started when the run began, by the clock of the file system
 */
record ResultFile(Path path, FileTime started, Abilities abilities, Convention convention) {
    /** Some file systems keep times to two seconds. */
    private static final Duration CLOCK_STEP = Duration.ofSeconds(2);

    /** How a solver's numbers become ours. */
    record Convention(double scale, boolean legendre) {
        static final Convention OURS = new Convention(1, false);
    }

    /** The columns x, u0, …, and their standard errors if a declared solver gives them. Any others are dropped. */
    Table read(Grid grid, int moments) throws IOException {
        Table whole = TableReader.read(written());
        if (whole.rowCount() == 0) {
            throw new InputException("{out} has no rows, but the grid has " + grid.cells() + " cells.");
        }
        List<String> names = Table.resultColumns(moments - 1);
        boolean edges = abilities.values() == Abilities.Values.EDGES;
        Table table = abilities.isDeclared() ? lenient(whole, names, grid) : whole.asResult();
        if (abilities.isDeclared() && table.hasColumn("u0_sigma")) {
            IntStream.range(0, moments).forEach(k -> names.add("u" + k + "_sigma"));
        }
        table = table.select(names);
        CellRows.require(grid, table, edges);
        for (int row = 0; row < table.rowCount(); row++) {
            for (String column : table.columns()) {
                double value = table.get(row, column);
                if (!Double.isFinite(value) || (value < 0 && column.endsWith("_sigma"))) {
                    throw new InputException("row " + (row + 1) + " has " + column + " = " + value
                            + ". This suggests an unstable step, a closure that failed or a division by 0.");
                }
            }
        }
        return converted(table, moments);
    }

    /** NumPy and MATLAB add their own ending to the name that they are given. */
    private Path written() throws IOException {
        Path file = Stream.of("", ".npy", ".npz", ".mat")
                .map(ending -> Path.of(path + ending))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new InputException("it exited with status 0, but wrote no file to {out}."));
        FileTime written = Files.getLastModifiedTime(file);
        if (written.toInstant().isBefore(started.toInstant().minus(CLOCK_STEP))) {
            throw new InputException("{out} is stale: it was last written at " + written + ", before this run began.");
        }
        return file;
    }

    /** Columns of other names are taken in order, x may be left out, and the rows may run from right to left. */
    private Table lenient(Table whole, List<String> names, Grid grid) {
        List<String> columns = new ArrayList<>(whole.columns());
        if (!whole.hasColumn("u0")) {
            boolean placed = whole.hasColumn("x") || columns.size() > names.size() - 1;
            if (whole.hasColumn("x") && !columns.get(0).equals("x")) {
                columns.remove("x");
                columns.add(0, "x");
                return lenient(whole.select(columns), names, grid);
            }
            if (whole.hasHeader() && columns.size() > names.size()) {
                throw new InputException("{out} has the columns " + String.join(", ", columns)
                        + ". Name those that count " + String.join(", ", names) + ", or write no others.");
            }
            columns = Table.resultColumns(columns.size() - (placed ? 2 : 1))
                    .subList(placed ? 0 : 1, columns.size() + (placed ? 0 : 1));
        }
        double[][] rows = new double[whole.rowCount()][];
        Arrays.setAll(rows, whole::row);
        if (columns.contains("x")) {
            int x = columns.indexOf("x");
            Arrays.sort(rows, (a, b) -> Double.compare(a[x], b[x]));
            return Table.of(columns, rows);
        }
        for (int row = 0; row < rows.length; row++) {
            rows[row] = Arrays.copyOf(rows[row], columns.size() + 1);
            rows[row][columns.size()] = CellRows.place(grid, row, abilities.values() == Abilities.Values.EDGES);
        }
        return Table.of(Stream.concat(columns.stream(), Stream.of("x")).toList(), rows);
    }

    /** Powers of μ have no negative Legendre coefficient, so the same sums bound the standard errors. */
    private Table converted(Table table, int moments) {
        double[][] rows = new double[table.rowCount()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = table.row(i);
            for (int first = 1; first < rows[i].length; first += moments) {
                double[] part = Arrays.copyOfRange(rows[i], first, first + moments);
                double[] monomial = convention.legendre() ? Moments.fromLegendre(part) : part;
                for (int k = 0; k < moments; k++) {
                    rows[i][first + k] = convention.scale() * monomial[k];
                }
            }
        }
        return Table.of(table.columns(), rows);
    }
}
