package org.slabcheck.cli;

import static org.slabcheck.cli.console.Output.object;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.cli.console.Output;
import org.slabcheck.features.results.ComparisonFigure;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Allowance;
import org.slabcheck.reference.Comparison;
import org.slabcheck.reference.check.Check;
import org.slabcheck.reference.check.Verdict;
import org.slabcheck.reports.figures.Figure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = {
            "Compare two tables: text, NumPy, MATLAB, Octave or HDF5.",
            "Every value must have |actual - expected| <= atol + rtol * |expected|. A column u0_sigma makes the comparison"
                    + " of u0 statistical. --columns, --where and --grid serve both tables, and the other options ACTUAL."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields, and Check reads the options as words.
final class CompareCommand implements Callable<Integer> {
    @Mixin
    private Output output = new Output();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Parameters(index = "0", paramLabel = "ACTUAL", description = "The table to check.")
    private Path actual = Path.of("");

    @Parameters(index = "1", paramLabel = "EXPECTED", description = "The reference.")
    private Path expected = Path.of("");

    @Option(
            names = "--rtol",
            paramLabel = "[NAME=]R",
            description = "For all columns, or one. Default: 1e-9, or 0 if --atol is given.")
    List<String> rtol;

    @Option(names = "--atol", paramLabel = "[NAME=]A", description = "For all columns, or one. Default: 0.")
    List<String> atol;

    @Option(names = "--interpolate", description = "Carry ACTUAL to EXPECTED's x. It never extrapolates.")
    boolean interpolate;

    @Option(
            names = "--batches",
            paramLabel = "N",
            description = "How many batches gave the standard errors. Default: 20.")
    String batches;

    @Option(names = "--expected-map", paramLabel = "OLD=NEW", description = "Like --map, for EXPECTED.")
    List<String> expectedMaps;

    @Option(names = "--expected-values", paramLabel = "KIND", description = "Like --values, for EXPECTED.")
    String expectedValues;

    @Option(names = "--expected-basis", paramLabel = "BASIS", description = "Like --basis, for EXPECTED.")
    String expectedBasis;

    @Option(names = "--worst", paramLabel = "N", description = "How many rows to list. Default: 5.")
    private int worst = 5;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Draw both tables and their difference, as .svg or .png.")
    private @Nullable Path plot;

    @Override
    public Integer call() throws IOException {
        if (worst < 0) {
            throw new InputException("--worst is " + worst + "; it must be at least 0.");
        }
        Check check = Check.parse("").with(reading.given(Check.OPTIONS));
        if (plot != null) {
            Destinations.require(actual, plot);
            Destinations.require(expected, plot);
            Figure.requireFormat(plot);
        }
        Verdict verdict;
        try {
            verdict = check.compare(actual, expected);
        } catch (OutOfMemoryError e) {
            output.err()
                    .println(
                            "slabcheck: out of memory: the tables do not fit into Java's heap. Give it more, as with JAVA_OPTS=-Xmx2g.");
            return Exit.UNFINISHED;
        }
        if (plot != null) {
            ComparisonFigure.of(actual.getFileName() + " against " + expected.getFileName(), verdict)
                    .write(plot);
        }
        verdict.warnings().forEach(warning -> output.err().println("warning: " + warning + "."));
        if (Files.isSameFile(actual, expected) && reading.isEmpty()) {
            output.err().println("warning: the file was compared with itself.");
        }
        output.print(() -> verdict.summary(worst), () -> data(verdict));
        return verdict.passed() ? Exit.OK : Exit.CHECK_FAILED;
    }

    private Object data(Verdict verdict) {
        Comparison comparison = verdict.comparison();
        Allowance allowance = comparison.allowance();
        Map<String, Double> errors = new TreeMap<>();
        verdict.alignmentErrors().forEach((name, column) -> errors.put(name, column.largest()));
        boolean compared = verdict.problems().isEmpty();
        return object(
                "passed", verdict.passed(),
                "rtol", allowance.bare().rtol(),
                "atol", allowance.bare().atol(),
                "tolerances", new TreeMap<>(allowance.own()),
                "problems", verdict.problems(),
                "rows", compared ? comparison.rowCount() : 0,
                "failedRows", compared ? comparison.failedRows() : 0,
                "used", verdict.used(),
                "worst", verdict.worst(worst),
                "columns", compared ? comparison.expected().columns() : List.of(),
                "objections", verdict.objections(),
                "notes", verdict.notes(),
                "warnings", verdict.warnings(),
                "alignmentError", errors,
                "detectableBias", verdict.detectableBias(),
                "hints", verdict.hints());
    }
}
