package pl.taryfik.ui.common;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;

/** Runs one job at a time off the window's thread; a new job or a cancel drops the one before. */
public final class Worker {
    private @Nullable Thread running;

    /** The outcome arrives on the window's thread. */
    public <T> void run(Supplier<T> job, Consumer<T> onDone, Consumer<InputException> onFault) {
        cancel();
        Thread thread = new Thread(() -> work(job, onDone, onFault), "worker");
        thread.setDaemon(true);
        running = thread;
        thread.start();
    }

    public void cancel() {
        if (running != null) {
            running.interrupt();
            running = null;
        }
    }

    private <T> void work(Supplier<T> job, Consumer<T> onDone, Consumer<InputException> onFault) {
        try {
            T result = job.get();
            deliver(() -> onDone.accept(result));
        } catch (InputException e) {
            deliver(() -> onFault.accept(e));
        } catch (RuntimeException e) {
            deliver(() -> onFault.accept(
                    InputException.failed("importing.unexpected", e.getClass().getSimpleName())));
        }
    }

    private void deliver(Runnable outcome) {
        Thread thread = Thread.currentThread();
        Platform.runLater(() -> {
            if (thread.equals(running)) {
                running = null;
                outcome.run();
            }
        });
    }
}
