package org.slabcheck.reference.check;

import java.util.function.IntToDoubleFunction;

/**
 * Newton's polynomial on one interval between nodes, grown node by node towards the smoother side, as in essentially
 * non-oscillatory schemes. So it never reaches across a jump that lies outside the interval. Where its terms fall off,
 * the last two estimate its error. Where they do not, the interval holds a jump or something finer than the grid: it
 * then falls back to a straight line, and its error is the size of all the terms, about that of the jump.
 */
final class Stencil {
    private static final int DEGREE = 6;
    /** The last two terms over those before them: 0.34 at a jump, and about this for a wave of 8 points. */
    private static final double FALLING = 0.15;
    /** The centred stencil is the most accurate, so the other side must be this much smoother. */
    private static final double CENTRED = 2;

    private static final double KINKED = 4;

    final int interval;
    private final double start;
    private final double width;
    /** Relative to the interval, which is [0, 1]. */
    private final double[] nodes = new double[DEGREE + 1];

    private final double[] coefficients = new double[DEGREE + 1];
    private final int degree;
    private final boolean noisy;
    /** 0 if the terms fall off. */
    private final double roughness;
    /** The error of a kink whose terms fall off. It is only added, since rounding alone can look like a tiny one. */
    private final double hidden;

    /**
     * @param slope the first divided difference on each interval
     * @param noisy a line is all that noisy data bear, and the next term is its error
     */
    Stencil(double[] places, IntToDoubleFunction slope, int interval, boolean noisy) {
        this.interval = interval;
        this.noisy = noisy;
        start = places[interval];
        width = places[interval + 1] - start;
        int first = Math.max(0, interval - DEGREE + 1);
        int count = Math.min(places.length - 1, interval + DEGREE) - first;
        double[] differences = new double[count];
        for (int j = 0; j < count; j++) {
            differences[j] = slope.applyAsDouble(first + j) * width;
        }
        degree = Math.min(noisy ? 2 : DEGREE, count);
        int own = interval - first;
        int low = own;
        nodes[1] = 1;
        coefficients[1] = differences[own];
        double head = 0;
        double tail = 0;
        double reach = 1;
        double kink = 0;
        for (int k = 2; k <= degree; k++) {
            for (int j = 0; j + k <= count; j++) {
                differences[j] =
                        (differences[j + 1] - differences[j]) * width / (places[first + j + k] - places[first + j]);
            }
            if (k == 4 && own >= 4 && own + 5 <= count) {
                kink = kink(places, differences, own);
            }
            double bias = 2 * (own - low) < k - 2 ? CENTRED : 2 * (own - low) > k - 2 ? 1 / CENTRED : 1;
            boolean left =
                    low > 0 && (low + k > count || Math.abs(differences[low - 1]) < bias * Math.abs(differences[low]));
            low -= left ? 1 : 0;
            coefficients[k] = differences[low];
            nodes[k] = (places[first + low + (left ? 0 : k)] - start) / width;
            double size = Math.abs(coefficients[k]) * reach;
            head += k < firstOfTail() ? size : 0;
            tail += k < firstOfTail() ? 0 : size;
            reach *= Math.max(nodes[k], 1 - nodes[k]);
        }
        roughness = degree == 1
                ? Math.abs(coefficients[1])
                : !noisy && tail > FALLING * head ? Math.max(kink, head + tail) : 0;
        hidden = kink;
    }

    /**
     * At a kink inside the interval the terms can happen to fall off. But the cubic through the nodes of one side then
     * misses the other end, although both sides are smooth. If only one cubic misses, the kink is close to a node, and
     * may hide in the other's own error. Returns the error that this allows, or 0.
     */
    private double kink(double[] places, double[] fourthDifferences, int own) {
        double smooth = Math.max(Math.abs(fourthDifferences[own - 4]), Math.abs(fourthDifferences[own + 1]));
        double left = Math.abs(fourthDifferences[own - 3]);
        double right = Math.abs(fourthDifferences[own]);
        if (Math.max(left, right) <= KINKED * smooth) {
            return 0;
        }
        double reach = 1;
        for (int j = 0; j < 4; j++) {
            reach *= Math.max(places[interval + 1] - places[interval - j], places[interval + 1 + j] - start) / width;
        }
        double less = Math.min(left, right);
        return reach * (less > KINKED * smooth ? Math.max(left, right) / 2 : less + smooth);
    }

    private int firstOfTail() {
        return Math.max(2, degree > 3 ? degree - 1 : degree);
    }

    boolean isRough() {
        return roughness > 0;
    }

    /** How much the polynomial has risen since the interval's start. */
    Estimate rise(double x) {
        return evaluate((x - start) / width, false);
    }

    Estimate slope(double x) {
        return Estimate.ZERO.plus(1 / width, evaluate((x - start) / width, true));
    }

    private Estimate evaluate(double place, boolean derivative) {
        double line = coefficients[1] * (derivative ? 1 : place);
        if (isRough()) {
            // Two nodes show a jump of their whole difference. Of more, the terms add up to at least half a jump.
            return new Estimate(line, (derivative || (degree > 1 && degree < 4) ? 2 : 1) * roughness);
        }
        double value = line;
        double error = (derivative ? 2 : 1) * hidden;
        double product = place;
        double productSlope = 1;
        for (int k = 2; k <= degree; k++) {
            productSlope = productSlope * (place - nodes[k - 1]) + product;
            product *= place - nodes[k - 1];
            double term = coefficients[k] * (derivative ? productSlope : product);
            value += term;
            error += k < firstOfTail() ? 0 : 2 * Math.abs(term);
        }
        return new Estimate(noisy ? line : value, error);
    }
}
