package org.slabcheck.runner.faults;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import org.slabcheck.runner.faults.FaultReport.Catch;
import org.slabcheck.runner.faults.FaultReport.ControlRow;
import org.slabcheck.runner.faults.FaultReport.FaultRow;
import org.slabcheck.runner.faults.FaultReport.Kind;

/** The report for the console. */
final class FaultText {
    /** With more faults than this, the scenarios are counted by file and not listed. */
    private static final int LISTED = 3;

    private FaultText() {}

    static String of(FaultReport report) {
        StringBuilder text = new StringBuilder("Controls, with no fault:\n");
        report.controls().forEach(control -> text.append(control(control)));
        List<FaultRow> faults = report.faults();
        if (faults.isEmpty()) {
            return text + "\nA control is not sound, so a catch would show nothing. No fault was run.";
        }
        text.append('\n');
        faults.forEach(fault -> text.append(catches(fault, faults.size() <= LISTED)));
        text.append("\nScenarios that catch each fault:\n");
        text.append(row("fault", "black-box", "same-scheme", "other", ""));
        for (FaultRow fault : faults) {
            text.append(row(
                    fault.name(),
                    fault.count(Kind.BLACK_BOX),
                    fault.count(Kind.SAME_SCHEME),
                    fault.count(Kind.OTHER),
                    (fault.caughtBy().isEmpty() ? "SURVIVED " : "") + (fault.ranOutOfTime() ? "(out of time)" : "")));
        }
        List<String> survivors = report.survivors();
        long alone =
                faults.stream().filter(fault -> fault.count(Kind.BLACK_BOX) > 0).count();
        text.append("\nCaught: " + (faults.size() - survivors.size()) + " of " + faults.size()
                + "; by the black-box scenarios alone: " + alone + ".");
        return text + (survivors.isEmpty() ? "" : "\nSurvived: " + String.join(", ", survivors) + ".");
    }

    private static String control(ControlRow control) {
        String head = "  " + control.control() + ": " + control.passed() + " scenarios pass"
                + (control.ranOutOfTime() ? ", then it ran out of time" : "");
        if (control.red().isEmpty()) {
            return head + "\n";
        }
        return control.sound()
                ? head + "; " + control.red().size() + " need the library's own stage and are set aside\n"
                : head + "; these do not:\n" + listed(control.red());
    }

    private static String catches(FaultRow fault, boolean inFull) {
        String head = fault.name() + ": " + fault.mistake() + "\n";
        if (inFull) {
            return head + listed(fault.caughtBy());
        }
        return head
                + fault.caughtBy().stream()
                        .collect(groupingBy(FaultText::file, LinkedHashMap::new, counting()))
                        .entrySet()
                        .stream()
                        .map(file -> file.getKey() + " (" + file.getValue() + ")")
                        .collect(joining(", ", "    ", "\n"));
    }

    private static String listed(List<Catch> scenarios) {
        return scenarios.stream()
                .map(red -> "    " + red.scenario() + "\n      " + red.message() + "\n")
                .collect(joining());
    }

    private static String file(Catch caught) {
        return caught.scenario().replaceFirst("(?s)\\.feature: .*", "");
    }

    private static String row(Object... cells) {
        return String.format(Locale.ROOT, "%-24s %9s %11s %6s  %s\n", cells).stripTrailing() + "\n";
    }
}
