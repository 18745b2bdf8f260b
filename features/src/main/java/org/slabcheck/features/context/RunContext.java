package org.slabcheck.features.context;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** What the scenarios of one run share. Steps get it through their constructor. */
public final class RunContext {
    private final RunSettings settings;
    private final Map<Key, CompletableFuture<Object>> memo = new ConcurrentHashMap<>();

    private record Key(Class<?> type, Object key) {}

    public RunContext(RunSettings settings) {
        this.settings = settings;
    }

    public long seed() {
        return settings.seed();
    }

    public boolean quick() {
        return settings.quick();
    }

    public double expectedOrder() {
        return settings.expectedOrder();
    }

    public boolean sameScheme() {
        return settings.sameScheme();
    }

    /** The object that the run was given for this type, such as a solver to test in place of the built-in one. */
    public <T> Optional<T> provided(Class<T> type) {
        return Optional.ofNullable(settings.provided().get(type)).map(type::cast);
    }

    /**
     * Computes a value once a run for equal keys. Other scenarios wait for it, and get the same exception if it fails.
     * They share the value, so nobody may change it, and evidence is recorded outside {@code compute}.
     */
    public <T> T memo(Object key, Class<T> type, Supplier<T> compute) {
        CompletableFuture<Object> mine = new CompletableFuture<>();
        CompletableFuture<Object> first = memo.putIfAbsent(new Key(type, key), mine);
        if (first == null) {
            try {
                T value = compute.get();
                mine.complete(value);
                return value;
            } catch (RuntimeException | Error e) {
                mine.completeExceptionally(new CompletionException(e));
                throw e;
            }
        }
        try {
            return type.cast(first.join());
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
