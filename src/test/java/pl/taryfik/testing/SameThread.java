package pl.taryfik.testing;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import pl.taryfik.background.Background;

/** Does background work at once on the caller's thread, or holds it so that a test can act while it is "running". */
public final class SameThread implements Background {
    private final Queue<Runnable> held = new ArrayDeque<>();
    private final List<Runnable> delayed = new ArrayList<>();
    private boolean holding;

    @Override
    public void run(Runnable work) {
        if (holding) {
            held.add(work);
        } else {
            work.run();
        }
    }

    @Override
    public Executor atMost(int atOnce) {
        return this::run;
    }

    @Override
    public void inOrder(Runnable work) {
        run(work);
    }

    @Override
    public void deliver(Runnable action) {
        run(action);
    }

    @Override
    public void after(Duration delay, Runnable work) {
        delayed.add(work);
    }

    /** From now on, work and deliveries wait for {@link #step} or {@link #release}. */
    public void hold() {
        holding = true;
    }

    /** Runs the oldest thing that is held. */
    public void step() {
        held.remove().run();
    }

    public void release() {
        while (!held.isEmpty()) {
            step();
        }
        holding = false;
    }

    /** Lets every delay end, ahead of whatever is held. */
    public void passTime() {
        boolean before = holding;
        List<Runnable> due = List.copyOf(delayed);
        delayed.clear();
        holding = false;
        due.forEach(Runnable::run);
        holding = before;
    }
}
