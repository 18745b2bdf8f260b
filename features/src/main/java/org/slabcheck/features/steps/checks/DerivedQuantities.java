package org.slabcheck.features.steps.checks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Notes;
import org.slabcheck.features.steps.measure.Probe;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.runs.ReferenceFiles;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;

/** Makes new quantities of any other. */
public record DerivedQuantities(Runs runs, ReferenceFiles references, Notes notes, Evidence evidence) {

    @Quantity(
            name = "least {density}",
            meaning = "The least value of any quantity: in each run if it has many there, and else of all.")
    public Measured least(Probe quantity) {
        return extreme(quantity.get(), -1);
    }

    @Quantity(
            name = "largest {density}",
            meaning = "The largest value of any quantity: in each run if it has many there, and else of all.")
    public Measured largest(Probe quantity) {
        return extreme(quantity.get(), 1);
    }

    @Quantity(
            name = "exact {mass}",
            meaning =
                    "Any quantity of a result, taken from exact.psi, or without that from the exact solution of the transport equation. It needs no run.")
    public Measured exact(Probe quantity) {
        return runs.on(runs.planned().stream().map(runs::exact).toList(), quantity);
    }

    @Quantity(name = "{mass} of {M1}", meaning = "Any quantity of a run, with the run made again for another model.")
    public Measured ofModel(Probe quantity, String model) {
        return changed(quantity, "model", model);
    }

    @Quantity(
            name = "{mass} for {time.cfl} = {0.9}",
            meaning = "Any quantity of a run, with the run made again for another value of a key or constant.")
    public Measured changed(Probe quantity, String key, String value) {
        return runs.on(
                runs.all().stream()
                        .map(run -> runs.changed(run, List.of(key + " = " + value)))
                        .toList(),
                quantity);
    }

    @Quantity(
            name = "ratio(s) of the {mass} to that of {M1}",
            meaning = "Any quantity of a run, over its value for another model.")
    public Measured toModel(Probe quantity, String model) {
        return ratio(quantity.get(), ofModel(quantity, model).values());
    }

    @Quantity(name = "ratio(s) of the {mass} to the {exact mass}", meaning = "Any quantity over another.")
    public Measured toQuantity(Probe quantity, Probe other) {
        return ratio(quantity.get(), other.get().values());
    }

    @Quantity(
            name = "ratio(s) of the {mass} to the recorded {\"mass at t = 1\"}",
            meaning = "Any quantity over one that this scenario has recorded.")
    public Measured toRecorded(Probe quantity, String name) {
        return ratio(quantity.get(), notes.recorded(name).values());
    }

    @Quantity(
            name = "ratio(s) of the {mass} to the printed {2.01}",
            meaning = "Any quantity over a paper's value. The ledger gets both.")
    public Measured toPrinted(Probe quantity, double printed) {
        return besidePaper(quantity.get(), printed);
    }

    @Quantity(
            name = "ratio(s) of the {L1 errors} to those in {\"paper-table1\"}",
            meaning = "Any quantity over a table's values. The ledger gets the last pair.")
    public Measured toTable(Probe quantity, String table) {
        Measured measured = quantity.get();
        return besidePaper(
                measured,
                references.lookUp(table, measured).stream()
                        .flatMap(List::stream)
                        .mapToDouble(BigDecimal::doubleValue)
                        .toArray());
    }

    private Measured besidePaper(Measured measured, double... printed) {
        Sample last = measured.samples().get(measured.samples().size() - 1);
        String of = last.subject().name();
        evidence.finding(
                measured.name() + (of.isEmpty() ? "" : ", " + of),
                Numbers.text(printed[printed.length - 1]),
                Numbers.text(last.values()[last.values().length - 1], 5));
        return ratio(measured, printed).about("");
    }

    private static Measured ratio(Measured measured, double[] divisors) {
        int count = measured.values().length;
        if (divisors.length != 1 && divisors.length != count) {
            throw new InputException("The " + count + " values of the " + measured.name() + " cannot be divided by "
                    + divisors.length + ".");
        }
        List<Sample> ratios = new ArrayList<>();
        int next = 0;
        for (Sample sample : measured.samples()) {
            double[] values = sample.values().clone();
            for (int i = 0; i < values.length; i++) {
                values[i] /= divisors[next++ % divisors.length];
            }
            ratios.add(new Sample(sample.subject(), values, List.of(), sample.places()));
        }
        return measured.with(ratios).inColumns();
    }

    private static Measured extreme(Measured measured, int sign) {
        List<Sample> each =
                measured.samples().stream().map(sample -> sample.extreme(sign)).toList();
        boolean fields = measured.samples().stream().anyMatch(sample -> sample.values().length > 1)
                || each.stream().allMatch(sample -> sample.subject() instanceof Run && sample.places() != null);
        return measured.with(
                fields
                        ? each
                        : List.of(Collections.max(
                                each, Comparator.comparingDouble(sample -> sign * sample.values()[0]))));
    }
}
