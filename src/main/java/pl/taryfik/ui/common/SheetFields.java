package pl.taryfik.ui.common;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.Region;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Field;
import pl.taryfik.cases.Query;
import pl.taryfik.text.Texts;

/** Makes form rows that stay in step with a field of the open case. */
public record SheetFields(Context context, double labelWidth) {
    /** The field's name, with its zone where it has one. */
    public static String label(Texts texts, Catalog catalog, String key) {
        Field field = Field.ofKey(key).orElseThrow();
        Optional<Zone> zone = field.keyed() ? catalog.zone(key.substring(key.lastIndexOf('.') + 1)) : Optional.empty();
        String name = texts.get("field.label." + field.id());
        return zone.map(each -> name + ": " + texts.of(each)).orElse(name);
    }

    /** A text field or a check box, by the field's kind. */
    public FormRow row(String key) {
        return row(key, label(context.texts(), context.model().library().catalog(), key));
    }

    public FormRow row(String key, String label) {
        return Field.ofKey(key).orElseThrow().kind() == Field.Kind.FLAG
                ? row(key, "", checkBox(key, label))
                : row(key, label, textField(key));
    }

    /** Puts a control that the caller keeps in step into a row that shows the field's faults. */
    public FormRow row(String key, String label, Region control) {
        CaseModel model = context.model();
        FormRow row = new FormRow(
                label,
                labelWidth,
                control,
                context.texts()
                        .find("field.help." + Field.ofKey(key).orElseThrow().id())
                        .orElse(""));
        control.setId(nodeId(key));
        context.watch(
                () -> {
                    Texts texts = context.texts();
                    row.setFault(model.fault(key).map(texts::of).orElse(""));
                    Optional<Query> query =
                            Optional.ofNullable(model.evaluation().queries().get(key));
                    Optional<Query.Mend> mend = query.map(Query::mend);
                    row.setDoubt(
                            query.map(Query::warning).map(texts::of).orElse(""),
                            mend.map(Query.Mend::label).map(texts::of).orElse(""),
                            () -> mend.map(Query.Mend::change).ifPresent(model::edit));
                },
                model.evaluationProperty(),
                model.analysisFaultsProperty());
        return row;
    }

    /** The id of a field's control. */
    public static String nodeId(String key) {
        return key.replaceAll("[^A-Za-z0-9-]", "-");
    }

    public TextField textField(String key) {
        Field field = Field.ofKey(key).orElseThrow();
        Texts texts = context.texts();
        TextField input = switch (field.kind()) {
            case DATE -> Inputs.date(texts);
            case TEXT, CHOICE -> new TextField();
            default -> Inputs.number(texts.of(requireNonNull(field.kind().measure())));
        };
        input.setPrefColumnCount(5);
        texts.find("field.prompt." + field.id()).ifPresent(input::setPromptText);
        return bound(key, input);
    }

    public <T extends TextInputControl> T bound(String key, T input) {
        CaseModel model = context.model();
        input.setId(nodeId(key));
        context.watch(
                () -> {
                    if (!input.getText().equals(model.sheet().get(key))) {
                        input.setText(model.sheet().get(key));
                    }
                },
                model.sheetProperty());
        input.textProperty().addListener((property, before, text) -> model.set(key, text));
        return input;
    }

    private CheckBox checkBox(String key, String label) {
        CaseModel model = context.model();
        CheckBox box = Wrapping.checkBox(label);
        context.watch(() -> box.setSelected(model.sheet().get(key).equals(CaseSheet.YES)), model.sheetProperty());
        box.setOnAction(event -> model.set(key, box.isSelected() ? CaseSheet.YES : ""));
        return box;
    }
}
