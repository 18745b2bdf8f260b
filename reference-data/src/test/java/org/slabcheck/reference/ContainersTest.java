package org.slabcheck.reference;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.files.InputException;

/** NumPy, MATLAB, Octave and HDF5. */
class ContainersTest {
    private static final Path SAMPLES = Path.of("src/test/resources/containers");
    private static final Table TABLE =
            Table.of(List.of("x", "u0"), new double[][] {{0.125, 1}, {0.375, 0.5}, {0.625, 0.25}, {0.875, -2}});

    @TempDir
    Path folder;

    private static Table read(Path file, String options) {
        Reading reading = Reading.PLAIN;
        for (Option option : Option.parse(options)) {
            reading = reading.with(option.name(), option.value());
        }
        return reading.read(file).asResult();
    }

    private Path npy(String header, int dataBytes) throws IOException {
        String text = "\u0093NUMPY\u0001\0" + (char) header.length() + "\0" + header + "\0".repeat(dataBytes);
        return Files.writeString(folder.resolve("made"), text, ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c-order.npy                   | ''
            c-order.npy                   | --map [:,1]=u0 --grid 0:1
            fortran-big-endian-single.npy | ''
            fortran-big-endian-single.npy | --map [:,0]=x --map [:,-1]=u0
            records.npy                   | ''
            stored.npz                    | --where t=1
            compressed-edges.npz          | ''
            times.npz                     | --where t=1
            times.npz                     | --map u0[1,:]=u0 --scale u0=1/3
            ambiguous.npz                 | --map a=x,b=u0
            v5.mat                        | ''
            v5-compressed-struct.mat      | --map r.u0=u0
            v73.mat                       | ''
            chunked.h5                    | ''
            octave.h5                     | ''
            octave.txt                    | ''
            octave-struct.txt             | ''
            """)
    void theContentDecidesTheFormatAndNotTheName(String name, String options) throws IOException {
        Path file = Files.copy(SAMPLES.resolve(name), folder.resolve("result.csv"));
        assertThat(read(file, options).select("x", "u0")).isEqualTo(TABLE);
    }

    @Test
    void octavesSaveGivesTwoColumnsAndNamesWhatElseItHolds() {
        Table table = TableReader.read(SAMPLES.resolve("octave.txt"));
        assertThat(table).isEqualTo(TABLE);
        assertThat(table.notes()).containsExactly("these arrays were left out: s (text), t (one number)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pickle.npz    | ''                  | u0 is a pickle
            link.h5       | ''                  | a link to another file, which is not followed
            link.h5       | --map u0=u0         | a link to another file, which is not followed
            unwritten.h5  | ''                  | never written
            complex.npz   | ''                  | u0 is complex
            ambiguous.npz | ''                  | a (4), b (4), c (7), d (7)
            ambiguous.npz | --map a=x,c=u0      | a has 4 values, but the other columns have 7
            times.npz     | ''                  | u0 (3, 4) is not one column
            times.npz     | --map u0[3,:]=u0    | the index 3 lies outside
            times.npz     | --map phi[0,:]=u0   | there is no array 'phi'
            times.npz     | --where t=0.7       | no row is left
            stored.npz    | --where t=2         | t has the values 1
            """)
    void whatCannotBeReadIsRefusedWithTheCause(String name, String options, String cause) {
        assertThatThrownBy(() -> read(SAMPLES.resolve(name), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aSizePastTheLimitIsRefusedBeforeAnyMemoryIsTaken() throws IOException {
        for (String shape : List.of("16000001,", "4294967296, 4294967296", "99999999999999999999999,")) {
            Path file = npy("{'descr': '<f8', 'fortran_order': False, 'shape': (" + shape + "), }", 8);
            assertThatThrownBy(() -> TableReader.read(file)).hasMessageContaining("limit of 16000000 numbers");
        }
    }

    @Test
    void aPickleIsNeverLoaded() throws IOException {
        Path file = Files.write(folder.resolve("a.npy"), new byte[] {(byte) 0x80, 4, 'N', '.'});
        assertThatThrownBy(() -> TableReader.read(file)).hasMessageContaining("pickle");
    }

    @Test
    void singlePrecisionIsKnownAsSuch() {
        Table table = TableReader.read(SAMPLES.resolve("records.npy"));
        assertThat(table.printed(0, "u0").halfUnit().doubleValue()).isEqualTo(0x1p-24);
        assertThat(table.printed(0, "x").halfUnit().doubleValue()).isEqualTo(0x1p-56);
    }

    @Test
    void gzippedTextIsRead() throws IOException {
        Path file = folder.resolve("t.gz");
        try (GZIPOutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(TABLE.toCsv().getBytes(ISO_8859_1));
        }
        assertThat(TableReader.read(file)).isEqualTo(TABLE);
    }

    @Test
    void aBinaryReferenceIsHeldToTheChecksumOfItsBytes() throws IOException, NoSuchAlgorithmException {
        byte[] bytes = Files.readAllBytes(SAMPLES.resolve("stored.npz"));
        Path file = Files.write(folder.resolve("r.npz"), bytes);
        Files.writeString(folder.resolve("manifest.toml"), """
                format = 1
                [[file]]
                name = "r.npz"
                origin = "independent"
                source = "A test"
                settings = "None"
                sha256 = "%s"
                """.formatted(HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes))));
        assertThat(References.read(file)).isEqualTo(TABLE);
        assertThat(References.in(folder).problems()).isEmpty();
        Files.write(file, Files.readAllBytes(SAMPLES.resolve("compressed-edges.npz")));
        assertThatThrownBy(() -> References.read(file)).hasMessageContaining("checksum");
    }

    /** A file with a checksum is never read as other numbers; the rest may be, but nothing else may happen. */
    @ParameterizedTest
    @CsvSource({
        "c-order.npy,false",
        "records.npy,false",
        "compressed-edges.npz,true",
        "v5.mat,false",
        "v5-compressed-struct.mat,true",
        "octave.txt,false",
        "octave-struct.txt,false",
        "chunked.h5,false"
    })
    void aDamagedFileIsReadOrRefusedButNeverCrashes(String name, boolean checked) throws IOException {
        byte[] whole = Files.readAllBytes(SAMPLES.resolve(name));
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int i = 0; i < Integer.getInteger("slabcheck.fuzz", 200); i++) {
            byte[] bytes = whole.clone();
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
            }
            Path file = Files.write(folder.resolve("damaged" + i), bytes);
            try {
                Table table = TableReader.read(file);
                if (checked && table.hasColumn("u0")) {
                    assertThat(table.column("u0")).isEqualTo(TABLE.column("u0"));
                }
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"c-order.npy", "stored.npz", "v5-compressed-struct.mat", "v73.mat", "chunked.h5"})
    void aFileThatIsCutOffIsRefused(String name) throws IOException {
        byte[] whole = Files.readAllBytes(SAMPLES.resolve(name));
        for (int length = whole.length - 1; length > 20; length -= 1 + whole.length / 40) {
            Path file = Files.write(folder.resolve("cut" + length), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> TableReader.read(file), "%d bytes", length).isInstanceOf(InputException.class);
        }
    }
}
