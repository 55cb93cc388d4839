package pl.taryfik.background;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The program's threads. None starts before it has work, and none keeps the program alive. */
public final class Threads implements Background {
    private final Executor owner;
    private final Executor pool = Executors.newCachedThreadPool(named("background"));
    private final Executor writer = Executors.newSingleThreadExecutor(named("writer"));
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(named("timer"));

    /** {@code owner} runs what is delivered. */
    public Threads(Executor owner) {
        this.owner = owner;
    }

    /** For a program without a window, where an outcome is handled on the thread that reached it. */
    public static Threads withoutWindow() {
        return new Threads(Runnable::run);
    }

    @Override
    public void run(Runnable work) {
        pool.execute(work);
    }

    @Override
    public Executor atMost(int atOnce) {
        ThreadPoolExecutor some = new ThreadPoolExecutor(
                atOnce, atOnce, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), named("batch"));
        // Its threads end when idle, so nobody has to close it.
        some.allowCoreThreadTimeOut(true);
        return some;
    }

    @Override
    public void inOrder(Runnable work) {
        writer.execute(work);
    }

    @Override
    public void deliver(Runnable action) {
        owner.execute(action);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The work fails on the pool, where the thread's handler hears of it.
    public void after(Duration delay, Runnable work) {
        timer.schedule(() -> run(work), delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** However the program ends, short of being killed, it first finishes the queued writes and then runs this. */
    public void atExit(Runnable last) {
        Runnable finish = () -> CompletableFuture.runAsync(last, writer).join();
        Runtime.getRuntime().addShutdownHook(new Thread(finish, "exit"));
    }

    private static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
