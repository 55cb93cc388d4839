package pl.taryfik.ui.common;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.input.Question;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.text.Texts;

/** Shows an interview's questions. A control lives as long as its form, so focus and caret survive each keystroke. */
public final class QuestionRows {
    private static final double TALLY_WIDTH = 76;

    /** Where the answers go, and what is found in them. */
    public interface Host {
        void type(Input<?> input, String text);

        void mend(Query.Mend mend);

        Optional<InputException> fault(String key);

        Optional<Query> query(String key);

        /** Enter was pressed in a text field. */
        default void confirm() {}
    }

    private record Shape(String key, Input.Kind kind, Input.Look look, String label) {}

    private record Line(Region node, Consumer<Question> update) {}

    private final Texts texts;
    private final double labelWidth;
    private final String idPrefix;
    private final Host host;
    private final Map<Shape, Line> lines = new HashMap<>();
    private final Map<Node, HBox> pairs = new HashMap<>();
    private boolean showing;

    public QuestionRows(Texts texts, double labelWidth, String idPrefix, Host host) {
        this.texts = texts;
        this.labelWidth = labelWidth;
        this.idPrefix = idPrefix;
        this.host = host;
    }

    /** The rows, up to date; {@code after} gives what else stands beneath a question. */
    public List<Node> of(List<Question> questions, Function<Input<?>, List<Node>> after) {
        List<Node> nodes = new ArrayList<>();
        Region left = null;
        for (Question question : questions) {
            Region node = row(question);
            if (question.input().look() != Input.Look.HALF) {
                nodes.add(node);
            } else if (left == null) {
                left = node;
            } else {
                Region first = left;
                nodes.add(pairs.computeIfAbsent(node, second -> new HBox(8, first, second)));
                left = null;
            }
            nodes.addAll(after.apply(question.input()));
        }
        return nodes;
    }

    Region row(Question question) {
        Input<?> input = question.input();
        String label = texts.of(input.label());
        Line line = lines.computeIfAbsent(
                new Shape(input.key(), input.kind(), input.look(), label), any -> line(question, label));
        showing = true;
        try {
            line.update().accept(question);
        } finally {
            showing = false;
        }
        if (line.node() instanceof FormRow row) {
            row.judge(
                    texts,
                    host.fault(input.key()).orElse(null),
                    host.query(input.key()).orElse(null),
                    host::mend);
        }
        return line.node();
    }

    private Line line(Question first, String label) {
        Input<?> input = first.input();
        if (input.look() == Input.Look.NOTE) {
            return new Line(Widgets.paragraph(label, Styles.TEXT_MUTED, Styles.TEXT_SMALL), question -> {});
        } else if (input.look() == Input.Look.HEADING) {
            return new Line(Widgets.paragraph(label, "section-title"), question -> {});
        } else if (input.kind() == Input.Kind.FLAG) {
            CheckBox box = Wrapping.checkBox(label);
            AtomicBoolean usual = new AtomicBoolean();
            box.setOnAction(event ->
                    host.type(input, box.isSelected() ? YesOrNo.YES.id() : usual.get() ? YesOrNo.NO.id() : ""));
            return new Line(formRow(input, "", box), question -> {
                usual.set(Objects.equals(question.input().fallback(), true));
                box.setSelected(question.value().equalsIgnoreCase(YesOrNo.YES.id()));
            });
        } else if (input.look() == Input.Look.SEGMENTS) {
            Segments segments = new Segments(label, Choice.of(first.picks().get(), texts), value -> type(input, value));
            // A few picks fit beside a label; more take the whole row.
            return new Line(
                    formRow(input, first.picks().get().size() > 2 ? "" : label, segments),
                    question -> segments.select(question.value()));
        } else if (input.kind() == Input.Kind.CHOICE) {
            Picker picker = new Picker(value -> type(input, value));
            picker.setPatient(input.equals(TariffInputs.SALE));
            picker.setPromptText(texts.get("form.choose"));
            return new Line(
                    formRow(input, label, picker),
                    question -> picker.display(Choice.of(question.picks().get(), texts), question.value()));
        }
        return typing(input, label);
    }

    private Line typing(Input<?> input, String label) {
        TextInputControl control;
        FormRow row;
        if (input.look() == Input.Look.PARAGRAPH) {
            TextArea area = new TextArea();
            area.setWrapText(true);
            area.setPrefRowCount(4);
            area.setPromptText(label);
            control = area;
            row = formRow(input, "", area);
        } else {
            TextField field = textField(input);
            field.setOnAction(event -> host.confirm());
            control = field;
            row = formRow(input, input.look() == Input.Look.HALF ? "" : label, field);
        }
        row.setName(label);
        arrange(input.look(), row, control, label);
        String prompt = control.getPromptText();
        AtomicBoolean hadFallback = new AtomicBoolean();
        StringProperty entered = Inputs.entered(control);
        entered.addListener((property, before, text) -> type(input, text));
        return new Line(row, question -> {
            if (!entered.get().equals(question.text())) {
                entered.set(question.text());
            }
            Object fallback = question.input().fallback();
            // A page may set a prompt of its own on an input that has no default.
            if (hadFallback.getAndSet(fallback != null) || fallback != null) {
                control.setPromptText(fallback == null ? prompt : texts.of(fallback));
            }
        });
    }

    private static void arrange(Input.Look look, FormRow row, Region control, String label) {
        if (look == Input.Look.TALLY) {
            control.setMinWidth(TALLY_WIDTH);
            control.setPrefWidth(TALLY_WIDTH);
            HBox.setHgrow(control, Priority.NEVER);
            Widgets.growing((Region) row.lookup(".field-name"));
        } else if (look == Input.Look.HALF) {
            Label caption = Widgets.paragraph(label, Styles.TEXT_SMALL);
            caption.setLabelFor(control);
            row.getChildren().add(0, caption);
            row.setPrefWidth(0);
            HBox.setHgrow(row, Priority.ALWAYS);
        }
    }

    private void type(Input<?> input, String text) {
        if (!showing) {
            host.type(input, text);
        }
    }

    private FormRow formRow(Input<?> input, String label, Region control) {
        control.setId(idPrefix + nodeId(input.key()));
        return new FormRow(
                label, labelWidth, control, texts.find(input.message("help")).orElse(""));
    }

    /** The id of an input's control, after the form's prefix. */
    public static String nodeId(String key) {
        return key.replaceAll("[^A-Za-z0-9-]", "-");
    }

    private TextField textField(Input<?> input) {
        TextField field = switch (input.kind()) {
            case DATE -> Inputs.date(texts);
            case NUMBER -> Inputs.number(texts.of(input.measure()));
            default -> new TextField();
        };
        field.setPrefColumnCount(5);
        texts.find(input.message("prompt")).ifPresent(field::setPromptText);
        return field;
    }
}
