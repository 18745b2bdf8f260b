package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactCommandTest {
    @Test
    void itWritesMomentsAndTheirErrorAndSumsUpTheCurrents() {
        Invocation exact = Invocation.of("exact van-de-hulst --at 1,0 --moments 2 --tolerance 1e-7");
        assertThat(exact.status()).isZero();
        assertThat(exact.table().columns()).containsExactly("x", "u0", "u1", "error");
        // Van de Hulst's transmission and reflection.
        assertThat(exact.table().column("u1")).containsExactly(new double[] {0.49163, 1 - 0.48652}, within(5e-6));
        assertThat(exact.err()).contains("left current       1 in, 0.48651", "right current      0 in, 0.49162");
    }

    @Test
    void aToleranceOutOfReachIsStatusThreeWithTheTableWritten(@TempDir Path folder) {
        Path table = folder.resolve("best.csv");
        Invocation exact =
                Invocation.of("exact reed-steady --model S4 --cells 8 --tolerance 1e-18 --json --out " + table);
        assertThat(exact.status()).isEqualTo(3);
        assertThat(exact.out()).contains("\"reached\" : false");
        assertThat(exact.err()).contains("the tolerance 1e-18 is out of reach");
        assertThat(table).content().startsWith("x,u0,error\n").hasLineCount(9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exact milne --set medium.multiplication=1 | supercritical
            exact milne --model X3                    | there is no model 'X3'
            exact milne --model P1 --moments 3        | P1 has only the 2 moments
            exact milne --at 61                       | outside the slab
            exact milne --at NaN                      | outside the slab
            exact milne --at 1 --cells 4              | give one of them
            exact milne --tolerance 0                 | it must lie in (0, 1)
            exact milne --moments 0                   | the number of moments is 0
            exact milne --threads 0                   | --threads is 0
            run milne                                 | time.final = steady
            """)
    void badInputIsStatusTwoWithItsCause(String command, String cause) {
        Invocation refused = Invocation.of(command);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
        assertThat(refused.out()).isEmpty();
    }
}
