package pl.taryfik.ui.usage;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.ui.common.Choice;

/** A drop-down list in which several columns can be ticked. It reports only what the user ticks. */
final class ColumnPicker extends MenuButton {

    private final Consumer<String> onPick;
    private final String prompt;

    ColumnPicker(List<Choice> columns, String prompt, Consumer<String> onPick) {
        this.onPick = onPick;
        this.prompt = prompt;
        getStyleClass().add("column-picker");
        getStylesheets()
                .add(requireNonNull(ColumnPicker.class.getResource("column-picker.css"))
                        .toExternalForm());
        setMnemonicParsing(false);
        setMinWidth(60);
        setPrefWidth(120);
        for (Choice column : columns) {
            CheckMenuItem item = new CheckMenuItem(column.toString());
            item.setMnemonicParsing(false);
            item.setUserData(column.value());
            item.setOnAction(event -> report());
            getItems().add(item);
        }
    }

    void display(List<String> values) {
        items().forEach(item -> item.setSelected(values.contains(String.valueOf(item.getUserData()))));
        setText(values.isEmpty() ? prompt : ticked().map(CheckMenuItem::getText).collect(Collectors.joining(" + ")));
    }

    private void report() {
        onPick.accept(Mapping.several(
                ticked().map(item -> String.valueOf(item.getUserData())).toList()));
    }

    private Stream<CheckMenuItem> items() {
        return getItems().stream().map(CheckMenuItem.class::cast);
    }

    private Stream<CheckMenuItem> ticked() {
        return items().filter(CheckMenuItem::isSelected);
    }
}
