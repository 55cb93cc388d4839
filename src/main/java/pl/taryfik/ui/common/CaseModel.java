package pl.taryfik.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.io.usertariffs.TariffStore;

/** The open case. Every change to it is evaluated at once. */
public final class CaseModel {
    private final ReadOnlyObjectWrapper<CaseSheet> sheet;
    private final ReadOnlyObjectWrapper<TariffStore.Loaded> tariffs;
    private final ReadOnlyObjectWrapper<Evaluation> evaluation;
    private final ObjectProperty<Map<String, InputException>> analysisFaults = new SimpleObjectProperty<>(Map.of());

    private final List<Runnable> forgetters = new ArrayList<>();
    private final ReadOnlyIntegerWrapper caseNumber = new ReadOnlyIntegerWrapper();
    private MarketPrices keptPrices = MarketPrices.NONE;
    private CaseMemory memory = new CaseMemory();

    public CaseModel(TariffStore.Loaded loaded, CaseSheet first) {
        this.sheet = new ReadOnlyObjectWrapper<>(first);
        this.tariffs = new ReadOnlyObjectWrapper<>(loaded);
        this.evaluation = new ReadOnlyObjectWrapper<>(Evaluation.of(loaded.library(), first, null));
    }

    /** Everything typed, also what the chosen tariff has no use for. */
    public CaseSheet sheet() {
        return sheet.get();
    }

    public ReadOnlyObjectProperty<CaseSheet> sheetProperty() {
        return sheet.getReadOnlyProperty();
    }

    public Library library() {
        return tariffs.get().library();
    }

    public ReadOnlyObjectProperty<TariffStore.Loaded> tariffsProperty() {
        return tariffs.getReadOnlyProperty();
    }

    public Evaluation evaluation() {
        return evaluation.get();
    }

    public ReadOnlyObjectProperty<Evaluation> evaluationProperty() {
        return evaluation.getReadOnlyProperty();
    }

    /** Faults that only a comparison finds, so that the case's own fields can show them too. */
    public ObjectProperty<Map<String, InputException>> analysisFaultsProperty() {
        return analysisFaults;
    }

    /** Rises whenever another case takes this one's place. */
    public ReadOnlyIntegerProperty caseNumberProperty() {
        return caseNumber.getReadOnlyProperty();
    }

    public CaseMemory memory() {
        return memory;
    }

    /** For a part of the window that outlives a case: the action drops what it holds of the one being closed. */
    public void onCaseClosed(Runnable forget) {
        forgetters.add(forget);
    }

    public Optional<InputException> fault(String key) {
        return evaluation()
                .faultAt(key)
                .or(() -> Optional.ofNullable(analysisFaults.get().get(key)));
    }

    public void set(String key, String value) {
        apply(Map.of(key, value));
    }

    /** Changes several fields as one step. */
    public void apply(Map<String, String> changes) {
        edit(current -> current.with(changes));
    }

    public void edit(UnaryOperator<CaseSheet> change) {
        CaseSheet typed = change.apply(sheet());
        CaseSheet changed = takesPrices(sheet()) ? typed : withKeptPrices(typed);
        if (!changed.equals(sheet())) {
            sheet.set(changed);
            evaluate(evaluation().result());
        }
    }

    /** Puts another case in place of this one; no result or kept state of the old one stays. */
    public void replace(CaseSheet other, TariffStore.Loaded loaded) {
        tariffs.set(loaded);
        sheet.set(other);
        evaluate(null);
        // Last, since the old views still hear of the new case and may keep something.
        memory = new CaseMemory();
        forgetters.forEach(Runnable::run);
        caseNumber.set(caseNumber.get() + 1);
    }

    /** Adds to the prices that later cases and edits are given. They are the market's, so they outlive the case. */
    public void keepPrices(MarketPrices more) {
        keptPrices = keptPrices.with(more);
    }

    /** Its bill may need market prices, and so may the adviser, which tries the seller's dynamic offer. */
    public boolean takesPrices(CaseSheet other) {
        return takesPrices(library(), other);
    }

    private static boolean takesPrices(Library library, CaseSheet other) {
        Catalog catalog = library.catalog();
        return other.meter() != null
                || library.needsPrices(other)
                || catalog.find(other.option().sale())
                        .flatMap(catalog::sellerOf)
                        .filter(firm -> !firm.offers().isEmpty())
                        .isPresent();
    }

    /** A case that takes them gets the kept market prices for the days on which it has none of its own. */
    public CaseSheet withKeptPrices(CaseSheet other) {
        return pricing().apply(other);
    }

    /** {@link #withKeptPrices} as it is now, for use on another thread. */
    public UnaryOperator<CaseSheet> pricing() {
        Library library = library();
        MarketPrices kept = keptPrices;
        return other -> takesPrices(library, other) ? other.withPrices(kept.with(other.prices())) : other;
    }

    public void setTariffs(TariffStore.Loaded loaded) {
        tariffs.set(loaded);
        evaluate(evaluation().result());
    }

    private void evaluate(Evaluation.@Nullable Result previous) {
        analysisFaults.set(Map.of());
        evaluation.set(Evaluation.of(library(), sheet(), previous));
    }
}
