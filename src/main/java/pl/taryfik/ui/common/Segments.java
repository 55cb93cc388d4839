package pl.taryfik.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;

/** A few choices side by side, of which one is picked, also by typing its first letters. */
public final class Segments extends HBox {
    private final ToggleGroup group = new ToggleGroup();

    public Segments(String name, List<Choice> choices, Consumer<String> onPick) {
        getStyleClass().add("segments");
        for (Choice choice : choices) {
            ToggleButton button = new ToggleButton(choice.label());
            button.setUserData(choice.value());
            button.setToggleGroup(group);
            button.setMinWidth(USE_PREF_SIZE);
            button.setAccessibleText(name + ": " + choice.label());
            int index = getChildren().size();
            button.getStyleClass()
                    .addAll(
                            index == 0
                                    ? Styles.LEFT_PILL
                                    : index == choices.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL,
                            "choice-" + choice.value());
            button.setOnAction(event -> button.setSelected(true));
            getChildren().add(Widgets.growing(button));
        }
        TypeAhead search = new TypeAhead(() -> {});
        focusWithinProperty().addListener((property, before, within) -> {
            if (!within) {
                search.end();
            }
        });
        addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if (search.takes(event)) {
                search.type(event.getCharacter(), choices).stream().findFirst().ifPresent(found -> {
                    getChildren().get(choices.indexOf(found)).requestFocus();
                    select(found.value());
                });
            }
        });
        // Arrow keys move the selection without firing the button.
        group.selectedToggleProperty().addListener((property, before, after) -> {
            if (after != null) {
                onPick.accept((String) after.getUserData());
            }
        });
    }

    public void select(String value) {
        group.selectToggle(group.getToggles().stream()
                .filter(toggle -> value.equals(toggle.getUserData()))
                .findFirst()
                .orElse(null));
    }
}
