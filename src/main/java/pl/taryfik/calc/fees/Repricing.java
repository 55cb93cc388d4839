package pl.taryfik.calc.fees;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.billing.Term;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.Readings;

/** Bills a quantity of energy at a contract's rates, for a fee that is reckoned from them. */
public record Repricing(Billing billing, Contract contract, Settings settings) {
    Bill bill(DateRange days, Map<Zone, BigDecimal> kwh, Adjustments.CapacityUse capacity) {
        Adjustments none = Adjustments.NONE;
        return billing.bill(new BillRequest(
                contract,
                new Readings(days, kwh, List.of()),
                Term.RUNNING,
                settings,
                new Adjustments(none.power(), none.reactive(), capacity, List.of(), null, null, null, List.of())));
    }

    /** The bill's notices that bear on its rates per kWh. */
    static List<Notice> warnings(Bill bill) {
        return noticed(
                bill,
                Caveat.BEFORE_VALIDITY,
                Caveat.AFTER_VALIDITY,
                Caveat.RATES_CARRIED,
                Caveat.CAPACITY_USE_ASSUMED,
                Caveat.LAST_YEAR_UNKNOWN);
    }

    /** Those that say how its monthly rates were picked. */
    static List<Notice> assumptions(Bill bill) {
        return noticed(bill, Caveat.ANNUAL_USE_ASSUMED);
    }

    private static List<Notice> noticed(Bill bill, Caveat... caveats) {
        return bill.notices().stream().filter(notice -> notice.tells(caveats)).toList();
    }
}
