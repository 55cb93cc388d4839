package pl.taryfik.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.event.EventType;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import pl.taryfik.testing.WindowTest;

class PickerTest extends WindowTest {
    private static final List<Choice> CHOICES = Stream.of(
                    "G11",
                    "G12w weekendowa",
                    "G12 dzień i noc",
                    "ENEA 2007",
                    "Enea Operator 2026",
                    "II Łódź",
                    "I Gdańsk")
            .map(label -> new Choice(label, label))
            .toList();

    private final List<String> picked = new CopyOnWriteArrayList<>();
    private Picker picker;

    @Override
    protected void show(Stage stage) {
        picker = new Picker(picked::add);
        picker.display(CHOICES, "I Gdańsk");
        Segments segments = new Segments("", CHOICES.subList(3, 6), picked::add);
        stage.setScene(new Scene(new VBox(picker, segments)));
        stage.show();
        picker.requestFocus();
    }

    @Test
    void anyWordFindsItsEntryWithoutCaseOrAccents() {
        Map.of(
                        "g12", "G12 dzień i noc",
                        "G12W", "G12w weekendowa",
                        "2007", "ENEA 2007",
                        "enea 2026", "Enea Operator 2026",
                        "lodz", "II Łódź",
                        "ŁÓD", "II Łódź",
                        "i", "I Gdańsk")
                .forEach((typed, label) -> assertThat(
                                TypeAhead.matches(typed, CHOICES).get(0).label())
                        .isEqualTo(label));
        assertThat(TypeAhead.matches("007", CHOICES)).isEmpty();
    }

    @Test
    void onlyTheLastMatchIsPickedWhetherTheListIsClosedOrOpen() {
        keys("g12", KeyCode.ENTER);
        assertThat(picked).containsExactly("G12 dzień i noc");

        interact(picker::show);
        keys("enea 202", KeyCode.SHIFT);
        assertThat(picker.isShowing()).isTrue();
        assertThat(picked).containsExactly("G12 dzień i noc", "Enea Operator 2026");
    }

    @Test
    void escapeAndASearchThatFindsNothingLeaveTheValue() {
        keys("g1", KeyCode.ESCAPE);
        keys("g13", KeyCode.ENTER);

        assertThat(picked).isEmpty();
        assertThat(picker.getValue().label()).isEqualTo("I Gdańsk");
    }

    @Test
    void tabPicksTheMatchAndSegmentsAreTypedToo() {
        keys("g", KeyCode.TAB);
        keys("ł", KeyCode.SHIFT);

        assertThat(picked).containsExactly("G11", "II Łódź");
    }

    /** All in one turn of the window's thread, so that no pause ends the search. */
    private void keys(String text, KeyCode last) {
        interact(() -> {
            for (char letter : text.toCharArray()) {
                KeyCode code = letter == ' ' ? KeyCode.SPACE : KeyCode.UNDEFINED;
                fire(KeyEvent.KEY_PRESSED, "", code);
                fire(KeyEvent.KEY_TYPED, String.valueOf(letter), KeyCode.UNDEFINED);
                fire(KeyEvent.KEY_RELEASED, "", code);
            }
            fire(KeyEvent.KEY_PRESSED, "", last);
        });
    }

    private void fire(EventType<KeyEvent> type, String character, KeyCode code) {
        picker.getScene()
                .getFocusOwner()
                .fireEvent(new KeyEvent(type, character, "", code, false, false, false, false));
    }
}
