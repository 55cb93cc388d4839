package pl.taryfik.ui.common;

import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.Region;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.text.Texts;

/** Makes single rows for a tab's own page, which stay in step with a field of the open case. */
public record SheetFields(Context context, double labelWidth) {
    /** The field's name, with its zone where it has one. */
    public static String label(Texts texts, Catalog catalog, String key) {
        Input field = Topics.find(key).orElseThrow();
        Optional<Zone> zone = field.keyed() ? catalog.zone(key.substring(key.lastIndexOf('.') + 1)) : Optional.empty();
        return texts.of(zone.map(field::of).orElse(field).label());
    }

    /** A text field or a check box, by the field's kind. */
    public FormRow row(String key) {
        return row(key, label(context.texts(), context.model().library().catalog(), key));
    }

    public FormRow row(String key, String label) {
        return Topics.find(key).orElseThrow().kind() == Input.Kind.FLAG
                ? row(key, "", checkBox(key, label))
                : row(key, label, textField(key));
    }

    /** Puts a control that the caller keeps in step into a row that shows the field's faults. */
    public FormRow row(String key, String label, Region control) {
        CaseModel model = context.model();
        FormRow row = new FormRow(
                label, labelWidth, control, QuestionRows.help(Topics.find(key).orElseThrow(), context.texts()));
        control.setId(nodeId(key));
        context.watch(
                () -> row.judge(
                        context.texts(),
                        model.fault(key).orElse(null),
                        model.evaluation().form().answers().queries().get(key),
                        mend -> model.edit(sheet -> sheet.mended(mend))),
                model.evaluationProperty(),
                model.analysisFaultsProperty());
        return row;
    }

    /** The id of a field's control. */
    public static String nodeId(String key) {
        return key.replaceAll("[^A-Za-z0-9-]", "-");
    }

    public TextField textField(String key) {
        return bound(key, QuestionRows.textField(Topics.find(key).orElseThrow(), context.texts()));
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
