package pl.taryfik.ui.shell;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl.taryfik.background.Background;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.casefile.Autosave;
import pl.taryfik.io.casefile.SavedCase;
import pl.taryfik.io.usertariffs.TariffStore;

/** Writes unsaved work in the background, a moment after it changes. */
final class Autosaver {
    private static final Duration DELAY = Duration.ofMillis(1500);

    private final Autosave store;
    private final Consumer<Message> onFailure;
    private final Background background;
    /** Only the newest wish counts, so a late deletion cannot undo a later copy. */
    private final AtomicReference<@Nullable Wish> waiting = new AtomicReference<>();

    private boolean failing;

    private sealed interface Wish {}

    private record Work(
            CaseSheet sheet,
            TariffStore.Loaded tariffs,
            @Nullable Path origin) implements Wish {}

    private record NoCopy() implements Wish {}

    /** {@code onFailure} is called on any thread, once for each run of failures. */
    Autosaver(Autosave store, Background background, Consumer<Message> onFailure) {
        this.store = store;
        this.background = background;
        this.onFailure = onFailure;
    }

    void keep(CaseSheet sheet, TariffStore.Loaded tariffs, @Nullable Path origin) {
        if (!(waiting.getAndSet(new Work(sheet, tariffs, origin)) instanceof Work)) {
            background.after(DELAY, () -> background.inOrder(this::flush));
        }
    }

    /** Deletes the copy, after any write under way. */
    void clear() {
        waiting.set(new NoCopy());
        background.inOrder(this::flush);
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

    /** Writes or deletes what is waiting, now. */
    synchronized void flush() {
        Wish wish = waiting.getAndSet(null);
        if (wish instanceof Work work) {
            write(work);
        } else if (wish != null) {
            store.clear();
        }
    }

    private void write(Work work) {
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
    }
}
