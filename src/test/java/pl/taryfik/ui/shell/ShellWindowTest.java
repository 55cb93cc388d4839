package pl.taryfik.ui.shell;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import pl.taryfik.background.Background;
import pl.taryfik.io.casefile.Autosave;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.settings.Preferences;
import pl.taryfik.io.settings.PreferencesFile;
import pl.taryfik.testing.PlainCsv;
import pl.taryfik.testing.SameThread;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.Page;

class ShellWindowTest extends WindowTest {
    private final SameThread time = new SameThread();
    private final ScriptedPrompts prompts = new ScriptedPrompts();
    private Stage stage;

    @Override
    protected Background background() {
        return time;
    }

    @Override
    protected void show(Stage shown) {
        stage = shown;
        new MainWindow(stage, workspace, prompts).show();
    }

    @Test
    void aClerkTypesUndoesSavesAndReopensByKeyboard() {
        assertThat(stage.getTitle()).isEqualTo("Taryfik");
        String before = text("#total");
        doubleClickOn("#kwh-day").write("415");
        String after = text("#total");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(lookup("#kwh-day").queryTextInputControl().getText()).isEqualTo("320");
        assertThat(text("#total")).isEqualTo(before).isNotEqualTo(after);
        assertThat(text("#save-status")).isEmpty();
        push(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(text("#save-status")).isEqualTo("Unsaved changes");

        prompts.toSave = appFolder.resolve("klient.taryfik");
        push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(stage.getTitle()).isEqualTo("klient.taryfik — Taryfik");
        push(KeyCode.SHORTCUT, KeyCode.N);
        assertThat(texts("#total")).isEmpty();
        prompts.toOpen = List.of(prompts.toSave);
        push(KeyCode.SHORTCUT, KeyCode.O);
        assertThat(text("#total")).isEqualTo(after);
        assertThat(prompts.said).isEmpty();
    }

    @Test
    void openTakesMeterFilesTooAndTheImportCanBeUndone() throws IOException, TimeoutException {
        Path meter = Files.writeString(appFolder.resolve("licznik.csv"), PlainCsv.winterDay("2026-03-02", "0.5"));
        prompts.toOpen = List.of(meter, appFolder.resolve("klient.taryfik"));
        push(KeyCode.SHORTCUT, KeyCode.O);
        assertThat(prompts.said).singleElement().asString().contains("one case at a time");

        prompts.toOpen = List.of(meter);
        push(KeyCode.SHORTCUT, KeyCode.O);
        waitUntil(() -> workspace.model().sheet().meter() != null);
        assertThat(workspace.model().sheet().meter().consumption().totalKwh()).isEqualByComparingTo("12");
        interact(stage::requestFocus);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(workspace.model().sheet()).isEqualTo(Bundled.example());
    }

    @Test
    void aPortalFileGivesARankedAnswerInThreeActions() throws IOException, TimeoutException {
        // A week whose whole use falls between 14:00 and 15:00, a cheap hour of G12 alone on working days.
        String rows = IntStream.range(0, 7 * 24)
                .mapToObj(hour -> "2026-03-0" + (2 + hour / 24) + " " + (hour % 24 + 1) + ":00;"
                        + (hour % 24 == 14 ? "8,5" : "0") + ";pobór;\n")
                .collect(Collectors.joining());
        prompts.toOpen =
                List.of(Files.writeString(appFolder.resolve("Dane.csv"), "Data; Wartość kWh;Rodzaj;\n" + rows));
        push(KeyCode.SHORTCUT, KeyCode.O);
        waitUntil(() -> workspace.model().sheet().meter() != null);
        open(Page.COMPARE);

        assertThat(text("#verdict")).startsWith("Stay in G12").contains("only 7 days");
    }

    @Test
    void aFieldThatIsNoPartOfTheCaseKeepsItsOwnUndo() {
        enter("#kwh-day", "5");
        TextField search = new TextField();
        interact(() -> ((Pane) stage.getScene().getRoot()).getChildren().add(0, search));
        clickOn(search).write("ab").push(KeyCode.SHORTCUT, KeyCode.Z);

        assertThat(search.getText()).isEmpty();
        assertThat(workspace.model().sheet().get("kwh.day")).isEqualTo("5");
    }

    @Test
    void shortcutsOutliveAChangeOfLanguageAndChoicesAreRemembered() {
        clickOn("View").clickOn("#menu-dark").clickOn("View").clickOn("#menu-pl");
        push(KeyCode.SHORTCUT, KeyCode.DIGIT4);
        assertThat(workspace.page().get()).isEqualTo(Page.INVOICE);

        enter("#kwh-day", "5");
        push(KeyCode.SHORTCUT, KeyCode.Q);
        assertThat(stage.isShowing()).isTrue();
        prompts.answer = Prompts.Answer.DISCARD;
        requestClose();
        assertThat(stage.isShowing()).isFalse();

        Preferences remembered = new PreferencesFile(appFolder).load();
        assertThat(remembered.language()).isEqualTo(Language.PL);
        assertThat(remembered.dark()).isTrue();
        assertThat(remembered.frame().width()).isEqualTo(1280);
        assertThat(new Autosave(appFolder).hasAbandoned()).isFalse();
    }

    @Test
    void closingAsksAboutATypedTariffDraftAndShowsIt() {
        interact(() -> workspace.copyTariff("enea-2026-g"));
        enter("#editor-name", "Mine");
        open(Page.BILL);
        interact(() -> workspace.language().set(Language.PL));

        requestClose();
        assertThat(prompts.said).containsExactly("Discard the unsaved changes to the tariff?");
        assertThat(stage.isShowing()).isTrue();
        assertThat(workspace.page().get()).isEqualTo(Page.TARIFFS);
        assertThat(lookup("#editor-name").queryTextInputControl().getText()).isEqualTo("Mine");

        prompts.answer = Prompts.Answer.DISCARD;
        requestClose();
        assertThat(stage.isShowing()).isFalse();
    }

    @Test
    void closingAsksNothingAboutADraftWithNothingTyped() {
        interact(() -> workspace.copyTariff("enea-2026-g"));
        assertThat(text("#editor-obstacle")).isEmpty();

        requestClose();
        assertThat(prompts.said).isEmpty();
        assertThat(stage.isShowing()).isFalse();
    }

    private void requestClose() {
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    }

    @Test
    void typingIsAutosavedUnaskedAndHelpListsTheShortcuts() throws TimeoutException {
        enter("#kwh-day", "5");
        push(KeyCode.F1);
        assertThat(lookup("#help .label").queryAllAs(Label.class).stream().map(Label::getText))
                .contains("Work out a bill", "Zone (strefa)", "Save as", "F6");

        interact(time::passTime);
        waitUntil(() -> Stream.of(requireNonNullElse(
                        appFolder.resolve("autosave").toFile().list(), new String[0]))
                .anyMatch(name -> name.endsWith(CaseFiles.EXTENSION)));
    }
}
