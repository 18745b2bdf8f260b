package org.slabcheck.features.steps.measure;

import static org.slabcheck.reference.Numbers.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractAssert;
import org.hipparchus.fraction.BigFraction;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.solver.exact.Fractions;

/** Assertions on every number of a quantity. Each records before it judges, so a failed scenario has its numbers too. */
public final class MeasuredAssert extends AbstractAssert<MeasuredAssert, Measured> {
    /** A gap below this is round-off, which says nothing about whether the tolerance is loose. */
    private static final double ROUND_OFF = 1e-12;

    private final Notes notes;

    private MeasuredAssert(Measured actual, Notes notes) {
        super(actual, MeasuredAssert.class);
        this.notes = notes;
    }

    public static MeasuredAssert assertThat(Measured actual, Notes notes) {
        return new MeasuredAssert(actual, notes);
    }

    public void isBetween(double low, double high, String reason) {
        notes.note(actual, actual.text(4));
        notes.evidence.text("Measured", "The " + actual.name() + ": " + actual.text(7) + ".");
        String wanted = "between " + text(low) + " and " + text(high);
        require(worst(-1), Bound.AT_LEAST, low, wanted, reason);
        require(worst(1), Bound.AT_MOST, high, wanted, reason);
    }

    public void isBounded(Bound bound, double limit, String reason) {
        Sample worst = worst(bound.sign());
        double value = worst.values()[0];
        boolean many = actual.values().length > 1;
        notes.note(actual, (many ? bound.sign() > 0 ? "at most " : "at least " : "") + text(value, 3));
        if (bound.sign() > 0 && limit > 0 && value >= 0) {
            String why = reason.isEmpty() && limit <= 1e-6 ? "exact but for round-off" : reason;
            notes.evidence.comparison(actual.name(), text(limit), why, value / limit, value <= ROUND_OFF);
        } else {
            notes.evidence.text("Measured", "The " + actual.name() + ": " + actual.text(7) + ".");
        }
        require(worst, bound, limit, bound + " " + text(limit), reason);
    }

    /** {@code expected} has a list for each sample. */
    public void isCloseTo(List<List<BigDecimal>> expected, Allowance allowance, String reason) {
        Gap worst = null;
        List<Sample> shown = new ArrayList<>();
        boolean zerosPass = true;
        for (int s = 0; s < expected.size(); s++) {
            Sample sample = actual.samples().get(s);
            List<Gap> gaps = gaps(sample, expected.get(s), allowance);
            for (Gap gap : gaps) {
                worst = worst == null || gap.used() > worst.used() ? gap : worst;
                zerosPass &= gap.tolerance.used(0, gap.expected()) <= 1;
            }
            // What cannot be told from an expected 0 is noise, and has no place in the ledger.
            shown.add(Sample.of(
                    sample.subject(),
                    gaps.stream()
                            .mapToDouble(gap -> gap.expected() == 0 && gap.used() <= 1 ? 0 : gap.value())
                            .toArray()));
        }
        Gap gap = Objects.requireNonNull(worst);
        double size = Math.abs(gap.value() - gap.expected());
        String allowed = gap.tolerance.rtol() == 0 ? text(gap.tolerance.atol(), 6) : gap.tolerance.toString();
        notes.note(actual, actual.with(shown).text(allowance.digits() == 0 ? 6 : 5));
        notes.evidence.comparison(
                actual.name() + gap.sample.where(gap.entry),
                allowed,
                reason,
                gap.used(),
                size <= ROUND_OFF * (gap.expected() == 0 ? 1 : Math.abs(gap.expected())));
        if (zerosPass && expected.stream().flatMap(List::stream).anyMatch(value -> value.signum() != 0)) {
            notes.evidence.warning("the tolerance for the " + actual.name() + " is so wide that 0 would meet it.");
        }
        if (gap.used() > 1) {
            boolean whole = gap.sample.places() == null && gap.wanted.length > 1;
            throw failure(
                    "The %s%s %s %s, not %s: off by %s, where %s is allowed (%s).%s",
                    actual.name(),
                    gap.sample.where(gap.entry),
                    whole ? "are" : "is",
                    whole ? Measured.text(gap.sample.values(), 12) : text(gap.value(), 12),
                    whole ? Measured.text(gap.wanted, 15) : text(gap.expected()),
                    text(size, 3),
                    allowed,
                    reason,
                    notes.advice(size, actual.advice()));
        }
    }

    /** Each sample has a number that does not round to its own, and none that is not finite. */
    public void doesNotRoundTo(List<List<BigDecimal>> printed) {
        notes.note(actual, actual.text(5));
        for (int s = 0; s < printed.size(); s++) {
            Sample sample = actual.samples().get(s);
            if (gaps(sample, printed.get(s), Allowance.ROUNDING).stream().allMatch(gap -> gap.used() <= 1)
                    || !Arrays.stream(sample.values()).allMatch(Double::isFinite)) {
                throw failure(
                        "The %s%s is %s, which is no evidence against the printed value.",
                        actual.name(), sample.where(0), Measured.text(sample.values(), 7));
            }
        }
    }

    public void isExactly(List<List<BigDecimal>> expected) {
        for (int s = 0; s < expected.size(); s++) {
            Sample sample = actual.samples().get(s);
            if (sample.fractions().isEmpty()) {
                throw new InputException("Only counts and exact moments can be compared exactly. Those are full moments"
                        + " given as numbers, after time steps of Laplace-Beltrami or isotropic scattering. For the "
                        + actual.name() + " this step needs exact moments or a tolerance.");
            }
            if (sample.subject().inFractions()) {
                notes.evidence.exactArithmetic();
            }
            List<BigFraction> wanted =
                    expected.get(s).stream().map(Fractions::of).toList();
            if (s == 0) {
                notes.note(actual, expected.size() == 1 ? fractions(sample.fractions()) : actual.text(9));
            }
            if (!sample.fractions().equals(wanted)) {
                throw failure(
                        "The %s%s %s %s, not %s.%s",
                        actual.name(),
                        sample.where(0),
                        sample.values().length > 1 ? "are" : "is",
                        fractions(sample.fractions()),
                        fractions(wanted),
                        actual.advice().isEmpty() ? "" : " Check " + actual.advice() + ".");
            }
        }
    }

    /** Along each sample, or from sample to sample if each is one number. {@code sign} is 1 to rise and −1 to fall. */
    public void movesStrictly(int sign) {
        boolean across = actual.values().length == actual.samples().size();
        List<Sample> series = across
                ? List.of(Sample.field(
                        Subject.Named.NONE,
                        actual.values(),
                        i -> actual.samples().get(i).where(0).strip()))
                : actual.samples();
        notes.note(actual, actual.text(4));
        for (Sample sample : series) {
            double[] values = sample.values();
            if (values.length < 2) {
                throw new InputException(
                        "The " + actual.name() + " has only one value here, so it cannot fall or rise.");
            }
            for (int i = 1; i < values.length; i++) {
                if (!(sign * values[i] > sign * values[i - 1])) {
                    throw failure(
                            "The %s goes from %s%s to %s%s; it should %s.",
                            actual.name(),
                            text(values[i - 1]),
                            sample.where(i - 1),
                            text(values[i]),
                            sample.where(i),
                            sign > 0 ? "rise" : "fall");
                }
            }
        }
    }

    private Sample worst(int sign) {
        return actual.samples().stream()
                .map(sample -> sample.extreme(sign))
                .max(Comparator.comparingDouble(sample -> sign * sample.values()[0]))
                .orElseThrow();
    }

    private void require(Sample worst, Bound bound, double limit, String wanted, String reason) {
        double value = worst.values()[0];
        if (!bound.holds(value, limit) || Double.isInfinite(value)) {
            throw failure(
                    "The %s%s is %s; it should be %s%s.%s",
                    actual.name(),
                    worst.where(0),
                    text(value, 9),
                    wanted,
                    reason.isEmpty() ? "" : " (" + reason + ")",
                    notes.advice(Math.abs(value - limit), actual.advice()));
        }
    }

    private List<Gap> gaps(Sample sample, List<BigDecimal> expected, Allowance allowance) {
        if (expected.size() != sample.values().length) {
            throw new InputException("The step has " + expected.size() + " numbers for the " + sample.values().length
                    + " of the " + actual.name() + ".");
        }
        double[] wanted = expected.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        return IntStream.range(0, wanted.length)
                .mapToObj(i -> new Gap(sample, wanted, i, allowance.at(expected.get(i))))
                .toList();
    }

    private static String fractions(List<BigFraction> values) {
        return Measured.bracketed(values.stream().map(Fractions::text).toList());
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Gap(Sample sample, double[] wanted, int entry, Tolerance tolerance) {
        double value() {
            return sample.values()[entry];
        }

        double expected() {
            return wanted[entry];
        }

        double used() {
            return tolerance.used(value(), expected());
        }
    }
}
