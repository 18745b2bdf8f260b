package org.slabcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.slabcheck.features.results.Results;
import org.slabcheck.reference.Csv;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.State;

/** Writes the initial state and the first step at or after each of equally spaced times, as they come. */
final class Frames implements Observer {
    /** So that a step that ends on a frame's time is not missed for its rounding. */
    private static final double EARLY = 1e-9;

    private final OutputStream out;
    private final int count;
    private final double end;
    private final Observer onFrame;
    private long written = -1;

    Frames(OutputStream out, int count, double end, Observer onFrame) {
        this.out = out;
        this.count = count;
        this.end = end;
        this.onFrame = onFrame;
    }

    @Override
    public void afterStep(State state) {
        long due = state.step() == 0 ? 0 : (long) (state.time() / end * count + EARLY);
        if (due <= written) {
            return;
        }
        written = due;
        onFrame.afterStep(state);
        Table table = Results.table(state);
        if (state.step() == 0) {
            List<String> columns = new ArrayList<>(table.columns());
            columns.add(0, "t");
            write(Csv.header(columns));
        }
        String time = Numbers.text(state.time()) + ",";
        for (int row = 0; row < table.rowCount(); row++) {
            write(time + Csv.row(table.row(row)));
        }
    }

    private void write(String line) {
        try {
            out.write(line.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
