package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabcheck.cli.ManualPage.Command;
import org.slabcheck.cli.ManualPage.Save;
import org.slabcheck.cli.ManualPage.Step;

/** Follows each page of the manual in bash, with the jar, in a folder of its own. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 60, unit = TimeUnit.MINUTES)
class ManualIT {
    private static final Path HOME = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");

    @TempDir
    Path scratch;

    static Stream<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(HOME.resolve("docs"))) {
            return Stream.concat(Stream.of("README.md"), docs.map(page -> "docs/" + page.getFileName()))
                    .filter(page -> page.endsWith(".md") && page.contains(System.getProperty("slabcheck.page", "")))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theCommandsDoWhatThePageShows(String page) throws IOException, InterruptedException {
        List<Step> steps = ManualPage.read(HOME.resolve(page));
        StringBuilder script = new StringBuilder("cp -R \"$1\"/{examples,features} . && mkdir docs || exit\n");
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i) instanceof Save save) {
                if (Files.exists(HOME.resolve(save.name()))) {
                    assertThat(HOME.resolve(save.name())).hasContent(save.text());
                }
                Files.writeString(scratch.resolve(i + ".file"), save.text());
                script.append("mkdir -p \"$(dirname '%s')\"; cp \"$2/%d.file\" '%s'\n"
                        .formatted(save.name(), i, save.name()));
            } else if (steps.get(i) instanceof Command command) {
                String line = command.runs() ? command.line() : wordsOf(command.line());
                script.append("{ %s\n} >\"$2/%d.out\" 2>&1; echo $? >\"$2/%d.status\"\n".formatted(line, i, i));
            }
        }
        follow(script.toString());

        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i) instanceof Command command) {
                String printed = Files.readString(scratch.resolve(i + ".out"));
                String status = Files.readString(scratch.resolve(i + ".status")).strip();
                if (command.runs()) {
                    softly.assertThat(Integer.parseInt(status))
                            .as("%s%n%s", command.line(), printed)
                            .isEqualTo(command.status());
                    command.shown().stream()
                            .map(String::strip)
                            .filter(shown -> !shown.equals("…"))
                            .forEach(shown -> softly.assertThat(printed)
                                    .as(command.line())
                                    .contains(shown));
                } else if (!printed.isEmpty()) {
                    softly.assertThatCode(() -> Main.commandLine().parseArgs(printed.split("\0")))
                            .as(command.line())
                            .doesNotThrowAnyException();
                }
            }
        }
        softly.assertAll();
    }

    /** A command that is not run must still be one that slabcheck takes, so bash is asked for its words. */
    private static String wordsOf(String line) {
        String start = "^(time )?(\\./)?slabcheck ";
        return Pattern.compile(start).matcher(line).find() ? line.replaceFirst(start, "printf '%s\\\\0' ") : ":";
    }

    private void follow(String script) throws IOException, InterruptedException {
        Path work = Files.createDirectory(scratch.resolve("work"));
        Path bin = Files.createDirectory(scratch.resolve("bin"));
        Path lib = Files.createDirectory(scratch.resolve("lib"));
        Files.copy(Path.of(System.getProperty("slabcheck.jar")), lib.resolve("slabcheck.jar"));
        Files.copy(HOME.resolve("packaging/slabcheck"), bin.resolve("slabcheck"));
        Files.createSymbolicLink(work.resolve("slabcheck"), bin.resolve("slabcheck"));
        Files.createSymbolicLink(work.resolve("slabcheck.jar"), lib.resolve("slabcheck.jar"));
        ProcessBuilder bash = new ProcessBuilder("bash", "-c", script, "manual", HOME.toString(), scratch.toString())
                .directory(work.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("bash.out").toFile());
        bash.environment().merge("PATH", bin.toString(), (others, ours) -> ours + File.pathSeparator + others);
        bash.environment().put("JAVA_HOME", System.getProperty("java.home"));
        bash.environment().put("LC_ALL", "C.UTF-8");
        bash.start().waitFor();
        assertThat(scratch.resolve("bash.out")).content().isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLinksLeadSomewhere(String page) throws IOException {
        Path from = HOME.resolve(page);
        SoftAssertions softly = new SoftAssertions();
        for (MatchResult link : LINK.matcher(Files.readString(from)).results().toList()) {
            Path to = link.group(1).isEmpty() ? from : from.resolveSibling(link.group(1));
            softly.assertThat(to).exists();
            if (link.group(2) != null && Files.exists(to)) {
                softly.assertThat(Files.readAllLines(to).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("^#+ |(?U)[^\\w -]", "")
                                        .replace(' ', '-')))
                        .as(link.group())
                        .contains(link.group(2));
            }
        }
        softly.assertAll();
    }
}
