package org.slabcheck.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.slabcheck.files.TextFiles;
import org.slabcheck.reference.formats.DelimitedText;
import org.slabcheck.reference.formats.Formats;
import org.slabcheck.reference.formats.Request;
import org.slabcheck.reference.formats.Sheet;

/** Reads a table as it is, in any known format. Names come back in lower case. {@link Reading} has the options. */
public final class TableReader {
    private TableReader() {}

    public static Table read(Path file) {
        return read(file, Request.ALL);
    }

    public static Table parse(String text, String name) {
        return parse(text, name, Request.ALL);
    }

    /** Delimited text only. */
    public static TextTable readText(Path file) {
        try {
            DelimitedText text = Formats.delimited(
                    bytes(TextFiles.read(file, Formats.MAX_BYTES)),
                    file.toString(),
                    new Request(Map.of(), List.of(), Map.of(), true));
            List<List<String>> columns = text.digits();
            return new TextTable(
                    text.names(),
                    IntStream.range(0, columns.isEmpty() ? 0 : columns.get(0).size())
                            .mapToObj(row -> columns.stream()
                                    .map(column -> column.get(row))
                                    .toList())
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Table read(Path file, Request request) {
        return table(Formats.read(file, request));
    }

    static Table parse(String text, String name, Request request) {
        try {
            return table(Formats.text(bytes(text), name, request));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    private static Table table(Sheet sheet) {
        return Table.ofColumns(sheet.columns()).noting(sheet.notes());
    }
}
