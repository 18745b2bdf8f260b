package org.slabcheck.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.TableReader;
import org.slabcheck.solver.Grid;

/**
 * The table that a command is to write.
 *
 * @param started when the run began, by the clock of the file system
 */
record ResultFile(Path path, FileTime started) {
    /** Some file systems keep times to two seconds. */
    private static final Duration CLOCK_STEP = Duration.ofSeconds(2);

    /** Further columns are allowed, and dropped. */
    Table read(Grid grid, int order) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new InputException("it exited with status 0, but wrote no file to {out}.");
        }
        FileTime written = Files.getLastModifiedTime(path);
        if (written.toInstant().isBefore(started.toInstant().minus(CLOCK_STEP))) {
            throw new InputException("{out} is stale: it was last written at " + written + ", before this run began.");
        }
        Table whole = TableReader.read(path);
        if (whole.rowCount() == 0) {
            throw new InputException("{out} has no rows, but the grid has " + grid.cells() + " cells.");
        }
        Table table = whole.asResult().select(Table.resultColumns(order));
        CellRows.require(grid, table);
        for (int row = 0; row < table.rowCount(); row++) {
            for (String column : table.columns()) {
                if (!Double.isFinite(table.get(row, column))) {
                    throw new InputException("row " + (row + 1) + " has " + column + " = " + table.get(row, column)
                            + ". This suggests an unstable step, a closure that failed or a division by 0.");
                }
            }
        }
        return table;
    }
}
