package org.slabcheck.cli;

import static org.slabcheck.cli.console.Output.object;

import java.math.BigDecimal;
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
import org.slabcheck.cli.MomentVectors.Moment;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.cli.console.Output;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Reading;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.exact.ExactAtoms;
import org.slabcheck.solver.exact.ExactRealizability;
import org.slabcheck.solver.exact.Fractions;
import org.slabcheck.solver.exact.RoundedRealizability;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "realizable",
        customSynopsis = "slabcheck realizable [OPTIONS] (U0 U1 ... | FILE)",
        description = {
            "Decide exactly whether moments are realizable, with a witness.",
            "The exit status is 0 for the interior and the boundary, 1 for outside, and 3 if --round-off leaves it open."
        })
final class RealizableCommand implements Callable<Integer> {
    private static final int LISTED_ROWS = 20;
    /** An uncertainty of more than the density over this draws a warning. */
    private static final int COARSE = 1000;

    @Mixin
    private Output output = new Output();

    @Parameters(
            arity = "1..*",
            paramLabel = "U0 U1 ... | FILE",
            hideParamSyntax = true,
            description = "Decimals or fractions, or a table with the columns u0, u1, ...")
    private List<String> words = new ArrayList<>();

    @Option(names = "--first-column", paramLabel = "x|u0", description = "What a table without a header starts with.")
    private @Nullable String firstColumn;

    @Option(names = "--round-off", description = "Take each number as uncertain by half a unit of its last digit.")
    private boolean roundOff;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    private boolean warned;

    @Override
    public Integer call() {
        // The basis is changed in exact fractions, and so not by the reader.
        Reading others = reading.get().has("--basis") ? withoutBasis() : reading.get();
        if (words.size() == 1 && !words.get(0).matches("[-+]?[\\d.][-+\\d.eE/]*")) {
            Path file = Path.of(words.get(0));
            Table moments = MomentVectors.read(file, others, firstColumn);
            moments.notes().forEach(note -> output.err().println("slabcheck: " + file + ": " + note + "."));
            try {
                return table(moments);
            } catch (InputException e) {
                throw new InputException(file + ", " + e.getMessage(), e);
            }
        }
        if (!others.toString().isEmpty()) {
            throw new InputException(others + " is for a table, but the moments are given as numbers.");
        }
        RoundedRealizability answer = answer(MomentVectors.parse(words), "");
        output.print(() -> text(answer), () -> data(answer));
        return Place.of(answer).status;
    }

    private int table(Table moments) {
        int rows = moments.rowCount();
        // An answer holds long fractions, so only the places are kept, and those shown are worked out again.
        List<Place> places =
                IntStream.range(0, rows).mapToObj(row -> place(moments, row)).toList();
        int interior = Collections.frequency(places, Place.INTERIOR);
        int boundary = Collections.frequency(places, Place.BOUNDARY);
        int outside = Collections.frequency(places, Place.OUTSIDE);
        int undecided = Collections.frequency(places, Place.UNDECIDED);
        List<Integer> listed = IntStream.range(0, rows)
                .filter(row -> rows <= LISTED_ROWS || places.get(row) != Place.INTERIOR)
                .boxed()
                .sorted(Comparator.comparing(row -> places.get(row).status == Exit.OK))
                .limit(LISTED_ROWS)
                .toList();
        output.print(
                () -> {
                    StringBuilder text = new StringBuilder();
                    listed.forEach(row -> text.append("row " + (row + 1) + ": " + text(answer(moments, row)) + "\n"));
                    return text + String.valueOf(rows) + " rows: " + interior + " interior, " + boundary + " boundary, "
                            + outside + " outside" + (undecided > 0 ? ", " + undecided + " undecided." : ".");
                },
                () -> object(
                        "realizable", outside + undecided == 0,
                        "interior", interior,
                        "boundary", boundary,
                        "outside", outside,
                        "undecided", undecided,
                        "rows",
                                IntStream.range(0, rows)
                                        .mapToObj(row -> data(answer(moments, row)))
                                        .toList()));
        return outside > 0 ? Exit.CHECK_FAILED : undecided > 0 ? Exit.UNFINISHED : Exit.OK;
    }

    private Place place(Table moments, int row) {
        if (roundOff || isLegendre()) {
            return Place.of(answer(moments, row));
        }
        List<BigDecimal> values = new ArrayList<>();
        MomentVectors.row(moments, row).forEach(number -> values.add(number.value()));
        return Place.valueOf(ExactRealizability.positionOf(values).name());
    }

    private RoundedRealizability answer(Table moments, int row) {
        return answer(MomentVectors.row(moments, row).stream().map(Moment::of).toList(), "in row " + (row + 1) + ", ");
    }

    private RoundedRealizability answer(List<Moment> moments, String where) {
        List<BigFraction> values = moments.stream().map(Moment::value).toList();
        List<BigFraction> errors = moments.stream()
                .map(moment -> roundOff ? moment.halfUnit() : BigFraction.ZERO)
                .toList();
        RoundedRealizability answer = isLegendre()
                ? RoundedRealizability.ofLegendre(values, errors)
                : RoundedRealizability.of(values, errors);
        int coarsest = errors.indexOf(Collections.max(errors));
        if (answer.needsErrors()
                && !warned
                && errors.get(coarsest).multiply(COARSE).compareTo(values.get(0)) > 0) {
            warned = true;
            output.err()
                    .println("slabcheck: warning: " + where + "u" + coarsest + " = "
                            + Fractions.text(values.get(coarsest))
                            + " counts as uncertain by " + Fractions.text(errors.get(coarsest))
                            + ", so this pass says little. Write the trailing zeros that are known, as in 1.000000.");
        }
        return answer;
    }

    private boolean isLegendre() {
        return "legendre".equalsIgnoreCase(reading.basis);
    }

    private Reading withoutBasis() {
        Reading others = Reading.PLAIN;
        for (var option : reading.given(Reading.OPTIONS)) {
            others = option.name().equals("--basis") ? others : others.with(option.name(), option.value());
        }
        return others;
    }

    private static String text(RoundedRealizability answer) {
        Place place = Place.of(answer);
        return place.word() + " (" + place.verdict + "): " + answer.condition() + ".\n  Witness: " + answer.witness()
                + ".";
    }

    private Map<String, @Nullable Object> data(RoundedRealizability answer) {
        Map<String, @Nullable Object> data = object(
                "position", Place.of(answer).word(),
                "realizable", Place.of(answer).status == Exit.OK,
                "condition", answer.condition(),
                "atoms", answer.atoms().map(RealizableCommand::data).orElse(null),
                "polynomial", answer.polynomial().map(RealizableCommand::texts).orElse(null));
        if (roundOff) {
            data.put(
                    "moments", answer.realizable().map(RealizableCommand::texts).orElse(null));
        }
        return data;
    }

    private static Object data(ExactAtoms atoms) {
        return object("mu", texts(atoms.directions()), "weights", texts(atoms.masses()), "exact", atoms.exact());
    }

    private static List<String> texts(List<BigFraction> values) {
        return values.stream().map(Fractions::text).toList();
    }

    private enum Place {
        INTERIOR("realizable", Exit.OK),
        BOUNDARY("realizable", Exit.OK),
        OUTSIDE("not realizable", Exit.CHECK_FAILED),
        UNDECIDED("cannot tell", Exit.UNFINISHED);

        final String verdict;
        final int status;

        Place(String verdict, int status) {
            this.verdict = verdict;
            this.status = status;
        }

        static Place of(RoundedRealizability answer) {
            return answer.position().map(position -> valueOf(position.name())).orElse(UNDECIDED);
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
