package pl.taryfik.background;

import java.time.Duration;
import java.util.concurrent.Executor;

/**
 * Where work runs that its caller must not wait for. A program makes one {@link Threads} and hands it on by
 * constructor, and tests hand on one that uses their own thread. Work with a result goes through a
 * {@link BackgroundTask}.
 */
public interface Background {
    /** Starts work at once. It is abandoned if the program ends. */
    void run(Runnable work);

    /** For many pieces of work, of which only so many should run at once. */
    Executor atMost(int atOnce);

    /** Queues work that writes. Such work runs one piece at a time, and the program does not end before it does. */
    void inOrder(Runnable work);

    /** Runs a short action on the owner's thread, which is the window's where there is a window. */
    void deliver(Runnable action);

    /** Starts work after a delay, unless the program has ended by then. */
    void after(Duration delay, Runnable work);
}
