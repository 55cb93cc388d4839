package pl.taryfik.ui.desk;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.desk.FilledForm;
import pl.taryfik.cases.topics.Offers;
import pl.taryfik.cases.topics.PageInputs;
import pl.taryfik.cases.topics.PowerInputs;
import pl.taryfik.io.settings.PreferencesFile;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Workspace;

/**
 * The last Crk typed for each tariff. It is typed into a case for the user once a field needs it, and never into a
 * field that the user has emptied.
 */
public final class MarketPriceMemory {
    private final Workspace workspace;
    private final CaseModel model;
    private final PreferencesFile preferences;

    /** By tariff. They stay apart until the case is left, so that deleting a figure does not keep its first digit. */
    private final Map<String, String> typed = new HashMap<>();

    private final Set<String> emptied = new HashSet<>();
    private boolean recalling;

    public MarketPriceMemory(Workspace workspace) {
        this.workspace = workspace;
        this.model = workspace.model();
        this.preferences = new PreferencesFile(workspace.appFolder());
        model.onCaseClosed(this::forgetCase);
    }

    /** Notes a price that an edit has typed, in the case's form or at the desk. */
    public void notice(CaseSheet before, CaseSheet after) {
        Stream.concat(before.values().keySet().stream(), after.values().keySet().stream())
                .filter(key -> !recalling && isPrice(key) && !before.get(key).equals(after.get(key)))
                .forEach(key -> {
                    String text = after.get(key).strip();
                    if (text.isEmpty()) {
                        // Clearing a whole form takes nothing back.
                        if (!before.with(Map.of(key, "")).equals(after)) {
                            return;
                        }
                        emptied.add(key);
                    }
                    tariff().ifPresent(tariff -> typed.compute(tariff.id(), (id, old) -> readable(text) ? text : null));
                });
    }

    /** Fills in the case's own field, where its bill or a comparison waits for it. */
    public void recallForBill() {
        String key = PowerInputs.MARKET_PRICE.key();
        if (model.fault(key).isPresent()) {
            recall(key);
        }
    }

    void recall(String key) {
        Tariff tariff = tariff().orElse(null);
        if (tariff == null || emptied.contains(key) || !model.sheet().get(key).isBlank()) {
            return;
        }
        String price = preferences.load().withMarketPrices(typed).marketPrices().get(tariff.id());
        if (price != null && readable(price)) {
            recalling = true;
            try {
                model.set(key, price);
            } finally {
                recalling = false;
            }
            workspace.report(
                    Message.of("desk.price-recalled", PowerInputs.MARKET_PRICE.readNumber(price), tariff.name()));
        }
    }

    /** Stores the prices typed in this case. */
    public void store() {
        if (!typed.isEmpty()) {
            preferences.update(old -> old.withMarketPrices(typed));
        }
    }

    private void forgetCase() {
        store();
        typed.clear();
        emptied.clear();
    }

    private Optional<Tariff> tariff() {
        Offers offers = model.library().offers(model.sheet());
        return offers.tariff(offers.own().distribution());
    }

    private static boolean isPrice(String key) {
        return key.equals(PowerInputs.MARKET_PRICE.key())
                || (key.startsWith(PageInputs.DESK.key("")) && key.endsWith("." + FilledForm.MARKET_PRICE.key()));
    }

    private static boolean readable(String text) {
        try {
            return PowerInputs.MARKET_PRICE.readNumber(text).signum() > 0;
        } catch (InputException e) {
            return false;
        }
    }
}
