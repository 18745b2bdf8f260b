package org.slabcheck.cli;

import static java.util.Map.entry;

import java.util.Map;

/** The example with which each command's help ends. Each fits on one line of the help. */
final class Examples {
    private static final Map<String, String> ARGUMENTS = Map.ofEntries(
            entry("verify", "--tags @claim:first-order"),
            entry("report", "shards/1 shards/2 --out merged"),
            entry("steps", "exact"),
            entry("faults", "missing-half"),
            entry("init", "python my-solver"),
            entry("run", "plane-source --model M2 --cells 400 --out m2.csv --plot m2.svg"),
            entry("exact", "reed-steady --at 2,4,8 --moments 2 --tolerance 1e-9"),
            entry("converge", "manufactured --cells 40,80,160 --expect-order 1"),
            entry("compare", "mine.csv reference.csv --rtol 1e-6 --atol 1e-12"),
            entry("realizable", "1 0.5 1/3"),
            entry("accept", "mine --dir references --case reed --why 'First recording'"),
            entry("cases", "plane-source"),
            entry("completion", "> slabcheck.bash"));

    private Examples() {}

    static String footer(String command) {
        return "%nExample:%n  slabcheck " + command + " " + ARGUMENTS.getOrDefault(command, "");
    }
}
