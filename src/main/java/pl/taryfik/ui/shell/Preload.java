package pl.taryfik.ui.shell;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.files.AppFolder;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.ui.common.CaseModel;

/** Start-up work that needs no toolkit, done on a second thread while JavaFX starts. */
final class Preload {
    private static final FutureTask<CaseModel> FIRST_CASE = new FutureTask<>(
            () -> new CaseModel(TariffStore.in(AppFolder.path()).load(), Bundled.example()));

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

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "preload");
        thread.setDaemon(true);
        thread.start();
    }
}
