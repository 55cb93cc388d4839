package pl.taryfik.ui.zones;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Inputs;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.StaleBanner;
import pl.taryfik.ui.common.Widgets;

/** Answers "which zone, and why?", above the zones of that day, week and year. */
final class HoursView extends StackPane {
    private final Context context;
    private final Texts texts;
    private final HoursViewModel model;
    private final Label verdict = Widgets.paragraph("", "verdict");
    private final Label explanation = Widgets.paragraph("", "sentence");
    private final Rectangle colour = new Rectangle(14, 14);
    private final Label dayTitle = Widgets.label("", "panel-title");
    private final Label yearTitle = Widgets.figure("", "panel-title");
    private final Legend legend;
    private final Label dayBasis = Widgets.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final PriceBars bars;
    private final DayHourMap week;
    private final DayHourMap year;

    HoursView(Context context) {
        this.context = context;
        this.texts = context.texts();
        this.model = new HoursViewModel(context);
        this.legend = new Legend(texts);
        this.bars = new PriceBars(context, model::ask);
        this.week = new DayHourMap(context, texts.get("zones.week-map"), model::ask);
        this.year = new DayHourMap(context, texts.get("zones.year-map"), model::ask);
        bars.setId("hour-prices");
        dayBasis.setId("hour-prices-basis");
        week.setId("zone-week");
        year.setId("zone-year");

        Node answer = answer();
        VBox body = Widgets.growing(new VBox(
                10,
                question(),
                answer,
                new VBox(2, Widgets.row(dayTitle, Widgets.spacer(), dayBasis), bars),
                maps(),
                legend));
        StaleBanner banner = new StaleBanner(context, body);
        ScrollPane page = Widgets.scrolling(Widgets.page(banner, body));
        page.setFitToHeight(true);
        getChildren().add(page);

        context.watch(() -> model.stateProperty().get().ifPresent(this::display), model.stateProperty());
        context.watch(
                () -> answer.setOpacity(model.faultsProperty().get().isEmpty() ? 1 : 0.4), model.faultsProperty());
        context.watchCase(evaluation -> {
            // The zones are current even while the bill is not; only the prices wait for it.
            banner.display(evaluation.fault(), false);
            Widgets.show(body, model.stateProperty().get().isPresent());
            body.setOpacity(1);
        });
    }

    private Node question() {
        TextField date = Inputs.date(texts);
        date.setId("zone-date");
        date.setPrefWidth(125);
        date.setAccessibleText(texts.get("zones.ask.date"));
        Inputs.entered(date).bindBidirectional(model.dateProperty());
        TextField time = new TextField();
        time.setId("zone-time");
        time.setPrefWidth(66);
        time.setAccessibleText(texts.get("zones.ask.time"));
        time.textProperty().bindBidirectional(model.timeProperty());
        Label fault = Widgets.paragraph("", "fault");
        context.watch(
                () -> {
                    Map<String, Message> faults = model.faultsProperty().get();
                    date.pseudoClassStateChanged(Styles.STATE_DANGER, faults.containsKey(HoursViewModel.DATE));
                    time.pseudoClassStateChanged(Styles.STATE_DANGER, faults.containsKey(HoursViewModel.TIME));
                    Widgets.say(fault, faults.values().stream().map(texts::of).collect(Collectors.joining(" ")));
                },
                model.faultsProperty());
        return new VBox(
                2,
                Widgets.row(
                        Widgets.figure(texts.get("zones.ask"), "panel-title"),
                        date,
                        time,
                        Widgets.iconButton(
                                texts.get("zones.ask.day-before"),
                                Feather.CHEVRON_LEFT,
                                () -> model.move(Period.ofDays(-1))),
                        Widgets.iconButton(
                                texts.get("zones.ask.day-after"),
                                Feather.CHEVRON_RIGHT,
                                () -> model.move(Period.ofDays(1))),
                        Widgets.button(texts.get("zones.ask.now"), Feather.CLOCK, model::askNow)),
                fault);
    }

    private Node answer() {
        verdict.setId("zone-verdict");
        verdict.setGraphic(colour);
        verdict.setGraphicTextGap(8);
        explanation.setId("zone-why");
        Button copy =
                Widgets.iconButton(texts.get("zones.copy"), Feather.COPY, () -> Widgets.copy(explanation.getText()));
        VBox card = Widgets.card("", Widgets.row(verdict, Widgets.spacer(), copy));
        card.getStyleClass().add("accented");
        // Room for three lines, so that a longer answer does not move the map from under the pointer.
        card.setSpacing(2);
        Region room = new Region();
        room.setMinHeight(54);
        StackPane text = new StackPane(room, explanation);
        text.setAlignment(Pos.TOP_LEFT);
        card.getChildren().add(text);
        return card;
    }

    private Node maps() {
        HBox yearHead = Widgets.row(
                yearTitle,
                Widgets.iconButton(
                        texts.get("zones.ask.year-before"), Feather.CHEVRON_LEFT, () -> model.move(Period.ofYears(-1))),
                Widgets.iconButton(
                        texts.get("zones.ask.year-after"), Feather.CHEVRON_RIGHT, () -> model.move(Period.ofYears(1))),
                Widgets.spacer(),
                Widgets.paragraph(texts.get("zones.map-hint"), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
        HBox weekHead = Widgets.row(Widgets.figure(texts.get("zones.week"), "panel-title"));
        weekHead.setMinHeight(32);
        yearHead.setMinHeight(32);
        yearHead.setPrefHeight(32);
        VBox left = new VBox(weekHead, Widgets.growing(week));
        left.setMinWidth(220);
        return Widgets.growing(new HBox(14, left, Widgets.growing(new VBox(yearHead, Widgets.growing(year)))));
    }

    private void display(HoursViewModel.State state) {
        LocalDate date = state.moment().toLocalDate();
        List<PriceBars.Hour> day = state.day(date);
        PriceBars.Hour asked = state.asked(day);
        ZoneAnswer answer = ZoneAnswer.of(
                state.hours(),
                state.moment(),
                asked.price() == null ? Map.of() : Map.of(asked.zone(), asked.price()),
                state.prices() != null && state.prices().contract().dynamic(),
                texts);
        verdict.setText(answer.verdict());
        colour.setFill(Palette.of(answer.zone()));
        explanation.setText(answer.explanation());
        dayTitle.setText(texts.get(
                "zones.day",
                texts.capitalized(date.getDayOfWeek()),
                date,
                state.hours().calendar().day(date).hours()));
        yearTitle.setText(texts.get("zones.year", String.valueOf(date.getYear())));
        bars.display(day, asked.epochHour());
        dayBasis.setText(
                state.prices() == null || asked.price() == null
                        ? ""
                        : texts.of(state.prices().basis(date)));
        legend.display(state.hours().zones(), state.zonePrices(), List.of(Legend.Mark.HOLIDAY));
        week.display(new ZoneCells(model, state.hours(), state.week()));
        year.display(new ZoneCells(model, state.hours(), state.year()));
        week.select(state.moment());
        year.select(state.moment());
    }

    /** A map's cells in the colours of their zones. */
    private record ZoneCells(HoursViewModel model, ZoneHours hours, DateRange days) implements DayHourMap.Cells {
        @Override
        public PolishCalendar calendar() {
            return hours.calendar();
        }

        @Override
        public void paint(ObjIntConsumer<Color> brush) {
            Map<Zone, Color> colours = new TreeMap<>();
            hours.visitCells(
                    days, (cell, hour, zone) -> brush.accept(colours.computeIfAbsent(zone, Palette::of), cell));
        }

        @Override
        public String describe(long epochHour, Texts texts) {
            return model.stateProperty()
                    .get()
                    .map(state -> state.at(epochHour).describe(texts))
                    .orElse("");
        }
    }
}
