package org.slabcheck.cases;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.files.TextFiles;

/** The case files that are packed with slabcheck. */
public final class BuiltInCases {
    public static final List<String> NAMES = List.of(
            "plane-source",
            "manufactured",
            "ganapol",
            "two-beams",
            "source-beam",
            "reed",
            "layered-slab",
            "layered-slab-peaked",
            "reed-steady",
            "van-de-hulst",
            "haze-l",
            "milne",
            "gaussian-pulse",
            "square-pulse",
            "plane-pulse",
            "gaussian-source",
            "square-source",
            "azurv1");

    private BuiltInCases() {}

    public static String text(String name) {
        if (!NAMES.contains(name)) {
            throw new InputException("there is no built-in case '" + name + "'. " + choices(name));
        }
        try (InputStream in = Objects.requireNonNull(BuiltInCases.class.getResourceAsStream(name + ".toml"))) {
            return TextFiles.decode(in.readAllBytes(), name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The comment on the file's first line. */
    public static String description(String name) {
        return text(name).lines().findFirst().orElseThrow().substring("# ".length());
    }

    static String choices(String typed) {
        return "The built-in cases are " + String.join(", ", NAMES) + "." + Spelling.suggestion(typed, NAMES);
    }
}
