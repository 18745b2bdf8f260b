package org.slabcheck.features.steps.measure;

import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that a quantity has for one subject.
 *
 * @param fractions the same numbers exactly, or none
 * @param places where each number of a field lies, as in "at x = 0.5"; null if it is no field
 */
@SuppressWarnings("ArrayRecordComponent") // Samples are never compared as records.
public record Sample(
        Subject subject,
        double[] values,
        List<BigFraction> fractions,
        @Nullable IntFunction<String> places) {
    public static Sample of(Subject subject, double... values) {
        return new Sample(subject, values, List.of(), null);
    }

    public static Sample count(Subject subject, long count) {
        return new Sample(subject, new double[] {(double) count}, List.of(new BigFraction(count)), null);
    }

    /** One number, with where it was found or what it comes from. */
    public static Sample at(Subject subject, double value, String place) {
        return new Sample(subject, new double[] {value}, List.of(), i -> place);
    }

    public static Sample field(Subject subject, double[] values, IntFunction<String> places) {
        return new Sample(subject, values, List.of(), places);
    }

    /** The largest number for the sign 1 and the least for −1. NaN counts as both. */
    public Sample extreme(int sign) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = Double.compare(sign * values[i], sign * values[best]) > 0 ? i : best;
        }
        List<BigFraction> exact = values.length == 1 ? fractions : List.of();
        String place = places == null ? "" : places.apply(best);
        return new Sample(subject, new double[] {values[best]}, exact, places == null ? null : i -> place);
    }

    /** The words from "of" on that name its i-th number. */
    String where(int i) {
        String place = places == null ? "" : " (" + places.apply(i) + ")";
        return (subject.name().isEmpty() ? "" : " of " + subject.name()) + place;
    }
}
