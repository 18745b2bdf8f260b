package org.slabcheck.features.steps.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;

/** What one scenario's checks have measured, on its way to the ledger, and what their failures should point to. */
public final class Notes {
    /** What an outside solver is asked to print. The tightest tolerances rest on it. */
    public static final int DIGITS = 8;

    final Evidence evidence;
    private final Map<String, Measured> recorded = new HashMap<>();
    private @Nullable Measured last;
    private String text = "";
    private String suspect = "";
    private BooleanSupplier fewDigits = () -> false;

    public Notes(Evidence evidence) {
        this.evidence = evidence;
    }

    /** There is something new to check. {@code rounded} tells whether it was printed with too few digits. */
    public void restart(BooleanSupplier rounded) {
        last = null;
        fewDigits = rounded;
    }

    /** Keeps what a check has found, for a step that records it. */
    public void note(Measured measured, String found) {
        last = measured;
        text = found;
        if (!measured.about().isEmpty()) {
            evidence.withdrawFinding(title(measured));
            evidence.finding(title(measured), "", found);
        }
    }

    public void note(String name, String found) {
        note(name, "", found);
    }

    /** For a finding that is no number. */
    public void note(String name, String about, String found) {
        note(
                Measured.of(List.of(Sample.of(Subject.Named.NONE, Double.NaN)))
                        .named(name)
                        .about(about),
                found);
    }

    /** Puts the last note into the ledger, in place of the row that it got unasked. */
    public void record(String name, String paper) {
        if (last == null) {
            throw new InputException("There is nothing to record. Put this step right after a check.");
        }
        if (name.isBlank()) {
            throw new InputException("A number in the ledger needs a name.");
        }
        evidence.withdrawFinding(title(last));
        evidence.finding(name, paper, text);
        recorded.put(name, last);
        last = null;
    }

    public Measured recorded(String name) {
        Measured measured = recorded.get(name);
        if (measured == null) {
            throw new InputException("Nothing was recorded as \"" + name + "\" in this scenario."
                    + Spelling.suggestion(name, recorded.keySet()));
        }
        return measured;
    }

    public void suspect(String part) {
        suspect = part;
    }

    /**
     * The sentence that ends a failure's message, with its leading space, if the scenario names a suspect.
     *
     * @param advice what the numbers themselves point to, or empty
     */
    public String advice(double gap, String advice) {
        boolean rounded = gap < 1e-4 && fewDigits.getAsBoolean();
        String first = rounded ? "that the table has " + DIGITS + " significant digits or more" : advice;
        String parts = first.isEmpty() || suspect.isEmpty() ? first + suspect : first + "; then " + suspect;
        return rounded || !suspect.isEmpty() ? " Check " + parts + "." : "";
    }

    private static String title(Measured measured) {
        return measured.name() + ", " + measured.about();
    }
}
