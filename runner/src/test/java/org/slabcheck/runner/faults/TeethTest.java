package org.slabcheck.runner.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.slabcheck.reports.ledger.Claim;
import org.slabcheck.reports.ledger.Verdict;
import org.slabcheck.runner.Suite;
import org.slabcheck.runner.faults.FaultReport.ClaimRow;

/** What counts as a claim's teeth. The command {@code slabcheck faults} tries every claim's fault. */
class TeethTest {
    private static final Suite SUITE = Suite.bundled();
    private static final String LOCAL = "implicit-step-local";

    private final Bench bench = new Bench(SUITE, Duration.ofHours(1));

    @Test
    void everyClaimNamesARealFaultOrAControlThatBites() {
        for (Claim claim : SUITE.claims()) {
            if (claim.fault().isEmpty()) {
                ClaimRow row = Teeth.of(claim, bench);
                assertThat(row.bites()).as("%s: %s", claim.id(), row.message()).isTrue();
            } else {
                assertThat(Faults.ALL.stream().map(Fault::name)).contains(claim.fault());
            }
        }
    }

    @Test
    void aFaultThatFailsACheckBites() {
        ClaimRow row = withFault(LOCAL, "update-in-place");
        assertThat(row.bites()).isTrue();
        assertThat(report(row).passed()).isTrue();
        assertThat(report(row).text()).contains("turns red with the fault update-in-place", "1 of 1");
    }

    @Test
    void aFaultThatOnlyOtherClaimsSeeFailsTheCommand() {
        FaultReport report = report(withFault(LOCAL, "doubled-source"));
        assertThat(report.passed()).isFalse();
        assertThat(report.toothless()).containsExactly(LOCAL);
        assertThat(report.text()).contains("HAS NO TEETH", "doubled-source fails no check");
    }

    @Test
    void aMissingOrUnknownFaultIsNoTeeth() {
        assertThat(withFault(LOCAL, ""))
                .matches(row -> !row.bites() && row.message().contains("must name a fault"));
        assertThat(withFault(LOCAL, "mass-leek"))
                .matches(row -> !row.bites() && row.message().contains("mass-leak"));
    }

    @Test
    void aSolverThatGivesUpIsNoTeeth() {
        assertThat(withFault(LOCAL, "downwind-flux").bites()).isFalse();
        assertThat(withFault("mn-entropy-dissipation", "downwind-flux").bites()).isFalse();
    }

    @Test
    void aControlThatChangesNothingOrOnlyBreaksAStepIsNoTeeth() {
        assertThat(withControl("no such text", "other text").bites()).isFalse();
        assertThat(withControl("Then the", "Then no").bites()).isFalse();
    }

    private ClaimRow withFault(String id, String fault) {
        return Teeth.of(new Claim(id, "", "", "", Verdict.CONFIRMED, "", "", fault, Claim.Control.NONE), bench);
    }

    private ClaimRow withControl(String replace, String with) {
        Claim.Control control = new Claim.Control(replace, with);
        return Teeth.of(new Claim(LOCAL, "", "", "", Verdict.CONFIRMED, "", "", "", control), bench);
    }

    private static FaultReport report(ClaimRow row) {
        return new FaultReport(List.of(), List.of(), false, List.of(row));
    }
}
