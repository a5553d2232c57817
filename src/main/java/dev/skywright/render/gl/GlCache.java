package dev.skywright.render.gl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;

/** GL objects made on first use, and deleted once a frame has gone by without them. */
public final class GlCache<K, V extends GlResource> implements GlResource {
    private final Map<K, V> values = new HashMap<>();
    private final Set<K> used = new HashSet<>();
    private final Function<K, V> make;

    public GlCache(Function<K, V> make) {
        this.make = make;
    }

    public V get(K key) {
        used.add(key);
        return values.computeIfAbsent(key, make);
    }

    /** The same, but an object that is unused since the last sweep may change itself to suit the key, which it then reports. */
    public V getOrReuse(K key, BiPredicate<V, K> change) {
        for (K old : values.containsKey(key) ? List.<K>of() : List.copyOf(values.keySet())) {
            V value = Objects.requireNonNull(values.get(old));
            if (!used.contains(old) && change.test(value, key)) {
                values.remove(old);
                values.put(key, value);
                break;
            }
        }
        return get(key);
    }

    public void forEach(Consumer<V> action) {
        values.values().forEach(action);
    }

    /** Deletes what was not asked for since the last sweep. */
    public void sweep() {
        sweepAbove(0);
    }

    /** The same, but only once there are more than {@code kept} objects. */
    public void sweepAbove(int kept) {
        boolean crowded = values.size() > kept;
        values.entrySet().removeIf(entry -> {
            boolean stale = crowded && !used.contains(entry.getKey());
            if (stale) {
                entry.getValue().close();
            }
            return stale;
        });
        used.clear();
    }

    @Override
    public void close() {
        used.clear();
        sweep();
    }
}
