package org.slabcheck.reference.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slabcheck.reference.Coordinates;
import org.slabcheck.reference.Names;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.formats.Column;

/** Finds the edges of a table's cells, from left to right. The table's x rises. */
final class Cells {
    private Cells() {}

    static boolean areGiven(Table table) {
        return Names.EDGES.stream().allMatch(table::hasColumn);
    }

    /**
     * Those that the table gives, if they leave no gap. Else the x are centres: of equal cells, or of cells that change
     * their width inside the slab only, or of cells that begin at {@code left}.
     */
    static Optional<double[]> edges(Table table, double left) {
        Column x = table.data("x");
        int cells = x.size();
        double[] edges = new double[cells + 1];
        if (areGiven(table)) {
            Column low = table.data(Names.EDGES.get(0));
            Column high = table.data(Names.EDGES.get(1));
            Arrays.setAll(edges, i -> i < cells ? low.get(i) : high.get(i - 1));
            return Optional.of(edges)
                    .filter(unused -> IntStream.range(0, cells)
                            .allMatch(i -> edges[i] < edges[i + 1]
                                    && Coordinates.isNear(high, i, edges[i + 1], edges[i + 1] - edges[i])));
        }
        double width = (x.get(cells - 1) - x.get(0)) / (cells - 1);
        if (cells > 1 && IntStream.range(0, cells).allMatch(i -> isCentre(x, i, width))) {
            Arrays.setAll(edges, i -> x.get(0) + (i - 0.5) * width);
            return Optional.of(edges);
        }
        edges[0] = Double.isNaN(left) && cells > 3 ? 1.5 * x.get(0) - 0.5 * x.get(1) : left;
        for (int i = 0; i < cells; i++) {
            edges[i + 1] = 2 * x.get(i) - edges[i];
            if (!(edges[i + 1] > edges[i])) {
                return Optional.empty();
            }
        }
        double last = edges[cells] - edges[cells - 1];
        return Optional.of(edges)
                .filter(unused ->
                        !Double.isNaN(left) || Math.abs(last - (edges[cells - 1] - edges[cells - 2])) <= 1e-6 * last);
    }

    /** The ends, from which the width is taken, are rounded too. A grid that is stretched ever so little is not uniform. */
    private static boolean isCentre(Column x, int i, double width) {
        double off = Math.abs(x.get(i) - (x.get(0) + i * width));
        return off <= 1e-4 * width
                || (off <= 0.25 * width && off <= x.rounding(i) + Math.max(x.rounding(0), x.rounding(x.size() - 1)));
    }

    /** The edge of {@code edges} that the place stands for, if it is within {@code slack} or a thousandth of a cell. */
    static double snapped(double place, double[] edges, double slack) {
        int found = Arrays.binarySearch(edges, place);
        int i = Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
        double width = edges[i + 1] - edges[i];
        double nearest = place - edges[i] < width / 2 ? edges[i] : edges[i + 1];
        return Math.abs(place - nearest) <= 1e-3 * width + (slack <= 0.1 * width ? slack : 0) ? nearest : place;
    }
}
