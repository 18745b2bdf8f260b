package org.slabcheck.outside.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.cases.seeded.SeededProblem.Unavailable;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.outside.limit.Outcome.Verdict;

/** The figures of docs/outside-solvers.md. The property "seeds" gives a range, such as 1-200. */
@EnabledIfSystemProperty(named = "seeds", matches = "\\d+-\\d+")
class Study {
    /** Their numbers have no common divisor with those of the models, so that the seeds run through all pairs. */
    private static final List<String> TRANSIENT = List.of(
            "transient",
            "left vacuum",
            "left inflow, right mirror",
            "periodic, layers",
            "mirror",
            "kernel",
            "laplace-beltrami",
            "multiplication",
            "uniform",
            "smooth, periodic",
            "smooth, inflow, manufactured",
            "inflow, time-dependent",
            "zero-at-first",
            "pulse",
            "void",
            "weak",
            "strong",
            "stiff",
            "inflow, manufactured");

    private static final List<String> STEADY = List.of(
            "steady",
            "left vacuum",
            "left mirror, right inflow",
            "periodic",
            "mirror",
            "kernel",
            "multiplication",
            "uniform",
            "smooth",
            "void",
            "weak",
            "strong",
            "inflow, manufactured");
    private static final List<String> MOMENTS = List.of(
            "periodic, smooth",
            "inflow, layers, time-dependent",
            "mirror",
            "laplace-beltrami",
            "kernel",
            "zero-at-first",
            "uniform",
            "periodic, layers",
            "left mirror, right inflow",
            "vacuum",
            "pulse",
            "strong",
            "stiff");
    private static final List<String> TERMS =
            List.of("absorption", "scattering", "source", "speed", "left inflow", "right inflow", "initial");
    private static final List<String> ORDINATES = List.of("S8", "DS8", "S4", "DS16");
    private static final List<String> MODELS = List.of("P1", "P2", "P3", "P7", "M1", "M2", "K2", "QMOM3", "HM1", "MM2");

    @Test
    void rightSolversNeverFail() {
        Map<Specimen, Map<Verdict, Integer>> counts = new TreeMap<>();
        Map<Specimen, Double> closest = new TreeMap<>();
        List<String> alarms = new ArrayList<>();
        for (int seed = seed(0); seed <= seed(1); seed++) {
            for (Specimen specimen : Specimen.values()) {
                try {
                    Outcome outcome = draw(specimen, seed);
                    counts.computeIfAbsent(specimen, key -> new TreeMap<>()).merge(outcome.verdict(), 1, Integer::sum);
                    closest.merge(specimen, outcome.used(), Math::max);
                    if (outcome.verdict() != Verdict.PASSED) {
                        System.out.println(
                                "seed " + seed + ", " + specimen + ", " + outcome.verdict() + ": " + outcome.message());
                    }
                    if (outcome.failed()) {
                        alarms.add(outcome.message());
                    }
                } catch (Unavailable none) {
                    System.out.println("seed " + seed + ", " + specimen + ": " + none.getMessage());
                }
            }
        }
        counts.forEach((specimen, count) ->
                System.out.printf("%-28s %s; at most %.2f of the allowance%n", specimen, count, closest.get(specimen)));
        assertThat(alarms).isEmpty();
    }

    /** The next kind of problem that the specimen supports. */
    static Outcome draw(Specimen specimen, int seed) {
        boolean steady = specimen.abilities.supports().contains(Trait.STEADY);
        List<String> kinds = specimen == Specimen.OURS ? MOMENTS : steady ? STEADY : TRANSIENT;
        List<String> models =
                specimen == Specimen.OURS ? MODELS : specimen == Specimen.MONTE_CARLO ? List.of("kinetic") : ORDINATES;
        for (int skipped = 0; ; skipped++) {
            try {
                return specimen.examined(seed, Map.of())
                        .limit(kinds.get((seed + skipped) % kinds.size()), models.get(seed % models.size()), 3);
            } catch (Unavailable none) {
                if (String.valueOf(none.getMessage()).contains("no exact solution")) {
                    throw none;
                }
            }
        }
    }

    /**
     * Each term is wrong in turn, upwards or downwards by the seed, on the first problem that the solver is given. No
     * error passes that the right solver's run calls detectable.
     */
    @ParameterizedTest
    @CsvSource({"UPWIND, 0.002", "STEADY_UPWIND, 0.002", "RUSANOV, 0.01", "LAX_FRIEDRICHS_AT_CFL_0_3, 0.01"})
    void smallErrorsAreCaughtAndNamed(Specimen specimen, double size) {
        Map<String, Integer> counts = new TreeMap<>();
        List<String> falsePasses = new ArrayList<>();
        double worst = 0;
        for (int seed = seed(0); seed <= seed(1); seed++) {
            String model = ORDINATES.get(seed % ORDINATES.size());
            double error = seed % 2 == 0 ? size : -size;
            Outcome right = specimen.examined(seed, Map.of()).limit("inflow", model, 3);
            for (String term : TERMS.subList(0, specimen.abilities.supports().contains(Trait.STEADY) ? 6 : 7)) {
                Outcome outcome =
                        specimen.examined(seed, Map.of(term, 1 + error)).limit("inflow", model, 3);
                List<Map<String, Object>> diagnosis =
                        Summary.of(outcome.notes()).get("diagnosis");
                if (!diagnosis.isEmpty()
                        && term.equals(diagnosis.get(0).get("term"))
                        && diagnosis.get(0).get("factor") instanceof Double factor) {
                    counts.merge("NAMED", 1, Integer::sum);
                    worst = Math.max(worst, Math.abs((factor - 1) / error - 1));
                } else {
                    counts.merge(outcome.verdict().name(), 1, Integer::sum);
                }
                if (outcome.verdict() == Verdict.PASSED && size > detectable(right, term)) {
                    falsePasses.add("seed " + seed + ", " + term);
                }
            }
        }
        System.out.printf("%-28s %s: %s, the error to %.0f %%%n", specimen, size, counts, 100 * worst);
        assertThat(falsePasses).isEmpty();
    }

    static double detectable(Outcome outcome, String term) {
        return Summary.of(outcome.notes()).get("sensitivity").stream()
                .filter(row -> row.get("term").equals(term))
                .mapToDouble(row -> row.get("detectable") instanceof Double size ? size : Double.POSITIVE_INFINITY)
                .findFirst()
                .orElseThrow();
    }

    private static int seed(int end) {
        return Integer.parseInt(System.getProperty("seeds", "1-1").split("-", -1)[end]);
    }
}
