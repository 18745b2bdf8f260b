package org.slabcheck.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.files.InputException;

class SolverFileTest {
    private static final String SOUND = """
            command = "mine {json} {out}"
            models = ["DS16"]
            order = 1
            accuracy = 1e-6
            supports = ["steady", "vacuum", "source"]
            [result]
            moments = 2
            values = "centres"
            """;

    @TempDir
    Path folder;

    @Test
    void aFileFromAWindowsEditorIsRead() throws IOException {
        Abilities abilities = read("\uFEFF" + SOUND.replace("\n", "\r\n"));
        assertThat(abilities).isEqualTo(read(SOUND));
        assertThat(abilities.accuracy()).isEqualTo(1e-6);
        assertThat(abilities.values()).isEqualTo(Abilities.Values.CENTRES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{json} {out} | {json}        | line 1: command        | {out}",
                "{json} {out} | {out}         | line 1: command        | {json} or {case}",
                "DS16         | DX16          | line 2: models         | DX16",
                "order = 1    | order = -1    | line 3: order          | not -1",
                "order = 1    | ordre = 1     | line 3: ordre          | order",
                "order = 1    | order = one   | line 3                 | not valid TOML",
                "order = 1    | #             | order is missing       | order = 1",
                "1e-6         | 0.5           | line 4: accuracy       | at most 0.01",
                "vacuum       | vacum         | line 5: supports       | vacuum",
                "steady       | mirror        | line 5: supports       | transient, steady",
                "[result]     | #             | belongs under [result] | line",
                "moments = 2  | moments = 0   | line 7: result.moments | whole number",
                "centres      | middles       | line 8: result.values  | averages"
            })
    void aMistakeIsRefusedWithItsLineAndKey(String sound, String wrong, String place, String cause) {
        assertThatThrownBy(() -> read(SOUND.replace(sound, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void aStarterReplacesNoFile() throws IOException {
        Files.writeString(folder.resolve("adapter.py"), "mine");
        assertThatThrownBy(() -> Starter.PYTHON.writeTo(folder)).hasMessageContaining("is there already");
        assertThat(folder.resolve("adapter.py")).hasContent("mine");
        assertThat(folder.resolve("solver.toml")).doesNotExist();
    }

    private Abilities read(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("solver.toml"), text);
        return OutsideSolver.read(file, OutsideSolver.DEFAULT_TIMEOUT).abilities();
    }
}
