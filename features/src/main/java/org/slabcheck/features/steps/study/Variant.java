package org.slabcheck.features.steps.study;

import static org.slabcheck.features.steps.numbers.Numbers.parse;

import io.cucumber.datatable.DataTable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Simulation;

/**
 * A row of a study's table: what it changes, and the numbers that it should give.
 *
 * @param changes {@code key=value} for the case. The key {@code classical} takes a tolerance, followed by "absolute" if
 *     it is, and selects the {@link ClassicalStep}. The key {@code frames} sets the number of snapshots, and
 *     {@code regularise} lists the values of r to try.
 */
record Variant(String changes, List<String> expected) {
    private static final List<String> OWN_KEYS = List.of("classical", "frames", "regularise");

    /** The rows below the header. */
    static List<Variant> of(DataTable table) {
        if (table.height() < 2 || table.width() < 2) {
            throw new InputException("The table needs a header, and rows of a list of changes and their numbers.");
        }
        return table.cells().stream()
                .skip(1)
                .map(row -> row.stream()
                        .map(cell -> Objects.requireNonNullElse(cell, ""))
                        .toList())
                .map(row -> new Variant(row.get(0), row.subList(1, row.size())))
                .toList();
    }

    CaseFile applyTo(CaseFile problem) {
        return problem.withAll(parts().filter(part -> OWN_KEYS.stream().noneMatch(key -> part.startsWith(key + "=")))
                .toList());
    }

    Simulation simulation(CaseFile changed) {
        Simulation simulation = value("classical")
                .map(text -> changed.simulation()
                        .withScheme(new ClassicalStep(
                                changed, parse(text.replace("absolute", "")), text.contains("absolute"))))
                .orElseGet(changed::simulation);
        return value("regularise")
                .map(text -> Arrays.stream(text.split("\\s+"))
                        .mapToDouble(r -> parse(r))
                        .toArray())
                .map(shares -> simulation.withScheme(new OwnRegularisation(simulation.scheme(), shares)))
                .orElse(simulation);
    }

    int frames(int otherwise) {
        return value("frames").map(Integer::parseInt).orElse(otherwise);
    }

    private Optional<String> value(String key) {
        return parts().filter(part -> part.startsWith(key + "="))
                .map(part -> part.substring(key.length() + 1))
                .findFirst();
    }

    private Stream<String> parts() {
        return Arrays.stream(changes.split(";")).map(String::strip).filter(part -> !part.isEmpty());
    }
}
