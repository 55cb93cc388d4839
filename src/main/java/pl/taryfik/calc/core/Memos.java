package pl.taryfik.calc.core;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * What has been worked out from one piece of data. The data hold it, so it goes when they do, and no customer's figures
 * outlive the case. A class declares a {@link Kind} for its own results:
 *
 * <pre>{@code
 * private static final Memos.Kind<Weighing, WeighedUse> WEIGHED = new Memos.Kind<>(128);
 *
 * use.memos().get(WEIGHED, new Weighing(this, days), () -> sum(use, days));
 * }</pre>
 */
public final class Memos {
    private final Map<Kind<?, ?>, Memo<?, ?>> byKind = new ConcurrentHashMap<>();

    /** Names one kind of result, and how many are kept for each piece of data. It holds none itself. */
    @SuppressWarnings("UnusedTypeParameter") // They tie a kind to its keys and results.
    public static final class Kind<K, V> {
        private final int capacity;

        public Kind(int capacity) {
            this.capacity = capacity;
        }
    }

    @SuppressWarnings("unchecked") // A kind's memo is only ever made here, with that kind's types.
    public <K, V> V get(Kind<K, V> kind, K key, Supplier<V> compute) {
        Memo<K, V> memo = (Memo<K, V>) byKind.computeIfAbsent(kind, any -> new Memo<K, V>(any.capacity));
        return memo.get(key, compute);
    }
}
