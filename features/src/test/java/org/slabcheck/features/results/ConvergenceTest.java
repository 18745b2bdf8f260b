package org.slabcheck.features.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.reference.Table;

class ConvergenceTest {
    /** The density is 3x² at the final time, so its average over a cell of width h is 3x² + h²/4. */
    private static final CaseFile PARABOLA = CaseFile.parse("""
            model = "M1"
            domain = { left = 0, right = 2, cells = 1 }
            time.final = 3
            boundary.periodic = true
            exact.psi = "t * x^2 / 2"
            """, "parabola");

    private static final CaseFile UNKNOWN = PARABOLA.with("exact.psi", "");

    private static Table result(int cells, DoubleBinaryOperator density) {
        double h = 2.0 / cells;
        return Table.of(
                List.of("x", "u0"),
                IntStream.range(0, cells)
                        .mapToObj(i -> new double[] {(i + 0.5) * h, density.applyAsDouble((i + 0.5) * h, h)})
                        .toList());
    }

    private static Convergence study(CaseFile problem, DoubleBinaryOperator density, int... cells) {
        return Convergence.of(
                problem, IntStream.of(cells).mapToObj(n -> result(n, density)).toList());
    }

    @Test
    void errorsAreAgainstCellAveragesOnGridsInAnyOrderAndRatio() {
        Convergence.Row finest = study(PARABOLA, (x, h) -> 3 * x * x, 10, 4).finest();
        assertThat(finest.error().linf()).isCloseTo(0.01, within(1e-13));
        assertThat(finest.error().l1()).isCloseTo(0.02, within(1e-13));
        assertThat(finest.orderL1().orElseThrow()).isCloseTo(2, within(1e-10));
    }

    @Test
    void theOrderMayFallShortByATenthOnTheFinestPair() {
        Convergence study = study(PARABOLA, (x, h) -> 3 * x * x + h * h / 4 + Math.min(h, 0.5), 2, 4, 8);
        assertThat(study.holds(1.099)).isTrue();
        assertThat(study.holds(1.101)).isFalse();
    }

    @Test
    void withoutAnExactSolutionSuccessiveGridsGiveTheOrder() {
        Convergence study = study(UNKNOWN, (x, h) -> x + h, 2, 6, 18);
        assertThat(study.rows()).hasSize(2);
        assertThat(study.finest().orderL1().orElseThrow()).isCloseTo(1, within(1e-12));
    }

    @Test
    void roundOffHasNoOrderAndHolds() {
        Convergence study = study(PARABOLA, (x, h) -> 3 * x * x + h * h / 4 + 1e-14 / h, 4, 8);
        assertThat(study.finest().orderL1()).isEmpty();
        assertThat(study.summary()).contains("Exact to round-off").doesNotContain("NaN");
        assertThat(study.holds(2)).isTrue();
    }

    @Test
    void resultsThatShowNothingDoNotHold() {
        assertThat(study(UNKNOWN, (x, h) -> 7, 2, 4, 8).holds(1)).isFalse();
        assertThat(study(PARABOLA.with("exact.psi", "0"), (x, h) -> 0, 2, 4).holds(1))
                .isFalse();
    }

    @Test
    void aNaNOnAnyGridDoesNotHold() {
        assertThat(study(PARABOLA, (x, h) -> x == 0.5 ? Double.NaN : 3 * x * x, 2, 4, 8)
                        .holds(1))
                .isFalse();
    }

    @Test
    void gridsThatGiveNoOrderAreRefused() {
        assertThatThrownBy(() -> study(PARABOLA, (x, h) -> 1, 4)).hasMessageContaining("two or more grids");
        assertThatThrownBy(() -> study(PARABOLA, (x, h) -> 1, 4, 4)).hasMessageContaining("two or more grids");
        assertThatThrownBy(() -> study(UNKNOWN, (x, h) -> 1, 2, 4)).hasMessageContaining("three or more grids");
        assertThatThrownBy(() -> study(PARABOLA, (x, h) -> 1, 40, 41)).hasMessageContaining("this close");
        assertThatThrownBy(() -> study(UNKNOWN, (x, h) -> 1, 40, 41, 80)).hasMessageContaining("this close");
        assertThatThrownBy(() -> study(PARABOLA.with("domain.right", "3"), (x, h) -> 1, 2, 4))
                .hasMessageContaining("that cell's centre");
    }
}
