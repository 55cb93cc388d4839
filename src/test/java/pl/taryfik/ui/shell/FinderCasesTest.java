package pl.taryfik.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;
import org.testfx.util.WaitForAsyncUtils;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.ui.common.Popups;

/** Calls the method of the toolkit that its macOS code calls. */
class FinderCasesTest extends WindowTest {
    private final FinderCases finder = new FinderCases();
    private final List<Path> opened = new ArrayList<>();
    private Application.EventHandler toolkit;
    private Stage stage;

    @Override
    protected void show(Stage shown) {
        stage = shown;
        super.show(stage);
        toolkit = Application.GetApplication().getEventHandler();
        // The toolkit keeps the first files that it is ever sent.
        doubleClick("taryfik.jar", "pierwszy.taryfik");
        finder.listen();
    }

    @AfterEach
    void restoreHandler() {
        interact(() -> Application.GetApplication().setEventHandler(toolkit));
    }

    @Test
    void aCaseSentBeforeAnyoneListenedOpensOnceAndLaterOnesFollow() throws TimeoutException {
        interact(() -> {
            finder.takeLaunched().ifPresent(opened::add);
            finder.forwardTo(opened::addAll);
            doubleClick("drugi.taryfik");
        });
        waitUntil(() -> opened.size() > 1);

        assertThat(opened).containsExactly(Path.of("pierwszy.taryfik"), Path.of("drugi.taryfik"));
    }

    @Test
    void aCaseWaitsUntilAnOpenDialogIsAnswered() throws TimeoutException {
        Platform.runLater(
                () -> Popups.alert(stage, Alert.AlertType.INFORMATION, "?").showAndWait());
        waitUntil(Platform::isNestedLoopRunning);
        interact(() -> finder.forwardTo(opened::addAll));
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(opened).isEmpty();

        clickOn("OK");
        waitUntil(() -> !opened.isEmpty());
        assertThat(opened).containsExactly(Path.of("pierwszy.taryfik"));
    }

    @Test
    void quittingFromTheDockStillClosesTheWindow() {
        interact(() -> notifyToolkit("notifyWillQuit", new Class<?>[0]));

        assertThat(stage.isShowing()).isFalse();
    }

    private static void doubleClick(String... files) {
        notifyToolkit("notifyOpenFiles", new Class<?>[] {String[].class}, (Object) files);
    }

    private static void notifyToolkit(String method, Class<?>[] types, Object... arguments) {
        ReflectionSupport.invokeMethod(
                ReflectionSupport.findMethod(Application.class, method, types).orElseThrow(),
                Application.GetApplication(),
                arguments);
    }
}
