package org.slabcheck.reference;

import java.util.List;

/** A table whose numbers still have every digit that was written, for exact arithmetic. */
public record TextTable(List<String> columns, List<List<String>> rows) {
    public boolean hasHeader() {
        return !columns.equals(Table.placeholders(columns.size()));
    }
}
