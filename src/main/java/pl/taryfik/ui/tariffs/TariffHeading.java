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
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.Notice;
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
                editions(tariff),
                Widgets.row(name, TariffParts.badge(tariff.source().trust(), texts)),
                Widgets.paragraph(Stream.of(tariff.firm(), texts.of(tariff.decision()))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" · "))),
                Widgets.paragraph(
                        texts.get("tariffs.validity", tariff.validity().describe()), "validity"),
                TariffParts.muted(texts.get("tariffs.source", tariff.source().note()))));
        viewModel
                .usualSeller(tariff)
                .ifPresent(seller -> nodes.add(link(context.text("tariffs.usual-seller", seller.name()), seller)));
        return nodes;
    }

    /** The firm's tariffs by their first days, with the one on show picked out. */
    private Node editions(Tariff shown) {
        FlowPane line = TariffParts.flow(TariffParts.muted(context.text("tariffs.editions")));
        line.setHgap(14);
        List<Tariff> editions = viewModel.editions(shown);
        for (Tariff edition : editions) {
            String text = context.text(
                    viewModel.isOwn(edition) ? "tariffs.edition-own" : "tariffs.edition",
                    edition.validity().from());
            Labeled entry =
                    edition.id().equals(shown.id()) ? Widgets.figure(text, Styles.TEXT_BOLD) : link(text, edition);
            entry.setId("edition-" + edition.id());
            entry.setAccessibleText(edition.name() + ", " + text);
            line.getChildren().add(entry);
        }
        Widgets.show(line, editions.size() > 1);
        return line;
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
                                    () -> viewModel.keep(tariff, TariffParts.mayOverwrite(news, context.texts()))));
        }
        return news;
    }

    private Hyperlink link(String text, Tariff target) {
        return Widgets.link(text, () -> {
            beforeLeaving.run();
            viewModel.select(target.id());
        });
    }
}
