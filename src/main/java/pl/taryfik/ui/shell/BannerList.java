package pl.taryfik.ui.shell;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;

/** Shows the window's banners under the menu; many of them scroll. */
final class BannerList extends ScrollPane {
    private static final double MOST_HEIGHT = 130;

    private final Context context;
    private final ObservableList<Banner> banners;
    private final VBox rows = new VBox();

    BannerList(Context context, ObservableList<Banner> banners) {
        this.context = context;
        this.banners = banners;
        setContent(rows);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(USE_PREF_SIZE);
        prefHeightProperty().bind(Bindings.min(rows.heightProperty(), MOST_HEIGHT));
        context.watch(
                () -> {
                    rows.getChildren().setAll(banners.stream().map(this::row).toList());
                    Widgets.show(this, !banners.isEmpty());
                },
                Bindings.createObjectBinding(() -> List.copyOf(banners), banners));
    }

    private Node row(Banner banner) {
        boolean warning = banner.notice().level() == Notice.Level.WARNING;
        Label text = Widgets.paragraph(context.texts().of(banner.notice()), "banner-text");
        HBox row = Widgets.row(new FontIcon(warning ? Feather.ALERT_TRIANGLE : Feather.INFO), Widgets.growing(text));
        row.getStyleClass().addAll("banner", warning ? "banner-warning" : "banner-info");
        Banner.Offer offer = banner.offer();
        if (offer != null) {
            Hyperlink link = Widgets.link(context.texts().of(offer.label()), () -> {
                banners.remove(banner);
                offer.action().run();
            });
            link.setMinWidth(USE_PREF_SIZE);
            row.getChildren().add(link);
        }
        row.getChildren()
                .add(Widgets.iconButton(context.text("shell.dismiss"), Feather.X, () -> banners.remove(banner)));
        return row;
    }
}
