package pl.taryfik.ui.shell;

import java.nio.file.Path;
import java.time.Clock;
import javafx.application.Application;
import javafx.stage.Stage;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.files.AppFolder;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Workspace;

/** The desktop application. */
public final class TaryfikApp extends Application {
    @Override
    public void start(Stage stage) {
        Path folder = AppFolder.path();
        CaseModel model = new CaseModel(TariffStore.in(folder).load(), Bundled.example());
        new MainWindow(stage, Workspace.of(model, folder, Clock.system(Warsaw.ZONE), Language.ofSystem())).show();
    }
}
