package org.slabcheck.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.files.InputException;

class TableReaderTest {
    private static final Table CLEAN = Table.of(List.of("x", "u0"), new double[][] {{-0.5, 1e-3}, {0.5, 1e-100}});

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,u0\n-0.5,0.001\n0.5,1e-100",
                "# x u0\n-5.0e-01 1.0e-03\n5.0e-01 1.0e-100\n",
                "# x,u0\n# written today\n-0.5 0.001\n0.5 1e-100\n",
                "-0.5,0.001,\n0.5,1e-100,\n",
                "    x       u0\n  -5.0D-01   1.0D-03\n   5.0d-01   1.0-100\n",
                "Results of run 3;\n;\nX;U0\n-0,5;0,001\n\n0,5;1E-100\n;\n",
                "sep=;\nx;u0\n-0.5;0.001\n0.5;1e-100\n",
                "x\tu0\n-0,5\t0,001\n0,5\t1e-100\n",
                "\"x\",\"u0\"\n\"-0,5\",\"0,001\"\n\"0,5\",\"1e-100\"\n",
                ",x,u0\n0,-0.5,0.001\n1,0.5,1e-100\n",
                ",,\n,x,u0\n,-0.5,0.001\n,0.5,1e-100\n",
                "x,u0,remarks\n-0.5,0.001,\n0.5,1e-100,checked twice\n",
                "x,u0\ncm,1/cm^2/s\n-0.5,0.001\n0.5,1e-100\n",
                "x u0\n[cm] [-]\n-0.5 0.001\n0.5 1e-100\n",
                "x;u0\ncm;1\n-0,5;0,001\n0,5;1e-100\n",
                "Our table:\n```csv\nx,u0\n-0.5,0.001\n0.5,1e-100\n```\nThat is all.\n",
                "| x | u0 |\n|---|--:|\n| -0.5 | 0.001 |\n| 0.5 | 1e-100 |\n",
                "x,u0,notes\n-0.5,0.001,\n0.5,1e-100,\n",
                "A title\n-.5, +.001\n% a remark\n.5, 1e-100\n",
                "x,u0\n\u22120.5,0.001\u00A0\n0.5,1e-100\n"
            })
    void aTableReadsTheSameHoweverItWasSaved(String text) {
        assertThat(TableReader.parse(text, "t.csv").asResult()).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aSpreadsheetsEncodingAndLineEndsDoNotMatter(String charset, @TempDir Path folder) throws IOException {
        byte[] bytes = ("\uFEFF" + CLEAN.toCsv().replace("\n", "\r\n")).getBytes(charset);
        assertThat(TableReader.read(Files.write(folder.resolve("t.csv"), bytes)))
                .isEqualTo(CLEAN);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("x,u0\n1,2\n3\n", "line 3: 1 cells, but the table has 2 columns"),
                arguments("x,u0\n1,oops\n3,4\n", "line 2, u0: 'oops' is not a number"),
                arguments("x,u0,u1\n1,a,b\n3,4,5\n", "line 2"),
                arguments("x,u0\n1,2\n#DIV/0!,4\n", "line 3, x: '#DIV/0!'"),
                arguments("x,u0,u1\n1,,2\n", "line 2, u0: the cell is empty"),
                arguments("x u0\n1 2\n2 ******\n", "Fortran prints stars"),
                arguments("x,u0\n1,none\n", "'none' is not a number"),
                arguments("x,error\n1,#N/A\n", "'#N/A' is not a number"),
                arguments("x,u0\n1,2\n3,4,5\n", "line 3: 3 cells"),
                arguments("x,u0,flux\n1,2,np.float64(0.5)\n", "flux: 'np.float64(0.5)' is not a number"),
                arguments("x,u0,flux\n1,2,tensor([2.])\n", "flux: 'tensor([2.])' is not a number"),
                arguments("x,u0,flux\n1,2,b'0.5'\n", "is not a number"),
                arguments("x,u0,flux\n1,2,None\n3,4,NA\n", "'None' is not a number"),
                arguments("x,u0\nnp.float64(0.5),np.float64(1.0)\n", "wrote its type too"),
                arguments("x,u0\nNA,NA\n1,2\n", "line 2"),
                arguments("x,u0,flux\n1,2,\n3,4,\n", "a name and no values"),
                arguments("x,flux,u0\n1,,2\n3,,4\n", "a name and no values"),
                arguments("x u0 flux\n1 2\n3 4\n", "a name and no values"),
                arguments(
                        "x,u0,flux\n" + "1,2,ok\n".repeat(1500) + "1,2,3\n", "line 1502: the column flux has a number"),
                arguments("x,u0\n" + "1,2\n".repeat(1500) + "1,2 3\n", "line 1502, u0"),
                arguments("x,u0\n" + "1,2\n".repeat(1500) + "1\n", "line 1502: 1 cells"),
                arguments("x;u0\n" + "1;2,5\n".repeat(1500) + "1;2.5\n", "mix commas and points"),
                arguments(
                        "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n", "Git LFS pointer"),
                arguments("<!DOCTYPE html>\n404\n", "a web page"),
                arguments("job killed\nstatus 137\n", "no table"),
                arguments("2 mx\n0 xlow\n0.5 dx\n\n1 2\n", "mx = 2, but 1 rows follow"),
                arguments("x,u0\n1,2f\n", "'2f' is not a number"),
                arguments("x,u0\n1,2024-101\n", "'2024-101' is not a number"),
                arguments("x;u0\n0,5;1.234\n", "mix commas and points"),
                arguments("x\tu0\n1\t1,234\n", "thousands separator"),
                arguments("x;u0\n1;1.234\n", "thousands separator"),
                arguments("x,u0\n0,5,1,5\n", "the header has 2 names"),
                arguments("# x u0 u1\n1 2\n", "the header has 3 names"),
                arguments("x,u0,U0\n1,2,3\n", "a name of its own"),
                arguments("1,".repeat(60_000), "longer than the limit"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void aDamagedOrAmbiguousTableIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> TableReader.parse(text, "t.csv"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("t.csv")
                .hasMessageContaining(cause);
    }

    @Test
    void everyDoubleComesBackWithItsBits() {
        Random random = new Random(1);
        double[][] rows = new double[3000][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new double[] {Double.longBitsToDouble(random.nextLong()), random.nextGaussian(), i};
        }
        rows[0] = new double[] {-0.0, Double.MIN_VALUE, Double.MAX_VALUE};
        rows[1] = new double[] {Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        Table table = Table.of(Table.resultColumns(1), rows);
        assertThat(TableReader.parse(table.toCsv(), "t.csv")).isEqualTo(table);
    }

    @Test
    void clawpacksHeaderIsNoDataButGivesTheGrid() {
        String text = "1 grid_number\n1 AMR_level\n2 mx\n-1.0e+00 xlow\n1.0e+00 dx\n\n 1.0e-03\n 1.0e-100\n";
        assertThat(TableReader.parse(text, "fort.q0000").asResult()).isEqualTo(CLEAN);
    }

    /** The first thousand lines and the rest are read by different code, and a line end may fall between two blocks. */
    @ParameterizedTest
    @ValueSource(strings = {"%s,%s\r\n", "  %s\t %s \n", "%s\t%s\r", "7,%s, %s,\n", "%s;%s\n# note\n\n"})
    void aLongTableReadsLikeAShortOne(String form) {
        String[] spellings = {
            "1", "-.5", "+2.", "1.25e-3", "1.0D+02", "1.0-100", "nan", "-0.0", "123456789012345678901234.5"
        };
        double[] values = {1, -0.5, 2, 1.25e-3, 100, 1e-100, Double.NaN, -0.0, Double.parseDouble(spellings[8])};
        Random random = new Random(3);
        StringBuilder text = new StringBuilder(form.formatted("x", "u0").replace("7", ""));
        double[][] rows = new double[20_000][];
        for (int i = 0; i < rows.length; i++) {
            int first = random.nextInt(values.length);
            int second = random.nextInt(values.length);
            text.append(form.formatted(spellings[first], spellings[second]));
            rows[i] = new double[] {values[first], values[second]};
        }
        assertThat(TableReader.parse(text.toString(), "t.csv")).isEqualTo(Table.of(List.of("x", "u0"), rows));
    }

    @Test
    void numbersHaveTheShortestTextAlsoWhereJdk17PrintsALongerOne() {
        assertThat(Csv.row(new double[] {Double.parseDouble("2e23"), 2e-3, 40})).isEqualTo("2e23,0.002,40\n");
    }

    @Test
    void aColumnNameCannotBecomeAFormula() {
        assertThat(Csv.header(List.of("=1+1", "a,b"))).isEqualTo("'=1+1,\"a,b\"\n");
    }

    @Test
    void randomTextIsReadOrRefusedButNeverCrashes() {
        String[] pieces = {"1", "0.5", ",", ";", "\t", " ", "\n", "\n", "\"", "#", "x", "u0", "-", "e", "nan", "|"};
        Random random = new Random(2);
        int read = 0;
        for (int i = 0; i < 5000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(16), 0, pieces.length).forEach(k -> text.append(pieces[k]));
            try {
                read += TableReader.parse(text.toString(), "t.csv").rowCount() > 0 ? 1 : 0;
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("t.csv");
            }
        }
        assertThat(read).isPositive();
    }
}
