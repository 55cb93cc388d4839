package pl.taryfik.ui.invoice;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.PrintedInputs;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.SheetFields;
import pl.taryfik.ui.common.Widgets;

/** The fields of one row or total of the invoice. They change the case as they are typed in. */
final class RowEditor extends VBox {
    private final Context context;
    private final SheetFields fields;
    private final Button done;

    private RowEditor(Context context, Runnable close) {
        super(6);
        this.context = context;
        this.fields = new SheetFields(context, 0);
        this.done = Widgets.button(context.text("drop.row.done"), Feather.CHECK, close);
        getStyleClass().add("row-editor");
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    || (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof TextField)) {
                event.consume();
                close.run();
            }
        });
    }

    static RowEditor ofRow(Context context, String row, Runnable close, Runnable remove) {
        RowEditor editor = new RowEditor(context, close);
        Texts texts = context.texts();
        List<Choice> charges = Stream.of(Charge.values())
                .map(charge -> new Choice(charge.id(), texts.capitalized(TableLines.name(charge))))
                .toList();
        List<Choice> zones = Stream.concat(
                        Stream.of(new Choice("", "—")),
                        context.model().library().catalog().zones().stream()
                                .map(zone -> new Choice(zone.id(), texts.capitalized(zone))))
                .toList();
        List<Choice> units = Stream.of(Unit.values())
                .map(unit -> new Choice(unit.id(), texts.of(unit)))
                .toList();
        Button delete = Widgets.button(context.text("drop.row.remove"), Feather.TRASH_2, remove);
        delete.setId("remove-row");
        editor.getChildren()
                .addAll(
                        new HBox(
                                8,
                                editor.picked(PrintedInputs.CHARGE.of(row), charges, 210),
                                editor.picked(PrintedInputs.ZONE.of(row), zones, 125),
                                editor.typed(PrintedInputs.QUANTITY.of(row)),
                                editor.picked(PrintedInputs.UNIT.of(row), units, 90),
                                editor.typed(PrintedInputs.RATE.of(row)),
                                editor.typed(PrintedInputs.AMOUNT.of(row)),
                                editor.typed(PrintedInputs.VAT_PERCENT.of(row))),
                        Widgets.row(
                                editor.fields.row(PrintedInputs.WITH_VAT.key(row), context.text("drop.row.gross")),
                                Widgets.spacer(),
                                delete,
                                editor.done));
        return editor.beginningAt(PrintedInputs.CHARGE.key(row));
    }

    static RowEditor ofTotal(Context context, String key, Runnable close) {
        RowEditor editor = new RowEditor(context, close);

        editor.getChildren().add(Widgets.row(Widgets.spacer(), editor.fields.row(key, ""), editor.done));
        return editor.beginningAt(key);
    }

    private RowEditor beginningAt(String key) {
        lookup("#" + SheetFields.nodeId(key)).getStyleClass().add("first");
        return this;
    }

    private Node typed(Input input) {
        return captioned(input, fields.textField(input.key()), 90);
    }

    private Node picked(Input input, List<Choice> choices, double width) {
        CaseModel model = context.model();
        Picker picker = new Picker(value -> model.set(input.key(), value));
        context.watch(() -> picker.display(choices, model.sheet().get(input)), model.sheetProperty());
        return captioned(input, picker, width);
    }

    private Node captioned(Input input, Region control, double width) {
        String name = context.texts().of(input.label());
        FormRow row = fields.row(input.key(), "", control);
        row.setName(name);
        row.getChildren().add(0, Widgets.label(name, Styles.TEXT_SMALL));
        row.setPrefWidth(width);
        HBox.setHgrow(row, Priority.ALWAYS);
        return row;
    }
}
