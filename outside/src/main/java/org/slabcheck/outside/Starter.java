package org.slabcheck.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;

/** A working adapter in one language, and its solver file. */
public enum Starter {
    PYTHON("python3 {here}/adapter.py {json} {out}", "adapter.py"),
    OCTAVE("octave-cli --quiet --norc --no-history --path {here} --eval \"adapter('{json}', '{out}')\"", "adapter.m"),
    MATLAB("matlab -sd {here} -batch \"adapter('{json}', '{out}')\"", "adapter.m"),
    FORTRAN("sh {here}/run.sh {json} {out}", "adapter.f90", "run.sh");

    private final String command;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> sources;

    Starter(String command, String... sources) {
        this.command = command;
        this.sources = List.of(sources);
    }

    public static Starter of(String language) {
        List<String> known = Arrays.stream(values())
                .map(starter -> starter.name().toLowerCase(Locale.ROOT))
                .toList();
        String word = language.toLowerCase(Locale.ROOT);
        if (!known.contains(word)) {
            throw new InputException("There is no adapter for '" + language + "'." + Spelling.suggestion(word, known)
                    + " The languages are " + String.join(", ", known) + ". Any other can follow their example.");
        }
        return values()[known.indexOf(word)];
    }

    /** Writes nothing if one of the files is there already. Returns the solver file, and then the adapter's files. */
    public List<Path> writeTo(Path folder) {
        List<String> names =
                Stream.concat(Stream.of("solver.toml"), sources.stream()).toList();
        for (String name : names) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(
                        folder.resolve(name) + " is there already. Remove it, or name another folder.");
            }
        }
        String quoted = '"' + command.replace("\"", "\\\"") + '"';
        names.forEach(name -> AtomicFiles.write(folder.resolve(name), text(name).replace("COMMAND", quoted)));
        return names.stream().map(folder::resolve).toList();
    }

    private static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Starter.class.getResourceAsStream("starters/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
