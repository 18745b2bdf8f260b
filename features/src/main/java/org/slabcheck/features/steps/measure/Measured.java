package org.slabcheck.features.steps.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;

/**
 * What a quantity came to in one scenario. It holds at least one number, so no check of it is empty.
 *
 * @param about what the ledger says after its name; empty to keep it out of the ledger unless a step asks
 * @param advice what a wrong value points to, or empty
 * @param columns those that hold it in a reference table, or none
 */
public record Measured(String name, List<Sample> samples, String about, String advice, List<String> columns) {
    /** More numbers than this are shown as a range. */
    private static final int LISTED = 8;

    public Measured {
        if (samples.isEmpty() || samples.stream().anyMatch(sample -> sample.values().length == 0)) {
            throw new InputException("There is nothing to measure: the " + name + " has no value here.");
        }
    }

    /** A quantity's method may leave the name to its annotation. */
    public static Measured of(List<Sample> samples) {
        return new Measured("quantity", samples, "", "", List.of());
    }

    public static <S> Measured each(List<S> subjects, Function<S, Sample> measure) {
        return of(subjects.stream().map(measure).toList());
    }

    public Measured named(String words) {
        return new Measured(words, samples, about, advice, columns);
    }

    public Measured about(String words) {
        return new Measured(name, samples, words, advice, columns);
    }

    public Measured inColumns(String... names) {
        return new Measured(name, samples, about, advice, List.of(names));
    }

    public Measured with(List<Sample> others) {
        return new Measured(name, others, about, advice, columns);
    }

    /** All numbers, sample by sample. */
    public double[] values() {
        return samples.stream()
                .flatMapToDouble(sample -> Arrays.stream(sample.values()))
                .toArray();
    }

    /** The numbers for the ledger: a list of a few, or the range of many. */
    public String text(int digits) {
        double[] all = values();
        String least = Numbers.text(Arrays.stream(all).min().orElseThrow(), digits);
        String most = Numbers.text(Arrays.stream(all).max().orElseThrow(), digits);
        if (least.equals(most) && all.length == samples.size() && all.length > 1) {
            return least + " in each of " + all.length;
        }
        String list = all.length > LISTED ? least + " to " + most : text(all, digits);
        return samples.size() > 1 ? list.replaceAll("[()]", "") : list;
    }

    /** In brackets, unless it is one number. */
    static String text(double[] values, int digits) {
        return bracketed(Arrays.stream(values)
                .mapToObj(value -> Numbers.text(value, digits))
                .toList());
    }

    static String bracketed(List<String> numbers) {
        return numbers.size() == 1 ? numbers.get(0) : "(" + String.join(", ", numbers) + ")";
    }
}
