package pl.taryfik.ui.common;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** A few choices side by side, of which one is picked, also by typing its first letters. */
public final class Segments extends SegmentedButton {
    public Segments(String name, List<Choice> choices, Consumer<String> onPick) {
        for (Choice choice : choices) {
            ToggleButton button = new ToggleButton(choice.label());
            button.setUserData(choice.value());
            button.setMinWidth(USE_PREF_SIZE);
            button.setAccessibleText(name + ": " + choice.label());
            button.getStyleClass().add("choice-" + choice.value());
            button.setOnAction(event -> button.setSelected(true));
            getButtons().add(Widgets.growing(button));
        }
        // The buttons join the scene only with the skin, and a quick Tab must find them before the next frame.
        setSkin(createDefaultSkin());
        TypeAhead search = new TypeAhead(() -> {});
        focusWithinProperty().addListener((property, before, within) -> {
            if (!within) {
                search.end();
            }
        });
        addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if (search.takes(event)) {
                search.type(event.getCharacter(), choices).stream().findFirst().ifPresent(found -> {
                    getButtons().get(choices.indexOf(found)).requestFocus();
                    select(found.value());
                });
            }
        });
        // Arrow keys move the selection without firing the button.
        getToggleGroup().selectedToggleProperty().addListener((property, before, after) -> {
            if (after != null) {
                onPick.accept((String) after.getUserData());
            }
        });
    }

    public void select(String value) {
        getToggleGroup()
                .selectToggle(getButtons().stream()
                        .filter(toggle -> value.equals(toggle.getUserData()))
                        .findFirst()
                        .orElse(null));
    }

    /** The theme styles the buttons. ControlsFX's sheet holds only a variant for Modena, so it is not loaded. */
    @Override
    public @Nullable String getUserAgentStylesheet() {
        return null;
    }
}
