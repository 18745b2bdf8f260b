package org.slabcheck.reports.archive;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;

/** The folder of one run, locked while that run lasts. */
public final class RunFolder implements AutoCloseable {
    public static final String RECORD = "run.json";
    public static final String CLAIMS = "claims.json";
    public static final String LEDGER = "claims.md";
    public static final String JUNIT = "junit.xml";
    public static final String PAGE = "index.html";
    public static final String RESULTS = "allure-results";
    public static final String COSTS = "scenario-costs.txt";
    static final String MARK = ".slabcheck-run";

    private static final List<String> FILES = List.of(PAGE, JUNIT, CLAIMS, LEDGER, COSTS, RECORD);
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Path path;
    private final FileChannel lock;

    private RunFolder(Path path) throws IOException {
        this.path = path;
        lock = FileChannel.open(path.resolve(MARK), CREATE, WRITE);
        if (isTaken()) {
            lock.close();
            throw new InputException(path + ": another run is writing to this folder. Give each its own --out.");
        }
    }

    /** A new folder in {@code archive}, named by the time. Creating a folder is atomic, so runs cannot collide. */
    public static RunFolder createIn(Path archive) {
        String stamp = STAMP.format(Instant.now());
        try {
            if (!Files.isDirectory(archive)) {
                Files.createDirectories(archive);
            }
            for (int attempt = 1; ; attempt++) {
                try {
                    return new RunFolder(
                            Files.createDirectory(archive.resolve(attempt == 1 ? stamp : stamp + "-" + attempt)));
                } catch (FileAlreadyExistsException taken) {
                    // Another run began in the same second.
                }
            }
        } catch (IOException e) {
            throw unwritable(archive, e);
        }
    }

    /** The folder that the user named. It may hold an earlier run, but no other file that this run would replace. */
    public static RunFolder at(Path folder) {
        if (!Files.exists(folder.resolve(MARK)) && !Files.exists(folder.resolve(RECORD))) {
            for (String name : List.of(PAGE, JUNIT, CLAIMS, LEDGER, COSTS, RESULTS)) {
                if (Files.exists(folder.resolve(name))) {
                    throw new InputException(folder + ": this folder holds no run, and its " + name
                            + " would be replaced. Give --out a new folder.");
                }
            }
        }
        try {
            return new RunFolder(Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    /** Removes all but the newest {@code keep} runs that were named by their time, and returns how many went. */
    public static int prune(Path archive, int keep) {
        List<Path> old = StoredRuns.in(archive).stream()
                .filter(folder -> String.valueOf(folder.getFileName()).matches("\\d{8}-\\d{6}(-\\d+)?"))
                .filter(folder -> !Files.isSymbolicLink(folder))
                // By name, because copying or editing a run changes the times of its files.
                .sorted(Comparator.comparing(RunFolder::startOrder).reversed())
                .skip(keep)
                .toList();
        for (Path folder : old) {
            try (RunFolder run = at(folder)) {
                run.clear();
            }
            // A folder stays if the user has put files of their own into it.
            List.of(MARK, RESULTS, "")
                    .forEach(name -> folder.resolve(name).toFile().delete());
        }
        return old.size();
    }

    private static String startOrder(Path folder) {
        String name = String.valueOf(folder.getFileName());
        return name.substring(0, "uuuuMMdd-HHmmss".length()) + name.length() + name;
    }

    public Path path() {
        return path;
    }

    /** The folder whose runs form this run's trend. */
    public Path archive() {
        return path.toAbsolutePath().normalize().resolveSibling("");
    }

    /** Removes an earlier run's files, so that an interrupted run cannot leave them to pass for its own. */
    public void clear() {
        try {
            for (String name : FILES) {
                Files.deleteIfExists(path.resolve(name));
            }
            if (Files.isDirectory(path.resolve(RESULTS))) {
                try (DirectoryStream<Path> files = Files.newDirectoryStream(
                        path.resolve(RESULTS), "{*-result.json,*-attachment.*,environment.properties}")) {
                    for (Path file : files) {
                        Files.delete(file);
                    }
                }
            }
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    private boolean isTaken() {
        try {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // Some cluster file systems have no locks.
            return false;
        }
    }

    private static InputException unwritable(Path folder, IOException e) {
        String reason = e instanceof FileAlreadyExistsException ? "a file is in the way" : TextFiles.reason(e);
        return new InputException(folder + ": cannot write a run there: " + reason + ". Name a folder with --out.", e);
    }
}
