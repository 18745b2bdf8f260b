package org.slabcheck.reference;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;

/** Writes one recorded reference and its entry. It never touches a file of another origin, or one without an entry. */
public final class Recorder {
    private final Path folder;
    private final String name;
    private final String why;

    /** Refuses at once what {@link #record} would refuse, so that no result is computed in vain. */
    public Recorder(Path folder, String name, String why) {
        if (why.isBlank()) {
            throw new InputException("--why needs a reason: say what changed and why the new numbers are right.");
        }
        if (!Manifest.isPlainName(name)) {
            throw new InputException("'" + name + "' must be a plain file name; give its folder with --dir.");
        }
        this.folder = folder;
        this.name = listed(folder, name).map(Reference::name).orElse(name.endsWith(".csv") ? name : name + ".csv");
        this.why = why.strip();
        requireRecorded();
    }

    public Path file() {
        return folder.resolve(name);
    }

    public Optional<Reference> entry() {
        return listed(folder, name);
    }

    /**
     * Writes the table, and returns what the file held before, if that could be read.
     *
     * @param caseName with {@code overrides}, how to make the table again; "" if it was not made from a case
     */
    public Optional<Table> record(Table table, String source, String caseName, List<String> overrides) {
        Comparison withItself = Comparison.of(table, table, new Tolerance(0, 0));
        if (!withItself.passed()) {
            throw new InputException(
                    name + " is not recorded: no result could ever agree with it. " + withItself.summary(1));
        }
        if (table.columns().stream().allMatch(column -> Coordinates.isOne(table, column))) {
            throw new InputException(name + " is not recorded: it has only " + String.join(", ", table.columns())
                    + " and no values, so any result would agree with it.");
        }
        try {
            Files.createDirectories(folder.toAbsolutePath());
            // Two writers would each put back a manifest without the other's change.
            try (FileChannel lock = FileChannel.open(folder.resolve(".manifest.lock"), CREATE, WRITE)) {
                lock.lock();
                requireRecorded();
                Optional<Table> before = before();
                String text = table.toCsv();
                String manifest = manifest(References.checksum(text), source, caseName, overrides);
                AtomicFiles.write(file(), text);
                AtomicFiles.write(folder.resolve(Manifest.FILE), manifest);
                return before;
            }
        } catch (IOException e) {
            throw new InputException(folder + ": cannot write there: " + TextFiles.reason(e) + ".", e);
        }
    }

    private String manifest(String sha256, String source, String caseName, List<String> overrides) {
        MutableTomlTable toml = References.hasManifest(folder)
                ? new Manifest(folder.resolve(Manifest.FILE)).toml()
                : Toml.parse("format = 1\n");
        MutableTomlArray files = toml.getOrCreateArray("file");
        int index = 0;
        while (index < files.size()
                && !name.equals(
                        Objects.toString(files.getTable(index).get("name")).strip())) {
            index++;
        }
        if (index == files.size()) {
            String settings = caseName.isEmpty() ? "Not known." : "Those of the case, with the changes under 'set'.";
            files.add(MutableTomlTable.create()
                    .set("name", name)
                    .set("origin", Origin.RECORDED.toString())
                    .set("source", source)
                    .set("settings", settings));
        }
        MutableTomlTable entry = files.getTable(index).set("source", source).set("sha256", sha256);
        Arrays.asList("case", "set").forEach(entry::remove);
        if (!caseName.isEmpty()) {
            entry.set("case", caseName).set("set", MutableTomlArray.copyOf(overrides));
        }
        entry.getOrCreateArray("accepted").add(LocalDate.now(ZoneOffset.UTC) + ": " + why);
        return toml.toToml();
    }

    private Optional<Table> before() {
        try {
            return Optional.of(TableReader.read(file()));
        } catch (InputException missingOrDamaged) {
            return Optional.empty();
        }
    }

    private void requireRecorded() {
        Optional<Reference> entry = entry();
        if (entry.isPresent() && entry.get().origin() != Origin.RECORDED) {
            throw new InputException(name + " has the origin '" + entry.get().origin()
                    + "'. Only recorded references can be rewritten; find out why the result differs from this one.");
        }
        if (entry.isEmpty() && Files.exists(file())) {
            throw new InputException(file() + " exists but has no entry in " + Manifest.FILE
                    + ", so its origin is unknown. List it as recorded, or choose another name.");
        }
    }

    private static Optional<Reference> listed(Path folder, String name) {
        return References.hasManifest(folder) ? References.in(folder).find(name) : Optional.empty();
    }
}
