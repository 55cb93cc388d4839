package pl.taryfik.ui.desk;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.Inputs;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Widgets;

/** The open form's questions. A control lives as long as its question, so focus and caret survive each keystroke. */
final class QuestionPane extends VBox {
    private static final double LABEL_WIDTH = 165;
    private static final double TALLY_WIDTH = 76;

    private record Line(Node node, Consumer<Question> update) {}

    private final DeskViewModel viewModel;
    private final Texts texts;
    private final Hyperlink clear;
    private Map<Question.Shape, Line> lines = Map.of();
    private boolean showing;

    QuestionPane(DeskViewModel viewModel, Texts texts) {
        super(6);
        this.viewModel = viewModel;
        this.texts = texts;
        this.clear = Widgets.link(texts.get("desk.clear"), viewModel::clear);
        clear.setId("desk-clear");
    }

    void display(List<Question> questions) {
        Map<Question.Shape, Line> wanted = new LinkedHashMap<>();
        showing = true;
        for (Question question : questions) {
            Line line = Objects.requireNonNullElseGet(lines.get(question.shape()), () -> line(question.shape()));
            line.update().accept(question);
            wanted.put(question.shape(), line);
        }
        showing = false;
        lines = wanted;
        Widgets.show(clear, !questions.isEmpty());
        Widgets.keepOnly(
                this,
                Stream.concat(wanted.values().stream().map(Line::node), Stream.of(clear))
                        .toList());
    }

    private Line line(Question.Shape shape) {
        return switch (shape.control()) {
            case NOTE ->
                new Line(Widgets.paragraph(shape.label(), Styles.TEXT_MUTED, Styles.TEXT_SMALL), question -> {});
            case FLAG -> flag(shape);
            case CHOICE -> {
                Picker picker = new Picker(value -> viewModel.type(shape.key(), value));
                yield new Line(
                        row(shape, shape.label(), picker),
                        question -> picker.display(question.choices(), question.value()));
            }
            case NUMBER, TALLY -> typing(shape, Inputs.number(texts.of(requireNonNull(shape.measure()))));
            case DATE -> typing(shape, Inputs.date(texts));
            case TEXT -> typing(shape, new TextField());
        };
    }

    private Line flag(Question.Shape shape) {
        CheckBox box = new CheckBox(shape.label());
        box.setWrapText(true);
        box.setMinHeight(USE_PREF_SIZE);
        box.setOnAction(event -> viewModel.type(shape.key(), String.valueOf(box.isSelected())));
        FormRow row = row(shape, "", box);
        row.setPadding(new Insets(3, 0, 3, 0));
        return new Line(row, question -> box.setSelected(Boolean.parseBoolean(question.value())));
    }

    private Line typing(Question.Shape shape, TextField field) {
        field.textProperty().addListener((property, before, text) -> {
            if (!showing) {
                viewModel.type(shape.key(), text);
            }
        });
        field.setOnAction(event -> viewModel.confirm());
        field.setPrefWidth(TALLY_WIDTH);
        FormRow row = row(shape, shape.label(), field);
        if (shape.control() == Question.Control.TALLY) {
            field.setMinWidth(TALLY_WIDTH);
            HBox.setHgrow(field, Priority.NEVER);
            Widgets.growing((Region) row.lookup(".field-name"));
        }
        return new Line(row, question -> {
            if (!field.getText().equals(question.value())) {
                field.setText(question.value());
            }
            field.setPromptText(question.prompt());
            row.setFault(question.fault());
            Measure measure = shape.measure();
            if (measure != null) {
                row.setDoubt(texts, measure.doubt(question.value(), measure.usual()), measure, field::setText);
            }
        });
    }

    private static FormRow row(Question.Shape shape, String label, Region control) {
        control.setId("desk-" + shape.key().replace('.', '-'));
        return new FormRow(label, LABEL_WIDTH, control, shape.help());
    }
}
