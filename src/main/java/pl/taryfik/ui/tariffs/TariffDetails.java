package pl.taryfik.ui.tariffs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.common.ZoneStrip;

/** The cards that show one part of a tariff: its rates, groups, zones or rules. */
final class TariffDetails {
    private final Context context;
    private final Texts texts;
    private final Tariff tariff;
    private final Filter filter;
    private final TariffTexts words;

    TariffDetails(Context context, Tariff tariff, Filter filter) {
        this.context = context;
        this.texts = context.texts();
        this.tariff = tariff;
        this.filter = filter.within(tariff);
        this.words = new TariffTexts(tariff, texts);
    }

    List<Node> cards(String part) {
        List<Node> cards = switch (part) {
            case "groups" -> groups();
            case "zones" ->
                filter.groups(tariff).stream()
                        .map(Group::zoneTable)
                        .distinct()
                        .map(this::zones)
                        .toList();
            case "rules" -> rules();
            default ->
                RateSection.of(tariff, filter, key -> false, texts).stream()
                        .map(this::rates)
                        .toList();
        };
        return cards.isEmpty() ? List.of(TariffParts.muted(texts.get("tariffs.nothing"))) : cards;
    }

    private Node rates(RateSection section) {
        RateTable table = section.table();
        String remark = Stream.of(
                        words.clause(
                                table.clauseIn(tariff.findArea(filter.area()).orElse(null))),
                        table.rule() == null ? "" : texts.get("tariffs.rule-clause", table.rule()),
                        section.merging(tariff, texts),
                        table.until() == null ? "" : texts.get("tariffs.until", table.until()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        VBox card = TariffParts.card(texts.capitalized(TariffParts.chargeName(tariff, table.charge(), texts)), remark);
        if (table.source() != null) {
            card.getChildren().add(TariffParts.muted(texts.of(table.source().note())));
        }
        for (RateSection.Figure figure : section.figures()) {
            Label value = Widgets.paragraph(texts.of(figure.value()) + " " + texts.of(table.unit()), "rate");
            GridPane.setHalignment(value, HPos.RIGHT);
            card.getChildren()
                    .add(TariffParts.line(
                            figure.opensRow(),
                            List.of(30, 25, 24, 21),
                            Widgets.paragraph(figure.opensRow() ? figure.who() : ""),
                            Widgets.paragraph(figure.what()),
                            value,
                            figure.opensRow() ? TariffParts.badge(figure.trust(), texts) : new Region()));
        }
        return card;
    }

    private List<Node> groups() {
        VBox groups = TariffParts.card(texts.get("tariffs.part.groups"), "");
        for (Group group : filter.groups(tariff)) {
            groups.getChildren()
                    .add(TariffParts.line(
                            true,
                            List.of(26, 24, 39, 11),
                            Widgets.paragraph(new BillTexts(texts).group(tariff, group)
                                    + (group.segment() == null ? "" : "\n" + group.segment())),
                            Widgets.paragraph(texts.of(tariff.zoneTable(group).zones())),
                            Widgets.paragraph(words.admission(group)),
                            TariffParts.muted(words.clause(group.admits().clause()))));
        }
        VBox areas = TariffParts.card(texts.get("tariffs.areas-title"), "");
        tariff.areas()
                .forEach(area -> areas.getChildren()
                        .add(TariffParts.line(
                                true,
                                List.of(89, 11),
                                Widgets.paragraph(Pick.of(area).label().toString()),
                                TariffParts.muted(words.clause(area.clause())))));
        return tariff.areas().isEmpty() ? List.of(groups) : List.of(groups, areas);
    }

    private Node zones(String name) {
        ZoneTable table = requireNonNull(tariff.zoneTables().get(name));
        VBox card = TariffParts.card(words.users(name), words.clause(table.clause()));
        for (ZoneTable.Season season : table.seasons()) {
            for (ZoneTable.Days days : season.kindsOfDay()) {
                Map<Zone, List<HourRange>> hours = season.hoursOn(days);
                ZoneStrip strip = new ZoneStrip(context, 20, true);
                strip.display(TariffParts.day(hours));
                card.getChildren()
                        .add(TariffParts.line(
                                true,
                                List.of(24, 76),
                                Widgets.paragraph(words.days(season, days)),
                                new VBox(3, Widgets.paragraph(words.hours(table, hours)), strip)));
            }
        }
        words.remarks(table).forEach(remark -> card.getChildren().add(Widgets.paragraph(remark)));
        return card;
    }

    private List<Node> rules() {
        VBox card = TariffParts.card(texts.get("tariffs.part.rules"), "");
        List<TariffTexts.Rule> rules = words.rules();
        rules.forEach(rule -> card.getChildren()
                .add(TariffParts.line(
                        true,
                        List.of(22, 62, 16),
                        Widgets.paragraph(rule.name()),
                        Widgets.paragraph(rule.text()),
                        TariffParts.muted(rule.clause()))));
        return rules.isEmpty() ? List.of() : List.of(card);
    }
}
