package org.slabcheck.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rounded moments, and the reader's options. */
class RealizableCommandTest {
    /** The powers of 1/√3, to six digits. */
    private static final String BEAM = "1.00000 0.577350 0.333333 0.192450 0.111111 0.0641500";

    @TempDir
    Path folder;

    @Test
    void oneBeamPrintedToSixDigitsIsOnTheBoundary() throws IOException {
        assertThat(Invocation.of("realizable " + BEAM).status()).isEqualTo(1);

        Invocation rounded = Invocation.of("realizable --round-off --json " + BEAM);

        assertThat(rounded.status()).isZero();
        assertThat(rounded.err()).isEmpty();
        assertThat(rounded.json().get("position").asText()).isEqualTo("boundary");
        List<String> witness = new ArrayList<>();
        rounded.json().get("moments").forEach(moment -> witness.add(moment.asText()));
        assertThat(Invocation.of("realizable " + String.join(" ", witness)).status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --round-off 1.000000 0.900000 0.809998 | 1 | no rounding explains it
            --round-off 1.000000 0.900000 0.809999 | 0 | boundary
            --round-off 1.000000 0.900000 0.810001 | 0 | boundary
            --round-off 1.000000 0.900000 0.810002 | 0 | interior
            --round-off 1 0.9 0.5                  | 0 | u0 = 1 counts as uncertain by 0.5
            --round-off 1/1 9/10 1/2               | 1 | its mean is -0.31
            --round-off 1/1 0.3 1/9 1/27 1/81      | 3 | cannot tell
            --basis legendre 1 1 1 1               | 0 | weight 1 at mu = 1.
            --basis legendre 1 0 -0.6              | 1 | outside
            --basis chebyshev 1 0                  | 2 | legendre or monomial
            --scale u1=2 1 0.9                     | 2 | is for a table
            """)
    void numbersGiveTheirStatusAndReason(String words, int status, String message) {
        Invocation check = Invocation.of("realizable " + words);
        assertThat(check.out() + check.err()).contains(message);
        assertThat(check.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,rho,j/0,1,2/1,1,0.5   | --map rho=u0 --map j=u1                | 1 | 1 interior, 0 boundary, 1 outside
            t,rho,j/0,1,2/1,1,0.5   | --map rho=u0 --map j=u1 --where t=1    | 0 | 1 rows: 1 interior
            u0,u1/1,0.5             | --scale u1=2                           | 0 | 1 boundary
            u0,u1/1,10              | --scale u1=0.1                         | 0 | 1 boundary
            u0,u1/1,0.5             | --where t=1                            | 2 | no table has the column t
            u0,u1,u2/1,0,9          | --columns u0,u1                        | 0 | 1 interior
            u0,u1,u2/1,1,1/1,0,-0.4 | --basis legendre                       | 0 | 1 interior, 1 boundary
            u0,u0_sigma,u1/1,9,0    | --debug                                | 0 | 1 interior
            1,0.5                   | --scale u1=4 --first-column u0         | 1 | 1 outside
            1,0.5                   | --scale 2                              | 2 | --first-column
            u0,u1/1.00,1.01/1.0,1.2 | --round-off                            | 1 | 1 boundary, 1 outside
            u0,u1/1,nan             | --debug                                | 2 | row 1, u1
            u0,u1/1,1e-999999999    | --debug                                | 2 | the limit on exponents
            u0,u1/1,np.float64(2.0) | --debug                                | 2 | u1
            u0,u1/1,                | --debug                                | 2 | u1
            u0,u1/1,big             | --debug                                | 2 | u1
            """)
    void aTableIsReadAsTheOptionsSay(String lines, String options, int status, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("moments.csv"), lines.replace('/', '\n') + "\n");
        Invocation check = Invocation.of("realizable " + options, file);
        assertThat(check.out() + check.err()).contains(message);
        assertThat(check.status()).isEqualTo(status);
    }

    /** The first row has u1 one unit of the last bit above u0, and the second has two. */
    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void binaryNumbersAreUncertainByHalfTheirLastBit(int bytes) throws IOException {
        String header = "{'descr': '<f" + bytes + "', 'fortran_order': False, 'shape': (3, 2), }\n";
        ByteBuffer data = ByteBuffer.allocate(10 + header.length() + 6 * bytes).order(ByteOrder.LITTLE_ENDIAN);
        data.put((byte) 0x93).put("NUMPY\1\0".getBytes(US_ASCII));
        data.putShort((short) header.length()).put(header.getBytes(US_ASCII));
        for (int units : new int[] {0, 1, 0, 2, 0, -2}) {
            if (bytes == 4) {
                data.putFloat(1.5f + units * Math.ulp(1.5f));
            } else {
                data.putDouble(1.5 + units * Math.ulp(1.5));
            }
        }
        Path file = Files.write(folder.resolve("moments.npy"), data.array());

        assertThat(positions("", file)).containsExactly("outside", "outside", "interior");
        assertThat(positions(" --round-off", file)).containsExactly("boundary", "outside", "interior");
        assertThat(positions(" --round-off --scale 0.7", file)).containsExactly("boundary", "outside", "interior");
    }

    private static List<String> positions(String options, Path file) throws IOException {
        JsonNode json = Invocation.of("realizable --json --first-column u0" + options, file)
                .json();
        return json.findValuesAsText("position");
    }
}
