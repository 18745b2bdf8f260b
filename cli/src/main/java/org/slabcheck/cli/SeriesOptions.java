package org.slabcheck.cli;

import static org.slabcheck.cli.console.Output.object;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.cli.console.Output;
import org.slabcheck.features.results.ValueSeries;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Reading;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.check.Richardson;
import picocli.CommandLine.Option;

/** The part of converge that takes a plain list of values in place of a case. */
final class SeriesOptions {
    private static final List<String> COUNTS = List.of("cells", "n");
    private static final List<String> WIDTHS = List.of("h", "dx", "width", "dt");

    @Option(
            names = "--widths",
            split = ",",
            paramLabel = "H",
            description = "For a list of values: the cells' widths, in place of --cells.")
    private List<Double> widths = new ArrayList<>();

    @Option(
            names = "--dimensions",
            paramLabel = "D",
            description = "For a list of values: the dimensions that the cells fill. Default: 1.")
    private int dimensions = 1;

    boolean isGiven() {
        return !widths.isEmpty() || dimensions != 1;
    }

    /** From words such as 6.063,5.972,5.863. */
    ValueSeries of(String list, List<Integer> cells) {
        if (cells.isEmpty() == widths.isEmpty()) {
            throw new InputException("a list of values needs its grids: give either --cells or --widths.");
        }
        List<Double> values = new org.slabcheck.reference.Option("--values", list)
                .parts().stream().map(value -> value.number()).toList();
        return ValueSeries.of(
                widths.isEmpty()
                        ? widthsOf(cells.stream().map(Integer::doubleValue).toList())
                        : widths,
                values);
    }

    /** From a table with a column of cells or widths, and one of values. */
    ValueSeries of(Path file, Reading reading) {
        Table table = reading.read(file);
        String grid = Stream.concat(COUNTS.stream(), WIDTHS.stream())
                .filter(table::hasColumn)
                .findFirst()
                .orElse("");
        if (grid.isEmpty() || table.columns().size() != 2) {
            throw new InputException(
                    file + ": a list of values has two columns, cells or h and the values, but this has "
                            + String.join(", ", table.columns())
                            + ". Choose them with --columns. Results on grids need their case first.");
        }
        List<Double> sizes = Arrays.stream(table.column(grid)).boxed().toList();
        return ValueSeries.of(
                COUNTS.contains(grid) ? widthsOf(sizes) : sizes,
                table.without(List.of(grid)).data().get(0).stream().boxed().toList());
    }

    private List<Double> widthsOf(List<Double> cells) {
        if (dimensions < 1) {
            throw new InputException("--dimensions is " + dimensions + "; it must be at least 1.");
        }
        return cells.stream()
                .map(count -> StrictMath.pow(count, -1.0 / dimensions))
                .toList();
    }

    static int report(ValueSeries series, OptionalDouble expected, Output output) {
        Optional<String> objection = series.objection(expected);
        boolean converges = series.richardson().trend() == Richardson.Trend.CONVERGING;
        output.print(
                () -> series.finding()
                        + ConvergeSummary.verdict(objection.stream().toList(), expected),
                () -> object(
                        "widths", series.widths(),
                        "values", series.values(),
                        "trend", series.richardson().trend().toString(),
                        "order", converges ? series.richardson().order() : null,
                        "limit", converges ? series.limit() : null,
                        "gci", converges ? series.index() : null,
                        "finding", series.finding(),
                        "expectedOrder", ConvergeSummary.orNull(expected),
                        "objections", objection.stream().toList(),
                        "passed", objection.isEmpty()));
        return objection.isEmpty() ? Exit.OK : Exit.CHECK_FAILED;
    }
}
