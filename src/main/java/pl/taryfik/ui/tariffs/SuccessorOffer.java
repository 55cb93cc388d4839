package pl.taryfik.ui.tariffs;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.io.usertariffs.InvoiceTariffs;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.NoticeList;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.Widgets;

/** Offers to keep the rates of an invoice that no tariff covers, and then tells what was done. Otherwise it is hidden. */
public final class SuccessorOffer extends VBox {
    private final Context context;
    private final TariffsState state;
    private final CaseModel model;
    private final Supplier<Audit> audit;
    private final Label title = Widgets.paragraph("", "panel-title");
    private final Label text = Widgets.paragraph("");
    private final CheckBox price = new CheckBox();
    private final NoticeList notices;
    private final Button keep;
    private final Hyperlink see;
    private @Nullable InvoiceTariffs offer;
    private InvoiceTariffs.@Nullable Kept kept;
    /** What the box was last preset for, so that a keystroke does not undo the user's choice. */
    private List<Object> preset = List.of();

    public SuccessorOffer(Context context, TariffsState state, Supplier<Audit> audit) {
        super(8);
        this.audit = audit;
        this.state = state;
        this.context = context;
        this.model = context.model();
        this.notices = new NoticeList(context.texts(), 2);
        this.keep = TariffParts.button("successor-keep", context.text("successor.keep"), Feather.SAVE, this::keep);
        this.see = Widgets.link(context.text("successor.see"), this::see);
        setId("successor-offer");
        getStyleClass().addAll("panel", "accented");
        keep.getStyleClass().add(Styles.ACCENT);
        text.setId("successor-text");
        see.setId("successor-see");
        price.setId("successor-price");
        price.setMnemonicParsing(false);
        price.setWrapText(true);
        price.setMinHeight(USE_PREF_SIZE);
        price.setOnAction(event -> enable());
        getChildren().addAll(title, text, price, notices, keep, see);
    }

    /** Follows the audit, which its owner keeps up to date. */
    public void update() {
        if (kept != null
                && !(CaseSheet.of(kept.held()).equals(model.sheet())
                        && kept.tariffs().equals(model.tariffsProperty().get()))) {
            kept = null;
        }
        offer = kept == null
                ? InvoiceTariffs.offered(model.tariffsProperty().get(), audit.get())
                        .orElse(null)
                : null;
        Widgets.show(this, kept != null || offer != null);
        Widgets.show(keep, offer != null);
        Widgets.show(see, kept != null && !kept.saved().isEmpty());
        if (kept != null) {
            showKept(kept);
        } else if (offer != null) {
            showOffer(offer);
        }
    }

    private void showOffer(InvoiceTariffs shown) {
        Widgets.say(title, context.text("successor.title"));
        text.setText(shown.firm(Scope.DISTRIBUTION)
                .map(firm -> context.text("successor.offer", firm, shown.customer()))
                .orElse(context.text("successor.offer-price", shown.customer())));
        Optional<String> seller = shown.firm(Scope.SALE);
        Widgets.say(
                price,
                seller.map(firm -> context.text(
                                shown.priceLooksRegulated() ? "successor.price" : "successor.price-market", firm))
                        .orElse(""));
        List<Object> facts = List.of(model.caseNumberProperty().get(), seller, shown.priceLooksRegulated());
        if (!facts.equals(preset)) {
            preset = facts;
            price.setSelected(shown.priceLooksRegulated());
        }
        notices.display(shown.cautions());
        enable();
    }

    private void enable() {
        keep.setDisable(offer != null && offer.firm(Scope.DISTRIBUTION).isEmpty() && !price.isSelected());
    }

    private void showKept(InvoiceTariffs.Kept done) {
        Widgets.say(title, done.saved().isEmpty() ? "" : context.text("successor.title-kept"));
        text.setText(context.texts().of(done.notices().get(0)));
        notices.display(done.notices().subList(1, done.notices().size()));
        Widgets.show(price, false);
    }

    private void keep() {
        InvoiceTariffs chosen = requireNonNull(offer);
        TariffStore store = TariffStore.in(context.workspace().appFolder());
        boolean withPrice = price.isSelected();
        CaseSheet before = model.sheet();
        state.store(
                context.workspace(),
                () -> chosen.keep(store, withPrice),
                done -> take(done, before),
                fault -> notices.display(List.of(new Notice(Notice.Level.WARNING, fault.reason()))));
    }

    private void take(InvoiceTariffs.Kept done, CaseSheet before) {
        model.setTariffs(done.tariffs());
        // What was typed meanwhile is worth more than the sheet that the offer made.
        if (model.sheet().equals(before)) {
            // The audit may have set a meter file aside, which the case goes on using.
            model.edit(open -> CaseSheet.of(done.held()).with(UsageInputs.USAGE, open.get(UsageInputs.USAGE)));
        }
        kept = new InvoiceTariffs.Kept(done.tariffs(), model.sheet().read(), done.saved(), done.notices());
        update();
        see.requestFocus();
    }

    private void see() {

        if (state.draft.get().isEmpty()) {
            state.outcome.set(Optional.empty());
            state.filter.set(new Filter(
                    model.sheet().get(TariffInputs.GROUP), model.sheet().get(TariffInputs.AREA)));
            state.selected.set(requireNonNull(kept).saved().get(0).id());
        }
        context.workspace().page().set(Page.TARIFFS);
    }
}
