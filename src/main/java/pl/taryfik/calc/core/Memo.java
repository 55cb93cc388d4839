package pl.taryfik.calc.core;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the few most recently used results of a pure function. */
public final class Memo<K, V> {
    private final int capacity;
    private final Map<K, V> results = new LinkedHashMap<>(16, 0.75f, true);

    public Memo(int capacity) {
        this.capacity = capacity;
    }

    public synchronized V get(K key, Supplier<V> compute) {
        V result = results.computeIfAbsent(key, any -> compute.get());
        if (results.size() > capacity) {
            results.remove(results.keySet().iterator().next());
        }
        return result;
    }
}
