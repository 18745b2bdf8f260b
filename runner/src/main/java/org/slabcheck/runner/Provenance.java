package org.slabcheck.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.slabcheck.features.context.Bundled;
import org.slabcheck.reference.References;
import org.slabcheck.reports.run.Checksum;

/** What a reader needs to repeat a run. It names no host and no user. */
public final class Provenance {
    private Provenance() {}

    /** The checkout that the launcher was started from. */
    public static Optional<Path> checkout() {
        return Optional.ofNullable(System.getProperty("slabcheck.home")).map(Path::of);
    }

    static Map<String, String> machine() {
        Map<String, String> machine = new LinkedHashMap<>();
        machine.put(
                "Version",
                Objects.requireNonNullElse(Provenance.class.getPackage().getImplementationVersion(), "unknown"));
        machine.put("Commit", commit().orElse("unknown"));
        machine.put("JVM", System.getProperty("java.vm.name") + " " + Runtime.version());
        machine.put("CPU", cpu() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        machine.put("System", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        return machine;
    }

    /** A checksum of the program's own classes and data, and of added steps. It tells builds apart where no commit does. */
    static String program(List<String> glue) {
        List<Path> folders = new ArrayList<>(List.of(Bundled.resource(Bundled.FEATURES)));
        folders.add(Bundled.resource("org/slabcheck/features").resolveSibling(""));
        glue.stream().skip(1).forEach(name -> folders.add(Bundled.resource(name.replace('.', '/'))));
        StringBuilder sums = new StringBuilder();
        try {
            for (Path folder : folders) {
                for (Path file : Folders.find(folder, "")) {
                    sums.append(Checksum.of(Files.readAllBytes(file)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Checksum.of(sums.toString());
    }

    static Map<String, String> references() {
        Map<String, String> checksums = new TreeMap<>();
        References references = References.builtIn();
        references.requireIntact();
        references.entries().forEach(reference -> checksums.put(reference.name(), reference.sha256()));
        return checksums;
    }

    /** The jar in cli/target of a checkout finds its commit even without the launcher. */
    private static Optional<String> commit() {
        Path home = checkout().orElse(location().resolve("../../..").normalize());
        if (!Files.exists(home.resolve(".git")) || !Files.exists(home.resolve("slabcheck"))) {
            return Optional.empty();
        }
        try {
            Process git = new ProcessBuilder(
                            "git", "describe", "--always", "--abbrev=40", "--exclude=*", "--dirty= with changes")
                    .directory(home.toFile())
                    .redirectError(Redirect.DISCARD)
                    .start();
            return Optional.of(new String(git.getInputStream().readAllBytes(), UTF_8).strip())
                    .filter(text -> !text.isEmpty());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Path location() {
        try {
            return Path.of(Provenance.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The program cannot find its own jar", e);
        }
    }

    private static String cpu() {
        String fallback =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException e) {
            return fallback;
        }
    }
}
