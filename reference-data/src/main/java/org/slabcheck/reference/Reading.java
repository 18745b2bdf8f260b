package org.slabcheck.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reference.formats.Request;

/**
 * How a file becomes the table that is meant: which arrays, under which names, at which scale. Immutable. Whatever
 * the order of the options, names come first, then rows, the grid, scales and the basis.
 */
public final class Reading {
    public static final Reading PLAIN = new Reading(List.of());

    public static final List<String> OPTIONS = List.of(
            "--map", "--columns", "--where", "--grid", "--values", "--reverse", "--scale", "--shift", "--basis");

    private final List<Option> options;

    private Reading(List<Option> options) {
        this.options = options;
    }

    /** The same with one more of the {@link #OPTIONS}, written as on the command line. */
    public Reading with(String name, String value) {
        if (!OPTIONS.contains(name)) {
            throw new InputException("there is no option " + name + "." + Spelling.suggestion(name, OPTIONS));
        }
        Option option = new Option(name, value);
        List<Option> parts = option.parts();
        for (Option part : parts) {
            switch (name) {
                case "--map" -> {
                    if (!part.value().matches(".*=\\s*[^\\s=]+")) {
                        throw part.error("write the old name and the new one, as in phi=u0 or 'phi[4,:]=u0'.");
                    }
                }
                case "--where" -> RowFilter.of(part);
                case "--grid" -> Changes.ends(option);
                case "--values" -> Values.parse(value);
                case "--scale", "--shift" -> {
                    if (part.number() == 0 && name.equals("--scale")) {
                        throw part.error("a factor of 0 would leave nothing to compare.");
                    }
                }
                case "--basis" -> {
                    if (!value.matches("(?i)legendre|monomial")) {
                        throw part.error("write legendre or monomial.");
                    }
                }
                default -> {}
            }
        }
        return new Reading(Stream.concat(options.stream(), parts.isEmpty() ? Stream.of(option) : parts.stream())
                .toList());
    }

    /** The table of a file, with all options applied. */
    public Table read(Path file) {
        Table table = load(file);
        try {
            return apply(table);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    /** The first half of {@link #read}: the chosen arrays, under their own names. {@link #apply} is the second. */
    public Table load(Path file) {
        return TableReader.read(file, request(false));
    }

    /** The same, keeping each number's digits for {@link Table#printed}. It takes several times the memory. */
    public Table loadPrinted(Path file) {
        return TableReader.read(file, request(true));
    }

    /** Applies the options to a table that is in memory. */
    public Table apply(Table table) {
        Table named = named(table);
        Table result = changed(named, List.of());
        requireFiltered(List.of(named, result));
        return columns().isEmpty() ? result : result.asResult().select(columns());
    }

    /** The table after {@code --map}. */
    public Table named(Table table) {
        return Changes.withCentres(Changes.renamed(table, sources()));
    }

    /**
     * Applies the other options, but {@code --columns}, to a {@link #named} table.
     *
     * @param like the names that a table without a header takes, if they fit
     */
    public Table changed(Table named, List<String> like) {
        Optional<Option> grid = last("--grid").filter(option -> Changes.lacksX(named, option));
        Table table = grid.isEmpty() ? headed(named, like) : named;
        for (RowFilter filter : filters()) {
            table = filter.column().equals("x") ? table : filter.apply(table);
        }
        if (grid.isPresent()) {
            table = headed(Changes.onGrid(table, grid.get(), values().equals(Optional.of(Values.EDGES))), like);
        }
        table = has("--reverse") ? Changes.reversed(table) : table;
        for (Option scale : all("--scale")) {
            table = Changes.scaled(table, scale);
        }
        for (Option shift : all("--shift")) {
            table = Changes.shifted(table, shift);
        }
        for (RowFilter filter : filters()) {
            table = filter.column().equals("x") ? filter.apply(table) : table;
        }
        boolean legendre = last("--basis")
                .filter(basis -> basis.value().equalsIgnoreCase("legendre"))
                .isPresent();
        return legendre ? Changes.monomial(table) : table;
    }

    /** Refuses a {@code --where} whose column none of the tables has. */
    public void requireFiltered(List<Table> tables) {
        for (RowFilter filter : filters()) {
            if (tables.stream().noneMatch(table -> table.hasColumn(filter.column()))) {
                throw filter.option()
                        .error("no table has the column " + filter.column()
                                + ". One time of a larger array is chosen with a slice, as in --map 'phi[4,:]=u0'.");
            }
        }
    }

    /** What the numbers are, if that was said. */
    public Optional<Values> values() {
        return last("--values").map(option -> Values.parse(option.value()));
    }

    public List<String> columns() {
        return all("--columns").stream()
                .map(option -> option.value().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    /** The columns that {@code --where} fixes at one value. */
    public List<String> fixed() {
        return filters().stream()
                .filter(RowFilter::isEquality)
                .map(RowFilter::column)
                .toList();
    }

    public List<Option> all(String name) {
        return options.stream().filter(option -> option.name().equals(name)).toList();
    }

    public boolean has(String name) {
        return !all(name).isEmpty();
    }

    Request request(boolean digits) {
        Map<String, Double> where = new LinkedHashMap<>();
        filters().stream().filter(RowFilter::isEquality).forEach(filter -> where.put(filter.column(), filter.value()));
        return new Request(sources(), columns(), where, digits);
    }

    /** Options that name columns make a table without a header a result. */
    private Table headed(Table table, List<String> like) {
        if (table.hasHeader()) {
            return table;
        }
        List<String> own = new ArrayList<>(like);
        own.removeIf(name -> Names.isCompanion(name) || (fixed().contains(name) && !name.equals("x")));
        Table headed = table.namedLike(like).namedLike(own);
        if (headed.hasHeader() && headed.columns().stream().anyMatch(Names::isCompanion)) {
            return headed.noting(List.of("it has no header, and was taken as " + String.join(", ", headed.columns())));
        }
        if (Stream.of("--columns", "--scale", "--shift", "--basis", "--reverse").noneMatch(this::has)) {
            return headed;
        }
        return headed.namedLike(columns().size() == 1 ? columns() : List.of("u0"))
                .asResult();
    }

    private Map<String, String> sources() {
        Map<String, String> sources = new LinkedHashMap<>();
        for (Option map : all("--map")) {
            int equals = map.value().lastIndexOf('=');
            String target = map.value().substring(equals + 1).strip().toLowerCase(Locale.ROOT);
            if (sources.containsValue(target)
                    || sources.put(map.value().substring(0, equals).strip(), target) != null) {
                throw map.error("one of these names is in another --map too.");
            }
        }
        return sources;
    }

    private List<RowFilter> filters() {
        return all("--where").stream().map(RowFilter::of).toList();
    }

    private Optional<Option> last(String name) {
        return all(name).stream().reduce((first, second) -> second);
    }

    /** As they are typed into a shell. */
    @Override
    public String toString() {
        return String.join(" ", options.stream().map(Option::toString).toList());
    }
}
