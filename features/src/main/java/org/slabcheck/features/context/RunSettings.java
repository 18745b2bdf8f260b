package org.slabcheck.features.context;

import java.util.HashMap;
import java.util.Map;

/**
 * What all scenarios of a run are told.
 *
 * @param jobs how many scenarios run at once
 * @param provided objects for the steps by their type, such as the solver under test
 */
public record RunSettings(
        long seed, boolean quick, double expectedOrder, boolean sameScheme, int jobs, Map<Class<?>, Object> provided) {
    public static final long DEFAULT_SEED = 2016;

    public static RunSettings defaults() {
        return new RunSettings(
                DEFAULT_SEED, false, 1, false, Runtime.getRuntime().availableProcessors(), Map.of());
    }

    public RunSettings expecting(double order, boolean digitForDigit) {
        return new RunSettings(seed, quick, order, digitForDigit, jobs, provided);
    }

    public <T> RunSettings providing(Class<T> type, T value) {
        Map<Class<?>, Object> more = new HashMap<>(provided);
        more.put(type, value);
        return new RunSettings(seed, quick, expectedOrder, sameScheme, jobs, Map.copyOf(more));
    }
}
