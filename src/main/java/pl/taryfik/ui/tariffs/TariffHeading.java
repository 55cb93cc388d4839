package pl.taryfik.ui.tariffs;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.NoticeList;
import pl.taryfik.ui.common.Widgets;

/**
 * What a tariff is, how well it is attested, and what has just been done with it.
 *
 * @param beforeLeaving moves the focus off a link that is about to go
 */
record TariffHeading(Context context, TariffsViewModel viewModel, Runnable beforeLeaving) {
    List<Node> nodes(Tariff tariff) {
        Texts texts = context.texts();
        List<Node> nodes = new ArrayList<>();
        VBox news = news(tariff);
        if (!news.getChildren().isEmpty()) {
            nodes.add(news);
        }
        NoticeList notices = new NoticeList(texts, 3);
        notices.display(viewModel.notices(tariff));
        Label name = Widgets.paragraph(tariff.name(), "verdict");
        name.setId("tariff-title");
        nodes.addAll(List.of(
                notices,
                Widgets.row(name, TariffParts.badge(tariff.source().trust(), texts)),
                Widgets.paragraph(Stream.of(tariff.firm(), texts.of(tariff.decision()))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" · "))),
                Widgets.paragraph(
                        texts.get("tariffs.validity", tariff.validity().describe()), "validity"),
                TariffParts.muted(texts.get("tariffs.source", tariff.source().note()))));
        Catalog catalog = viewModel.catalog();
        FlowPane links = TariffParts.flow();
        links.setHgap(18);
        link(
                links,
                "tariffs.predecessor",
                Optional.ofNullable(tariff.succeeds()).flatMap(catalog::find));
        link(links, "tariffs.successor", catalog.successor(tariff));
        link(
                links,
                "tariffs.usual-seller",
                Optional.ofNullable(tariff.usualSeller()).flatMap(catalog::find));
        nodes.add(links);
        return nodes;
    }

    /** What has just happened, and the step that follows from it. */
    private VBox news(Tariff tariff) {
        VBox news = Widgets.card("");
        Optional<Notice> outcome = viewModel.state().outcome.get();
        boolean failed =
                outcome.filter(notice -> notice.level() == Notice.Level.WARNING).isPresent();
        news.getStyleClass().add(failed ? "refused" : "accented");
        outcome.ifPresent(notice ->
                news.getChildren().add(Widgets.paragraph(context.texts().of(notice), "outcome")));
        viewModel.laggingHalf(tariff).ifPresent(other -> {
            Button copy = TariffParts.button(
                    "tariff-other-half",
                    context.text("tariffs.other-half", other.name()),
                    Feather.CALENDAR,
                    () -> viewModel.draftSuccessor(other));
            copy.getStyleClass().add(Styles.ACCENT);
            news.getChildren()
                    .addAll(
                            Widgets.paragraph(context.text(
                                    "tariffs.other-half-ends",
                                    TariffsViewModel.halves(other),
                                    other.name(),
                                    requireNonNull(other.validity().to()))),
                            copy);
        });
        if (viewModel.isGuest(tariff)) {
            news.getChildren()
                    .addAll(
                            Widgets.paragraph(context.text("tariffs.guest")),
                            TariffParts.button(
                                    "tariff-keep",
                                    context.text("tariffs.keep"),
                                    Feather.SAVE,
                                    () -> viewModel.save(viewModel.tariffs().json(tariff.id()))));
        }
        return news;
    }

    private void link(Pane links, String key, Optional<Tariff> target) {
        target.ifPresent(other -> links.getChildren().add(Widgets.link(context.text(key, other.name()), () -> {
            beforeLeaving.run();
            viewModel.select(other.id());
        })));
    }
}
