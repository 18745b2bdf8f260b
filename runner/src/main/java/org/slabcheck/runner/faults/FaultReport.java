package org.slabcheck.runner.faults;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;

/**
 * Which scenarios catch which faults, and what turns each claim red. Neither is tried unless every control is sound.
 *
 * @param everyCatch whether a fault's row has all its catches, or only the first
 */
public record FaultReport(List<ControlRow> controls, List<FaultRow> faults, boolean everyCatch, List<ClaimRow> claims) {
    /** How much a scenario knows of the solver. */
    public enum Kind {
        BLACK_BOX,
        SAME_SCHEME,
        OTHER;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A scenario that did not pass. */
    public record Catch(String scenario, Kind kind, String message) {
        static Catch of(ScenarioResult result) {
            Kind kind = result.id().startsWith("black-box/") ? Kind.BLACK_BOX : Kind.OTHER;
            return new Catch(
                    result.id(),
                    result.tags().contains(Trial.SAME_SCHEME) ? Kind.SAME_SCHEME : kind,
                    result.message().lines().findFirst().orElse(""));
        }
    }

    /**
     * A correct solver.
     *
     * @param red what it did not pass. A rebuilt one is still sound if that includes no black-box scenario.
     */
    public record ControlRow(String control, long passed, List<Catch> red, boolean ranOutOfTime, boolean sound) {
        static ControlRow of(Control control, Trial trial) {
            long passed = trial.results().stream()
                    .filter(result -> result.status() == Status.PASSED)
                    .count();
            List<Catch> red = trial.results().stream()
                    .filter(result -> result.status().isRed())
                    .map(Catch::of)
                    .toList();
            boolean excused = red.stream().allMatch(failed -> control.isRebuilt() && failed.kind() == Kind.OTHER);
            return new ControlRow(
                    control.description,
                    passed,
                    red,
                    trial.ranOutOfTime(),
                    passed > 0 && excused && !trial.ranOutOfTime());
        }
    }

    /** A wrong solver. */
    public record FaultRow(String name, String mistake, String control, List<Catch> caughtBy, boolean ranOutOfTime) {
        static FaultRow of(Fault fault, Trial trial) {
            List<Catch> catches = trial.catches().stream().map(Catch::of).toList();
            return new FaultRow(
                    fault.name(), fault.mistake(), fault.control().description, catches, trial.ranOutOfTime());
        }

        long count(Kind kind) {
            return caughtBy.stream().filter(caught -> caught.kind() == kind).count();
        }
    }

    /**
     * A claim, and what should turn it red.
     *
     * @param fault the seeded fault that the ledger names, or empty
     * @param control the change to its scenarios that stands in for a fault, or empty
     * @param scenario the one that turned red, or empty
     * @param message that of its failed check, or else why the claim has no teeth
     */
    public record ClaimRow(
            String claim, String fault, String control, boolean bites, String scenario, String message) {}

    FaultReport with(List<ClaimRow> rows) {
        return new FaultReport(controls, faults, everyCatch, List.copyOf(rows));
    }

    boolean isSound() {
        return controls.stream().allMatch(ControlRow::sound);
    }

    public boolean passed() {
        return isSound()
                && faults.size() + claims.size() > 0
                && survivors().isEmpty()
                && toothless().isEmpty();
    }

    /** The claims that nothing turned red. */
    public List<String> toothless() {
        return claims.stream().filter(row -> !row.bites()).map(ClaimRow::claim).toList();
    }

    public List<String> survivors() {
        return faults.stream()
                .filter(fault -> fault.caughtBy().isEmpty())
                .map(FaultRow::name)
                .toList();
    }

    public String text() {
        return FaultText.of(this);
    }
}
