package org.slabcheck.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.Timing;

class CaseFileTest {
    private static final Path SAMPLE = Path.of("src/test/resources/format-1.toml");
    private static final String SMALL = """
            model = "M1"
            [domain]
            left = 0
            right = 1
            cells = 4
            [time]
            final = 1
            [medium]
            scattering = 1
            [boundary]
            periodic = true
            """;

    @Test
    void aCaseOfFormatOneOpensWithEveryKey() {
        CaseFile sample = CaseFile.read(SAMPLE);
        Simulation simulation = sample.simulation();
        assertThat(sample.name()).isEqualTo("format-1");
        assertThat(simulation.problem().grid()).isEqualTo(new Grid(-0.5, 1.5, 8));
        assertThat(simulation.timing()).isEqualTo(new Timing(0.5, 0.4, Timing.Steps.FIXED));
        assertThat(simulation.scheme()).isSameAs(Scheme.IMEX_LAGGED);
        assertThat(simulation.problem().left()).isInstanceOf(Boundary.Mirror.class);
        assertThat(simulation.problem().medium().absorption().at(3, 0, 0)).isEqualTo(2);
        assertThat(simulation.problem().initial().position()).isEqualTo(0.25);
        assertThat(simulation.problem().initial().weight()).isEqualTo(2);
    }

    @Test
    void theCompleteTextGivesTheSameResult() {
        CaseFile sample = CaseFile.read(SAMPLE);
        CaseFile again = CaseFile.parse(sample.toToml(), "again");
        assertThat(again.toToml()).isEqualTo(sample.toToml());
        assertThat(again.simulation().run().moments(7))
                .isEqualTo(sample.simulation().run().moments(7));
    }

    @Test
    void aCaseReadsTheSameAsWindowsSavesItAndAsItIsPasted(@TempDir Path folder) throws IOException {
        String text = Files.readString(SAMPLE)
                .replace("\n", "\r\n")
                .replace(" = ", "\u00A0= ")
                .replace("mu - x", "mu \u2013 x")
                .replace("\"imex\"", "\"IMEX \"");
        Path file = Files.write(folder.resolve("saved.toml"), text.getBytes(StandardCharsets.UTF_16));
        assertThat(CaseFile.read(file).toToml()).isEqualTo(CaseFile.read(SAMPLE).toToml());
    }

    @Test
    void theCompleteTextSpellsOutTheDefaults() {
        assertThat(CaseFile.parse(SMALL, "small").toToml())
                .contains(
                        "cfl = 0.45",
                        "scheme = \"imex\"",
                        "steps = \"equal\"",
                        "coefficients = \"end\"",
                        "collision = \"isotropic\"",
                        "reconstruction = \"none\"",
                        "source = 0.0",
                        "tolerance = 1.0E-9",
                        "nodes = 20");
    }

    @Test
    void everyBuiltInCaseIsListedAndValid() throws IOException {
        try (var files = Files.list(Path.of("built-in"))) {
            assertThat(files.map(file -> CaseFile.read(file).name()))
                    .containsExactlyInAnyOrderElementsOf(BuiltInCases.NAMES);
        }
        for (String name : BuiltInCases.NAMES) {
            assertThat(CaseFile.builtIn(name).toToml()).contains("cells = ");
            assertThat(CaseFile.builtIn(name).description().finalTime()).isPositive();
            assertThat(BuiltInCases.description(name)).endsWith(".");
        }
    }

    @Test
    void aChangedConstantCarriesOnToTheLaterOnes() {
        CaseFile changed = CaseFile.read(SAMPLE).withAll(List.of("z = 1/8", "constants.c=\"a + 1\""));
        assertThat(changed.constants()).containsEntry("a", 0.25).containsEntry("c", 1.25);
    }

    @Test
    void aChangeRemovesWhatItRulesOut() {
        CaseFile changed =
                CaseFile.read(SAMPLE).with("boundary.periodic", "true").with("medium.collision", "isotropic");
        assertThat(changed.toToml()).doesNotContain("mirror", "kernel");
        assertThat(changed.with("exact.psi", "").exact()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            scattering = 1  | scatering = 1        | line 9: medium.scatering = 1: unknown key. Did you mean 'medium.scattering'?
            scattering = 1  | cfl = 1              | Did you mean 'time.cfl'?
            [time]          | [Time]               | Did you mean 'time.final'?
            scattering = 1  | scattering = -1      | line 9: medium.scattering = -1: it must not be negative
            scattering = 1  | scattering = nan     | medium.scattering = NaN: write a number
            scattering = 1  | scattering = [1]     | line 9: medium.scattering
            scattering = 1  | scattering = "mu"    | 'mu' is not known here; the names are t, x, pi
            scattering = 1  | scattering = 2 * x   | put words and expressions in quotes
            scattering = 1  | scattering = 0,5     | line 9: scattering = 0,5: not valid TOML
            scattering = 1  | collision = "isotrop" | Did you mean 'isotropic'?
            scattering = 1  | kernel = 0.5         | it would be ignored
            scattering = 1  | collision = "kernel" | medium.kernel is missing
            cells = 4       | cells = 4.5          | line 5: domain.cells = 4.5: it must be a whole number
            cells = 4       | cells = 1e12         | the limit of 10000000
            cells = 4       | cells = 5000000      | the limit on cells times steps
            right = 1       | right = 0            | line 4: domain.right = 0
            final = 1       | final = 1e300        | line 7: time.final
            final = 1       | final = -1           | line 7: time.final
            final = 1       | ``                   | time.final is missing
            "M1"            | "M9999"              | line 1: model = M9999
            "M1"            | "Z1"                 | there is no model
            model = "M1"    | format = 2           | this release reads format 1
            model = "M1"    | constants.pi = 3     | has a meaning already
            periodic = true | left = 0             | boundary.right is missing
            periodic = true | left = "reflect"     | write "mirror", 0 for vacuum
            """)
    void aMistakeIsNamedWithItsPlace(String right, String wrong, String message) {
        assertThatThrownBy(() ->
                        CaseFile.parse(SMALL.replace(right, wrong), "my.toml").simulation())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("my.toml")
                .hasMessageContaining(message);
    }

    @Test
    void sizeNestingAndMemoryAreLimited(@TempDir Path folder) throws IOException {
        Path large = Files.writeString(folder.resolve("large.toml"), SMALL + "#".repeat(CaseReader.MAX_BYTES));
        assertThatThrownBy(() -> CaseFile.read(large)).hasMessageContaining("larger than the limit");
        for (String deep :
                List.of("a = " + "[".repeat(50_000), "a = " + "{a = ".repeat(20_000), "a.".repeat(20_000) + "a = 1")) {
            assertThatThrownBy(() -> CaseFile.parse(deep, "deep")).isInstanceOf(InputException.class);
        }
        assertThatThrownBy(() -> CaseFile.parse(SMALL, "small")
                        .withModel("P99")
                        .withCells(300_000)
                        .simulation())
                .hasMessageContaining("the limit is 200000 cells");
    }

    @Test
    void aDamagedCaseIsReadOrRefusedButNeverCrashes() throws IOException {
        String sound = Files.readString(SAMPLE);
        String characters = "=\"'[]{}.,#-e09 \n\\";
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 400; i++) {
            StringBuilder text = new StringBuilder(sound);
            text.setCharAt(random.nextInt(sound.length()), characters.charAt(random.nextInt(characters.length())));
            try {
                CaseFile.parse(text.toString(), "my.toml").toToml();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("my.toml");
                refused++;
            }
        }
        assertThat(refused).isBetween(200, 399);
    }
}
