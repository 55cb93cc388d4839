package pl.taryfik.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.casefile.Autosave;
import pl.taryfik.io.casefile.SavedCase;
import pl.taryfik.io.usertariffs.TariffStore;

/** Writes unsaved work on a thread of its own, a moment after it changes. The thread starts with the first change. */
final class Autosaver {
    private static final long DELAY_MILLIS = 1500;

    private final Autosave store;
    private final Consumer<Message> onFailure;
    private final AtomicReference<@Nullable Work> waiting = new AtomicReference<>();
    private @Nullable ScheduledExecutorService writer;
    private boolean failing;

    private record Work(
            CaseSheet sheet,
            TariffStore.Loaded tariffs,
            @Nullable Path origin) {}

    /** {@code onFailure} is called on any thread, once for each run of failures. */
    Autosaver(Autosave store, Consumer<Message> onFailure) {
        this.store = store;
        this.onFailure = onFailure;
    }

    void keep(CaseSheet sheet, TariffStore.Loaded tariffs, @Nullable Path origin) {
        if (waiting.getAndSet(new Work(sheet, tariffs, origin)) == null) {
            later();
        }
    }

    /** Waits for a write under way, so that no copy outlives the work. */
    synchronized void clear() {
        waiting.set(null);
        store.clear();
    }

    synchronized Optional<Autosave.Recovered> recover() {
        flush();
        return store.recover();
    }

    boolean hasAbandoned() {
        return store.hasAbandoned();
    }

    List<Path> ofNewerReleases() {
        return store.ofNewerReleases();
    }

    /** Writes what is waiting, now. */
    synchronized void flush() {
        Work work = waiting.getAndSet(null);
        if (work == null) {
            return;
        }
        try {
            store.write(SavedCase.of(work.sheet(), work.tariffs()), work.origin());
            failing = false;
        } catch (InputException e) {
            if (!failing) {
                onFailure.accept(e.reason());
            }
            failing = true;
        }
    }

    void close() {
        flush();
        store.close();
        if (writer != null) {
            writer.shutdownNow();
            writer = null;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure goes to the thread's handler instead.
    private void later() {
        if (writer == null) {
            writer = Executors.newSingleThreadScheduledExecutor(task -> {
                Thread thread = new Thread(task, "autosave");
                thread.setDaemon(true);
                return thread;
            });
        }
        writer.schedule(
                () -> {
                    try {
                        flush();
                    } catch (RuntimeException | OutOfMemoryError e) {
                        Thread.currentThread()
                                .getUncaughtExceptionHandler()
                                .uncaughtException(Thread.currentThread(), e);
                    }
                },
                DELAY_MILLIS,
                TimeUnit.MILLISECONDS);
    }
}
