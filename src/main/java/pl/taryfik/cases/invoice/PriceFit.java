package pl.taryfik.cases.invoice;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.TariffInputs;

/** Gives the case the invoice's energy prices and trade fee: as the seller's tariff where they are that, else as its own. */
record PriceFit(Trial trial, String group, List<Zone> zones) {
    void setAsPrinted() {
        trial.set(ownPrices());
        trial.set(ownFee());
    }

    private Map<String, String> ownPrices() {
        Map<String, String> prices = new HashMap<>();
        List<PrintedRow> all = trial.printed().of(Charge.ENERGY);
        for (Zone zone : all.isEmpty() ? List.<Zone>of() : zones) {
            List<PrintedRow> rows =
                    all.stream().filter(row -> zone.equals(row.zone())).toList();
            prices.put(
                    PriceInputs.SALE_PRICE.key(group, zone),
                    Query.typed(RowCheck.meanRate(rows.isEmpty() ? all : rows)));
        }
        return prices;
    }

    private Map<String, String> ownFee() {
        List<PrintedRow> rows = trial.printed().of(Charge.TRADE_FEE);
        return Map.of(PriceInputs.SALE_FEE.id(), rows.isEmpty() ? "" : Query.typed(RowCheck.meanRate(rows)));
    }

    /** The seller's tariff takes the place of the printed prices and fee, each where it has those very rates. */
    void preferTariff(String usualSeller) {
        Map<String, String> cleared = new HashMap<>(Map.of(PriceInputs.OWN_PRICE.id(), ""));
        ownPrices().keySet().forEach(key -> cleared.put(key, ""));
        boolean named = trial.sheet().has(TariffInputs.SALE);
        if (!named) {
            cleared.put(
                    TariffInputs.SALE.id(),
                    RowCheck.quantity(trial.printed().of(Charge.ENERGY)).signum() == 0 ? "" : usualSeller);
        }
        if (hasRates(cleared, Charge.ENERGY)) {
            trial.set(cleared);
            if (!named) {
                trial.noteInferred(TariffInputs.SALE);
            }
            if (hasRates(Map.of(PriceInputs.SALE_FEE.id(), ""), Charge.TRADE_FEE)) {
                trial.set(PriceInputs.SALE_FEE, "");
            } else if (!trial.sheet().has(PriceInputs.SALE_FEE)) {
                trial.set(PriceInputs.SALE_FEE, BigDecimal.ZERO);
            }
        }
    }

    private boolean hasRates(Map<String, String> changes, Charge charge) {
        List<PrintedRow> rows = trial.printed().of(charge).stream()
                .filter(row -> row.quantity().signum() != 0)
                .toList();
        return trial.bill(changes)
                .map(bill -> bill.lines().stream()
                        .filter(line ->
                                line.charge() == charge && line.quantity().signum() != 0)
                        .toList())
                .filter(lines -> rows.stream().allMatch(row -> lines.stream().anyMatch(line -> prices(line, row)))
                        && lines.stream()
                                .allMatch(line -> rows.stream().anyMatch(row -> prices(line, row))
                                        || (charge == Charge.ENERGY && rows.isEmpty())))
                .isPresent();
    }

    private static boolean prices(BillLine line, PrintedRow row) {
        return row.hasRate(line.rate()) && (row.zone() == null || row.zone().equals(line.zone()));
    }
}
