package pl.taryfik.ui.zones;

import atlantafx.base.theme.Styles;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.dynamic.Market;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Evaluation;
import pl.taryfik.ui.common.Widgets;

/** The kWh and złoty of each zone, in all and month by month. */
final class MonthsView implements UsagePage.Content {
    private static final PseudoClass TOTAL = PseudoClass.getPseudoClass("total");

    private final Texts texts;
    private final Label verdict = Widgets.paragraph("", "verdict");
    private final TableView<MonthRow> table = new TableView<>();
    private final ZoneShares shares;
    private final Legend legend;
    private final VBox root;
    private List<?> source = List.of();
    private List<?> layout = List.of();

    MonthsView(Context context) {
        this.texts = context.texts();
        this.shares = new ZoneShares(context);
        this.legend = new Legend(texts);
        verdict.setId("months-verdict");
        table.setId("zone-months");
        table.getStyleClass().add("lines");
        table.setAccessibleText(texts.get("zones.part.months"));
        table.setMinHeight(170);
        table.setPrefHeight(170);

        table.setRowFactory(any -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable MonthRow row, boolean empty) {
                super.updateItem(row, empty);
                pseudoClassStateChanged(TOTAL, row != null && row.month() == null);
            }
        });
        Button copy = Widgets.iconButton(texts.get("zones.months.copy"), Feather.COPY, () -> Widgets.copy(asCells()));
        this.root = new VBox(
                8,
                Widgets.row(verdict, Widgets.spacer(), copy),
                shares,
                legend,
                Widgets.growing(table),
                Widgets.paragraph(texts.get("zones.months.note"), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
    }

    @Override
    public Region node() {
        return root;
    }

    @Override
    public void display(ZonedUsage usage, Evaluation evaluation, Evaluation.Result result) {
        // Most keystrokes change neither the consumption nor any rate per kWh.
        List<?> rates = result.bill().lines().stream()
                .filter(line -> line.unit() == Unit.KWH)
                .map(line -> Arrays.asList(line.zone(), line.period(), line.rate(), line.vatPercent()))
                .toList();
        Market market = result.request().settings().market();
        if (List.of(usage, rates, market).equals(source)) {
            return;
        }
        source = List.of(usage, rates, market);
        List<MonthRow> rows = MonthRow.all(usage, ZonePrices.of(evaluation.library(), result));
        MonthRow total = rows.get(rows.size() - 1);
        List<Zone> zones = usage.hours().zones();
        arrange(zones, total.missingMinutes() > 0);
        table.getItems().setAll(rows);
        shares.display(zones, total);
        legend.display(zones, Map.of(), List.of());
        Zone cheapest = usage.hours().on(usage.period().to()).cheapest();
        Costing.Amount sum = total.sum();
        String whole = texts.get("zones.months.verdict", texts.number(sum.kwh(), 0), Money.of(sum.zloty()));
        verdict.setText(
                zones.size() == 1 || sum.kwh().signum() == 0
                        ? whole
                        : texts.get(
                                "zones.months.cheapest",
                                whole,
                                Decimals.percentOf(total.in(cheapest).kwh(), sum.kwh(), 0),
                                cheapest));
    }

    private void arrange(List<Zone> zones, boolean gaps) {
        if (List.of(zones, gaps).equals(layout)) {
            return;
        }
        layout = List.of(zones, gaps);
        // Fixed, so that a narrow window scrolls the table and cuts no figure short.
        double width = zones.size() > 2 ? 82 : 108;
        TableColumn<MonthRow, String> month = Widgets.column(texts.get("zones.show.month"), 128, false, this::name);
        table.getColumns().setAll(List.of(month));
        if (zones.size() > 1) {
            zones.forEach(zone -> table.getColumns().add(pair(texts.capitalized(zone), width, row -> row.in(zone))));
        }
        table.getColumns().add(pair(texts.get("zones.months.total"), width, MonthRow::sum));
        if (gaps) {
            table.getColumns()
                    .add(Widgets.column(
                            texts.get("zones.months.missing"),
                            92,
                            true,
                            row -> row.missingMinutes() == 0 ? "" : texts.of(SliceTexts.hours(row.missingMinutes()))));
        }
    }

    private String name(MonthRow row) {
        YearMonth month = row.month();
        return month == null
                ? texts.get("zones.months.total")
                : texts.capitalized(month.getMonth()) + " " + month.getYear();
    }

    private TableColumn<MonthRow, String> pair(String title, double width, Function<MonthRow, Costing.Amount> amount) {
        TableColumn<MonthRow, String> pair = new TableColumn<>(title);
        pair.setReorderable(false);
        pair.getColumns()
                .add(Widgets.column(
                        "kWh",
                        width,
                        true,
                        row -> texts.number(amount.apply(row).kwh(), 1)));
        pair.getColumns()
                .add(Widgets.column(
                        "zł", width, true, row -> texts.number(amount.apply(row).zloty(), 2)));
        return pair;
    }

    /** With tabs between cells and no spaces inside numbers, as a spreadsheet takes it. */
    private String asCells() {
        List<TableColumn<MonthRow, ?>> columns = table.getVisibleLeafColumns();
        Stream<String> head = Stream.of(columns.stream()
                .map(column -> column.getParentColumn() == null
                        ? column.getText()
                        : column.getParentColumn().getText() + ", " + column.getText())
                .collect(Collectors.joining("\t")));
        Stream<String> body = table.getItems().stream()
                .map(row -> columns.stream()
                        .map(column -> String.valueOf(column.getCellData(row)).replace("\u00a0", ""))
                        .collect(Collectors.joining("\t")));
        return Stream.concat(head, body).collect(Collectors.joining("\n"));
    }
}
