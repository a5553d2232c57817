package dev.skywright.core;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the most recently used values up to a budget of bytes, and always the newest. All are softly held, so they give
 * way before memory runs out. Thread-safe.
 */
public final class SizedCache<K, V> {
    private final Map<K, Kept<V>> values = new LinkedHashMap<>(16, 0.75f, true);
    private final long budget;
    private final ToLongFunction<V> weigh;

    /** The time at which each running {@link #pinDuring} began, oldest first. */
    private final NavigableSet<Long> pins = new TreeSet<>();
    /** Counts the pins so far, which is all the time that the cache needs. */
    private long clock;

    private record Kept<V>(SoftReference<V> value, long bytes, long usedAt) {}

    /** {@code heapShare} is the part of the heap limit that the cache may fill. */
    public SizedCache(double heapShare, ToLongFunction<V> weigh) {
        budget = (long) (heapShare * (double) Runtime.getRuntime().maxMemory());
        this.weigh = weigh;
    }

    /** The cached value, or a new one. Making it holds no lock, so other threads never wait for it. */
    public V get(K key, Supplier<V> make) {
        V known = peek(key);
        return known == null ? keep(key, make.get()) : known;
    }

    /** Forgets the values of the keys that match, even if they are pinned. */
    public synchronized void removeIf(Predicate<K> stale) {
        values.keySet().removeIf(stale);
    }

    /** Runs work, and lets whatever is used meanwhile exceed the budget until it ends. */
    public void pinDuring(Runnable work) {
        long start = pin();
        try {
            work.run();
        } finally {
            unpin(start);
        }
    }

    private synchronized long pin() {
        pins.add(++clock);
        return clock;
    }

    private synchronized void unpin(long start) {
        pins.remove(start);
        evict();
    }

    private synchronized @Nullable V peek(K key) {
        Kept<V> kept = values.computeIfPresent(key, (same, old) -> new Kept<>(old.value, old.bytes, clock));
        return kept == null ? null : kept.value.get();
    }

    private synchronized V keep(K key, V value) {
        values.put(key, new Kept<>(new SoftReference<>(value), weigh.applyAsLong(value), clock));
        evict();
        return value;
    }

    private void evict() {
        values.values().removeIf(kept -> kept.value.refersTo(null));
        long total = values.values().stream().mapToLong(Kept::bytes).sum();
        long pinnedSince = pins.isEmpty() ? Long.MAX_VALUE : pins.first();
        Iterator<Kept<V>> oldestFirst = values.values().iterator();
        while (total > budget && values.size() > 1) {
            Kept<V> oldest = oldestFirst.next();
            if (oldest.usedAt >= pinnedSince) {
                return;
            }
            total -= oldest.bytes;
            oldestFirst.remove();
        }
    }
}
