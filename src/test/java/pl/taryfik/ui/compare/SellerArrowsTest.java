package pl.taryfik.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.Picker;

class SellerArrowsTest extends WindowTest {
    @Test
    void arrowsThroughARowsSellersLeaveItsOperator() {
        sideBySide();
        arrowThroughSellers("#option-2-");
    }

    @Test
    void arrowsThroughTheFormsSellersLeaveItsOperator() {
        arrowThroughSellers("#");
    }

    @Test
    void aRowsOperatorAndGroupComeBackAfterEverySellerWasPicked() {
        sideBySide();
        pick("#option-2-distribution", "tauron-dystrybucja");
        pick("#option-2-group", "G13");
        String seller = value("#option-2-sale");
        for (Choice other : List.copyOf(picker("#option-2-sale").getItems())) {
            pick("#option-2-sale", other.value());
        }
        pick("#option-2-sale", "enea-2009-g");
        pick("#option-2-sale", seller);

        assertThat(value("#option-2-distribution")).isEqualTo("tauron-dystrybucja");
        assertThat(value("#option-2-group")).isEqualTo("G13");
    }

    @Test
    void theSellerOnWhichTheArrowsRestIsPicked() throws TimeoutException {
        String before = workspace.model().sheet().get("sale");
        interact(() -> picker("#sale").requestFocus());
        push(KeyCode.DOWN);

        waitUntil(() -> !workspace.model().sheet().get("sale").equals(before));
        assertThat(workspace.model().sheet().get("sale")).isEqualTo(value("#sale"));
    }

    @Test
    void theOpenListPicksOnEnterAndNotOnEscape() {
        String before = workspace.model().sheet().get("sale");
        clickOn("#sale").type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.ESCAPE);
        assertThat(List.of(workspace.model().sheet().get("sale"), value("#sale")))
                .containsOnly(before);

        clickOn("#sale").type(KeyCode.DOWN, KeyCode.ENTER);
        assertThat(workspace.model().sheet().get("sale"))
                .isEqualTo(value("#sale"))
                .isNotEqualTo(before);
    }

    private void sideBySide() {
        open(Page.COMPARE);
        clickOn(".choice-side-by-side");
    }

    /** All in one turn of the window's thread, so that the arrows never rest. */
    private void arrowThroughSellers(String prefix) {
        Picker sellers = picker(prefix + "sale");
        String operator = value(prefix + "distribution");
        interact(() -> {
            sellers.requestFocus();
            for (int step = 0; step < sellers.getItems().size(); step++) {
                sellers.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.DOWN, false, false, false, false));
                assertThat(value(prefix + "distribution")).isEqualTo(operator);
            }
            assertThat(sellers.getSelectionModel().getSelectedIndex())
                    .isEqualTo(sellers.getItems().size() - 1);
        });
    }

    private Picker picker(String query) {
        return lookup(query).query();
    }

    private String value(String query) {
        return picker(query).getValue().value();
    }
}
