package pl.taryfik.ui.tariffs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.common.ZoneStrip;

/** The editor's cards for the hours of zones. */
final class HoursCards {
    private final DraftFields fields;
    private final EditorViewModel viewModel;
    private final Texts texts;
    private final Tariff tariff;

    HoursCards(DraftFields fields) {
        this.fields = fields;
        this.viewModel = fields.viewModel();
        this.texts = fields.context().texts();
        this.tariff = viewModel.original();
    }

    /** Those of the groups on show, and any with a fault. */
    List<Node> cards(Filter filter) {
        List<Node> cards = new ArrayList<>();
        tariff.zoneTables().forEach((id, table) -> {
            boolean wanted = filter.groups(tariff).stream()
                    .anyMatch(group -> group.zoneTable().equals(id));
            boolean faulty = IntStream.range(0, table.seasons().size())
                    .anyMatch(season -> viewModel.season(id, season).isEmpty());
            if (table.zones().size() > 1 && (wanted || faulty)) {
                cards.add(card(id, table));
            }
        });
        return cards;
    }

    private Node card(String id, ZoneTable table) {
        TariffTexts words = new TariffTexts(tariff, texts);
        VBox card = TariffParts.card(
                texts.get("editor.hours", words.users(id)),
                texts.get("editor.hours-help")
                        + (tariff.offers(Scope.DISTRIBUTION) ? "" : " " + texts.get("editor.hours-operator")));
        for (int index = 0; index < table.seasons().size(); index++) {
            ZoneTable.Season season = table.seasons().get(index);
            for (ZoneTable.Days kind : season.kindsOfDay()) {
                card.getChildren().add(day(id, table, index, kind, words.days(season, kind)));
            }
        }
        words.remarks(table).forEach(remark -> card.getChildren().add(TariffParts.muted(remark)));
        return card;
    }

    /** All but those that belong to other kinds of day alone. */
    private static List<Zone> zones(ZoneTable table, ZoneTable.Days kind) {
        BiPredicate<Zone, ZoneTable.Days> used = (zone, days) ->
                table.seasons().stream().anyMatch(season -> season.hoursOn(days).containsKey(zone));
        return table.zones().stream()
                .filter(zone -> used.test(zone, kind)
                        || Stream.of(ZoneTable.Days.values()).noneMatch(other -> used.test(zone, other)))
                .toList();
    }

    private Node day(String id, ZoneTable table, int position, ZoneTable.Days kind, String days) {
        VBox rows = new VBox(4);
        Label fault = Widgets.paragraph("", "fault");
        ZoneStrip strip = new ZoneStrip(fields.context(), 20, true);
        for (Zone zone : zones(table, kind)) {
            String key = TariffDraft.hoursKey(id, position, kind, zone);
            TextField input = fields.bound(key, new TextField());
            FormRow row = new FormRow(texts.capitalized(zone), 160, input, "");
            input.setAccessibleText(days + ", " + texts.of(zone));
            rows.getChildren().add(row);
            fields.follow(() -> row.setFault(viewModel.fault(key)));
        }
        rows.getChildren().addAll(fault, strip);
        fields.follow(() -> {
            Optional<ZoneTable.Season> season = viewModel.season(id, position);
            season.map(typed -> TariffParts.day(typed.hoursOn(kind))).ifPresent(strip::display);
            strip.setOpacity(season.isPresent() ? 1 : 0.3);
            Widgets.say(fault, viewModel.fault(TariffDraft.seasonKey(id, position)));
        });
        return TariffParts.line(true, List.of(24, 76), Widgets.paragraph(days), rows);
    }
}
