package org.slabcheck.cli;

import static org.slabcheck.cli.console.Output.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;

/** An exact solution as a table, a figure and a few lines. */
record ExactSummary(CaseFile problem, Request request, Solution solution) {
    private static final int PLOTTED_MOMENTS = 4;

    Table table() {
        List<String> columns = new ArrayList<>(Table.resultColumns(request.moments() - 1));
        columns.add("error");
        return Table.of(
                columns,
                IntStream.range(0, request.places().size())
                        .mapToObj(row -> DoubleStream.concat(
                                        DoubleStream.of(request.places().x(row)),
                                        DoubleStream.concat(
                                                Arrays.stream(solution.moments()[row]),
                                                DoubleStream.of(solution.errors()[row])))
                                .toArray())
                        .toList());
    }

    Figure figure() {
        Table table = table();
        Figure figure = new Figure(title(), Axis.linear("x"), Axis.linear("moment"));
        for (int k = 0; k < Math.min(request.moments(), PLOTTED_MOMENTS); k++) {
            figure = request.places().isPoint(0)
                    ? figure.points("u" + k, table.column("x"), table.column("u" + k))
                    : figure.line("u" + k, table.column("x"), table.column("u" + k));
        }
        return figure;
    }

    private String title() {
        SlabProblem slab = problem.description();
        return problem.name() + ": " + request.model() + ", "
                + (slab.isSteady() ? "steady" : "t = " + Numbers.text(slab.finalTime(), 6));
    }

    String text() {
        Solution.Currents currents = solution.currents();
        int rows = request.places().size();
        // Digits far below the error bar would only be noise.
        int digits = (int) Math.max(3, Math.min(15, 1 + Math.log10(solution.largestDensity() / currents.error())));
        List<String> lines = new ArrayList<>(List.of(
                title() + (request.places().isPoint(0) ? ", point values" : ", averages over " + rows + " cells"),
                "largest density    " + Numbers.text(solution.largestDensity(), 6),
                "error              at most " + Numbers.text(solution.largestError(), 2) + ", which is "
                        + Numbers.text(relativeError(), 2) + " of that",
                "left current       " + Numbers.text(currents.leftIn(), digits) + " in, "
                        + Numbers.text(currents.leftOut(), digits) + " out",
                "right current      " + Numbers.text(currents.rightIn(), digits) + " in, "
                        + Numbers.text(currents.rightOut(), digits) + " out",
                "error of currents  at most " + Numbers.text(currents.error(), 2)));
        if (request.model().family() == Model.Family.P && problem.description().isOpen()) {
            lines.add("open ends          Mark's condition; a P_N code with another one has another limit");
        }
        return String.join("\n", lines);
    }

    String shortfall() {
        return "the tolerance " + Numbers.text(request.tolerance(), 2)
                + " is out of reach within the limits of work and"
                + " rounding. The table holds the best result, and its error is up to "
                + Numbers.text(relativeError(), 2) + " of the largest density.";
    }

    Map<String, @Nullable Object> data() {
        Solution.Currents currents = solution.currents();
        SlabProblem slab = problem.description();
        return object(
                "case", problem.name(),
                "model", request.model().toString(),
                "time", slab.isSteady() ? "steady" : (Object) slab.finalTime(),
                "values", request.places().isPoint(0) ? "points" : "averages",
                "tolerance", request.tolerance(),
                "reached", solution.meets(request.tolerance()),
                "error", solution.largestError(),
                "largestDensity", solution.largestDensity(),
                "currents",
                        object(
                                "left", object("in", currents.leftIn(), "out", currents.leftOut()),
                                "right", object("in", currents.rightIn(), "out", currents.rightOut()),
                                "error", currents.error()));
    }

    private double relativeError() {
        return solution.largestError() == 0 ? 0 : solution.largestError() / solution.largestDensity();
    }
}
