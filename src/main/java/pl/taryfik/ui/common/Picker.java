package pl.taryfik.ui.common;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;

/** A drop-down list that reports only what the user picks, not what the program shows. */
public final class Picker extends ComboBox<Choice> {
    private boolean showing;

    public Picker(Consumer<String> onPick) {
        setVisibleRowCount(16);
        setMinWidth(60);
        setPrefWidth(120);
        valueProperty().addListener((property, before, picked) -> {
            if (!showing && picked != null) {
                onPick.accept(picked.value());
            }
        });
    }

    public void display(List<Choice> choices, String value) {
        showing = true;
        if (!getItems().equals(choices)) {
            getItems().setAll(choices);
        }
        setValue(choices.stream()
                .filter(choice -> choice.value().equalsIgnoreCase(value))
                .findFirst()
                .orElse(value.isEmpty() ? null : new Choice(value, value)));
        showing = false;
    }
}
