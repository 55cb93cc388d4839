package pl.taryfik.io.casefile;

import com.fasterxml.jackson.databind.node.ObjectNode;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.io.prices.PriceJson;

/** The market prices that a saved case carries. */
final class CasePrices {
    static final String FIELD = "prices";

    private CasePrices() {}

    /** With only its period's prices. While the case gives no bill, its period is uncertain and it keeps them all. */
    static CaseSheet trimmed(CaseSheet sheet, Library library) {
        CaseSheet whole = sheet.earlier() == null ? sheet : sheet.withEarlier(trimmed(sheet.earlier(), library));
        if (sheet.prices().isEmpty()) {
            return whole;
        }
        try {
            return whole.withPrices(sheet.prices()
                    .within(library.request(library.relevant(sheet)).usage().period()));
        } catch (RuntimeException e) {
            return whole;
        }
    }

    static void write(ObjectNode json, CaseSheet sheet) {
        if (!sheet.prices().isEmpty()) {
            json.set(FIELD, PriceJson.write(sheet.prices()));
        }
    }

    static MarketPrices read(Place sheet) {
        Place prices = sheet.get(FIELD);
        return prices.present() ? PriceJson.read(prices.node(), prices.path()) : MarketPrices.NONE;
    }
}
