package pl.taryfik.ui.shell;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.ui.bill.BillView;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.compare.CompareView;
import pl.taryfik.ui.desk.DeskView;
import pl.taryfik.ui.invoice.InvoiceView;
import pl.taryfik.ui.tariffs.TariffsView;
import pl.taryfik.ui.zones.ZonesView;

/** The tabs, each built when it is first shown. */
final class PageTabs extends TabPane {
    PageTabs(Context context, WindowParts parts) {
        ObjectProperty<Page> current = context.workspace().page();
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setMinWidth(0);
        setPrefWidth(0);
        for (Page page : Page.values()) {
            Tab tab = new Tab(context.text("window.page." + page.id()));
            tab.setId("tab-" + page.id());
            tab.setGraphic(new FontIcon(icon(page)));
            tab.setUserData(page);
            getTabs().add(tab);
        }
        context.watch(
                () -> {
                    Page page = current.get();
                    Tab tab = getTabs().get(List.of(Page.values()).indexOf(page));
                    getSelectionModel().select(tab);
                    if (tab.getContent() == null) {
                        tab.setContent(view(page, context.shownWhile(current.isEqualTo(page)), parts));
                    }
                },
                current);
        getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, tab) -> current.set((Page) tab.getUserData()));
    }

    private static Node view(Page page, Context context, WindowParts parts) {
        return switch (page) {
            case BILL -> new BillView(context);
            case ZONES -> new ZonesView(context);
            case COMPARE -> new CompareView(context, parts.prices());
            case INVOICE -> new InvoiceView(context, parts.invoices(), parts.tariffs());
            case DESK -> new DeskView(context, parts.marketPrices());
            case TARIFFS -> new TariffsView(context, parts.tariffs());
        };
    }

    private static Ikon icon(Page page) {
        return switch (page) {
            case BILL -> Feather.FILE_TEXT;
            case ZONES -> Feather.CLOCK;
            case COMPARE -> Feather.BAR_CHART_2;
            case INVOICE -> Feather.CHECK_SQUARE;
            case DESK -> Feather.HEADPHONES;
            case TARIFFS -> Feather.BOOK_OPEN;
        };
    }
}
