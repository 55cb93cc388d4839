package pl.taryfik.ui.shell;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.PickResult;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.ui.common.Widgets;

/** The main window, with ways to drop files and to paste text on it. */
abstract class DropWindowTest extends WindowTest {
    final ScriptedPrompts prompts = new ScriptedPrompts();
    MainWindow window;
    Stage stage;

    @TempDir
    Path files;

    @Override
    protected void show(Stage shown) {
        stage = shown;
        window = new MainWindow(stage, workspace, prompts);
        window.show();
    }

    void press(String button) {
        interact(() -> lookup(button).queryButton().fire());
    }

    void await(String query) throws TimeoutException {
        waitUntil(() -> lookup(query).queryAll().stream().anyMatch(WindowTest::onShow));
        WaitForAsyncUtils.waitForFxEvents();
    }

    void paste(String text) {
        interact(() -> Widgets.copy(text));
        push(KeyCode.SHORTCUT, KeyCode.V);
    }

    /** On a text field of the form, as far from the Invoice tab as a drop can land. Only the toolkit makes a dragboard. */
    void drop(Path... dropped) {
        interact(() -> {
            Dragboard board =
                    DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
            board.setContent(Map.of(
                    DataFormat.FILES, Stream.of(dropped).map(Path::toFile).toList()));
            Node field = lookup("#kwh-day").query();
            Event.fireEvent(
                    field,
                    new DragEvent(
                            DragEvent.DRAG_DROPPED,
                            board,
                            0,
                            0,
                            0,
                            0,
                            TransferMode.COPY,
                            null,
                            null,
                            new PickResult(field, 0, 0)));
        });
    }
}
