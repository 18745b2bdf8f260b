package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.reference.References;

/** converge, compare, realizable and accept. */
class CheckCommandsTest {
    @TempDir
    Path folder;

    private Path table(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            converge manufactured --cells 40,80 --expect-order 1    | 0 | PASS
            converge manufactured --cells 40,80 --expect-order 2    | 1 | FAIL
            converge manufactured --cells 20,40 --expect-order NaN  | 2 | must be finite
            converge manufactured --cells 20,40 --set K=2000        | 2 | sinh(K - 1) overflows
            converge manufactured                                   | 2 | --cells
            converge layered-slab --cells 8,16,32                   | 0 | the next finer grid
            converge layered-slab --cells 8,16                      | 2 | three or more grids
            converge manufactured --cells 10,20 --expect-order 1 --set initial.psi=1 --set exact.psi=1 --set medium.source=0 --set medium.absorption=0 | 0 | Exact to round-off
            realizable 1 0.9 0.5    | 1 | u0*u2 >= u1^2 is violated
            realizable 1 1 1        | 0 | weight 1 at mu = 1.
            realizable 1 -0.5 0.3   | 0 | interior
            realizable 1 -1/3 1/9   | 0 | boundary
            realizable 1 0.1 0.01   | 0 | boundary
            realizable 1 0.1 0.0099999999999999999999 | 1 | outside
            realizable -1e-3        | 1 | outside
            realizable 1 NaN        | 2 | u1 = NaN
            realizable 1 0,5        | 2 | u1 = 0,5
            realizable 1 1/0        | 2 | divides by 0
            realizable 1 1e-999999999 | 2 | the limit on exponents
            """)
    void aCheckGivesItsStatusAndReason(String line, int status, String message) {
        Invocation check = Invocation.of(line);
        assertThat(check.status() == 2 ? check.err() : check.out()).contains(message);
        assertThat(check.status()).isEqualTo(status);
    }

    @Test
    void resultFilesGiveTheSameErrorsAsSolvingAndANaNFails() throws IOException {
        Path coarse =
                table("coarse.csv", Invocation.of("run manufactured --cells 20").out());
        Path fine =
                table("fine.csv", Invocation.of("run manufactured --cells 40").out());
        assertThat(Invocation.of("converge manufactured --json", fine, coarse).json())
                .isEqualTo(Invocation.of("converge manufactured --json --cells 20,40")
                        .json());
        assertThat(Invocation.of("converge manufactured --cells 20,80", coarse, fine)
                        .status())
                .isEqualTo(2);

        Files.writeString(fine, Files.readString(fine).replaceFirst("(\n[^,]+),[^,]+", "$1,NaN"));
        assertThat(Invocation.of("converge manufactured --expect-order 1", coarse, fine)
                        .status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,u0/0,1/1,2.001      | --atol 0.002   | 0 | 50 % of the tolerance
            x,u0/0,1/1,2.001      | --rtol 1e-4    | 1 | row 2, column u0
            x,u0/0,1/1,2.001      | --worst 1      | 1 | rtol 1e-9
            x,u0/0,1/1,nan        | --atol 1e300   | 1 | not finite
            x,u0/0,1              | --atol 1       | 1 | 1 rows and the expected one 2
            x,u0,u1/0,1,5/1,2,5   | --atol 1       | 1 | lacks u1
            x,u0,u1/0,1,5/1,2,5   | --columns x,u0 | 0 | All 2 rows agree
            x,u0/0,1/1,2          | --atol -1      | 2 | at least 0
            x,u0/0,1/1,two        | --atol 1       | 2 | line 3, u0
            """)
    void compareGivesItsStatusAndReason(String actual, String options, int status, String message) throws IOException {
        Invocation check = Invocation.of("compare " + options, table("a.csv", actual), table("e.csv", "x,u0/0,1/1,2"));
        assertThat(check.out() + check.err()).contains(message);
        assertThat(check.status()).isEqualTo(status);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void convergeJudgesAnOutsideSolverAndNeverPassesOneThatGivesNothing() throws IOException {
        for (int cells : new int[] {40, 80}) {
            table(
                    cells + ".csv",
                    Invocation.of("run manufactured --cells " + cells).out());
        }
        String converge = "converge manufactured --cells 40,80 --expect-order 1 --solver";
        assertThat(Invocation.of(converge, "cp '" + folder + "/{cells}.csv' {out}")
                        .out())
                .contains("PASS");
        assertThat(Invocation.of(converge, "cp '" + folder + "/40.csv' {out}").status())
                .isEqualTo(1);
        assertThat(Invocation.of(converge, "sh -c 'exit 77' {out}").status()).isEqualTo(3);
    }

    @Test
    void theManualShowsWhatTheCommandsDo() throws IOException {
        String commands = Files.readString(Path.of("../docs/commands.md"));
        assertThat(commands)
                .containsIgnoringNewLines(Invocation.of("realizable 1 0.9 0.5").out());
        Pattern.compile("(?m)^  ([a-z]+)  ")
                .matcher(Invocation.of("--help").out())
                .results()
                .forEach(command -> {
                    assertThat(commands).contains("## " + command.group(1));
                    Pattern.compile("--[a-z-]+")
                            .matcher(Invocation.of(command.group(1), "--help").out())
                            .results()
                            .forEach(option -> assertThat(commands).contains(option.group()));
                });

        String example = Files.readString(Path.of("../docs/case-files.md")).split("```(toml)?", -1)[1];
        assertThat(Invocation.of("run", Files.writeString(folder.resolve("example.toml"), example))
                        .table()
                        .rowCount())
                .isEqualTo(100);
    }

    @Test
    void compareDrawsBothTablesAndTheirDifference() throws IOException {
        Path plot = folder.resolve("plot.svg");
        Invocation check = Invocation.of(
                "compare --atol u0=0.1 --plot", plot, table("a.csv", "x,u0/0,1/1,4"), table("e.csv", "x,u0/0,1/1,2"));
        assertThat(check.status()).isEqualTo(1);
        assertThat(Files.readString(plot)).contains(">actual<", ">expected<", "difference in u0", ">allowed<");
    }

    @Test
    void aRunIsComparableWithAReferenceOnOtherPoints() throws IOException {
        Path run = table(
                "run.csv", Invocation.of("run ganapol --model P31 --cells 200").out());
        Path reference = table(
                "ganapol.csv", References.builtIn().table("ganapol-density").toCsv());
        assertThat(Invocation.of("compare --atol 0.05", run, reference).out()).contains("Hint", "--interpolate");
        assertThat(Invocation.of("compare --atol 0.05 --interpolate", run, reference)
                        .status())
                .isZero();
        assertThat(Invocation.of("compare --atol 1e-4 --interpolate", run, reference)
                        .status())
                .isEqualTo(1);
    }

    @Test
    void acceptReadsWithOptionsAndRecordsNothingThatAnyResultWouldMatch() throws IOException {
        String accept = "accept mine --why test --dir " + folder.resolve("references");
        assertThat(Invocation.of(accept + " --from", table("x.csv", "x,note/0,a/1,b"))
                        .err())
                .contains("no values");
        assertThat(Invocation.of(accept + " --from", table("z.csv", "x,u0/0,0/1,0"))
                        .err())
                .contains("warning: every value is 0");
        assertThat(Invocation.of(
                                accept + " --map phi=u0 --scale 2 --grid 0:1 --from",
                                table("p.csv", "phi,note/1,a/2,b"))
                        .out())
                .contains("note was left out");
        References references = References.in(folder.resolve("references"));
        assertThat(references.table("mine").toCsv()).isEqualTo("x,u0\n0.25,2\n0.75,4\n");
        assertThat(references.entry("mine").source()).contains("--scale 2");
    }

    @Test
    void compareGivesValidJsonAlsoForNaN() throws IOException {
        JsonNode json = Invocation.of("compare --json", table("a.csv", "u0/1/nan"), table("e.csv", "u0/1/2"))
                .json();
        assertThat(json.get("passed").toString()).isEqualTo("false");
        assertThat(json.at("/worst/0/row").asInt()).isEqualTo(2);
        assertThat(json.at("/worst/0/actual").textValue()).isEqualTo("NaN");
    }

    @Test
    void realizableTakesATableExactly() throws IOException {
        Invocation check =
                Invocation.of("realizable --json", table("m.csv", "X;U0;U1;U2/5;1;0;0,3/6;1;0,1;1D-2/7;1;0;2"));
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.json().findValuesAsText("position")).containsExactly("interior", "boundary", "outside");
        assertThat(check.json().at("/rows/2/polynomial").toString()).isEqualTo("[\"1\",\"0\",\"-1\"]");
    }

    @Test
    void realizableDoesNotGuessWhichColumnsAreMoments() throws IOException {
        Path bare = table("bare.csv", "0.5,1,0");
        assertThat(Invocation.of("realizable", bare).err()).contains("--first-column");
        assertThat(Invocation.of("realizable --first-column x", bare).status()).isZero();
        assertThat(Invocation.of("realizable --first-column u0", bare).status()).isEqualTo(1);
        assertThat(Invocation.of("realizable", table("gap.csv", "u0,u1,u3/1,0,9"))
                        .status())
                .isEqualTo(2);
        assertThat(Invocation.of("realizable", table("empty.csv", "u0,u1")).status())
                .isEqualTo(2);
    }

    @Test
    void acceptRecordsACaseAndLaterShowsWhatChanged() throws IOException {
        Path references = folder.resolve("references");
        Path file = Files.writeString(
                folder.resolve("mine.toml"), Invocation.of("cases layered-slab").out());
        assertThat(Invocation.of("accept mine --why first --set domain.cells=8 --dir", references, "--case", file)
                        .out())
                .contains("It is new");
        assertThat(Invocation.of("accept mine --why same --dir", references).out())
                .contains("0 of 8 rows changed");

        Files.writeString(file, Files.readString(file).replace("psi = 0.01", "psi = 0.02"));
        assertThat(Invocation.of("accept mine --why denser --dir", references).out())
                .contains("8 of 8 rows changed", " -> ");
        assertThat(References.in(references).entry("mine").accepted())
                .last()
                .asString()
                .endsWith(": denser");
        assertThat(References.in(references).table("mine"))
                .isEqualTo(Invocation.of("run --cells 8", file).table());
        assertThat(Invocation.of("accept mine --dir", references).status()).isEqualTo(2);
        assertThat(Invocation.of("accept min --why typo --dir", references).err())
                .contains("no reference 'min'");
    }
}
