package org.slabcheck.features.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.check.Richardson;
import org.slabcheck.reference.check.Richardson.Trend;

/** One number on each of three or more grids, from the coarsest to the finest. The finest three give the limit. */
public record ValueSeries(List<Double> widths, List<Double> values) {
    private static final double ROUND_OFF = 1e-13;

    /** In any order. */
    public static ValueSeries of(List<Double> widths, List<Double> values) {
        if (values.size() < 3 || widths.size() != values.size()) {
            throw new InputException("a limit needs three or more values, and a grid for each; there are "
                    + values.size() + " values and " + widths.size() + " grids.");
        }
        if (!values.stream().allMatch(Double::isFinite)
                || !widths.stream().allMatch(h -> h > 0 && Double.isFinite(h))) {
            throw new InputException("the values must be finite, and the grids' sizes positive.");
        }
        List<Integer> order = IntStream.range(0, widths.size())
                .boxed()
                .sorted(Comparator.comparing(widths::get).reversed())
                .toList();
        ValueSeries series = new ValueSeries(
                order.stream().map(widths::get).toList(),
                order.stream().map(values::get).toList());
        for (int i = 1; i < widths.size(); i++) {
            if (series.ratio(i) < Richardson.LEAST_RATIO * (1 - 1e-9)
                    && (i >= widths.size() - 2 || series.ratio(i) == 1)) {
                throw new InputException(
                        "grids this close give no order: two widths have the ratio " + Numbers.text(series.ratio(i), 4)
                                + ", and it must be at least " + Richardson.LEAST_RATIO + ".");
            }
        }
        return series;
    }

    private double ratio(int grid) {
        return widths.get(grid - 1) / widths.get(grid);
    }

    private double change(int grid) {
        double change = values.get(grid) - values.get(grid - 1);
        return Math.abs(change) <= ROUND_OFF * Math.abs(values.get(grid)) ? 0 : change;
    }

    private Richardson upTo(int grid) {
        return Richardson.of(change(grid - 1), change(grid), ratio(grid - 1), ratio(grid));
    }

    private int last() {
        return values.size() - 1;
    }

    public Richardson richardson() {
        return upTo(last());
    }

    public double limit() {
        return richardson().limit(values.get(last() - 1), values.get(last()));
    }

    /** Relative to the finest value. */
    public double index() {
        return richardson().index(change(last())) / Math.abs(values.get(last()));
    }

    /** Why the series shows no limit, or not the expected order. */
    public Optional<String> objection(OptionalDouble expected) {
        if (richardson().trend() != Trend.CONVERGING) {
            return Optional.of("there is no order, and no limit");
        }
        OptionalDouble before = last() > 2 ? OptionalDouble.of(upTo(last() - 1).order()) : OptionalDouble.empty();
        return expected.isPresent()
                ? Orders.objection(richardson().order(), before, expected.getAsDouble())
                : Optional.empty();
    }

    public String finding() {
        String which = last() > 2 ? "The finest three values" : "The values";
        return switch (richardson().trend()) {
            case CONVERGING ->
                which + " converge with the order " + Numbers.text(richardson().order(), 3)
                        + ".\nRichardson's limit is " + Numbers.text(limit(), 10)
                        + ".\nThe grid convergence index of the finest is "
                        + (Double.isFinite(index()) ? Numbers.text(100 * index(), 3) + " %, or +-" : "+-")
                        + Numbers.text(richardson().index(change(last())), 3) + "."
                        + (last() > 2 ? "\nWithout the finest, they are " + earlier(upTo(last() - 1)) + "." : "");
            case OSCILLATING -> which + " are oscillating: they change by " + changes() + ".";
            case DIVERGING ->
                which + " are diverging: they change by " + changes() + ", which does not fall with the width.";
            case UNCHANGING -> "The finest two values are the same to round-off, so there is no order to measure.";
        };
    }

    private static String earlier(Richardson coarser) {
        return coarser.trend()
                + (coarser.trend() == Trend.CONVERGING ? " with the order " + Numbers.text(coarser.order(), 3) : "");
    }

    private String changes() {
        return Numbers.text(change(last() - 1), 3) + " and then by " + Numbers.text(change(last()), 3);
    }
}
