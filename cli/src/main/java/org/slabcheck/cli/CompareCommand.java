package org.slabcheck.cli;

import static org.slabcheck.cli.Output.object;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Comparison;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.TableReader;
import org.slabcheck.reference.Tolerance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = {
            "Compare two tables row by row.",
            "Every value must have |actual - expected| <= atol + rtol * |expected|."
        })
final class CompareCommand implements Callable<Integer> {
    /** The closure's default tolerance: two runs of one scheme can differ by that much. */
    private static final double DEFAULT_RTOL = 1e-9;

    @Mixin
    private Output output = new Output();

    @Parameters(index = "0", paramLabel = "ACTUAL.csv", description = "The table to check.")
    private Path actual = Path.of("");

    @Parameters(index = "1", paramLabel = "EXPECTED.csv", description = "The reference.")
    private Path expected = Path.of("");

    @Option(names = "--rtol", paramLabel = "R", description = "Default: 1e-9, or 0 if --atol is given.")
    private @Nullable Double rtol;

    @Option(names = "--atol", paramLabel = "A", description = "Default: 0.")
    private @Nullable Double atol;

    @Option(names = "--columns", split = ",", paramLabel = "NAME", description = "Compare only these, as in x,u0.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--worst", paramLabel = "N", description = "How many rows to list. Default: 5.")
    private int worst = 5;

    @Override
    public Integer call() {
        if (worst < 0) {
            throw new InputException("--worst is " + worst + "; it must be at least 0.");
        }
        Tolerance tolerance =
                new Tolerance(rtol != null ? rtol : atol == null ? DEFAULT_RTOL : 0, atol == null ? 0 : atol);
        Table ours = TableReader.read(actual);
        Table theirs = TableReader.read(expected);
        Comparison comparison = Comparison.of(chosen(ours, theirs, actual), chosen(theirs, ours, expected), tolerance);
        output.print(() -> comparison.summary(worst), () -> data(comparison, tolerance));
        return comparison.passed() ? Exit.OK : Exit.CHECK_FAILED;
    }

    private Table chosen(Table table, Table other, Path file) {
        try {
            return columns.isEmpty()
                    ? table
                    : table.namedLike(other.columns()).asResult().select(columns);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    private Object data(Comparison comparison, Tolerance tolerance) {
        return object(
                "passed", comparison.passed(),
                "rtol", tolerance.rtol(),
                "atol", tolerance.atol(),
                "problems", comparison.problems(),
                "rows", comparison.rowCount(),
                "failedRows", comparison.failedRows(),
                "used", comparison.used(),
                "worst", comparison.worst(worst));
    }
}
