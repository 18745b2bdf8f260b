package org.slabcheck.features.steps.runs;

import io.cucumber.datatable.DataTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;

/** Reads the tables of keys and values that steps take. */
final class Changes {
    private Changes() {}

    /** Each row as "key = value". */
    static List<String> of(DataTable table) {
        return rows(table).entrySet().stream()
                .map(row -> row.getKey() + " = " + row.getValue())
                .toList();
    }

    /** Every way to pick one of each row's values, each pick as "key = value". */
    static List<List<String>> combinations(DataTable table, int limit) {
        List<List<String>> all = List.of(List.of());
        for (Map.Entry<String, String> row : rows(table).entrySet()) {
            List<String> values = split(row.getValue());
            if ((long) all.size() * values.size() > limit) {
                throw new InputException("The table asks for more than " + limit + " runs, which is the limit.");
            }
            all = all.stream()
                    .flatMap(before -> values.stream()
                            .map(value -> Stream.concat(before.stream(), Stream.of(row.getKey() + " = " + value))
                                    .toList()))
                    .toList();
        }
        return all;
    }

    static Map<String, String> rows(DataTable table) {
        if (table.width() != 2) {
            throw new InputException("The table needs two columns and no header, as in: | time.cfl | 0.9 |");
        }
        Map<String, String> rows = new LinkedHashMap<>();
        for (List<String> row : table.cells()) {
            String key = Objects.requireNonNullElse(row.get(0), "");
            if (rows.put(key, Objects.requireNonNullElse(row.get(1), "")) != null) {
                throw new InputException("The table has the key '" + key + "' twice.");
            }
        }
        return rows;
    }

    /** A comma separates values only before a space and outside brackets: "0,5" and "max(x, 0)" are one each. */
    private static List<String> split(String list) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < list.length(); i++) {
            depth += list.charAt(i) == '(' ? 1 : list.charAt(i) == ')' ? -1 : 0;
            if (depth == 0 && list.startsWith(", ", i)) {
                values.add(list.substring(start, i).strip());
                start = i + 1;
            }
        }
        values.add(list.substring(start).strip());
        return values;
    }
}
