package pl.taryfik.ui.usage;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.layout.Question;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Widgets;

/** Asks what a file's columns mean, with its first rows beside the intervals that the answers give. */
final class MapperView extends VBox {
    private static final double TABLE_HEIGHT = 216;

    private final ImportModel model;
    private final Map<Mapping.Topic, Control> pickers = new EnumMap<>(Mapping.Topic.class);

    MapperView(Context context, ImportModel model) {
        super(10);
        this.model = model;
        Question question = model.question().get().orElseThrow();
        TableView<List<String>> sample = table("mapper-sample", context.text("importing.in-file"));
        for (int index = 0; index < question.columns().size(); index++) {
            int column = index;
            sample.getColumns()
                    .add(Widgets.column(
                            model.columnName(column),
                            width(question, column),
                            false,
                            row -> column < row.size() ? row.get(column) : ""));
        }
        sample.getItems().setAll(question.sample());
        TableView<List<String>> preview = table("mapper-preview", context.text("importing.as-read"));
        preview.getColumns().add(Widgets.column(context.text("importing.interval"), 190, false, row -> row.get(0)));
        preview.getColumns().add(Widgets.column("kWh", 85, true, row -> row.get(1)));
        preview.setPlaceholder(
                new StackPane(Widgets.paragraph(context.text("importing.no-preview"), Styles.TEXT_MUTED)));
        preview.setMinWidth(280);
        preview.setPrefWidth(280);
        Label outcome = Widgets.paragraph("");
        outcome.setId("mapper-outcome");
        outcome.textProperty().bind(model.message());
        getChildren()
                .addAll(
                        Widgets.paragraph(model.introduction()),
                        form(context, model.topics()),
                        outcome,
                        question.columns().isEmpty()
                                ? titled(preview)
                                : new HBox(12, Widgets.growing(titled(sample)), titled(preview)));
        context.watch(this::displayAnswers, model.question());
        context.watch(() -> preview.getItems().setAll(model.previewRows()), model.preview());
        context.watch(
                () -> outcome.getStyleClass().setAll("label", model.faulty().get() ? "fault" : "panel-title"),
                model.faulty());
    }

    private GridPane form(Context context, List<Mapping.Topic> keys) {
        GridPane form = new GridPane();
        form.setHgap(20);
        form.setVgap(6);
        for (int half = 0; half < 2; half++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(50);
            form.getColumnConstraints().add(column);
        }
        int rows = (keys.size() + 1) / 2;
        for (Mapping.Topic key : keys) {
            Control picker = picker(context, key);
            picker.setId("mapper-" + key.id());
            FormRow row = new FormRow(context.text("importing.field." + key.id()), 125, picker, "");
            form.add(row, pickers.size() / rows, pickers.size() % rows);
            pickers.put(key, picker);
        }
        return form;
    }

    private Control picker(Context context, Mapping.Topic key) {
        if (key.channel().isPresent()) {
            String prompt =
                    context.text(key == Mapping.Topic.VALUE_COLUMN ? "importing.tick-columns" : "importing.no-column");
            return new ColumnPicker(model.choices(key), prompt, value -> model.answer(key, value));
        }
        Picker picker = new Picker(value -> model.answer(key, value));
        picker.setPromptText(context.text("form.choose"));
        return picker;
    }

    private static TableView<List<String>> table(String id, String name) {
        TableView<List<String>> table = new TableView<>();
        table.setId(id);
        table.setAccessibleText(name);
        table.getStyleClass().addAll("lines", Styles.DENSE);
        table.setPrefHeight(TABLE_HEIGHT);
        return table;
    }

    private double width(Question question, int column) {
        int longest = question.sample().stream()
                .filter(row -> column < row.size())
                .mapToInt(row -> row.get(column).length())
                .reduce(model.columnName(column).length(), Math::max);
        return Math.min(260, 26 + 7.5 * longest);
    }

    private static VBox titled(TableView<?> table) {
        return new VBox(4, Widgets.label(table.getAccessibleText(), Styles.TEXT_MUTED), table);
    }

    private void displayAnswers() {
        Mapping answers = model.answers();
        pickers.forEach((key, control) -> {
            if (control instanceof ColumnPicker columns) {
                columns.display(answers.all(key));
            } else if (control instanceof Picker picker) {
                picker.display(model.choices(key), answers.get(key));
            }
        });
    }

    /** Puts the keyboard on the first question without an answer. */
    void focusOpenQuestion() {
        model.question().get().orElseThrow().open().stream()
                .map(pickers::get)
                .findFirst()
                .or(() -> pickers.values().stream().findFirst())
                .ifPresent(Control::requestFocus);
    }
}
