package org.slabcheck.reports.figures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A labelled axis or colour bar. It spans the data unless it is given a range. Immutable. */
public final class Axis {
    final String label;
    private final boolean log;
    private final List<Double> range;
    private final List<Double> ticks;

    private Axis(String label, boolean log, List<Double> range, List<Double> ticks) {
        this.label = label;
        this.log = log;
        this.range = range;
        this.ticks = ticks;
    }

    public static Axis linear(String label) {
        return new Axis(label, false, List.of(), List.of());
    }

    /** Values that are not positive are left out of the picture, and the legend says so. */
    public static Axis log(String label) {
        return new Axis(label, true, List.of(), List.of());
    }

    public Axis between(double low, double high) {
        if (!(shows(low) && shows(high) && low < high)) {
            throw new IllegalArgumentException("the axis '" + label + "' cannot run from " + low + " to " + high);
        }
        return new Axis(label, log, List.of(low, high), ticks);
    }

    /** Ticks at just these values, such as the cell counts of a convergence study. */
    public Axis withTicks(double... values) {
        return new Axis(label, log, range, Arrays.stream(values).boxed().toList());
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!log || value > 0);
    }

    /** The scale for these values, with this share of their span left free at each end. */
    Scale fit(DoubleStream values, double margin) {
        if (!range.isEmpty()) {
            return Scale.of(log, range.get(0), range.get(1), 0, ticks);
        }
        var seen = values.filter(this::shows).summaryStatistics();
        return seen.getCount() == 0
                ? Scale.of(log, 1, 1, margin, ticks)
                : Scale.of(log, seen.getMin(), seen.getMax(), margin, ticks);
    }
}
