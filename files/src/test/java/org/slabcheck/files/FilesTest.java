package org.slabcheck.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeEncodingGivesTheSameText(String charset) {
        assertThat(TextFiles.decode("\uFEFFx,μ\r\n1\r2".getBytes(Charset.forName(charset)), "f"))
                .isEqualTo("x,μ\n1\n2");
    }

    @Test
    void aLegacyCodePageIsRefusedWithItsLine() {
        assertThatThrownBy(() -> TextFiles.decode("x\nµ\n".getBytes(StandardCharsets.ISO_8859_1), "f"))
                .hasMessageContaining("f, line 2");
    }

    @Test
    void aFileOverTheLimitIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "12345");
        assertThat(TextFiles.read(file, 5)).isEqualTo("12345");
        assertThatThrownBy(() -> TextFiles.read(file, 4)).hasMessageContaining("limit of 4 bytes");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoDraft() {
        Path file = folder.resolve("new/f");
        AtomicFiles.write(file, "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        assertThat(file).hasContent("old");
        assertThat(file.getParent().toFile().list()).containsExactly("f");
    }

    @Test
    void onlyANearWordIsSuggested() {
        List<String> keys = List.of("scattering", "source");
        assertThat(Spelling.suggestion("scatering", keys)).contains("'scattering'");
        assertThat(Spelling.suggestion("temperature", keys)).isEmpty();
    }
}
