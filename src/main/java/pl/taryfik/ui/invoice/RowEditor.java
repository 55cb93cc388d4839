package pl.taryfik.ui.invoice;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.common.Wrapping;

/** The fields of one row of the invoice, other than its amount. */
final class RowEditor extends VBox {
    private final Context context;
    private final Consumer<PrintedRow> onChange;
    private final Runnable onFault;
    private final List<Consumer<PrintedRow>> displays = new ArrayList<>();
    private final List<FigureField> figures = new ArrayList<>();
    private PrintedRow shown;

    /** {@code remove} is null for a row that the invoice does not have yet, whose quantity and rate start empty. */
    RowEditor(
            Context context,
            PrintedRow first,
            Consumer<PrintedRow> onChange,
            Runnable onFault,
            Runnable close,
            @Nullable Runnable remove) {
        super(6);
        this.context = context;
        this.shown = first;
        this.onChange = onChange;
        this.onFault = onFault;
        getStyleClass().add("row-editor");
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    || (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof TextField)) {
                event.consume();
                close.run();
            }
        });
        CheckBox gross = Wrapping.checkBox(context.text("drop.row.gross"));
        gross.setOnAction(event -> change(row -> row.taxed(row.vatPercent(), gross.isSelected())));
        displays.add(row -> gross.setSelected(row.gross()));
        HBox buttons = Widgets.row(gross, Widgets.spacer());
        getChildren().addAll(fields(), buttons);
        display(first);
        if (remove == null) {
            figures.forEach(FigureField::blank);
        } else {
            Button delete = Widgets.button(context.text("drop.row.remove"), Feather.TRASH_2, remove);
            delete.setId("remove-row");
            buttons.getChildren().add(delete);
        }
        buttons.getChildren().add(Widgets.button(context.text("drop.row.done"), Feather.CHECK, close));
    }

    private HBox fields() {
        Texts texts = context.texts();
        Catalog catalog = context.model().library().catalog();
        List<Choice> charges = Stream.of(Charge.values())
                .map(charge -> new Choice(charge.id(), texts.capitalized(Finding.name(charge, null))))
                .toList();
        List<Choice> zones = Stream.concat(
                        Stream.of(new Choice("", "—")),
                        catalog.zones().stream().map(zone -> new Choice(zone.id(), texts.capitalized(zone))))
                .toList();
        List<Choice> units = Stream.of(Unit.values())
                .map(unit -> new Choice(unit.id(), texts.of(unit)))
                .toList();
        return new HBox(
                8,
                picked(
                        "charge",
                        charges,
                        210,
                        row -> row.charge().id(),
                        (row, id) -> row.as(Identified.find(Charge.class, id).orElseThrow())),
                picked(
                        "zone",
                        zones,
                        125,
                        row -> row.zone() == null ? "" : row.zone().id(),
                        (row, id) -> row.in(catalog.zone(id).orElse(null))),
                typed(
                        "quantity",
                        Measure.FIGURE,
                        PrintedRow::quantity,
                        (row, figure) -> row.priced(requireNonNull(figure), row.rate(), row.amount())),
                picked(
                        "unit",
                        units,
                        90,
                        row -> row.unit().id(),
                        (row, id) ->
                                row.counting(Identified.find(Unit.class, id).orElseThrow())),
                typed(
                        "rate",
                        Measure.FIGURE,
                        PrintedRow::rate,
                        (row, figure) -> row.priced(row.quantity(), requireNonNull(figure), row.amount())),
                typed("vat", Measure.PERCENT, PrintedRow::vatPercent, (row, figure) -> row.taxed(figure, row.gross())));
    }

    PrintedRow row() {
        return shown;
    }

    void display(PrintedRow row) {
        shown = row;
        displays.forEach(display -> display.accept(row));
    }

    boolean isReadable() {
        return figures.stream().allMatch(FigureField::isReadable);
    }

    void focus() {
        figures.get(0).requestFocus();
    }

    private void change(UnaryOperator<PrintedRow> change) {
        shown = change.apply(shown);
        onChange.accept(shown);
    }

    private Node typed(
            String part,
            Measure measure,
            Function<PrintedRow, @Nullable BigDecimal> figure,
            BiFunction<PrintedRow, @Nullable BigDecimal, PrintedRow> setting) {
        FigureField field = new FigureField(
                context.texts(), "row-" + part, measure, value -> change(row -> setting.apply(row, value)), onFault);
        figures.add(field);
        if (measure != Measure.PERCENT) {
            field.required();
        }
        displays.add(row -> field.display(figure.apply(row)));
        return captioned(part, field.row(), 90);
    }

    private Node picked(
            String part,
            List<Choice> choices,
            double width,
            Function<PrintedRow, String> id,
            BiFunction<PrintedRow, String, PrintedRow> setting) {
        Picker picker = new Picker(value -> change(row -> setting.apply(row, value)));
        picker.setId("row-" + part);
        displays.add(row -> picker.display(choices, id.apply(row)));
        return captioned(part, new FormRow("", 0, picker, ""), width);
    }

    private Node captioned(String part, FormRow row, double width) {
        String name = context.text("drop.part." + part);
        row.setName(name);
        row.getChildren().add(0, Widgets.label(name, Styles.TEXT_SMALL));
        row.setPrefWidth(width);
        HBox.setHgrow(row, Priority.ALWAYS);
        return row;
    }
}
