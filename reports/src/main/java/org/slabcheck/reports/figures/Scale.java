package org.slabcheck.reports.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Places values along an axis. The ends are logarithms if the axis is logarithmic. */
record Scale(boolean log, double low, double high, List<Double> chosenTicks) {
    /** Below this relative span the data are drawn as constant, since tick labels could not tell the ends apart. */
    private static final double NARROWEST = 1e-9;
    /** Keeps the span finite. */
    private static final double FARTHEST = 1e307;

    static Scale of(boolean log, double least, double most, double margin, List<Double> ticks) {
        double low = log ? StrictMath.log10(least) : Math.max(-FARTHEST, Math.min(least, FARTHEST));
        double high = log ? StrictMath.log10(most) : Math.max(-FARTHEST, Math.min(most, FARTHEST));
        double size = Math.max(log ? 1 : 0, Math.max(Math.abs(low), Math.abs(high)));
        double free = margin * (high - low);
        if (high - low <= Math.max(NARROWEST * size, 1e-300)) {
            free = log || size < 1e-290 ? 1 : size / 10;
        }
        return new Scale(log, low - free, high + free, ticks);
    }

    /** 0 at the low end and 1 at the high end; NaN for a value that the axis cannot show. */
    double share(double value) {
        double position = log ? StrictMath.log10(value) : value;
        return Double.isFinite(position) ? (position - low) / (high - low) : Double.NaN;
    }

    /** Round values within the range, about {@code wanted} of them. */
    List<Double> ticks(int wanted) {
        List<Double> ticks = chosenTicks;
        if (ticks.isEmpty()) {
            ticks = !log
                    ? evenTicks(low, high, wanted)
                    : high - low < 0.9
                            ? evenTicks(StrictMath.pow(10, low), StrictMath.pow(10, Math.min(high, 308)), wanted)
                            : decadeTicks(wanted);
        }
        return ticks.stream()
                .filter(tick -> Math.abs(share(tick) - 0.5) <= 0.5 + 1e-9)
                .toList();
    }

    private List<Double> decadeTicks(int wanted) {
        List<Double> ticks = new ArrayList<>();
        int stride = (int) Math.ceil((high - low) / (wanted + 1));
        for (int power = Math.floorDiv((int) Math.floor(low), stride) * stride; power <= high; power += stride) {
            for (int digit : high - low < 2.2 ? List.of(1, 2, 5) : List.of(1)) {
                ticks.add(Double.parseDouble(digit + "e" + power));
            }
        }
        return ticks;
    }

    private static List<Double> evenTicks(double from, double to, int wanted) {
        double rough = Math.max((to - from) / wanted, 1e-305);
        int power = (int) Math.floor(StrictMath.log10(rough));
        double lead = rough / StrictMath.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(lead < 1.4 ? 1 : lead < 3.2 ? 2 : lead < 7 ? 5 : 10, -power);
        List<Double> ticks = new ArrayList<>();
        for (long i = (long) Math.floor(from / step.doubleValue()); i <= Math.ceil(to / step.doubleValue()); i++) {
            ticks.add(step.multiply(BigDecimal.valueOf(i)).doubleValue());
        }
        return ticks;
    }

    /** Such as 0.25, 640 or 1e-6. */
    static String label(double value, int digits) {
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int power = rounded.precision() - rounded.scale() - 1;
        return power >= -3 && power <= 4
                ? rounded.toPlainString()
                : rounded.movePointLeft(power).stripTrailingZeros().toPlainString() + "e" + power;
    }
}
