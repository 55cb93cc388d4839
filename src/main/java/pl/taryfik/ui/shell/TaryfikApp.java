package pl.taryfik.ui.shell;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import javafx.util.Duration;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.io.files.AppFolder;
import pl.taryfik.io.settings.ErrorLog;
import pl.taryfik.io.settings.Preferences;
import pl.taryfik.io.settings.PreferencesFile;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.Os;
import pl.taryfik.ui.common.Workspace;

/** The desktop application. */
public final class TaryfikApp extends Application {
    @Override
    public void start(Stage stage) throws ExecutionException, InterruptedException {
        FinderCases finder = new FinderCases();
        if (Os.MAC) {
            finder.listen();
        }
        Path folder = AppFolder.path();
        Preferences remembered = new PreferencesFile(folder).load();
        // Neither needs the case, which may still be loading.
        Font.getDefault();
        MainWindow.applyTheme(remembered.dark());
        Preload preload = Preload.started();
        preload.icons();
        Workspace workspace = Workspace.of(
                preload.firstCase(),
                preload.threads(),
                folder,
                Clock.system(Warsaw.ZONE),
                requireNonNullElse(remembered.language(), Language.ofSystem()));
        workspace.dark().set(remembered.dark());
        MainWindow window = new MainWindow(stage, workspace);
        DocumentModel document = window.document();
        Thread.setDefaultUncaughtExceptionHandler(
                new CrashGuard(document, new ErrorLog(folder, workspace.clock()), workspace.background()));
        ShrinkGuard.install();
        window.show(remembered.frame());
        Platform.runLater(() -> {
            // Logging off ends the program without asking the window.
            preload.threads().atExit(document.autosaver()::flush);
            addIcon(stage);
            window.start(finder.takeLaunched().or(() -> argument(document)));
            finder.forwardTo(window.opener()::open);
            // Not before the first bill is drawn; but a start counts even if the window is never closed.
            PauseTransition drawn = new PauseTransition(Duration.seconds(1));
            drawn.setOnFinished(event -> document.rememberTariffs());
            drawn.play();
        });
    }

    private Optional<Path> argument(DocumentModel document) {
        try {
            return getParameters().getRaw().stream().findFirst().map(Path::of);
        } catch (InvalidPathException e) {
            document.tell(Banner.warning(Message.of("cli.bad-path", e.getInput())));
            return Optional.empty();
        }
    }

    private static void addIcon(Stage stage) {
        Optional.ofNullable(TaryfikApp.class.getResource("/pl/taryfik/ui/taryfik.png"))
                .ifPresent(url -> {
                    Image icon = new Image(url.toExternalForm(), 128, 128, true, true, true);
                    icon.progressProperty().addListener((property, before, done) -> {
                        if (done.doubleValue() >= 1 && !icon.isError()) {
                            stage.getIcons().add(icon);
                        }
                    });
                });
    }
}
