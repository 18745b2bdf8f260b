package org.slabcheck.runner.faults;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.slabcheck.runner.faults.FaultReport.Catch;
import org.slabcheck.runner.faults.FaultReport.ClaimRow;
import org.slabcheck.runner.faults.FaultReport.ControlRow;
import org.slabcheck.runner.faults.FaultReport.FaultRow;
import org.slabcheck.runner.faults.FaultReport.Kind;

/** The report for the console. */
final class FaultText {
    private FaultText() {}

    static String of(FaultReport report) {
        List<String> parts = new ArrayList<>();
        if (!report.controls().isEmpty()) {
            parts.add("Controls, with no fault:\n" + each(report.controls(), FaultText::control));
        }
        if (!report.isSound()) {
            parts.add("A control is not sound, so a catch would show nothing. No fault was run.");
        }
        List<FaultRow> faults = report.faults();
        boolean inFull = !report.everyCatch() || faults.size() <= Faults.FEW;
        parts.add(each(faults, fault -> catches(fault, inFull)));
        if (report.everyCatch() && !faults.isEmpty()) {
            parts.add("Scenarios that catch each fault:\n" + row("fault", "black-box", "same-scheme", "other", "")
                    + each(faults, FaultText::counts));
        }
        parts.add(each(report.claims(), FaultText::claim));
        parts.add(faultSummary(report) + claimSummary(report));
        return parts.stream()
                .filter(part -> !part.isEmpty())
                .collect(joining("\n"))
                .stripTrailing();
    }

    private static String faultSummary(FaultReport report) {
        int count = report.faults().size();
        long alone = report.faults().stream()
                .filter(fault -> fault.count(Kind.BLACK_BOX) > 0)
                .count();
        return count == 0
                ? ""
                : "Caught: " + (count - report.survivors().size()) + " of " + count
                        + "; by the black-box scenarios alone: " + alone + ".\n"
                        + names("Survived", report.survivors());
    }

    private static String claimSummary(FaultReport report) {
        int count = report.claims().size();
        return count == 0
                ? ""
                : "Claims that turn red: " + (count - report.toothless().size()) + " of " + count + ".\n"
                        + names("Without teeth", report.toothless());
    }

    private static String names(String label, List<String> names) {
        return names.isEmpty() ? "" : label + ": " + String.join(", ", names) + ".\n";
    }

    private static String claim(ClaimRow row) {
        String cause = row.fault().isEmpty() ? row.control() : "the fault " + row.fault();
        return row.bites()
                ? "claim " + row.claim() + " turns red with " + cause + "\n" + red(row.scenario(), row.message())
                : "claim " + row.claim() + " HAS NO TEETH\n    " + row.message() + "\n";
    }

    private static String counts(FaultRow fault) {
        return row(
                fault.name(),
                fault.count(Kind.BLACK_BOX),
                fault.count(Kind.SAME_SCHEME),
                fault.count(Kind.OTHER),
                fault.caughtBy().isEmpty() ? "SURVIVED" : "");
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
        String head = fault.name() + ": " + fault.mistake() + (fault.ranOutOfTime() ? " (out of time)\n" : "\n");
        if (fault.caughtBy().isEmpty()) {
            return head + "    SURVIVED\n";
        }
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
        return each(scenarios, caught -> red(caught.scenario(), caught.message()));
    }

    private static String red(String scenario, String message) {
        return "    " + scenario + "\n      " + message + "\n";
    }

    private static <T> String each(List<T> rows, Function<T, String> lines) {
        return rows.stream().map(lines).collect(joining());
    }

    private static String file(Catch caught) {
        return caught.scenario().replaceFirst("(?s)\\.feature: .*", "");
    }

    private static String row(Object... cells) {
        return String.format(Locale.ROOT, "%-24s %9s %11s %6s  %s\n", cells).stripTrailing() + "\n";
    }
}
