package org.slabcheck.cli;

import static org.slabcheck.cli.console.Output.object;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.slabcheck.features.results.Convergence;
import org.slabcheck.features.results.Limit;
import org.slabcheck.features.results.Study;
import org.slabcheck.reference.Numbers;

/** What converge prints, for people and for scripts. */
final class ConvergeSummary {
    private ConvergeSummary() {}

    static String verdict(List<String> objections, OptionalDouble order) {
        if (!objections.isEmpty()) {
            return "\nFAIL: " + String.join("; ", objections) + ".";
        }
        return order.isEmpty()
                ? "\nNo order was judged; --expect-order does that."
                : "\nPASS: order " + Numbers.text(order.getAsDouble()) + " needs at least "
                        + Numbers.text(order.getAsDouble() - Convergence.SLACK, 6) + ".";
    }

    static Object data(Study study, OptionalDouble expected, List<String> objections, Optional<String> hint) {
        Convergence convergence = study.convergence();
        return object(
                "case", study.series().problem().name(),
                "against", convergence.againstExact() ? "exact" : "finer grid",
                "rows", convergence.rows().stream().map(ConvergeSummary::data).toList(),
                "finding", convergence.finding(),
                "richardson", study.limit().map(ConvergeSummary::data).orElse(null),
                "notes", study.remarks(),
                "hints", hint.stream().toList(),
                "expectedOrder", orNull(expected),
                "objections", objections,
                "passed", objections.isEmpty());
    }

    private static Object data(Limit limit) {
        return object(
                "trend", limit.richardson().trend().toString(),
                "order", limit.exists() ? limit.richardson().order() : null,
                "mass", limit.exists() ? limit.mass() : null,
                "gci", limit.exists() ? limit.index() : null);
    }

    private static Object data(Convergence.Row row) {
        return object(
                "cells", row.error().cells(),
                "l1", row.error().l1(),
                "l1Order", orNull(row.orderL1()),
                "linf", row.error().linf(),
                "linfOrder", orNull(row.orderLinf()),
                "roundOff", row.error().isRoundOff());
    }

    static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
