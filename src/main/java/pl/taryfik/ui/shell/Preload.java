package pl.taryfik.ui.shell;

import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.background.Threads;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.files.AppFolder;
import pl.taryfik.io.settings.LastTariffs;
import pl.taryfik.io.settings.PreferencesFile;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.ui.common.CaseModel;

/** Start-up work that needs no toolkit, done on a second thread while JavaFX starts. */
final class Preload {
    /** Static, because JavaFX makes the application by reflection, and nothing can be passed to it. */
    private static final Preload STARTED = new Preload();

    private final Threads threads = new Threads(Platform::runLater);
    private final FutureTask<CaseModel> firstCase = new FutureTask<>(() -> caseToStartOn(AppFolder.path()));

    private Preload() {
        threads.run(firstCase);
    }

    /** The first call starts the work. */
    static Preload started() {
        return STARTED;
    }

    /** The window's executor, which is made here because this is its first work. */
    Threads threads() {
        return threads;
    }

    /** Loads the icons' font, once the toolkit is there. */
    void icons() {
        threads.run(() -> new FontIcon(Feather.INFO));
    }

    CaseModel firstCase() throws ExecutionException, InterruptedException {
        return firstCase.get();
    }

    /** The worked example at the first start, and later an empty case on the last tariffs. */
    static CaseModel caseToStartOn(Path appFolder) {
        TariffStore.Loaded loaded = TariffStore.in(appFolder).load();
        LastTariffs last = new PreferencesFile(appFolder).load().tariffs();
        return new CaseModel(
                loaded,
                last == null
                        ? Bundled.example()
                        : last.emptyCase(loaded.library().catalog()));
    }
}
