package org.slabcheck.cli;

import static org.slabcheck.cli.Output.object;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.exact.ExactAtoms;
import org.slabcheck.solver.exact.ExactRealizability;
import org.slabcheck.solver.exact.ExactRealizability.Position;
import org.slabcheck.solver.exact.Fractions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "realizable",
        customSynopsis = "slabcheck realizable [OPTIONS] (U0 U1 ... | FILE.csv)",
        description = {
            "Decide exactly whether moments are realizable, with a witness.",
            "The exit status is 0 for the interior and the boundary, and 1 for outside."
        })
final class RealizableCommand implements Callable<Integer> {
    private static final int LISTED_ROWS = 20;

    @Mixin
    private Output output = new Output();

    @Parameters(
            arity = "1..*",
            paramLabel = "U0 U1 ... | FILE.csv",
            hideParamSyntax = true,
            description = "Decimals or fractions, or a table with the columns u0, u1, ...")
    private List<String> words = new ArrayList<>();

    @Option(names = "--first-column", paramLabel = "x|u0", description = "What a table without a header starts with.")
    private @Nullable String firstColumn;

    @Override
    public Integer call() {
        if (words.size() == 1 && !words.get(0).matches("[-+]?[\\d.][-+\\d.eE/]*")) {
            return table(Path.of(words.get(0)));
        }
        ExactRealizability answer = ExactRealizability.of(MomentVectors.parse(words, ""));
        output.print(() -> text(answer), () -> data(answer));
        return answer.position() == Position.OUTSIDE ? Exit.CHECK_FAILED : Exit.OK;
    }

    private int table(Path file) {
        List<List<String>> rows = MomentVectors.read(file, firstColumn);
        // An answer holds long fractions, so only the positions are kept, and those shown are worked out again.
        List<Position> positions = IntStream.range(0, rows.size())
                .mapToObj(row -> answer(file, rows, row).position())
                .toList();
        int interior = Collections.frequency(positions, Position.INTERIOR);
        int boundary = Collections.frequency(positions, Position.BOUNDARY);
        int outside = Collections.frequency(positions, Position.OUTSIDE);
        List<Integer> listed = IntStream.range(0, rows.size())
                .filter(row -> rows.size() <= LISTED_ROWS || positions.get(row) != Position.INTERIOR)
                .boxed()
                .sorted(Comparator.comparing(row -> positions.get(row) != Position.OUTSIDE))
                .limit(LISTED_ROWS)
                .toList();
        output.print(
                () -> {
                    StringBuilder text = new StringBuilder();
                    listed.forEach(
                            row -> text.append("row " + (row + 1) + ": " + text(answer(file, rows, row)) + "\n"));
                    return text + String.valueOf(rows.size()) + " rows: " + interior + " interior, " + boundary
                            + " boundary, " + outside + " outside.";
                },
                () -> object(
                        "realizable", outside == 0,
                        "interior", interior,
                        "boundary", boundary,
                        "outside", outside,
                        "rows",
                                IntStream.range(0, rows.size())
                                        .mapToObj(row -> data(answer(file, rows, row)))
                                        .toList()));
        return outside == 0 ? Exit.OK : Exit.CHECK_FAILED;
    }

    private static ExactRealizability answer(Path file, List<List<String>> rows, int row) {
        return ExactRealizability.of(MomentVectors.parse(rows.get(row), file + ", row " + (row + 1) + ", "));
    }

    private static String text(ExactRealizability answer) {
        String verdict = answer.position() == Position.OUTSIDE ? "not realizable" : "realizable";
        return position(answer) + " (" + verdict + "): " + answer.condition() + ".\n  Witness: " + answer.witness()
                + ".";
    }

    private static Map<String, @Nullable Object> data(ExactRealizability answer) {
        return object(
                "position", position(answer),
                "realizable", answer.position() != Position.OUTSIDE,
                "condition", answer.condition(),
                "atoms", answer.atoms().map(RealizableCommand::data).orElse(null),
                "polynomial",
                        answer.polynomial().map(p -> texts(p.coefficients())).orElse(null));
    }

    private static Object data(ExactAtoms atoms) {
        return object("mu", texts(atoms.directions()), "weights", texts(atoms.masses()), "exact", atoms.exact());
    }

    private static List<String> texts(List<BigFraction> values) {
        return values.stream().map(Fractions::text).toList();
    }

    private static String position(ExactRealizability answer) {
        return answer.position().name().toLowerCase(Locale.ROOT);
    }
}
