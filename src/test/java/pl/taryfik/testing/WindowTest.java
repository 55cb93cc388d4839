package pl.taryfik.testing;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.stage.Stage;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;
import pl.taryfik.background.Background;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Workspace;
import pl.taryfik.ui.shell.MainWindow;
import pl.taryfik.ui.shell.PartsOf;

/** Drives the real window, in English, on the worked example and an empty folder of the user's. */
public abstract class WindowTest extends ApplicationTest {
    @TempDir
    protected Path appFolder;

    protected Workspace workspace;
    protected PartsOf windowParts;

    @Override
    public void start(Stage primary) {
        Clock clock = Clock.fixed(Instant.parse("2026-12-20T10:00:00Z"), Warsaw.ZONE);
        workspace = Workspace.of(
                new CaseModel(TariffStore.in(appFolder).load(), Bundled.example()),
                background(),
                appFolder,
                clock,
                Language.EN);
        show(new Stage());
    }

    /** Work is done at once, so that its result is there when a key has been handled. */
    protected Background background() {
        return new SameThread();
    }

    protected void show(Stage stage) {
        MainWindow shown = new MainWindow(stage, workspace);
        windowParts = new PartsOf(shown);
        shown.show();
    }

    @Override
    public void stop() throws Exception {
        FxToolkit.cleanupStages();
    }

    /** Puts a case in place of the example. */
    protected void open(CaseSheet sheet) {
        interact(() -> workspace
                .model()
                .replace(sheet, workspace.model().tariffsProperty().get()));
    }

    protected void open(Page page) {
        clickOn("#tab-" + page.id());
    }

    /** Replaces a field's text, key by key. */
    protected void enter(String query, String text) {
        TextInputControl field = lookup(query).query();
        interact(() -> {
            field.requestFocus();
            field.clear();
        });
        text.chars().forEach(character -> interact(() -> field.appendText(Character.toString(character))));
    }

    /** Picks the entry with this value from a drop-down list. */
    protected void pick(String query, String value) {
        Picker picker = lookup(query).query();
        interact(() -> picker.setValue(picker.getItems().stream()
                .filter(choice -> choice.value().equals(value))
                .findFirst()
                .orElseThrow()));
    }

    /** A label's text with ordinary spaces. */
    protected String text(String query) {
        WaitForAsyncUtils.waitForFxEvents();
        return lookup(query).queryLabeled().getText().replace('\u00a0', ' ');
    }

    /** The texts of all the matching labels that are on show. */
    protected List<String> texts(String query) {
        WaitForAsyncUtils.waitForFxEvents();
        return lookup(query).queryAllAs(Labeled.class).stream()
                .filter(WindowTest::onShow)
                .map(label -> label.getText().replace('\u00a0', ' '))
                .toList();
    }

    protected static boolean onShow(Node node) {
        return node == null || (node.isVisible() && onShow(node.getParent()));
    }

    protected void waitUntil(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                30, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
    }
}
