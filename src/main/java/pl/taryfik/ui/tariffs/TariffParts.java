package pl.taryfik.ui.tariffs;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Confirmation;
import pl.taryfik.ui.common.DayZones;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Widgets;

/** The pieces that the browser and the editor share. */
final class TariffParts {
    private TariffParts() {}

    /** Pickers for the group and, where the tariff has them, the area. */
    static List<Node> filters(Texts texts, Tariff tariff, ObjectProperty<Filter> filter) {
        Filter shown = filter.get().within(tariff);
        List<Choice> groups = new ArrayList<>(List.of(new Choice("", texts.get("tariffs.all-groups"))));
        if (Filter.isMixed(tariff)) {
            groups.add(new Choice(Filter.HOMES, texts.get("tariffs.homes")));
            groups.add(new Choice(Filter.BUSINESS, texts.get("tariffs.business")));
        }
        groups.addAll(groups(tariff, texts));
        List<Node> pickers = new ArrayList<>(List.of(picker(
                "tariff-group",
                texts.get("field.label.group"),
                groups,
                shown.group(),
                id -> filter.set(new Filter(id, filter.get().area())))));
        if (!tariff.areas().isEmpty()) {
            pickers.add(picker(
                    "tariff-area",
                    texts.get("field.label.area"),
                    tariff.areas().stream()
                            .map(area -> Choice.of(Pick.of(area), texts))
                            .toList(),
                    shown.area(),
                    id -> filter.set(new Filter(filter.get().group(), id))));
        }
        return pickers;
    }

    /** Households' groups first. */
    static List<Choice> groups(Tariff tariff, Texts texts) {
        return tariff.groups().stream()
                .sorted(Comparator.comparing(group -> !group.admits().household()))
                .map(group -> new Choice(group.id(), new BillTexts(texts).group(tariff, group)))
                .toList();
    }

    /** The two capacity charges have one name on a bill, and must be told apart here. */
    static String chargeName(Charge kind, Texts texts) {
        return kind == Charge.CAPACITY_ENERGY ? texts.get("tariffs.capacity-energy") : texts.of(kind);
    }

    /** As one tariff means it: a dynamic offer's energy rate is only its margin. */
    static String chargeName(Tariff tariff, Charge kind, Texts texts) {
        return kind == Charge.ENERGY && tariff.dynamic()
                ? texts.get("field.label.sale-margin")
                : chargeName(kind, texts);
    }

    /** A row that wraps in a narrow window. */
    static FlowPane flow(Node... children) {
        FlowPane flow = new FlowPane(8, 6, children);
        flow.setMinHeight(Region.USE_PREF_SIZE);
        return flow;
    }

    /** A line of a table, whose cells take these shares of its width. */
    static GridPane line(boolean ruled, List<Integer> percents, Node... cells) {
        GridPane line = new GridPane(10, 0);
        line.setMinWidth(0);
        line.getStyleClass().add(ruled ? "ruled-line" : "next-line");
        for (int percent : percents) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            line.getColumnConstraints().add(column);
        }
        line.addRow(0, cells);
        return line;
    }

    /** A card whose lines touch, under a title and a quieter remark. */
    static VBox card(String title, String remark) {
        VBox card = Widgets.card(title);
        card.setSpacing(2);
        if (!remark.isEmpty()) {
            card.getChildren().add(muted(remark));
        }
        return card;
    }

    static Label muted(String text) {
        return Widgets.paragraph(text, Styles.TEXT_MUTED);
    }

    static Label badge(Trust trust, Texts texts) {
        return Widgets.paragraph(texts.of(trust), "trust", "trust-" + trust.id());
    }

    /** A day's hours as the table prints them, whatever the meter's clock. */
    static DayZones day(Map<Zone, List<HourRange>> hours) {
        List<DayZones.Stretch> stretches = new ArrayList<>();
        hours.forEach((zone, ranges) -> ranges.forEach(range -> {
            int end = range.from() + range.length();
            stretches.add(new DayZones.Stretch(range.from(), Math.min(end, 24), zone));
            if (end > 24) {
                stretches.add(new DayZones.Stretch(0, end - 24, zone));
            }
        }));
        stretches.sort(Comparator.comparingInt(DayZones.Stretch::from));
        return new DayZones(LocalDate.EPOCH, stretches, Map.of());
    }

    static boolean confirm(Node owner, String question, String yes) {
        return Confirmation.ask(owner.getScene().getWindow(), question, yes);
    }

    static Predicate<List<String>> mayOverwrite(Node owner, Texts texts) {
        return names -> confirm(owner, texts.get("tariffs.ask-overwrite", names), texts.get("tariffs.replace"));
    }

    static boolean mayDropDraft(Node owner, TariffsState state, Texts texts) {
        return !state.draftTouched() || confirm(owner, texts.get("editor.ask-discard"), texts.get("editor.discard"));
    }

    static Button button(String id, String text, Ikon icon, Runnable action) {
        Button button = Widgets.button(text, icon, action);
        button.setId(id);
        return button;
    }

    static Node picker(String id, String name, List<Choice> choices, String value, Consumer<String> onPick) {
        Picker picker = new Picker(onPick);
        picker.setId(id);
        picker.setAccessibleText(name);
        picker.setPrefWidth(200);
        picker.display(choices, value);
        Label label = Widgets.figure(name);
        label.setLabelFor(picker);
        return Widgets.row(label, picker);
    }
}
