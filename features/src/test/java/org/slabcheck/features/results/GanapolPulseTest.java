package org.slabcheck.features.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Grid;

class GanapolPulseTest {
    @ParameterizedTest
    @CsvSource({"0, 1, 1, 1", "0, 1, 1, 7", "0.5, 0, 2, 10", "0.3, 4, 0.5, 40", "0, 10, 2, 3", "0.1, 10, 2, 50"})
    void theCellsHoldTheMassThatIsNotAbsorbed(double absorption, double scattering, double time, int cells) {
        Grid grid = new Grid(-1.3 * time, 1.1 * time, cells);
        double[] averages = new GanapolPulse(absorption, scattering, time).averages(grid);
        assertThat(Arrays.stream(averages).sum() * grid.width()).isCloseTo(Math.exp(-absorption * time), within(1e-10));
    }

    /** The transport equation gives m″ + σs·m′ = 2/3 for m = ∫x²ρ dx. The midpoint rule is the looser part. */
    @ParameterizedTest
    @CsvSource({"1, 1", "4, 0.5", "10, 2"})
    void thePulseSpreadsAsTheMomentEquationsSay(double scattering, double time) {
        GanapolPulse pulse = new GanapolPulse(0, scattering, time);
        Grid half = new Grid(0, time, 2000);
        double spread = 0;
        for (int cell = 0; cell < half.cells(); cell++) {
            double x = half.centre(cell);
            spread += 2 * x * x * pulse.density(x) * half.width();
        }
        double exact = 2 / (3 * scattering) * (time + Math.expm1(-scattering * time) / scattering);
        assertThat(spread).isCloseTo(exact, within(1e-6));
    }

    @Test
    void nothingIsAheadOfTheFront() {
        assertThat(new GanapolPulse(0, 1, 1).averages(new Grid(1, 2, 3))).containsOnly(0);
    }

    @Test
    void aMediumTooThickForTheRuleIsRefused() {
        assertThatThrownBy(() -> new GanapolPulse(0, 100, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("scattering 100");
    }
}
