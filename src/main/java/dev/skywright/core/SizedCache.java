package dev.skywright.core;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the most recently used values up to a budget of bytes, and always the newest. They give way before memory runs out. Thread-safe. */
public final class SizedCache<K, V> {
    private final Map<K, Kept<V>> values = new LinkedHashMap<>(16, 0.75f, true);
    private final long budget;
    private final ToLongFunction<V> weigh;

    private record Kept<V>(SoftReference<V> value, long bytes) {}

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

    private synchronized @Nullable V peek(K key) {
        Kept<V> kept = values.get(key);
        return kept == null ? null : kept.value.get();
    }

    private synchronized V keep(K key, V value) {
        values.values().removeIf(kept -> kept.value.refersTo(null));
        values.put(key, new Kept<>(new SoftReference<>(value), weigh.applyAsLong(value)));
        long total = values.values().stream().mapToLong(Kept::bytes).sum();
        for (Iterator<Kept<V>> oldest = values.values().iterator();
                total > budget && values.size() > 1;
                oldest.remove()) {
            total -= oldest.next().bytes;
        }
        return value;
    }
}
