package pl.taryfik.ui.compare;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.ui.common.CaseRows;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.Widgets;

/** Asks how typed readings divide among another group's zones, showing the estimate until the user knows better. */
final class ShareFields extends VBox {
    private final Context context;
    private final FlowPane inputs = new FlowPane(16, 6);
    private final Map<String, FormRow> rows = new HashMap<>();

    ShareFields(Context context) {
        this.context = context;
        getChildren().add(Widgets.card(context.text("compare.shares"), inputs));
        Widgets.show(this, false);
    }

    void display(CaseComparison source, Comparison comparison) {
        Set<Node> wanted = new LinkedHashSet<>();
        for (Comparison.Entry entry : comparison.entries()) {
            List<Zone> zones = entry.contract().zoneTable().zones();
            for (Zone zone : source.needsShare(entry) ? zones.subList(1, zones.size()) : List.<Zone>of()) {
                String key = ComparisonInputs.SHARE.key(entry.option().toString(), zone);
                FormRow row = rows.computeIfAbsent(
                        key,
                        any -> row(
                                key,
                                entry.option().group() + ": " + context.texts().of(zone)));
                wanted.add(row);
                BigDecimal share = Decimals.percentOf(
                        entry.bill().kwh().getOrDefault(zone, BigDecimal.ZERO),
                        entry.bill().totalKwh(),
                        1);
                ((TextField) row.control()).setPromptText("≈ " + context.texts().of(share));
            }
        }
        Widgets.keepOnly(inputs, List.copyOf(wanted));
        Widgets.show(this, !wanted.isEmpty());
    }

    private FormRow row(String key, String label) {
        FormRow row = new CaseRows(context, 150, "")
                .row(Topics.find(key).orElseThrow().labelled(label));
        row.control().getStyleClass().add("share");
        row.setPrefWidth(260);
        return row;
    }
}
