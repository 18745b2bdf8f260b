package org.slabcheck.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.TableReader;

/** What a command line gave when it ran in this JVM. */
record Invocation(int status, String out, String err) {
    /** Splits {@code words} at spaces, and adds each of {@code more} as one argument. */
    static Invocation of(String words, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.concat(
                        Arrays.stream(words.split(" +")), Arrays.stream(more).map(String::valueOf))
                .toArray(String[]::new);
        int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
        return new Invocation(status, out.toString(), err.toString());
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + this, e);
        }
    }

    Table table() {
        if (status != 0) {
            throw new AssertionError("No result: " + this);
        }
        return TableReader.parse(out, "standard output");
    }
}
