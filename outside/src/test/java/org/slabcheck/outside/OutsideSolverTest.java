package org.slabcheck.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Table;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in solvers are shell scripts")
class OutsideSolverTest {
    private static final CaseFile CASE =
            CaseFile.builtIn("layered-slab").withModel("M1").withCells(2);
    private static final String GOOD = "printf 'x,u0,u1\\n0.5,2,0\\n1.5,3,1\\n' > \"$1\"";

    @TempDir
    Path folder;

    @Test
    void theCommandGetsTheWholeCaseAndItsFolderIsRemoved() throws IOException {
        Table result = solve("cp \"$2\" seen.toml; printf '%s\\n' \"$@\" > arguments; cat; " + GOOD);

        assertThat(result.row(1)).containsExactly(1.5, 3, 1);
        assertThat(CaseFile.read(folder.resolve("seen.toml")).toToml()).isEqualTo(CASE.toToml());
        List<String> arguments = Files.readAllLines(folder.resolve("arguments"));
        assertThat(arguments).endsWith("layered-slab", "M1", "2");
        assertThat(Path.of(arguments.get(0)).getParent()).doesNotExist();
    }

    @Test
    void aTableMayLackItsHeaderOrHaveMoreColumns() throws IOException {
        Table clean = solve(GOOD);
        assertThat(solve("printf ' 5.0D-01 2 0\\n 1.5 3 1\\n' > \"$1\"")).isEqualTo(clean);
        assertThat(solve("printf 'u1,x,entropy,u0\\n0,0.5,7,2\\n1,1.5,7,3\\n' > \"$1\""))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "true                                                  # wrote no file",
                "mkdir \"$1\"                                          # wrote no file",
                ": > \"$1\"                                            # {out}",
                "printf 'x,u0,u1\\n0.5,2,0\\n' > \"$1\"                # 1 rows, but the grid has 2",
                "printf 'x,u0\\n0.5,2\\n1.5,3\\n' > \"$1\"             # no column 'u1'",
                "printf 'x,u0,u1\\n0,2,0\\n1,3,1\\n' > \"$1\"          # centre is 0.5",
                "printf 'x,u0,u1\\n0.5,2,0\\n1.5,3,nan\\n' > \"$1\"    # row 2 has u1 = NaN",
                "printf 'x,u0,u1\\n0.5,inf,0\\n1.5,3,1\\n' > \"$1\"    # row 1 has u0 = Infinity",
                GOOD + "; touch -t 200101010000 \"$1\"                 # stale",
                GOOD + "; exit 3                                       # status 3"
            })
    void aBadRunFailsWithItsCauseAndOutput(String script, String cause) {
        assertThatThrownBy(() -> solve("echo said; echo warned >&2; " + script))
                .isInstanceOf(OutsideSolver.Failure.class)
                .hasMessageContainingAll("layered-slab (M1, 2 cells)", cause, "said", "warned");
    }

    @Test
    void status77Skips() {
        assertThatThrownBy(() -> solve("echo only P_N; exit 77"))
                .isInstanceOf(OutsideSolver.Unsupported.class)
                .hasMessageContaining("only P_N");
    }

    @Test
    void aFloodOfOutputKeepsItsStartAndEnd() {
        assertThatThrownBy(() -> solve("printf '\\033[31mfirst\\0'; yes | head -n 1000000; echo last; exit 1"))
                .hasMessageContainingAll("  firsty", "bytes left out", "last")
                .message()
                .hasSizeLessThan(10_000);
    }

    @Test
    void aTimeOutEndsChildrenAndGrandchildren() {
        String script = "sh -c 'sleep 60 & echo $! > grandchild; wait' & echo $! > child; echo started; wait";

        assertThatThrownBy(() -> solve(script, Duration.ofSeconds(2)))
                .isInstanceOf(OutsideSolver.Failure.class)
                .hasMessageContainingAll("--timeout of 2 s", "started");
        assertThat(List.of("child", "grandchild")).noneMatch(this::isRunning);
    }

    @Test
    void theEndOfTheJvmEndsTheCommandAndRemovesItsFolder() throws IOException, InterruptedException {
        String script = "sleep 60 & echo $! > child; echo \"$1\" > out.tmp; mv out.tmp out; wait";
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Caller.class.getName(),
                        command(script))
                .start();
        while (jvm.isAlive() && Files.notExists(folder.resolve("out"))) {
            Thread.sleep(50);
        }
        jvm.destroy();
        jvm.waitFor();

        assertThat(isRunning("child")).isFalse();
        assertThat(Path.of(Files.readString(folder.resolve("out")).strip()).getParent())
                .doesNotExist();
    }

    static final class Caller {
        public static void main(String[] args) {
            OutsideSolver.of(args[0], OutsideSolver.DEFAULT_TIMEOUT).solve(CASE);
        }
    }

    @Test
    void aMissingProgramIsBadInput() {
        OutsideSolver solver = OutsideSolver.of("no-such-solver {out}", OutsideSolver.DEFAULT_TIMEOUT);
        assertThatThrownBy(() -> solver.solve(CASE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no-such-solver");
    }

    /** An ended process that nobody has reaped yet is still listed, but has no command. */
    private boolean isRunning(String pidFile) {
        try {
            long pid = Long.parseLong(Files.readString(folder.resolve(pidFile)).strip());
            for (int attempt = 0; attempt < 200; attempt++) {
                if (ProcessHandle.of(pid)
                        .flatMap(process -> process.info().command())
                        .isEmpty()) {
                    return false;
                }
                Thread.sleep(50);
            }
            return true;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private Table solve(String script) throws IOException {
        return solve(script, OutsideSolver.DEFAULT_TIMEOUT);
    }

    private Table solve(String script, Duration timeout) throws IOException {
        return OutsideSolver.of(command(script), timeout).solve(CASE);
    }

    private String command(String script) throws IOException {
        Path file = Files.writeString(folder.resolve("my solver.sh"), "cd \"$(dirname \"$0\")\"\n" + script + "\n");
        return "sh '" + file + "' {out} {case} {name} {model} {cells}";
    }
}
