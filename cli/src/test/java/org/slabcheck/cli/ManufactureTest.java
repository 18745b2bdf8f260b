package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.reference.Table;

class ManufactureTest {
    @TempDir
    Path folder;

    @Test
    void theExactSolverFindsAManufacturedSolutionAgain() throws IOException {
        Invocation made = Invocation.of("exact reed --set time.final=steady --manufacture", "exp(mu * sin(x))");
        assertThat(made.err()).startsWith("warning: medium.source is negative");
        Path file = Files.writeString(folder.resolve("made.toml"), made.out());
        Table solution = Invocation.of("exact --at 1,4,7", file).table();
        for (int row = 0; row < solution.rowCount(); row++) {
            double s = Math.sin(solution.column("x")[row]);
            assertThat(solution.column("u0")[row])
                    .isCloseTo(2 * Math.sinh(s) / s, within(solution.column("error")[row]));
        }
        assertThat(solution.rowCount()).isEqualTo(3);
    }

    @Test
    void theSchemeConvergesToOneInItsModelsFamily() {
        Path file = folder.resolve("wave.toml");
        Invocation made = Invocation.of(
                "exact manufactured --set model=M1 --set medium.absorption=4 --set medium.scattering=1 --manufacture",
                "exp(mu * sin(x - t))",
                "--out",
                file);
        assertThat(made).isEqualTo(new Invocation(0, "", ""));
        Invocation converge = Invocation.of("converge --cells 40,80,160 --expect-order 1", file);
        assertThat(converge.status()).as(converge.toString()).isZero();
    }

    @Test
    void aRefusalHasStatusTwoAndNoOutput() {
        Invocation made = Invocation.of("exact manufactured --manufacture 4+x");
        assertThat(made.status()).isEqualTo(2);
        assertThat(made.out()).isEmpty();
        assertThat(made.err()).contains("periodic ends");
    }
}
