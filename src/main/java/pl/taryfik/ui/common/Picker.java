package pl.taryfik.ui.common;

import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.Skin;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * A drop-down list that reports only what the user picks, not what the program shows. Typing finds an entry, which is
 * picked once no other fits or the typing ends; the entries passed on the way are only shown.
 */
public final class Picker extends ComboBox<Choice> {
    private final Consumer<String> onPick;
    private final TypeAhead search = new TypeAhead(this::endSearch);
    private final PauseTransition rest = new PauseTransition(TypeAhead.PAUSE);
    private boolean showing;
    private boolean patient;
    private boolean arrowing;

    /** The entry last picked or displayed. Any other on show is a search's match, not yet reported. */
    private @Nullable Choice settled;

    public Picker(Consumer<String> onPick) {
        this.onPick = onPick;
        setVisibleRowCount(16);
        setMinWidth(60);
        setPrefWidth(120);
        valueProperty().addListener((property, before, picked) -> {
            if (!showing && !arrowing) {
                endSearch();
            }
        });
        rest.setOnFinished(event -> endSearch());
        addEventFilter(KeyEvent.ANY, this::searchOnKey);
        focusedProperty().addListener((property, before, focused) -> endSearch());
        showingProperty().addListener((property, before, open) -> endSearch());
    }

    /**
     * For a list whose pick changes other fields. The arrow keys then only show the entries that they pass, and the last
     * one is picked when they rest or, in the open list, when it closes.
     */
    public void setPatient(boolean patient) {
        this.patient = patient;
    }

    public void display(List<Choice> choices, String value) {
        showing = true;
        if (!getItems().equals(choices)) {
            getItems().setAll(choices);
        }
        settled = choices.stream()
                .filter(choice -> choice.value().equalsIgnoreCase(value))
                .findFirst()
                .orElse(value.isEmpty() ? null : new Choice(value, value));
        preview(settled);
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        ComboBoxListViewSkin<Choice> skin = new ComboBoxListViewSkin<>(this);
        // The open list is a window of its own, and sees each key first.
        skin.getPopupContent().addEventFilter(KeyEvent.ANY, this::searchOnKey);
        return skin;
    }

    private void searchOnKey(KeyEvent event) {
        if (event.getEventType() == KeyEvent.KEY_TYPED) {
            if (search.takes(event)) {
                event.consume();
                rest.stop();
                offer(search.type(event.getCharacter(), getItems()));
            }
        } else if (search.isUnderWay() && event.getCode() == KeyCode.SPACE) {
            // It parts two words, and must not open or close the list.
            event.consume();
        } else if (patient && event.getEventType() == KeyEvent.KEY_PRESSED && movesInList(event)) {
            search.end();
            arrowing = true;
            if (!isShowing()) {
                rest.playFromStart();
            }
        } else if ((search.isUnderWay() || arrowing) && event.getEventType() == KeyEvent.KEY_PRESSED) {
            pressedInSearch(event);
        }
    }

    private static boolean movesInList(KeyEvent event) {
        return event.getCode().isNavigationKey() && !event.isAltDown();
    }

    private void pressedInSearch(KeyEvent event) {
        KeyCode key = event.getCode();
        boolean shortcut = event.isShortcutDown() && !event.isAltDown() && !key.isModifierKey();
        if (key == KeyCode.BACK_SPACE) {
            offer(search.erase(getItems()));
        } else if (key == KeyCode.ESCAPE) {
            preview(settled);
            endSearch();
        } else if (shortcut || key == KeyCode.TAB || key == KeyCode.ENTER || key.isNavigationKey()) {
            // Before the key acts, so that Tab finds the fields that the pick brings.
            endSearch();
        }
    }

    private void offer(List<Choice> matches) {
        preview(matches.isEmpty() ? settled : matches.get(0));
        if (getSkin() instanceof ComboBoxListViewSkin<?> skin && skin.getPopupContent() instanceof ListView<?> list) {
            list.scrollTo(Math.max(0, getItems().indexOf(getValue()) - getVisibleRowCount() / 2));
        }
        if (matches.size() == 1) {
            pickFound();
        }
    }

    private void preview(@Nullable Choice choice) {
        showing = true;
        setValue(choice);
        showing = false;
    }

    private void endSearch() {
        arrowing = false;
        rest.stop();
        search.end();
        pickFound();
    }

    private void pickFound() {
        Choice found = getValue();
        if (!showing && found != null && !found.equals(settled)) {
            settled = found;
            onPick.accept(found.value());
        }
    }
}
