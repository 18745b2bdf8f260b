package org.slabcheck.features.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.check.Richardson;
import org.slabcheck.reference.check.Richardson.Trend;
import org.slabcheck.reference.formats.Column;

/**
 * Richardson's limit of the density, from the finest three grids of a series alone.
 *
 * @param error the band for the finest grid's L¹ error
 * @param index that band over the density's L¹ norm: Roache's grid convergence index
 * @param mass that of the limit
 * @param table x, u0 and the band for the finest grid's error in each row, on the second finest grid
 */
public record Limit(Richardson richardson, double error, double index, double mass, Table table) {
    /** The two changes point in opposite directions if their cosine is below this. */
    private static final double OPPOSED = -0.5;

    public static Limit of(Refinement series) {
        int finest = series.size() - 1;
        List<GridError> changes = series.differences();
        GridError last = changes.get(finest - 1);
        List<Integer> cells = series.cells();
        Richardson richardson = last.isRoundOff()
                ? Richardson.without(Trend.UNCHANGING)
                : Richardson.of(
                        changes.get(finest - 2).l1(),
                        cosine(series) < OPPOSED
                                        && last.l1()
                                                < 2 * changes.get(finest - 2).l1()
                                ? -last.l1()
                                : last.l1(),
                        (double) cells.get(finest - 1) / cells.get(finest - 2),
                        (double) cells.get(finest) / cells.get(finest - 1));
        double[] middle = series.density(finest - 1);
        double[] fine = series.carried(finest, finest - 1);
        Column limit = Column.of("u0", fine.length, i -> richardson.limit(middle[i], fine[i]));
        Table table = Table.ofColumns(List.of(
                series.tables().get(finest - 1).data("x"),
                limit,
                Column.of("u0_gci", fine.length, i -> richardson.index(fine[i] - middle[i]))));
        double error = richardson.index(last.l1());
        double norm = series.integral(
                finest, Arrays.stream(series.density(finest)).map(Math::abs).toArray());
        return new Limit(
                richardson,
                error,
                error / norm,
                series.integral(finest - 1, limit.stream().toArray()),
                table);
    }

    private static double cosine(Refinement series) {
        int coarsest = series.size() - 3;
        double[][] at = IntStream.range(0, 3)
                .mapToObj(i -> series.carried(coarsest + i, coarsest))
                .toArray(double[][]::new);
        double product = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < at[0].length; i++) {
            double a = at[1][i] - at[0][i];
            double b = at[2][i] - at[1][i];
            product += a * b;
            first += a * a;
            second += b * b;
        }
        return product / Math.sqrt(first * second);
    }

    public boolean exists() {
        return richardson.trend() == Trend.CONVERGING;
    }

    public String finding() {
        return switch (richardson.trend()) {
            case CONVERGING ->
                "Richardson's limit of the finest three grids, with their own order "
                        + Numbers.text(richardson.order(), 3) + ", has the mass " + Numbers.text(mass, 7)
                        + ". The grid convergence index (GCI) of the finest is " + Numbers.text(100 * index, 3)
                        + " % in L1.";
            case OSCILLATING ->
                "The finest three grids are oscillating: the second change undoes the first. There is no Richardson limit.";
            case DIVERGING ->
                "The finest three grids are diverging: their changes do not fall. There is no Richardson limit.";
            case UNCHANGING -> "The finest grids are the same, so there is nothing to extrapolate.";
        };
    }
}
