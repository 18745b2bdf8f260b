package org.slabcheck.exact.evolution;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.ComplexVector;
import org.slabcheck.exact.request.Places;

/**
 * How far two runs are apart. The error of a mesh swings in sign within each cell, so it is small by chance at many
 * places. A row therefore takes the largest change that it shows when moved about within a cell of the coarser run.
 *
 * @param broad the largest change of an average over a fixed part of the slab
 */
@SuppressWarnings("ArrayRecordComponent") // Changes are never compared as records.
record Change(double[] rows, double broad, double currents) {
    private static final double[] SHIFTS = {0, -0.11, 0.13, -0.31, 0.29, -0.53, 0.47};
    private static final int PARTS = 7;

    /** With cosines, each row has the largest change of so many cosine coefficients of the rows instead. */
    static Change between(Profile coarse, Profile fine, Places places, SlabProblem problem, int cosines) {
        double currents = distance(coarse.currents(), fine.currents());
        if (cosines > 0) {
            double[] rows = new double[places.size()];
            Arrays.fill(rows, ofCosines(coarse, fine, places, problem, cosines));
            return new Change(rows, 0, currents);
        }
        double[] rows = new double[places.size()];
        double examined = Double.NaN;
        for (int row = 0; row < rows.length; row++) {
            double from = places.from(row);
            double to = places.to(row);
            double width =
                    Math.min(coarse.moments().widthAt(from), coarse.moments().widthAt(Math.nextDown(to)));
            if (from < to && Math.abs(from - examined) + (to - from) < width / 8) {
                rows[row] = rows[row - 1];
                continue;
            }
            examined = from;
            for (double share : SHIFTS) {
                double shift = Math.max(problem.left() - from, Math.min(problem.right() - to, share * width));
                rows[row] = Math.max(rows[row], over(coarse, fine, from + shift, to + shift));
            }
        }
        double part = (problem.right() - problem.left()) / PARTS;
        double broad = IntStream.range(0, PARTS)
                .mapToDouble(i -> over(coarse, fine, problem.left() + i * part, problem.left() + (i + 1) * part))
                .max()
                .orElseThrow();
        return new Change(rows, broad, currents);
    }

    private static double ofCosines(Profile coarse, Profile fine, Places places, SlabProblem problem, int cosines) {
        double[][] sums = new double[cosines][fine.moments().at(problem.left()).length];
        for (int row = 0; row < places.size(); row++) {
            double[] before = coarse.moments().average(places.from(row), places.to(row));
            double[] now = fine.moments().average(places.from(row), places.to(row));
            double angle = Math.PI * (places.x(row) - problem.left()) / (problem.right() - problem.left());
            for (int k = 0; k < cosines; k++) {
                double share = StrictMath.cos(k * angle) / places.size();
                ComplexVector.add(sums[k], share, now, -share, before);
            }
        }
        return Arrays.stream(sums)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    double largest() {
        return Math.max(broad, Arrays.stream(rows).max().orElse(0));
    }

    private static double over(Profile coarse, Profile fine, double from, double to) {
        return distance(coarse.moments().average(from, to), fine.moments().average(from, to));
    }

    static double distance(double[] a, double[] b) {
        double largest = 0;
        for (int m = 0; m < a.length; m++) {
            largest = Math.max(largest, Math.abs(a[m] - b[m]));
        }
        return largest;
    }
}
