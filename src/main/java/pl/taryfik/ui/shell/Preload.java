package pl.taryfik.ui.shell;

import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.files.AppFolder;
import pl.taryfik.io.settings.LastTariffs;
import pl.taryfik.io.settings.PreferencesFile;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.ui.common.CaseModel;

/** Start-up work that needs no toolkit, done on a second thread while JavaFX starts. */
final class Preload {
    private static final FutureTask<CaseModel> FIRST_CASE = new FutureTask<>(() -> caseToStartOn(AppFolder.path()));

    private Preload() {}

    static void begin() {
        inBackground(FIRST_CASE);
    }

    /** Loads the icons' font, once the toolkit is there. */
    static void icons() {
        inBackground(() -> new FontIcon(Feather.INFO));
    }

    static CaseModel firstCase() throws ExecutionException, InterruptedException {
        // It does nothing where the task has begun already.
        FIRST_CASE.run();
        return FIRST_CASE.get();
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

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "preload");
        thread.setDaemon(true);
        thread.start();
    }
}
