package org.slabcheck.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.files.TextFiles;
import org.slabcheck.reference.formats.Formats;

/** A folder of reference tables with its manifest. A table is handed out only if its checksum is right. */
public final class References {
    private final Path folder;
    private final List<Reference> entries;

    private References(Path folder) {
        this.folder = folder;
        entries = new Manifest(folder.resolve(Manifest.FILE)).entries();
    }

    /** The tables that are packed with slabcheck. */
    public static References builtIn() {
        return BuiltIn.REFERENCES;
    }

    public static References in(Path folder) {
        return new References(folder);
    }

    public static boolean hasManifest(Path folder) {
        return Files.exists(folder.resolve(Manifest.FILE));
    }

    /** Reads a user's reference file. If its folder has a manifest, the file must agree with that. */
    public static Table read(Path file) {
        return read(file, Reading.PLAIN);
    }

    /** The same, as {@link Reading#load} does it. */
    public static Table read(Path file, Reading reading) {
        Path folder = file.resolveSibling("");
        return hasManifest(folder) ? in(folder).table(file.getFileName().toString(), reading) : reading.load(file);
    }

    public List<Reference> entries() {
        return entries;
    }

    /** The name may leave out ".csv". */
    public Optional<Reference> find(String name) {
        return entries.stream()
                .filter(entry -> entry.name().equals(name) || entry.name().equals(name + ".csv"))
                .findFirst();
    }

    public Reference entry(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(folder.resolve(Manifest.FILE) + " has no entry for '" + name
                        + "'."
                        + Spelling.suggestion(
                                name, entries.stream().map(Reference::name).toList())));
    }

    public Table table(String name) {
        return table(name, Reading.PLAIN);
    }

    /** As {@link Reading#load} does it. */
    public Table table(String name, Reading reading) {
        Reference entry = entry(name);
        Path file = folder.resolve(entry.name());
        String text = Formats.isBinary(file) ? null : TextFiles.read(file, Formats.MAX_BYTES);
        String sha256 = text == null ? checksum(file) : checksum(text);
        if (!sha256.equals(entry.sha256())) {
            throw new InputException(file + ": its checksum is " + sha256 + ", but the manifest's sha256 is "
                    + (entry.sha256().isEmpty() ? "missing" : entry.sha256()) + ". Restore the file"
                    + (entry.origin() == Origin.RECORDED
                            ? ", or record it again with 'slabcheck accept'."
                            : ", or correct its entry if the source says so."));
        }
        return text == null ? reading.load(file) : TableReader.parse(text, file.toString(), reading.request(false));
    }

    /** Every table that is missing, changed, unreadable or empty, and every CSV file that has no entry. */
    public List<String> problems() {
        List<String> problems = new ArrayList<>();
        for (Reference entry : entries) {
            try {
                Path file = folder.resolve(entry.name());
                // Which arrays of a container make the table is for its user to say.
                boolean intact = Formats.isBinary(file) && checksum(file).equals(entry.sha256());
                if (!intact && table(entry.name()).rowCount() == 0) {
                    problems.add(file + ": the table has no rows.");
                }
            } catch (InputException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        try (Stream<Path> files = Files.list(folder)) {
            files.map(file -> file.getFileName().toString())
                    .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".csv") && !name.startsWith("."))
                    .filter(name -> find(name).isEmpty())
                    .sorted()
                    .forEach(name -> problems.add(folder.resolve(name) + ": the manifest gives no origin for it."));
        } catch (IOException e) {
            problems.add(folder + ": cannot list it: " + TextFiles.reason(e) + ".");
        }
        return problems;
    }

    /** Throws with all the {@link #problems}, if there are any. */
    public void requireIntact() {
        List<String> problems = problems();
        if (!problems.isEmpty()) {
            throw new InputException(String.join("\n", problems));
        }
    }

    /** Taken of the text as UTF-8 with "\n", so that a checkout with other line ends is still the same table. */
    static String checksum(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
    }

    private static String checksum(Path binary) {
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(binary), sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw new InputException(binary + ": cannot read it: " + TextFiles.reason(e) + ".", e);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }

    private static final class BuiltIn {
        static final References REFERENCES = open();

        /** The jar stays open as a file system for as long as the JVM runs. */
        @SuppressWarnings("resource")
        private static References open() {
            try {
                Path code = Path.of(References.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
                Path root = Files.isDirectory(code)
                        ? code
                        : FileSystems.newFileSystem(code).getPath("");
                return new References(root.resolve("org/slabcheck/reference/data"));
            } catch (IOException | URISyntaxException e) {
                throw new IllegalStateException("Cannot open the built-in reference data", e);
            }
        }
    }
}
