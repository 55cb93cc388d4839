package pl.taryfik.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.css.CssParser;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.shape.Path;
import javafx.stage.Window;
import org.controlsfx.control.PopOver;
import org.junit.jupiter.api.Test;
import pl.taryfik.testing.WindowTest;

class PopOverTest extends WindowTest {
    @Test
    void f1ExplainsAFieldUntilEscapeASecondF1OrTab() {
        Node group = focus("#group");
        for (KeyCode closing : List.of(KeyCode.ESCAPE, KeyCode.F1, KeyCode.TAB)) {
            push(KeyCode.F1);
            assertThat(text(".field-help")).isNotBlank().isEqualTo(group.getAccessibleHelp());
            push(closing);
            assertThat(popOvers()).as("after %s", closing).isEmpty();
        }
        assertThat(group.getScene().getFocusOwner()).isNotSameAs(group);
    }

    @Test
    void aDayClickedInTheCalendarGoesIntoTheCase() {
        focus("#from");
        push(KeyCode.ALT, KeyCode.DOWN);
        clickOn(lookup(".day-cell").lookup("17").<Node>query());

        assertThat(workspace.model().sheet().get("from")).isEqualTo("17.03.2026");
        assertThat(popOvers()).isEmpty();
    }

    @Test
    void aPopOverTakesEitherThemeWithoutAStyleError() {
        interact(() -> CssParser.errorsProperty().clear());
        focus("#group");
        for (boolean dark : List.of(true, false)) {
            interact(() -> workspace.dark().set(dark));
            push(KeyCode.F1);
            Path outline = (Path) popOvers().get(0).getRoot().lookup(".border");
            assertThat(((Color) outline.getFill()).getBrightness() < 0.5).isEqualTo(dark);
            push(KeyCode.ESCAPE);
        }
        assertThat(CssParser.errorsProperty()).isEmpty();
    }

    private Node focus(String query) {
        Node node = lookup(query).query();
        interact(node::requestFocus);
        return node;
    }

    private static List<PopOver> popOvers() {
        return Window.getWindows().stream()
                .filter(PopOver.class::isInstance)
                .map(PopOver.class::cast)
                .toList();
    }
}
