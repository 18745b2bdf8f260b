package org.slabcheck.features.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Names;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Values;

/**
 * All that a series of grids shows: its orders, its limit, and whether that limit can be the solution.
 *
 * @param limit none on two grids
 * @param remarks sentences on what was and was not checked
 * @param faults clauses that fail the study whichever order is expected
 */
public record Study(
        Refinement series, Convergence convergence, Optional<Limit> limit, List<String> remarks, List<String> faults) {
    /** An error of so many times the band that the grids' own changes give is not going to vanish. */
    private static final double ELSEWHERE = 5;
    /** Noise of a tenth of the error can change an order by 0.1. */
    private static final double NOISE = 10;

    /** {@code exact} is looked at only if the case has no exact.psi. */
    public static Study of(Refinement series, ExactErrors exact) {
        boolean given = series.problem().exact().isPresent();
        List<String> remarks = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        if (!given) {
            remarks.add(exact.remark());
            if (exact.errors().isEmpty() && series.size() < 3) {
                throw new InputException(
                        "without an exact solution an order needs three or more grids, such as 40,80,160; not "
                                + series.cells() + ". " + exact.remark());
            }
        }
        Convergence convergence =
                given || exact.errors().isEmpty() ? Convergence.of(series) : Convergence.of(true, exact.errors());
        GridError finest = convergence.finest().error();
        boolean finite = series.isFinite() && convergence.isFinite();
        Optional<Limit> limit = finite && series.size() >= 3 && Convergence.areApart(series.cells(), 3)
                ? Optional.of(Limit.of(series))
                : Optional.empty();
        if (!finite) {
            faults.add("a value is NaN or infinite");
        } else if (finest.isBlownUp()) {
            faults.add("the result has blown up");
        }
        if (!convergence.againstExact()) {
            remarks.add(
                    "This is self-convergence only: it shows that the results settle, not that they settle on the solution.");
        } else if (limit.isPresent() && settlesElsewhere(limit.get(), finest)) {
            remarks.add("The finest grid's L1 error is " + Numbers.text(finest.l1(), 3)
                    + ", but the grids' own changes leave only "
                    + Numbers.text(limit.get().error(), 3) + ".");
            faults.add("the results settle on something that is not the solution");
        }
        if (!given && limit.isPresent()) {
            MassCheck mass = MassCheck.of(series, limit.get());
            remarks.add(mass.finding());
            if (!mass.holds()) {
                faults.add("the mass is not the one that the case allows");
            }
        }
        if (finest.isRoundOff() && finest.linf() > 1e-12 * finest.scale()) {
            remarks.add("Errors below " + Numbers.text(finest.floor(), 2)
                    + " of the density count as round-off here: the numbers are no more accurate.");
        }
        List<String> others = series.tables().stream()
                .flatMap(table -> table.without(List.of("x", "u0")).columns().stream())
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            remarks.add("Only u0 was measured, not " + String.join(", ", others) + ".");
        }
        series.tables().stream()
                .flatMap(table -> table.notes().stream())
                .distinct()
                .forEach(note -> remarks.add("In a result, " + note + "."));
        return new Study(series, convergence, limit, remarks, faults);
    }

    /** Below order 0.8 the grids are too far from their limit to say where it is. */
    private static boolean settlesElsewhere(Limit limit, GridError finest) {
        return limit.exists()
                && limit.richardson().order() > 0.8
                && finest.l1() > ELSEWHERE * limit.error()
                && finest.linf() > 1e-4 * finest.scale();
    }

    public Study remarking(String sentence) {
        return new Study(
                series,
                convergence,
                limit,
                Stream.concat(remarks.stream(), Stream.of(sentence)).toList(),
                faults);
    }

    /** Why the study is no pass, as clauses. */
    public List<String> objections(OptionalDouble expected) {
        List<String> objections = new ArrayList<>(faults);
        if (expected.isPresent() && convergence.isFinite()) {
            convergence.objection(expected.getAsDouble()).ifPresent(objections::add);
            if (isNoise()) {
                objections.add("the finest error is within " + (int) NOISE
                        + " standard errors (u0_sigma), so it is noise and has no order");
            }
            if (series.problem().description().finalTime() == 0) {
                objections.add("the final time is 0, so no step was taken whose order could show");
            }
        }
        return objections;
    }

    private boolean isNoise() {
        int grid = convergence.rows().size() - 1;
        Table table = series.tables().get(grid);
        String sigma = "u0" + Names.SIGMA;
        return table.hasColumn(sigma)
                && convergence.finest().error().l1() < NOISE * series.integral(grid, table.column(sigma));
    }

    /** The kind of values with which the same tables would show the expected order, if they do not as they are. */
    public Optional<Values> otherValues(double expected) {
        if (series.values() == Values.EDGES
                || series.problem().exact().isEmpty()
                || !series.isFinite()
                || convergence.holds(expected)) {
            return Optional.empty();
        }
        Values other = series.values() == Values.AVERAGES ? Values.CENTRES : Values.AVERAGES;
        return Optional.of(other)
                .filter(kind -> Convergence.of(
                                new Refinement(series.problem(), series.tables(), kind, series.accuracy()))
                        .holds(expected));
    }

    public String summary() {
        List<String> lines = new ArrayList<>(List.of(
                series.values() == Values.AVERAGES
                        ? convergence.summary()
                        : convergence.summary().replace("exact cell averages", "exact point values")));
        limit.ifPresent(found -> lines.add(found.finding()));
        lines.addAll(remarks);
        return String.join("\n", lines);
    }
}
