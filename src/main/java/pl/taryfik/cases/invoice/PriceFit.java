package pl.taryfik.cases.invoice;

import java.math.BigDecimal;
import java.util.List;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.TariffInputs;

/** Gives the case the invoice's energy prices and trade fee: as the seller's tariff where they are that, else as its own. */
record PriceFit(Trial trial, String group, List<Zone> zones) {
    void setAsPrinted() {
        List<PrintedRow> all = trial.printed().of(Charge.ENERGY);
        for (Zone zone : all.isEmpty() ? List.<Zone>of() : zones) {
            List<PrintedRow> rows =
                    all.stream().filter(row -> zone.equals(row.zone())).toList();
            trial.set(priceIn(zone), RowCheck.meanRate(rows.isEmpty() ? all : rows));
        }
        List<PrintedRow> fees = trial.printed().of(Charge.TRADE_FEE);
        trial.set(PriceInputs.SALE_FEE, fees.isEmpty() ? null : RowCheck.meanRate(fees));
    }

    private Input<BigDecimal> priceIn(Zone zone) {
        return PriceInputs.SALE_PRICE.of(group).of(zone);
    }

    /** The seller's tariff takes the place of the printed prices and fee, each where it has those very rates. */
    void preferTariff(String usualSeller) {
        Edits cleared = zones.stream()
                .map(zone -> Edits.of(priceIn(zone), null))
                .reduce(Edits.of(PriceInputs.OWN_PRICE, null), Edits::and);
        boolean named = trial.held().has(TariffInputs.SALE);
        if (!named) {
            cleared = cleared.and(
                    TariffInputs.SALE,
                    RowCheck.quantity(trial.printed().of(Charge.ENERGY)).signum() == 0 ? null : usualSeller);
        }
        if (hasRates(cleared, Charge.ENERGY)) {
            trial.set(cleared);
            if (!named) {
                trial.noteInferred(TariffInputs.SALE);
            }
            if (hasRates(Edits.of(PriceInputs.SALE_FEE, null), Charge.TRADE_FEE)) {
                trial.set(PriceInputs.SALE_FEE, null);
            } else if (!trial.held().has(PriceInputs.SALE_FEE)) {
                trial.set(PriceInputs.SALE_FEE, BigDecimal.ZERO);
            }
        }
    }

    private boolean hasRates(Edits changes, Charge charge) {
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
