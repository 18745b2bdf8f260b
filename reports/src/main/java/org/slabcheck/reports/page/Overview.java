package org.slabcheck.reports.page;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.reports.archive.Trend;

/** The tables that a run's reports open with: rows of named values, under the keys that {@code --json} gives them. */
public record Overview(Map<String, List<Map<String, Object>>> rows) {
    public static final Overview NONE = new Overview(Map.of());

    /** A table as people read it. */
    public record Table(String title, List<String> header, List<List<String>> rows) {
        String text() {
            List<List<String>> lines =
                    Stream.concat(Stream.of(header), rows.stream()).toList();
            String format = IntStream.range(0, header.size())
                    .map(i -> lines.stream()
                            .mapToInt(line -> line.get(i).length())
                            .reduce(1, Math::max))
                    .mapToObj(width -> "%-" + width + "s")
                    .collect(joining("  ", "    ", ""));
            return lines.stream()
                    .map(line ->
                            String.format(Locale.ROOT, format, line.toArray()).stripTrailing())
                    .collect(joining("\n", title + "\n", "\n"));
        }
    }

    public List<Table> tables() {
        return rows.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> table(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Table table(String key, List<Map<String, Object>> rows) {
        List<String> columns =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        return new Table(
                key.substring(0, 1).toUpperCase(Locale.ROOT) + words(key.substring(1)),
                columns.stream().map(Overview::words).toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> cell(row.getOrDefault(column, "")))
                                .toList())
                        .toList());
    }

    private static String words(String key) {
        return key.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    private static String cell(Object value) {
        if (value instanceof Collection<?> list) {
            return list.stream().map(Overview::cell).collect(joining(", "));
        }
        return value instanceof Double number ? Trend.text(number) : value.toString();
    }
}
