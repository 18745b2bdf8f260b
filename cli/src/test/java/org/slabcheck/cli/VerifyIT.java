package org.slabcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The build's one run of the default scenarios. It leaves its report in cli/target/verify. */
class VerifyIT {
    @Test
    void theJarAloneGivesTheCommittedLedgerInGermanAndWithoutFonts(@TempDir Path elsewhere)
            throws IOException, InterruptedException {
        Path built = Path.of(System.getProperty("slabcheck.jar"));
        Path run = built.resolveSibling("verify");
        Path log = built.resolveSibling("verify.log");
        Files.copy(built, elsewhere.resolve("slabcheck.jar"));
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=de",
                        "-Duser.country=DE",
                        "-Duser.home=" + elsewhere,
                        "-jar",
                        "slabcheck.jar",
                        "verify",
                        "--out",
                        run.toString())
                .directory(elsewhere.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Path noFonts = Files.writeString(elsewhere.resolve("fonts.conf"), "<fontconfig/>");
        command.environment().put("FONTCONFIG_FILE", noFonts.toString());
        Process verify = command.start();
        try {
            assertThat(verify.waitFor(1, TimeUnit.HOURS)).as("verify ends").isTrue();
        } finally {
            verify.destroy();
        }

        assertThat(verify.exitValue())
                .as(new String(Files.readAllBytes(log), UTF_8))
                .isZero();
        assertThat(run.resolve("claims.json")).content().contains("confirmed").doesNotContain("\"unchecked\"");
        assertThat(run.resolve("index.html")).content().contains("<figure");
        assertThat(Path.of("../reports/claims.md"))
                .usingCharset(UTF_8)
                .as("reports/claims.md is stale. Regenerate it: ./slabcheck verify --out target/ledger"
                        + " && cp target/ledger/claims.md reports/")
                .hasSameTextualContentAs(run.resolve("claims.md"), UTF_8);
    }
}
