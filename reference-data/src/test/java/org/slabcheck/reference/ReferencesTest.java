package org.slabcheck.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.files.InputException;

class ReferencesTest {
    /** A sample of format 1, which every later release must open. */
    private static final String MANIFEST = """
            format = 1
            # Kept by the laboratory.
            [[file]]
            name = "a.csv"
            origin = "exact"
            source = "A closed form"
            settings = "t = 1"
            sha256 = "ace4d0e5811ff4e26388fe2bb3e23d6a28573f28cd8397d8f56c499fe809f131"
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeAFolder() throws IOException {
        Files.writeString(folder.resolve("manifest.toml"), MANIFEST);
        Files.writeString(folder.resolve("a.csv"), "x,u0\n0,1\n");
    }

    @Test
    void everyFileOfTheProjectHasAnOriginAndItsChecksum() {
        assertThat(References.in(Path.of("data")).problems()).isEmpty();
        assertThat(References.builtIn().table("paper-table1").where("K", 25).get(4, "l1"))
                .isEqualTo(4.655e-4);
    }

    @Test
    void otherLineEndsAreNoChange() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "x,u0\r\n0,1\r\n");
        assertThat(References.in(folder).problems()).isEmpty();
    }

    @Test
    void aChangedTableIsNotHandedOut() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "x,u0\n0,2\n");
        assertThatThrownBy(() -> References.read(file)).hasMessageContaining("a.csv: its checksum is");
    }

    @Test
    void aFileWithoutAnEntryAndAnEntryWithoutAFileAreBothNamed() throws IOException {
        Files.move(folder.resolve("a.csv"), folder.resolve("b.csv"));
        assertThatThrownBy(References.in(folder)::requireIntact)
                .hasMessageContainingAll("a.csv: cannot read it", "b.csv: the manifest gives no origin");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    origin = "exact" | ``             | origin: the entry of a.csv needs this key
                    "exact"          | "guessed"      | line 5, origin: 'guessed' is none of
                    source           | sorce          | Did you mean 'source'?
                    "a.csv"          | "../a.csv"     | in the manifest's own folder
                    format = 1       | format = 2     | this release reads format 1
                    [[file]]         | [file]         | write a [[file]] section
                    """)
    void aFaultyManifestIsRefused(String right, String wrong, String message) throws IOException {
        Files.writeString(folder.resolve("manifest.toml"), MANIFEST.replace(right, wrong));
        assertThatThrownBy(() -> References.in(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void recordingKeepsEveryReasonAndTheRestOfTheManifest() {
        Table first = TableReader.parse("x,u0\n0,1", "first");
        Table second = TableReader.parse("x,u0\n0,2", "second");
        assertThat(new Recorder(folder, "b", "new").record(first, "ours", "reed", List.of("model=M1")))
                .isEmpty();
        assertThat(new Recorder(folder, "b", "a \"fix\"\n[[file]]").record(second, "ours", "reed", List.of()))
                .contains(first);

        References references = References.in(folder);
        assertThat(references.problems()).isEmpty();
        assertThat(references.table("b")).isEqualTo(second);
        assertThat(references.entry("b").accepted())
                .map(line -> line.substring(12))
                .containsExactly("new", "a \"fix\"\n[[file]]");
        assertThat(folder.resolve("manifest.toml")).content().startsWith(MANIFEST);
    }

    @Test
    void onlyRecordedFilesAreRewrittenAndOnlyWithAReasonAndFiniteNumbers() throws IOException {
        Files.writeString(folder.resolve("unlisted.csv"), "1");
        Table nan = TableReader.parse("x,u0\n0,nan", "nan");
        assertThatThrownBy(() -> new Recorder(folder, "a", "why")).hasMessageContaining("origin 'exact'");
        assertThatThrownBy(() -> new Recorder(folder, "unlisted", "why")).hasMessageContaining("origin is unknown");
        assertThatThrownBy(() -> new Recorder(folder, "b", " ")).hasMessageContaining("needs a reason");
        assertThatThrownBy(() -> new Recorder(folder, "b", "why").record(nan, "ours", "", List.of()))
                .hasMessageContaining("not finite");
    }
}
