package pl.taryfik.calc.core;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the few most recently used results of a pure function. It computes outside its lock, so the window never waits
 * for a study; threads that race for one key may both compute it, and both get the result that was stored first.
 */
public final class Memo<K, V> {
    private final int capacity;
    private final Map<K, V> results = new LinkedHashMap<>(16, 0.75f, true);

    public Memo(int capacity) {
        this.capacity = capacity;
    }

    public V get(K key, Supplier<V> compute) {
        V known = find(key);
        return known != null ? known : keep(key, compute.get());
    }

    private synchronized @Nullable V find(K key) {
        return results.get(key);
    }

    private synchronized V keep(K key, V computed) {
        V result = results.computeIfAbsent(key, any -> computed);
        if (results.size() > capacity) {
            results.remove(results.keySet().iterator().next());
        }
        return result;
    }
}
