package pl.taryfik.background;

import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;

/**
 * A job with a result, run away from its owner's thread. Call it on that thread; progress and the outcome come back
 * there. Unless a job is cancelled, exactly one of {@code onDone} and {@code onFault} hears of it, whatever it throws.
 *
 * <pre>{@code
 * task.run(() -> CaseFiles.read(path), this::show, fault -> prompts.refuse(fault.reason()));
 * }</pre>
 */
public final class BackgroundTask {
    private final Background background;
    private @Nullable Run current;

    /** One start of a job, which its late messages are recognised by. */
    private static final class Run {
        Runnable interrupt = () -> {};
    }

    public BackgroundTask(Background background) {
        this.background = background;
    }

    /** Cancels the job before, if that is still running. */
    public <T> void run(Supplier<T> job, Consumer<T> onDone, Consumer<InputException> onFault) {
        run(progress -> job.get(), part -> {}, onDone, onFault);
    }

    /** The same for a job that tells what part of it is done, from 0 to 1. */
    public <T> void run(
            Function<DoubleConsumer, T> job,
            DoubleConsumer onProgress,
            Consumer<T> onDone,
            Consumer<InputException> onFault) {
        cancel();
        Run run = new Run();
        DoubleConsumer progress = part -> deliver(run, () -> onProgress.accept(part));
        FutureTask<Boolean> work =
                new FutureTask<>(() -> {
                    Runnable outcome = outcome(() -> job.apply(progress), onDone, onFault);
                    deliver(run, () -> {
                        current = null;
                        outcome.run();
                    });
                    return true;
                }) {
                    // Where delivery is immediate, a fault of the listener would otherwise vanish in the future.
                    @Override
                    protected void setException(Throwable fault) {
                        super.setException(fault);
                        report(fault);
                    }
                };
        run.interrupt = () -> work.cancel(true);
        current = run;
        background.run(work);
    }

    /** Runs a job that writes, after all earlier ones. Nothing cancels it, not even the end of the program. */
    public <T> void write(Supplier<T> job, Consumer<T> onDone, Consumer<InputException> onFault) {
        background.inOrder(() -> background.deliver(outcome(job, onDone, onFault)));
    }

    public boolean isRunning() {
        return current != null;
    }

    /** Interrupts the job that {@code run} began. Nothing more is heard of it, even if it has already ended. */
    public void cancel() {
        if (current != null) {
            current.interrupt.run();
            current = null;
        }
    }

    private void deliver(Run run, Runnable action) {
        background.deliver(() -> {
            if (run.equals(current)) {
                action.run();
            }
        });
    }

    private static <T> Runnable outcome(Supplier<T> job, Consumer<T> onDone, Consumer<InputException> onFault) {
        try {
            T result = job.get();
            return () -> onDone.accept(result);
        } catch (InputException e) {
            return () -> onFault.accept(e);
        } catch (OutOfMemoryError e) {
            return () -> onFault.accept(InputException.tooLarge("window.out-of-memory"));
        } catch (RuntimeException | Error e) {
            return () -> {
                report(e);
                onFault.accept(
                        InputException.failed("window.unexpected", e.getClass().getSimpleName()));
            };
        }
    }

    /** A defect goes where uncaught ones do, so that it is logged and the user's work is autosaved. */
    private static void report(Throwable fault) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, fault);
    }
}
