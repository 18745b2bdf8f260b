package org.slabcheck.reference.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reference.Allowance;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Option;
import org.slabcheck.reference.Reading;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.reference.Values;

/**
 * The options of {@code compare}, and the comparison under them. Immutable.
 *
 * <pre>{@code
 * Verdict verdict = Check.parse("--interpolate --map phi=u0 --atol u0=1e-3").compare(actual, expected);
 * }</pre>
 */
public final class Check {
    /** The closure's default tolerance: two runs of one scheme can differ by that much. */
    private static final Tolerance DEFAULT = new Tolerance(1e-9, 0);

    private static final List<String> OWN = List.of("--rtol", "--atol", "--interpolate", "--batches");
    private static final List<String> OF_BOTH = List.of("--columns", "--where", "--grid");
    private static final List<String> OF_EXPECTED = List.of("--expected-map", "--expected-values", "--expected-basis");

    public static final List<String> OPTIONS =
            Stream.of(OWN, OF_EXPECTED, Reading.OPTIONS).flatMap(List::stream).toList();

    private final Reading actual;
    private final Reading expected;
    private final List<Option> own;

    private Check(Reading actual, Reading expected, List<Option> own) {
        this.actual = actual;
        this.expected = expected;
        this.own = own;
    }

    /** From the words of the command line; there may be none. */
    public static Check parse(String words) {
        return new Check(Reading.PLAIN, Reading.PLAIN, List.of()).with(Option.parse(words));
    }

    public Check with(List<Option> options) {
        Check check = this;
        for (Option option : options) {
            check = check.with(option.name(), option.value());
        }
        return check;
    }

    public Check with(String name, String value) {
        if (OWN.contains(name)) {
            Option option = new Option(name, value);
            List<Option> parts = value.isEmpty() ? List.of(option) : option.parts();
            Check check = new Check(
                    actual,
                    expected,
                    Stream.concat(own.stream(), parts.stream()).toList());
            check.allowance();
            check.batches();
            return check;
        }
        if (OF_EXPECTED.contains(name)) {
            return new Check(actual, expected.with(name.replace("expected-", ""), value), own);
        }
        if (!Reading.OPTIONS.contains(name)) {
            throw new InputException("there is no option " + name + "." + Spelling.suggestion(name, OPTIONS));
        }
        return new Check(actual.with(name, value), OF_BOTH.contains(name) ? expected.with(name, value) : expected, own);
    }

    /** For the columns that have no tolerance of their own. */
    public Check withTolerance(Tolerance tolerance) {
        return with("--rtol", Numbers.text(tolerance.rtol())).with("--atol", Numbers.text(tolerance.atol()));
    }

    /** {@link Reading#load} a file with this, to compare it as the actual table. */
    public Reading actual() {
        return actual;
    }

    public Reading expected() {
        return expected;
    }

    public Verdict compare(Path ours, Path theirs) {
        return compare(actual.load(ours), expected.load(theirs));
    }

    /** The tables are as they were loaded or computed: all options are applied here. */
    public Verdict compare(Table ours, Table theirs) {
        Verdict verdict = new Judge(this, ours, theirs).verdict();
        return verdict.passed() ? verdict : verdict.withHints(new Hints(this, ours, theirs, verdict).find());
    }

    boolean interpolates() {
        return !all("--interpolate").isEmpty();
    }

    boolean aligns() {
        return interpolates()
                || actual.values().filter(kind -> kind != Values.CENTRES).isPresent()
                || expected.values().isPresent();
    }

    boolean hasTolerance() {
        return !all("--rtol").isEmpty() || !all("--atol").isEmpty();
    }

    int batches() {
        int batches = Noise.DEFAULT_BATCHES;
        for (Option option : all("--batches")) {
            if (!(option.number() >= 3 && option.number() <= 1e9 && option.number() % 1 == 0)) {
                throw option.error("give a whole number, at least 3.");
            }
            batches = (int) Math.min(option.number(), 1e5);
        }
        return batches;
    }

    /** A part that a column's own tolerance leaves out is the bare one, or else 0. */
    Allowance allowance() {
        Map<String, Tolerance> columns = new HashMap<>();
        List<Option> given = new ArrayList<>(all("--rtol"));
        given.addAll(all("--atol"));
        given.forEach(option -> columns.put(
                option.column(), new Tolerance(part("--rtol", option.column()), part("--atol", option.column()))));
        Tolerance bare = Optional.ofNullable(columns.remove("")).orElse(DEFAULT);
        return new Allowance(bare, columns, Map.of(), "");
    }

    private double part(String name, String column) {
        return last(name, column).or(() -> last(name, "")).orElse(0.0);
    }

    private Optional<Double> last(String name, String column) {
        return all(name).stream()
                .filter(option -> option.column().equals(column))
                .map(Option::number)
                .reduce((a, b) -> b);
    }

    private List<Option> all(String name) {
        return own.stream().filter(option -> option.name().equals(name)).toList();
    }
}
