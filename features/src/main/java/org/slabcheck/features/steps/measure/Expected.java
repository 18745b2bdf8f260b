package org.slabcheck.features.steps.measure;

import static org.slabcheck.features.steps.numbers.Numbers.parseExact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.cases.Expression;
import org.slabcheck.files.InputException;

/** The values that a step expects: a vector in brackets, one number for all, a number each, or an expression in i. */
public record Expected(String text) {
    /** For each sample, the numbers that it should have. */
    public List<List<BigDecimal>> of(Measured measured) {
        if (text.startsWith("(")) {
            return Collections.nCopies(measured.samples().size(), list());
        }
        boolean formula = text.matches("[\"'].*");
        List<BigDecimal> written = formula ? List.of() : list();
        int total = measured.values().length;
        if (written.size() > 1 && written.size() != total) {
            throw new InputException("The step has " + written.size() + " numbers for the " + total + " of the "
                    + measured.name() + ".");
        }
        List<List<BigDecimal>> all = new ArrayList<>();
        int next = 0;
        for (Sample sample : measured.samples()) {
            int size = sample.values().length;
            all.add(
                    formula
                            ? IntStream.range(0, size).mapToObj(this::evaluate).toList()
                            : written.size() == 1
                                    ? Collections.nCopies(size, written.get(0))
                                    : written.subList(next, next + size));
            next += size;
        }
        return all;
    }

    private BigDecimal evaluate(int i) {
        return new BigDecimal(Expression.number(text.substring(1, text.length() - 1), Map.of("i", (double) i)));
    }

    private List<BigDecimal> list() {
        return Stream.of(text.replaceAll("[()]", "").split(","))
                .map(number -> parseExact(number))
                .toList();
    }
}
