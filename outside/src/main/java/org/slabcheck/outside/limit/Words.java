package org.slabcheck.outside.limit;

import org.slabcheck.reference.Numbers;

/** Numbers for messages and tables. */
final class Words {
    private Words() {}

    static String percent(double share) {
        return Numbers.text(100 * share, 2) + " %";
    }

    static double rounded(double value, int digits) {
        return Double.parseDouble(Numbers.text(value, digits));
    }

    /** With two digits of its distance from 1, and at least three in all. */
    static double factor(double factor) {
        int leading = (int) Math.floor(-StrictMath.log10(Math.max(1e-9, Math.abs(factor - 1))));
        double unit = StrictMath.pow(10, Math.max(2, leading + 2));
        return Math.rint(factor * unit) / unit;
    }
}
