package pl.taryfik.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.comparison.PriceAdvice;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.Appliance;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.ui.common.Analysis;
import pl.taryfik.ui.common.CaseRows;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.NoticeList;
import pl.taryfik.ui.common.StaleBanner;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.prices.PriceImport;

/** Says which group is cheapest and why, and lets the user try what would change the answer. */
final class AdviserView extends StackPane {
    private final Context context;
    private final AdviserViewModel viewModel;
    private final Label verdict = Widgets.paragraph("", "verdict");
    private final Label basis = Widgets.paragraph("", Styles.TEXT_MUTED);
    private final VBox answer = Widgets.card("", verdict, basis);
    private final RankingBars ranking;
    private final Label unpriced = Widgets.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final BreakEvenChart breakEven;
    private final Label monthsTitle = Widgets.paragraph("", "panel-title");
    private final MonthChart months;
    private final NoticeList notices;
    private final ShareFields shares;
    private final VBox prices = new VBox(6);
    private final Map<String, Node> priceRows = new HashMap<>();
    private final VBox breakEvenCard;
    private final VBox monthsCard;
    private final VBox pricesCard;
    private final AnswerCard schemeCard;
    private final PriceCard priceCard;

    AdviserView(Context context, PriceImport priceImport) {
        this.context = context;
        this.viewModel = new AdviserViewModel(context);
        this.ranking = new RankingBars(context);
        this.breakEven = new BreakEvenChart(context);
        this.months = new MonthChart(context);
        this.notices = new NoticeList(context.texts(), 1);
        this.shares = new ShareFields(context);
        this.breakEvenCard = half(Widgets.card(context.text("advice.break-even"), Widgets.growing(breakEven)));
        this.monthsCard = half(Widgets.card("", monthsTitle, Widgets.growing(months)));
        this.pricesCard = Widgets.card(
                context.text("advice.prices"),
                Widgets.paragraph(context.text("advice.prices-help"), Styles.TEXT_MUTED),
                prices);
        this.schemeCard = new AnswerCard(
                context.texts(),
                "scheme-answers",
                Widgets.paragraph(context.text("advice.scheme.title"), "panel-title"));
        this.priceCard = new PriceCard(context, priceImport);
        Widgets.show(schemeCard.node(), false);
        verdict.setId("verdict");
        answer.setSpacing(2);

        VBox result = new VBox(
                8,
                answer,
                new HBox(8, half(Widgets.card(context.text("advice.ranking"), ranking, unpriced)), breakEvenCard),
                slider(),
                priceCard,
                schemeCard.node(),
                notices);
        StaleBanner stale = new StaleBanner(context, result);
        VBox more = new VBox(
                8,
                shares,
                new HBox(8, monthsCard, half(appliances())),
                pricesCard,
                RatesPicker.of(context, "adviser-rates", Basis::ofAdviser));
        getChildren().add(Widgets.scrolling(Widgets.page(stale, result, more)));
        Analysis<AdviserViewModel.Result> analysis = viewModel.analysis();
        analysis.watch(
                () -> {
                    stale.display(analysis, analysis.result().isPresent());
                    // Without a result, these fields are where the analysis's own fault can be mended.
                    Widgets.show(
                            more,
                            analysis.result().isPresent()
                                    || (analysis.fault() != null
                                            && context.model().evaluation().fault() == null));
                    months.setOpacity(result.getOpacity());
                },
                this::display);
    }

    private static VBox half(VBox card) {
        card.setPrefWidth(100);
        card.setMinWidth(0);
        HBox.setHgrow(card, Priority.ALWAYS);
        return card;
    }

    private Node slider() {
        Slider slider = new Slider(0, 100, 0);
        slider.setId("shift");
        slider.setBlockIncrement(5);
        slider.setAccessibleText(context.text("field.label.shift"));
        Label amount = Widgets.figure("", "panel-title");
        amount.setPrefWidth(42);
        context.watch(
                () -> {
                    if (Math.round(slider.getValue()) != viewModel.shift()) {
                        slider.setValue(viewModel.shift());
                    }
                    amount.setText(viewModel.shift() + "%");
                },
                context.model().sheetProperty());
        slider.valueProperty()
                .addListener((property, before, value) -> viewModel.setShift(Math.round(value.floatValue())));
        return Widgets.card(
                "", Widgets.row(Widgets.paragraph(context.text("advice.shift")), Widgets.growing(slider), amount));
    }

    private VBox appliances() {
        VBox card = Widgets.card(context.text("advice.appliances"));
        CaseRows fields = new CaseRows(context, 0, "");
        for (Appliance.Kind kind : Appliance.Kind.values()) {
            String name = context.texts().capitalized(kind);
            CheckBox box = new CheckBox(name);
            box.setId("add-" + kind.id());
            box.setOnAction(event -> viewModel.toggle(kind));
            FormRow kwh = fields.row(ComparisonInputs.APPLIANCE.of(kind.id()).labelled(""));
            FormRow hours =
                    fields.row(ComparisonInputs.APPLIANCE_HOURS.of(kind.id()).labelled(""));
            kwh.setName(name + ": " + context.text("field.label.appliance"));
            hours.setName(name + ": " + context.text("field.label.appliance-hours"));
            HBox figures = Widgets.row(
                    half(kwh), Widgets.figure(context.text("advice.in-hours"), Styles.TEXT_MUTED), half(hours));
            context.watch(
                    () -> {
                        box.setSelected(viewModel.has(kind));
                        Widgets.show(figures, viewModel.has(kind));
                    },
                    context.model().sheetProperty());
            card.getChildren().addAll(box, figures);
        }
        return card;
    }

    private void display(AdviserViewModel.Result result) {
        Advice advice = result.advice();
        verdict.setText(context.texts().of(advice.verdict()));
        answer.getStyleClass().setAll("panel", advice.sure() ? "favourable" : "accented");
        basis.setText(viewModel.basis(advice, result.year()));
        ranking.display(viewModel.ranking(advice));
        Widgets.say(unpriced, advice.unranked().isEmpty() ? "" : context.text("compare.unpriced", advice.unranked()));
        breakEven.display(advice);
        Widgets.show(breakEvenCard, !advice.breakEvens().isEmpty());
        months.display(advice.months());
        Widgets.show(monthsCard, advice.rival() != null);
        if (advice.rival() != null) {
            monthsTitle.setText(context.text(
                    "advice.months",
                    advice.winner().option().group(),
                    advice.rival().option().group()));
        }
        priceCard.display(PriceAdvice.of(advice), advice.comparison());
        Widgets.show(schemeCard.node(), result.schemes().isPresent());
        result.schemes().ifPresent(schemes -> schemeCard.display(schemes.answers(), schemes.cautions()));
        notices.display(advice.comparison().notices());
        shares.display(result.source(), advice.comparison());
        List<Option> priceable = viewModel.priceable(result);
        Widgets.keepOnly(
                prices,
                priceable.stream()
                        .map(option -> priceRow(option.group(), result.source().zones(option)))
                        .toList());
        Widgets.show(pricesCard, !priceable.isEmpty());
    }

    private Node priceRow(String group, List<Zone> zones) {
        return priceRows.computeIfAbsent(group + zones, key -> {
            Label name = Widgets.figure(group, "panel-title");
            name.setPrefWidth(90);
            FlowPane inputs = new FlowPane(12, 6);
            for (Zone zone : zones) {
                FormRow row = new CaseRows(context, 120, "")
                        .row(Topics.find(PriceInputs.SALE_PRICE.key(group, zone))
                                .orElseThrow()
                                .labelled(zone));
                row.setName(group + ": "
                        + context.texts().of(PriceInputs.SALE_PRICE.of(zone).label()));
                row.setPrefWidth(238);
                inputs.getChildren().add(row);
            }
            return Widgets.row(name, Widgets.growing(inputs));
        });
    }
}
