package org.slabcheck.cli.console;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.reference.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's streams, and its choice between text for people and JSON for scripts. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class Output {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--json", description = "Print JSON for scripts.")
    public boolean json;

    public PrintWriter out() {
        return spec.commandLine().getOut();
    }

    public PrintWriter err() {
        return spec.commandLine().getErr();
    }

    public void print(Supplier<String> text, Supplier<Object> data) {
        out().println(json ? Json.text(data.get()) : text.get());
    }

    /** A table and its summary. Unless a file has the table, it goes to standard output and the text to standard error. */
    public void printResult(
            Table table, boolean withRows, Supplier<String> text, Supplier<Map<String, @Nullable Object>> data) {
        if (withRows && !json) {
            out().print(table.toCsv());
            out().flush();
            err().println(text.get());
            return;
        }
        print(text, () -> {
            var all = data.get();
            if (withRows) {
                all.put("columns", table.columns());
                all.put(
                        "rows",
                        IntStream.range(0, table.rowCount())
                                .mapToObj(table::row)
                                .toList());
            }
            return all;
        });
    }

    /** A JSON object from names and values in turn, in that order. */
    public static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
        }
        return object;
    }

    /** A class of its own, so that a command without --json does not wait for Jackson to load. */
    private static final class Json {
        static String text(Object data) {
            try {
                return JsonMapper.builder()
                        .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                        .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                        .build()
                        .writerWithDefaultPrettyPrinter()
                        .writeValueAsString(data);
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
