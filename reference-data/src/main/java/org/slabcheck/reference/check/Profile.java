package org.slabcheck.reference.check;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slabcheck.reference.formats.Column;

/** The function of x behind a column of point values or of cell averages. Not thread-safe. */
final class Profile {
    private static final double[] GAUSS_NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] GAUSS_WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

    private final double[] places;
    private final Column values;
    private final boolean averages;
    private final boolean noisy;
    private final double roundOff;
    private @Nullable Stencil last;

    /** The places rise: one for each point value, or the edges of the cells, on which the primitive is interpolated. */
    Profile(double[] places, Column values, boolean noisy) {
        this.places = places;
        this.values = values;
        this.noisy = noisy;
        averages = places.length > values.size();
        roundOff = 1e-13 * Math.max(Math.abs(places[0]), Math.abs(places[places.length - 1]));
    }

    Estimate at(double x) {
        int i = interval(x);
        int node = Math.abs(x - places[i]) <= roundOff
                ? i
                : i + 1 < places.length && Math.abs(x - places[i + 1]) <= roundOff ? i + 1 : -1;
        if (!averages) {
            if (node >= 0 || places.length == 1) {
                return new Estimate(values.get(Math.max(0, node)), 0);
            }
            return new Estimate(values.get(i), 0).plus(1, stencil(i).rise(x));
        }
        if (node <= 0 || node == places.length - 1) {
            return stencil(i).slope(x);
        }
        Estimate left = stencil(node - 1).slope(x);
        Estimate right = stencil(node).slope(x);
        Estimate mean = Estimate.ZERO.plus(0.5, left).plus(0.5, right);
        return new Estimate(mean.value(), mean.error() + Math.abs(left.value() - right.value()) / 2);
    }

    /** Whole cells are summed, with no error. */
    Estimate over(double left, double right) {
        Estimate sum = Estimate.ZERO;
        int lastInterval = places.length - 2;
        double from = left;
        for (int i = interval(left); from < right; i++) {
            double to = i >= lastInterval ? right : Math.min(right, places[i + 1]);
            if (averages && from == places[i] && to == places[i + 1]) {
                sum = sum.plus((to - from) / (right - left), new Estimate(values.get(i), 0));
            } else if (averages) {
                sum = sum.plus(1 / (right - left), primitive(i, to)).plus(-1 / (right - left), primitive(i, from));
            } else {
                for (int k = 0; k < GAUSS_NODES.length; k++) {
                    sum = sum.plus(
                            GAUSS_WEIGHTS[k] * (to - from) / (right - left), at(from + GAUSS_NODES[k] * (to - from)));
                }
            }
            from = to;
        }
        return sum;
    }

    private Estimate primitive(int i, double x) {
        return x == places[i] || x == places[i + 1]
                ? new Estimate(values.get(i) * (x - places[i]), 0)
                : stencil(i).rise(x);
    }

    private int interval(double x) {
        int found = Arrays.binarySearch(places, x);
        return Math.max(0, Math.min(places.length - 2, found >= 0 ? found : -found - 2));
    }

    private Stencil stencil(int i) {
        if (last == null || last.interval != i) {
            last = new Stencil(
                    places,
                    j -> averages ? values.get(j) : (values.get(j + 1) - values.get(j)) / (places[j + 1] - places[j]),
                    i,
                    noisy);
        }
        return last;
    }
}
