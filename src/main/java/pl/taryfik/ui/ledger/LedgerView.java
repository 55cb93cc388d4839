package pl.taryfik.ui.ledger;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import pl.taryfik.text.LedgerTable;
import pl.taryfik.text.LedgerTexts;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.LabelGrid;
import pl.taryfik.ui.common.StaleBanner;
import pl.taryfik.ui.common.Widgets;

/** What is left first, then the picture, then the months and what expires when. */
public final class LedgerView extends StackPane {
    private final Label closing = Widgets.figure("", "headline");
    private final Label caption = Widgets.paragraph("", Styles.TEXT_MUTED);
    private final Label balance = Widgets.paragraph("");
    private final Label nextExpiry = Widgets.paragraph("");
    private final LedgerChart chart;
    private final List<Section> sections = List.of(new Section("ledger-months"), new Section("ledger-remaining"));

    public LedgerView(Context context) {
        this.chart = new LedgerChart(context);
        closing.setId("ledger-closing");
        nextExpiry.setId("ledger-expiry");
        HBox amount = Widgets.row(closing, caption);
        amount.setAlignment(Pos.BASELINE_LEFT);
        VBox result = new VBox(8, new VBox(2, amount, balance, nextExpiry), chart.legend(), chart);
        result.getChildren().addAll(sections);
        StaleBanner stale = new StaleBanner(context, result);
        getChildren().add(Widgets.scrolling(Widgets.page(stale, result)));
        context.watchCase(evaluation -> {
            stale.display(evaluation.fault(), evaluation.result() != null);
            if (evaluation.result() != null) {
                LedgerTexts.of(evaluation.result().bill(), context.texts()).ifPresent(this::display);
            }
        });
    }

    private void display(LedgerTexts words) {
        closing.setText(words.amount(words.ledger().closing()));
        caption.setText(words.worded("closing", words.bill().period().to()));
        balance.setText(words.balance());
        Widgets.say(nextExpiry, words.nextExpiry());
        chart.display(words);
        List<LedgerTable> tables = LedgerTable.of(words);
        for (int index = 0; index < sections.size(); index++) {
            Widgets.show(sections.get(index), index < tables.size());
            if (index < tables.size()) {
                sections.get(index).display(tables.get(index), words.texts());
            }
        }
    }

    private static final class Section extends VBox {
        private final Label title = Widgets.paragraph("", "panel-title");
        private final LabelGrid grid = new LabelGrid();
        private final Label notes = Widgets.paragraph("", Styles.TEXT_MUTED);

        Section(String id) {
            super(4);
            grid.setId(id);
            getStyleClass().add("panel");
            getChildren().addAll(title, grid, notes);
        }

        void display(LedgerTable table, Texts texts) {
            // A unit goes beneath its heading, which leaves room for the longest month.
            List<String> headings = table.columns().stream()
                    .map(heading -> heading.replace(", ", ",\n"))
                    .toList();
            List<Row<String>> rows = new ArrayList<>(List.of(new Row<>(true, headings)));
            table.lines().forEach(line -> rows.add(line.worded(texts)));
            title.setText(table.title());
            grid.display(rows, -1);
            notes.setText(String.join(" ", table.notes()));
        }
    }
}
