package org.slabcheck.features.context;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slabcheck.reports.run.Attachment;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.Csv;
import org.slabcheck.reports.run.Measurements;
import org.slabcheck.reports.run.Measurements.Comparison;
import org.slabcheck.reports.run.Measurements.Finding;
import org.slabcheck.reports.run.Measurements.Metric;

/**
 * What one scenario shows the reader. Steps get it through their constructor, and record before they check, so that a
 * failed scenario carries its numbers too.
 */
public final class Evidence {
    private final AttachmentFiles files;
    private final List<Attachment> attachments = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Comparison> comparisons = new ArrayList<>();
    private final List<Metric> metrics = new ArrayList<>();
    private final List<Map<String, Object>> notes = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean exact;
    private long samples;
    private boolean hasResult;

    public Evidence(AttachmentFiles files) {
        this.files = files;
    }

    /** A measured table. Cells are printed as they are, so round them first. */
    public void table(String title, List<String> header, List<? extends List<?>> rows) {
        attachments.add(files.add(title, "csv", Csv.of(header, rows)));
    }

    /** A figure, and the data that it draws. */
    public void figure(String title, String svg, String csv) {
        attachments.add(files.add(title, "svg", svg));
        attachments.add(files.add(title + " (data)", "csv", csv));
    }

    public void text(String title, String text) {
        attachments.add(files.add(title, "txt", text));
    }

    /** Input for a program, such as a failing case: JSON if the name ends in .json, else TOML. */
    public void file(String name, String text) {
        attachments.add(files.add(name, name.endsWith(".json") ? "json" : "toml", text));
    }

    /** A record for the overview of the whole run. Its values are finite numbers, texts, and lists or maps of them. */
    public void note(Map<String, ?> values) {
        notes.add(new LinkedHashMap<>(values));
    }

    /**
     * A number for the ledger's rows of this scenario's claims. It must print the same on every machine.
     *
     * @param paper what the paper prints for this quantity, or "" if nothing
     */
    public void finding(String quantity, String paper, String measured) {
        findingFor("", quantity, paper, measured);
    }

    /** A finding for only one of the scenario's claims. */
    public void findingFor(String claim, String quantity, String paper, String measured) {
        findings.add(new Finding(claim, quantity, paper, measured));
    }

    /** Takes back this scenario's findings of that name. */
    public void withdrawFinding(String quantity) {
        findings.removeIf(finding -> finding.quantity().equals(quantity));
    }

    /** Something that casts doubt on the result, for the report and standard error. It fails nothing. */
    public void warning(String text) {
        warnings.add(text);
    }

    /**
     * A comparison that the step made. This records it and checks nothing.
     *
     * @param used the gap divided by the tolerance, for the worst entry
     * @param roundOff whether the gap is only round-off, so that a small {@code used} is no sign of a loose tolerance
     */
    public void comparison(String what, String tolerance, String reason, double used, boolean roundOff) {
        comparisons.add(new Comparison(what, tolerance, reason, used, roundOff));
    }

    /** An error or an order to follow from run to run, by its name within this scenario. */
    public void metric(String name, double value) {
        metrics.add(new Metric(name, value));
    }

    /** Says that the scenario works in exact arithmetic. With neither this nor {@link #sampled}, it is one run. */
    public void exactArithmetic() {
        exact = true;
    }

    /** Adds to the number of seeded states that the scenario drew. */
    public void sampled(long states) {
        samples += states;
    }

    /** Says that the solver under test gave the scenario a result. */
    public void gotResult() {
        hasResult = true;
    }

    public boolean hasResult() {
        return hasResult;
    }

    /** The attachments since the last call, which are those of the step that has just ended. */
    public List<Attachment> takeAttachments() {
        List<Attachment> taken = List.copyOf(attachments);
        attachments.clear();
        return taken;
    }

    public Measurements measurements() {
        return new Measurements(
                List.copyOf(findings),
                List.copyOf(comparisons),
                List.copyOf(metrics),
                exact,
                samples,
                List.copyOf(notes),
                List.copyOf(warnings));
    }
}
