package pl.taryfik.io.pdf;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** What one PDF has used of each {@link Limit}. */
final class Budget {
    private static final int STEPS_PER_LOOK = 256;

    private final Map<Limit, AtomicLong> used = new EnumMap<>(Limit.class);
    private final long started = System.nanoTime();
    private int steps;

    void spend(Limit limit, long amount) {
        limit.check(used.computeIfAbsent(limit, any -> new AtomicLong()).addAndGet(amount));
        step();
    }

    /** Called in every long loop, to end it when the time is up or the thread is interrupted. */
    void step() {
        if (++steps % STEPS_PER_LOOK == 0) {
            Limit.SECONDS.check(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started));
        }
    }
}
