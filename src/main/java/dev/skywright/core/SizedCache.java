package dev.skywright.core;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the most recently used values up to a budget of bytes, and always the newest. Thread-safe. */
public final class SizedCache<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final long budget;
    private final ToLongFunction<V> weigh;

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

    public synchronized @Nullable V peek(K key) {
        return values.get(key);
    }

    private synchronized V keep(K key, V value) {
        values.put(key, value);
        long total = values.values().stream().mapToLong(weigh).sum();
        for (Iterator<V> oldest = values.values().iterator(); total > budget && values.size() > 1; oldest.remove()) {
            total -= weigh.applyAsLong(oldest.next());
        }
        return value;
    }
}
