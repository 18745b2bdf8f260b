package org.slabcheck.reference.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;
import org.slabcheck.files.TextLines;

/** Tells a file's format from its first bytes, and reads it. Every failure is an {@link InputException}. */
public final class Formats {
    /** Of text, once unpacked. */
    public static final int MAX_BYTES = 256 << 20;

    private static final int PEEK = 4200;
    private static final String HDF5 = "\u0089HDF\r\n\u001A\n";
    private static final String GZIP = "\u001F\u008B";

    /** How files begin that are often taken for tables. */
    private static final List<Map.Entry<String, String>> NO_TABLES = List.of(
            Map.entry(
                    "version https://(git-lfs|hawser)", "a Git LFS pointer. Fetch the file itself with 'git lfs pull'"),
            Map.entry(
                    "[./]*(\\.git/)?annex/objects/", "a git-annex pointer. Fetch the file itself with 'git annex get'"),
            Map.entry("outs:\\s+- ", "a DVC pointer. Fetch the file itself with 'dvc pull'"),
            Map.entry("(?i)\\s*<(!doctype|html|\\?xml)", "a web page or XML. Download the raw file"),
            Map.entry("\\s*[{\\[]\\s*[\"{]", "JSON. Export it as CSV"),
            Map.entry("Traceback \\(most recent", "a Python error message"),
            Map.entry(
                    "\u0080[\u0002-\u0005]|\\([dl]p\\d+\n|c(numpy|copy_reg|posix|os|__builtin__)[\\w.]*\n\\w+\n[p(]",
                    "a Python pickle, which is never loaded, as that could run code. Save it with numpy.savez"),
            Map.entry("Octave-1-[LB]", "Octave's binary format. Save it with -text, -v7 or -hdf5"),
            Map.entry("CDF[\u0001\u0002\u0005]", "classic netCDF. Save it as netCDF-4, which is HDF5"));

    private interface Container {
        Sheet read() throws IOException;
    }

    private Formats() {}

    public static Sheet read(Path file, Request request) {
        String name = file.toString();
        try (PushbackInputStream in = open(file)) {
            String start = peek(in);
            if (start.startsWith(Npy.MAGIC)) {
                return container(
                        file,
                        ".npy",
                        () -> new Selection(name, Npy.arrays("", () -> Files.newInputStream(file)), request).sheet());
            }
            if (isZip(start)) {
                return container(file, ".npz", () -> Npz.read(file, request));
            }
            if (isHdf5(start)) {
                return container(file, "HDF5", () -> Hdf5.read(file, request));
            }
            if (isMatlab(start)) {
                return container(file, "MATLAB", () -> Matlab.read(file, request));
            }
            if (Files.isRegularFile(file) && Files.size(file) > MAX_BYTES) {
                throw new InputException(name + ": the file is larger than the limit of " + MAX_BYTES + " bytes.");
            }
            return text(start.startsWith(GZIP) ? new GZIPInputStream(in, 1 << 16) : in, name, request);
        } catch (EOFException | ZipException e) {
            throw damaged(file, "gzip", e);
        } catch (IOException e) {
            throw cannotRead(file, e);
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    name + ": it does not fit into Java's heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. If the file is sound, give Java more, as with JAVA_OPTS=-Xmx2g.",
                    e);
        }
    }

    /** Any of the text formats. */
    public static Sheet text(InputStream bytes, String name, Request request) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, PEEK);
        String start = peek(in);
        for (Map.Entry<String, String> other : NO_TABLES) {
            if (start.matches("(?s)(?:\u00EF\u00BB\u00BF)?(?:" + other.getKey() + ").*")) {
                throw new InputException(name + ": this is no table, but " + other.getValue() + ".");
            }
        }
        if (start.contains("\0".repeat(6))) {
            throw new InputException(name + ": this is not a text file, nor .npy, .npz, HDF5 or MATLAB 5 to 7.3."
                    + " Save it as one of these, or as UTF-8 text.");
        }
        if (OctaveText.START.matcher(start).find()) {
            return OctaveText.read(new TextLines(in, name, OctaveText.MAX_LINE, MAX_BYTES), name, request);
        }
        return sliced(delimited(in, name, request).sheet(), name, request);
    }

    public static DelimitedText delimited(InputStream in, String name, Request request) throws IOException {
        return new DelimitedText(new TextLines(in, name, DelimitedText.MAX_LINE, MAX_BYTES), name, request);
    }

    /** Whether the file is in one of the formats that are not text. */
    public static boolean isBinary(Path file) {
        try (PushbackInputStream in = open(file)) {
            String start = peek(in);
            return start.startsWith(Npy.MAGIC)
                    || start.startsWith(GZIP)
                    || isZip(start)
                    || isHdf5(start)
                    || isMatlab(start);
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
    }

    /** A text table is one nameless matrix to a slice such as [0,:]. */
    private static Sheet sliced(Sheet sheet, String name, Request request) throws IOException {
        if (sheet.columns().isEmpty()
                || request.sources().keySet().stream()
                        .noneMatch(source ->
                                Slice.isIn(source) && Slice.path(source).isEmpty())) {
            return sheet;
        }
        List<Column> columns = sheet.columns();
        Array matrix = Array.of(
                "",
                List.of(columns.get(0).size(), columns.size()),
                true,
                Column.DOUBLE,
                () -> columns.stream().flatMapToDouble(Column::stream).toArray());
        List<String> notes = new ArrayList<>(sheet.notes());
        notes.add("only the slices given with --map were read");
        return new Sheet(new Selection(name, List.of(matrix), request).sheet().columns(), notes);
    }

    /** The libraries meet a damaged file with exceptions of every kind. */
    private static Sheet container(Path file, String format, Container container) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": a " + format + " file cannot be read from a pipe; save it first.");
        }
        try {
            return container.read();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            throw damaged(file, format, e);
        }
    }

    private static InputException damaged(Path file, String format, Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null
                && (!(cause instanceof IOException)
                        || String.valueOf(cause.getMessage()).startsWith("java."))) {
            cause = cause.getCause();
        }
        if (cause instanceof ArithmeticException) {
            return new InputException(
                    file + ": it is damaged, or an array is larger than the limit of " + Budget.MAX_NUMBERS
                            + " numbers.",
                    failure);
        }
        String detail = Objects.requireNonNullElse(cause.getMessage(), "its parts do not fit together");
        return new InputException(
                file + ": this " + format + " file is cut off, damaged or of a kind that is not read: "
                        + detail.replaceFirst("\\.$", "") + ".",
                failure);
    }

    private static InputException cannotRead(Path file, IOException e) {
        return new InputException(file + ": cannot read it: " + TextFiles.reason(e) + ".", e);
    }

    private static PushbackInputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; a file is needed.");
        }
        return new PushbackInputStream(Files.newInputStream(file), PEEK);
    }

    private static String peek(PushbackInputStream in) throws IOException {
        byte[] start = in.readNBytes(PEEK);
        in.unread(start);
        return new String(start, ISO_8859_1);
    }

    private static boolean isZip(String start) {
        return start.startsWith("PK\u0003\u0004") || start.startsWith("PK\u0005\u0006");
    }

    /** The signature may follow a block of the user's, as it does in MATLAB 7.3. */
    private static boolean isHdf5(String start) {
        return List.of(0, 512, 1024, 2048, 4096).stream().anyMatch(offset -> start.startsWith(HDF5, offset));
    }

    private static boolean isMatlab(String start) {
        return start.startsWith("\0\u0001IM", 124)
                || start.startsWith("\u0001\0MI", 124)
                || start.matches("(?s)MATLAB [57]\\.\\d MAT-file.*");
    }
}
