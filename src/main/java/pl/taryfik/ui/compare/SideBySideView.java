package pl.taryfik.ui.compare;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.PriceAdvice;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.cases.Basis;
import pl.taryfik.ui.common.Analysis;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.NoticeList;
import pl.taryfik.ui.common.Segments;
import pl.taryfik.ui.common.StaleBanner;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.common.ZoneStrip;
import pl.taryfik.ui.prices.PriceImport;

/** Two to six contracts on the same consumption: the answer, the contracts, a chart, aligned lines and zone strips. */
final class SideBySideView extends StackPane {
    private final Context context;
    private final SideBySideViewModel viewModel;
    private final Label verdict = Widgets.paragraph("", "verdict");
    private final Label period = Widgets.paragraph("", Styles.TEXT_MUTED);
    private final NoticeList notices;
    private final ShareFields shares;
    private final RankingBars bars;
    private final PriceCard priceCard;
    private final AlignedLines lines;
    private final VBox answer = Widgets.card("", verdict, period);
    private final VBox strips = new VBox(4);
    private final Label stripsTitle = Widgets.paragraph("", "panel-title");
    private boolean workingDay = true;

    SideBySideView(Context context, PriceImport priceImport) {
        this.context = context;
        this.viewModel = new SideBySideViewModel(context);
        this.notices = new NoticeList(context.texts(), 1);
        this.shares = new ShareFields(context);
        this.bars = new RankingBars(context);
        this.priceCard = new PriceCard(context, priceImport);
        this.lines = new AlignedLines(context.texts());
        verdict.setId("side-verdict");
        answer.setSpacing(2);

        OptionRows options = new OptionRows(context, viewModel);
        Segments days = new Segments(
                context.text("window.zone-strip"),
                List.of(Choice.of(DayKind.WORKING, context.texts()), Choice.of(DayKind.SUNDAY, context.texts())),
                value -> {
                    workingDay = value.equals(DayKind.WORKING.id());
                    context.model()
                            .evaluation()
                            .current()
                            .flatMap(any -> viewModel.analysis().result())
                            .ifPresent(result -> displayStrips(result.comparison()));
                });
        days.select(DayKind.WORKING.id());
        VBox result = new VBox(
                8,
                Widgets.card("", bars),
                priceCard,
                notices,
                lines,
                Widgets.card("", Widgets.row(stripsTitle, Widgets.spacer(), days), strips));
        StaleBanner stale = new StaleBanner(context, result);
        answer.opacityProperty().bind(result.opacityProperty());
        getChildren()
                .add(Widgets.scrolling(Widgets.page(
                        stale,
                        answer,
                        options,
                        shares,
                        result,
                        RatesPicker.of(context, "side-rates", Basis::sideBySide))));
        context.watchCase(evaluation -> {
            viewModel.refreshOptions();
            options.display();
        });
        Analysis<SideBySideViewModel.Result> analysis = viewModel.analysis();
        analysis.watch(
                () -> {
                    stale.display(analysis, analysis.result().isPresent());
                    Widgets.show(answer, analysis.result().isPresent());
                },
                this::display);
    }

    private void display(SideBySideViewModel.Result result) {
        Comparison comparison = result.comparison();
        verdict.setText(viewModel.verdict(comparison));
        answer.getStyleClass().setAll("panel", comparison.sure() ? "favourable" : "accented");
        period.setText(viewModel.basis(result.ranking()));
        notices.display(comparison.notices());
        shares.display(result.source(), comparison);
        bars.display(viewModel.bars(comparison));
        priceCard.display(PriceAdvice.of(comparison), comparison);
        lines.display(comparison);
        displayStrips(comparison);
    }

    private void displayStrips(Comparison comparison) {
        LocalDate day = viewModel.sampleDay(comparison, workingDay);
        int count = comparison.entries().size();
        stripsTitle.setText(context.text("compare.strips", day));
        if (strips.getChildren().size() != count) {
            strips.getChildren()
                    .setAll(IntStream.range(0, count)
                            .mapToObj(index -> {
                                Label name = Widgets.figure("");
                                name.setPrefSize(100, 26);
                                return new HBox(
                                        8, name, Widgets.growing(new ZoneStrip(context, 26, index == count - 1)));
                            })
                            .toList());
        }
        for (int index = 0; index < count; index++) {
            List<Node> row = ((HBox) strips.getChildren().get(index)).getChildren();
            ((Label) row.get(0)).setText(SideBySideViewModel.shortName(comparison, index));
            ((ZoneStrip) row.get(1))
                    .display(viewModel.zones(comparison.entries().get(index), day));
        }
    }
}
