package org.slabcheck.runner.faults;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.slabcheck.runner.Scenario;

/** Which scenario to try first on each fault. It only orders the search, so a stale line costs time and nothing else. */
final class KnownCatches {
    /** From a fault's name to a scenario's id. */
    static final Map<String, String> ALL = read();

    private static final String COSTLY = "black-box/limit";

    private KnownCatches() {}

    /** After the known one come the black-box scenarios, so that a first catch among the others shows that they missed. */
    static List<Scenario> inOrder(Fault fault, List<Scenario> scenarios) {
        String known = ALL.get(fault.name());
        return scenarios.stream()
                .sorted(Comparator.comparing(
                                (Scenario scenario) -> !scenario.id().equals(known))
                        .thenComparing(scenario -> !scenario.isBlackBox())
                        .thenComparing(scenario -> scenario.tags().contains(Trial.SAME_SCHEME))
                        .thenComparing(scenario -> scenario.id().startsWith(COSTLY)))
                .toList();
    }

    private static Map<String, String> read() {
        try (InputStream in = Objects.requireNonNull(KnownCatches.class.getResourceAsStream("known-catches.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" +", 2))
                    .collect(Collectors.toUnmodifiableMap(words -> words[0], words -> words[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
