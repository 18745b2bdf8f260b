package org.slabcheck.features.steps.blackbox;

import java.util.Arrays;
import org.slabcheck.reference.Table;

/**
 * How far a result's moments are from others, relative to the others' density. NaN if any value is.
 *
 * @param density the L¹ error of u0
 * @param moments the sum of the L¹ errors of all moments
 * @param mass the error of the total mass, with its sign
 * @param largest the largest error of any moment, relative to the largest density
 */
record Deviation(double density, double moments, double mass, double largest, int row, String column) {
    static Deviation of(Table result, Table expected) {
        double total = Arrays.stream(expected.column("u0")).sum();
        double peak = Arrays.stream(expected.column("u0")).max().orElseThrow();
        double[] sums = new double[expected.columns().size()];
        double largest = 0;
        int worstRow = 0;
        String worstColumn = "u0";
        for (int k = 1; k < sums.length; k++) {
            String column = expected.columns().get(k);
            for (int row = 0; row < expected.rowCount(); row++) {
                double error = Math.abs(result.get(row, column) - expected.get(row, column));
                sums[k] += error;
                if (Double.compare(error, largest) > 0) {
                    largest = error;
                    worstRow = row;
                    worstColumn = column;
                }
            }
        }
        double mass = Arrays.stream(result.column("u0")).sum() / total - 1;
        return new Deviation(
                sums[1] / total, Arrays.stream(sums).sum() / total, mass, largest / peak, worstRow, worstColumn);
    }
}
