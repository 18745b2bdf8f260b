package org.slabcheck.outside.limit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.exact.request.Model;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Grid;

/**
 * Keeps solutions, in memory and in the user's cache folder. A file's name is a hash of the question and of all the code
 * that answers it, and its content ends in a hash of the name and the numbers. So none is ever stale or damaged.
 */
final class ExactStore {
    private static final int HASH_BYTES = 32;
    private static final int MOST_IN_MEMORY = 2000;
    private static final Duration KEPT = Duration.ofDays(14);
    private static final Map<String, double[][]> MEMORY = new ConcurrentHashMap<>();

    private final Path folder;
    private final String build;

    ExactStore(Path folder, String build) {
        this.folder = folder;
        this.build = build;
    }

    /** Made at the first use. */
    private static final class Users {
        static final Optional<ExactStore> STORE = open();
    }

    /** The rows must not be changed. */
    static double[][] get(String question, Supplier<double[][]> answer) {
        double[][] rows = MEMORY.get(question);
        if (rows == null) {
            rows = Users.STORE.map(store -> store.onDisk(question, answer)).orElseGet(answer);
            if (MEMORY.size() >= MOST_IN_MEMORY) {
                MEMORY.clear();
            }
            MEMORY.put(question, rows);
        }
        return rows;
    }

    double[][] onDisk(String question, Supplier<double[][]> answer) {
        byte[] key = sha().digest((build + question).getBytes(UTF_8));
        Path file = folder.resolve(HexFormat.of().formatHex(key) + ".exact");
        try {
            byte[] bytes = Files.readAllBytes(file);
            if (bytes.length > HASH_BYTES && Arrays.equals(bytes, sealed(key, bytes.clone()))) {
                ByteBuffer numbers = ByteBuffer.wrap(bytes);
                double[][] rows = new double[numbers.getInt()][numbers.getInt()];
                Arrays.stream(rows).forEach(row -> Arrays.setAll(row, k -> numbers.getDouble()));
                return rows;
            }
        } catch (IOException absent) {
            // It is computed below.
        }
        double[][] rows = answer.get();
        ByteBuffer numbers = ByteBuffer.allocate(8 + 8 * rows.length * rows[0].length + HASH_BYTES);
        numbers.putInt(rows.length).putInt(rows[0].length);
        Arrays.stream(rows).flatMapToDouble(Arrays::stream).forEach(numbers::putDouble);
        try {
            AtomicFiles.write(file, out -> out.write(sealed(key, numbers.array())));
        } catch (InputException | UncheckedIOException readOnly) {
            // Without a cache the next run is slower, and no less right.
        }
        return rows;
    }

    private static byte[] sealed(byte[] key, byte[] bytes) {
        MessageDigest hash = sha();
        hash.update(key);
        hash.update(bytes, 0, bytes.length - HASH_BYTES);
        System.arraycopy(hash.digest(), 0, bytes, bytes.length - HASH_BYTES, HASH_BYTES);
        return bytes;
    }

    private static Optional<ExactStore> open() {
        String chosen = System.getenv("SLABCHECK_CACHE");
        String usual = Objects.requireNonNullElse(
                System.getenv("XDG_CACHE_HOME"), System.getProperty("user.home") + "/.cache");
        Path folder = chosen == null ? Path.of(usual, "slabcheck") : Path.of(chosen);
        if ("".equals(chosen) || (chosen == null && !folder.isAbsolute())) {
            return Optional.empty();
        }
        try {
            Files.createDirectories(folder);
            removeOld(folder);
            return Optional.of(new ExactStore(folder, build()));
        } catch (IOException | UncheckedIOException | URISyntaxException unusable) {
            return Optional.empty();
        }
    }

    private static void removeOld(Path folder) throws IOException {
        long oldest = Instant.now().minus(KEPT).toEpochMilli();
        try (Stream<Path> files = Files.list(folder)) {
            files.map(Path::toFile)
                    .filter(file -> file.getName().matches("[0-9a-f]{64}\\.exact") && file.lastModified() < oldest)
                    .forEach(java.io.File::delete);
        }
    }

    /** A hash of the jar, or of the folders of classes, of every module that takes part in a solution. */
    private static String build() throws IOException, URISyntaxException {
        MessageDigest hash = sha();
        Path before = null;
        for (Class<?> member : List.of(ExactStore.class, Model.class, CaseFile.class, Grid.class)) {
            Path code = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            if (!code.equals(before)) {
                try (Stream<Path> files = Files.walk(code)) {
                    for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                        hash.update(Files.readAllBytes(file));
                    }
                }
            }
            before = code;
        }
        return HexFormat.of().formatHex(hash.digest());
    }

    private static MessageDigest sha() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
