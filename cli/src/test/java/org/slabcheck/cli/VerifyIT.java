package org.slabcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar holds all that a run needs. {@link ScenariosIT} runs the scenarios themselves. */
class VerifyIT {
    @Test
    void theJarAloneGivesAVerdictAndItsFigureInGermanAndWithoutFonts(@TempDir Path elsewhere)
            throws IOException, InterruptedException {
        Path built = Path.of(System.getProperty("slabcheck.jar"));
        Path run = elsewhere.resolve("run");
        Path log = elsewhere.resolve("verify.log");
        Files.copy(built, elsewhere.resolve("slabcheck.jar"));
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=de",
                        "-Duser.country=DE",
                        "-Duser.home=" + elsewhere,
                        "-jar",
                        "slabcheck.jar",
                        "verify",
                        "--tags",
                        "@claim:pn-negative-density",
                        "--out",
                        run.toString())
                .directory(elsewhere.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Path noFonts = Files.writeString(elsewhere.resolve("fonts.conf"), "<fontconfig/>");
        command.environment().put("FONTCONFIG_FILE", noFonts.toString());
        Process verify = command.start();
        try {
            assertThat(verify.waitFor(10, TimeUnit.MINUTES)).as("verify ends").isTrue();
        } finally {
            verify.destroy();
        }

        assertThat(verify.exitValue())
                .as(new String(Files.readAllBytes(log), UTF_8))
                .isZero();
        assertThat(run.resolve("claims.json")).content().contains("\"confirmed\"");
        assertThat(run.resolve("index.html")).content().contains("<figure");
    }
}
