package org.slabcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slabcheck.files.InputException;

/** Checks the files that a command will write, so that a long run does not end in an error that was known before. */
final class Destinations {
    private Destinations() {}

    static void require(Path input, @Nullable Path... outputs) {
        List<Path> taken = new ArrayList<>(Files.isRegularFile(input) ? List.of(input) : List.of());
        for (Path file : outputs) {
            if (file == null) {
                continue;
            }
            if (Files.isDirectory(file)) {
                throw new InputException(file + ": this is a folder; give the name of a file to write.");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                continue;
            }
            if (taken.stream().anyMatch(other -> isSame(file, other))) {
                throw new InputException(
                        file + ": this would overwrite the case or another output; choose another name.");
            }
            taken.add(file);
            Path folder = file.toAbsolutePath().getParent();
            while (folder != null && !Files.exists(folder)) {
                folder = folder.getParent();
            }
            if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
                throw new InputException(
                        file + ": cannot write it: " + folder + " is not a folder that you can write to.");
            }
        }
    }

    private static boolean isSame(Path a, Path b) {
        try {
            return Files.isSameFile(
                    a.toAbsolutePath().normalize(), b.toAbsolutePath().normalize());
        } catch (IOException oneIsNew) {
            return false;
        }
    }
}
