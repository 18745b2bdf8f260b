package org.slabcheck.outside.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.outside.Abilities;
import org.slabcheck.outside.limit.Outcome.Verdict;
import org.slabcheck.reference.Table;

/** One seed of each kind of verdict. {@link Study} runs many. */
class LimitTest {
    private static final int SEED = 1;
    private static final Specimen STEADY = Specimen.STEADY_UPWIND;

    @ParameterizedTest
    @EnumSource
    void aRightSolverPasses(Specimen specimen) {
        Outcome outcome = Study.draw(specimen, SEED + 5);
        assertThat(outcome.verdict()).as(outcome.message()).isEqualTo(Verdict.PASSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"absorption", "scattering", "source", "speed", "left inflow", "right inflow", "initial"})
    void twoThousandthsInATermOfAnUpwindSolverAreNamed(String term) {
        Outcome outcome = Specimen.UPWIND.examined(SEED, Map.of(term, 1.002)).limit("inflow", "S4", 3);

        assertThat(outcome.verdict()).isEqualTo(Verdict.MISSED);
        assertThat(diagnosis(outcome)).containsEntry("term", term);
        assertThat((Double) diagnosis(outcome).get("factor")).isCloseTo(1.002, within(2e-4));
        assertThat(outcome.curves()).isPresent();
    }

    @Test
    void mistakesThatLookLikeAWrongSourceAreNamed() {
        Function<CaseFile, Table> lossy = problem -> STEADY.with(Map.of())
                .apply(problem.with(
                        "medium.absorption",
                        problem.description().absorption() + " + 0.002 * ("
                                + problem.description().scattering() + ")"));
        Function<Examiner, Map<String, Object>> diagnosed =
                examiner -> Summary.of(Stream.of("inflow", "left vacuum", "right vacuum", "mirror")
                                .flatMap(words -> examiner.limit(words, "DS8", 3).notes().stream())
                                .toList())
                        .get("diagnosis")
                        .get(0);

        assertThat(diagnosed.apply(new Examiner(STEADY.abilities, lossy, SEED, true)))
                .containsEntry("detail", "in its loss alone")
                .containsEntry("factor", 1.002);
        assertThat(diagnosed.apply(altered((table, row) -> scaled(table, row, 1.002))))
                .containsEntry("term", "result")
                .containsEntry("factor", 1.002);
    }

    @Test
    void aWrongColumnIsNamed() {
        Outcome outcome = STEADY.examined(SEED, Map.of("u1", 1.02)).limit("inflow", "DS8", 3);
        assertThat(diagnosis(outcome)).containsEntry("term", "result").containsEntry("detail", "in the column u1");
    }

    @Test
    void aMirrorThatLosesAThousandthFails() {
        Outcome outcome = STEADY.examined(SEED, Map.of("mirror", 0.999)).limit("left mirror, right inflow", "DS8", 3);
        assertThat(outcome.verdict()).isEqualTo(Verdict.MISSED);
    }

    @Test
    void aMistakeThatNoTermExplainsGivesASimplerProblemThatShowsIt() {
        Outcome outcome =
                STEADY.examined(SEED, Map.of("source at the right", 1.02)).limit("inflow", "DS8", 3);
        assertThat(outcome.message()).contains("No one term explains that");
        assertThat(outcome.simplest().orElseThrow().description().scattering().at(0, 0.5, 0))
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"STEADY_UPWIND", "RUSANOV", "MONTE_CARLO"})
    void theErrorThatARightRunCallsDetectableDoesNotPass(Specimen specimen) {
        String model = specimen == Specimen.MONTE_CARLO ? "kinetic" : "S4";
        double size = Study.detectable(specimen.examined(SEED, Map.of()).limit("vacuum", model, 3), "source");

        assertThat(size).isLessThan(0.1);
        for (double factor : new double[] {1 - 1.1 * size, 1 + 1.1 * size}) {
            Outcome wrong = specimen.examined(SEED, Map.of("source", factor)).limit("vacuum", model, 3);
            assertThat(wrong.verdict()).isNotEqualTo(Verdict.PASSED);
        }
    }

    @Test
    void theRightLimitAtTooLowAnOrderFails() {
        Abilities own = STEADY.abilities;
        Abilities boastful = new Abilities(own.models(), 2, own.accuracy(), own.supports(), 2, own.values());
        Outcome outcome = new Examiner(boastful, STEADY.with(Map.of()), SEED, true).limit("smooth", "DS8", 3);
        assertThat(outcome.verdict()).isEqualTo(Verdict.DIVERGED);
        assertThat(outcome.message()).contains("not at the stated 2");
    }

    @Test
    void mistakesThatSmoothFunctionalsCannotSeeFail() {
        Outcome zigzag = altered((table, row) -> scaled(table, row, row % 2 == 0 ? 1.05 : 0.95))
                .limit("inflow", "DS8", 3);
        Outcome oneCell = altered((table, row) -> scaled(table, row, row == table.rowCount() / 2 ? 1.2 : 1))
                .limit("inflow", "DS8", 3);
        assertThat(zigzag.failed()).as(zigzag.message()).isTrue();
        assertThat(oneCell.failed()).as(oneCell.message()).isTrue();
    }

    @Test
    void tooMuchNoiseIsNoPass() {
        Function<CaseFile, Table> few =
                problem -> Particles.solve(problem, new Ordinates(problem.withModel("S2"), false, Map.of()), 200);
        Outcome outcome = new Examiner(Specimen.MONTE_CARLO.abilities, few, SEED, true).limit("vacuum", "kinetic", 3);
        assertThat(outcome.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void thePlumbingExplainsAFactorAndAReversedX() {
        Outcome halved = altered((table, row) -> scaled(table, row, 0.5)).plumbing("DS8");
        Outcome reversed = altered((table, row) -> {
                    double[] other = table.row(table.rowCount() - 1 - row).clone();
                    other[0] = table.row(row)[0];
                    return other;
                })
                .plumbing("DS8");

        assertThat(STEADY.examined(SEED, Map.of()).plumbing("DS8").verdict()).isEqualTo(Verdict.PASSED);
        assertThat(halved.failed() && reversed.failed()).isTrue();
        assertThat(halved.message()).contains("half of the right ones", "them by 2");
        assertThat(reversed.message()).contains("x is reversed");
    }

    @Test
    void thePapersSchemeIsNotAsymptoticPreserving() {
        DiffusionLimit found = Specimen.OURS.examined(SEED, Map.of()).diffusionLimit("P1", 0.25, 16);
        assertThat(found.isAsymptoticPreserving()).isFalse();
        assertThat(found.errors()).isSorted();
    }

    private static Map<String, Object> diagnosis(Outcome outcome) {
        return Summary.of(outcome.notes()).get("diagnosis").get(0);
    }

    private static double[] scaled(Table table, int row, double factor) {
        double[] values = table.row(row);
        return new double[] {values[0], factor * values[1], factor * values[2]};
    }

    /** The steady solver, with each row of its result replaced. */
    private static Examiner altered(BiFunction<Table, Integer, double[]> change) {
        Function<CaseFile, Table> solver = STEADY.with(Map.of()).andThen(table -> {
            List<double[]> rows = IntStream.range(0, table.rowCount())
                    .mapToObj(row -> change.apply(table, row))
                    .toList();
            return Table.of(table.columns(), rows);
        });
        return new Examiner(STEADY.abilities, solver, SEED, true);
    }
}
