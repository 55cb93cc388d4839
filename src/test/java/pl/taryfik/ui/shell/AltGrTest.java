package pl.taryfik.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.Os;

class AltGrTest extends WindowTest {
    private static final String POLISH = "ąćęłńóśźż";
    private static final String KEYS = "acelnosxz";
    private static final String TEXT =
            "Łódź, ilość prądu; zażółć gęślą jaźń, pchnąć w tę łódź dwa męskie fotele vel hamaki";

    private TextField field;
    private Stage stage;

    @Override
    protected void show(Stage shown) {
        stage = shown;
        field = new TextField();
        super.show(stage);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void polishTypedAsOnWindowsLosesNoLetterAndOpensNoMenu(Language language) {
        interact(() -> workspace.language().set(language));
        addField();
        typeAsOnWindows(TEXT);

        assertThat(field.getText()).isEqualTo(TEXT);
        assertThat(menus())
                .noneMatch(Menu::isShowing)
                .noneMatch(menu -> menu.getText().contains("_"));
    }

    @Test
    void anUnderscoreInAUsersTextIsShownAndTakesNoLetter() throws TimeoutException {
        CheckBox zone = new CheckBox("strefa_dzienna");
        interact(() -> root().getChildren().add(0, zone));
        addField();
        waitUntil(() -> !zone.isMnemonicParsing());
        typeAsOnWindows("Łódź");

        assertThat(field.getText()).isEqualTo("Łódź");
        assertThat(zone.isSelected()).isFalse();
    }

    @Test
    void ctrlAltIsNeitherAShortcutNorALoneAlt() {
        addField();
        interact(() -> root().setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                field.setText("copied");
            }
        }));
        typeAsOnWindows("ć");
        interact(() -> {
            send(KeyEvent.KEY_PRESSED, "", KeyCode.ALT, true);
            send(KeyEvent.KEY_RELEASED, "", KeyCode.ALT, false);
        });
        push(KeyCode.DOWN);

        assertThat(field.getText()).isEqualTo("ć");
        assertThat(menus()).noneMatch(Menu::isShowing);
    }

    @Test
    void theMenusOpenByKeyboardAlsoAfterAChangeOfLanguage() {
        interact(() -> workspace.language().set(Language.PL));
        addField();
        if (Os.MAC) {
            push(KeyCode.CONTROL, KeyCode.F10);
        } else {
            push(KeyCode.F10);
        }
        type(KeyCode.RIGHT, KeyCode.DOWN);

        assertThat(menus())
                .filteredOn(Menu::isShowing)
                .extracting(Menu::getText)
                .containsExactly("Edycja");
    }

    private void addField() {
        interact(() -> root().getChildren().add(0, field));
        clickOn(field);
    }

    /** The Polish programmer's layout. No key is released, since only off Windows does that end the mnemonic mode. */
    private void typeAsOnWindows(String text) {
        interact(() -> {
            for (String letter : text.split("")) {
                int polish = POLISH.indexOf(letter.toLowerCase(Locale.ROOT));
                boolean altGr = polish >= 0;
                String key = altGr ? KEYS.substring(polish, polish + 1) : letter;
                KeyCode code = KeyCode.getKeyCode(key.toUpperCase(Locale.ROOT));
                if (altGr) {
                    send(KeyEvent.KEY_PRESSED, "", KeyCode.ALT_GRAPH, true);
                }
                send(KeyEvent.KEY_PRESSED, key, code == null ? KeyCode.UNDEFINED : code, altGr);
                send(KeyEvent.KEY_TYPED, letter, KeyCode.UNDEFINED, altGr);
            }
        });
    }

    private void send(EventType<KeyEvent> type, String text, KeyCode code, boolean ctrlAlt) {
        Event.fireEvent(
                stage.getScene().getFocusOwner(), new KeyEvent(type, text, text, code, false, ctrlAlt, ctrlAlt, false));
    }

    private Pane root() {
        return (Pane) stage.getScene().getRoot();
    }

    private List<Menu> menus() {
        return lookup(".menu-bar").queryAs(MenuBar.class).getMenus();
    }
}
