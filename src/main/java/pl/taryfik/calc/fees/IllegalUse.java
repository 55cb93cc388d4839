package pl.taryfik.calc.fees;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.MeterSetup;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.Readings;

/**
 * Energy taken illegally, charged at a multiple of every price and rate of a group.
 *
 * @param period the proven days, or the day of discovery
 * @param ceiling null for a proven period
 */
public record IllegalUse(
        IllegalUseRules.Offence offence,
        GroupRates rates,
        DateRange period,
        Map<Zone, BigDecimal> kwh,
        Ceilings.@Nullable Ceiling ceiling) {

    /** {@code marketPrices} price the energy itself where the tariff sells none. */
    public Fee charge(IllegalUseRules rules, Billing billing, List<Indicators.Priced> marketPrices) {
        BigDecimal total = Decimals.sum(kwh.values());
        if (ceiling != null && total.compareTo(ceiling.kwh()) > 0) {
            throw InputException.of("fees.illegal.above-ceiling", total, ceiling.kwh());
        }
        IllegalUseRules.Penalty penalty = rules.penalty(offence);
        List<Fee.Item> items = new ArrayList<>();
        List<Notice> notices = new ArrayList<>();
        if (ceiling != null) {
            notices.add(Notice.info("fees.illegal.ceiling", ceiling.kwh(), ceiling.working()));
        }
        for (Indicators.Priced price : marketPrices) {
            items.add(item(
                    ChargeLabels.dated(ChargeLabels.of(Charge.ENERGY, null), price.days(), period),
                    Fraction.of(price.days().days(), period.days()).times(total),
                    Unit.KWH,
                    price.perKwh(),
                    penalty));
            notices.add(price.origin());
        }
        // Monthly rates are due in full for each calendar month that the use touched.
        DateRange months = new DateRange(
                period.from().withDayOfMonth(1), YearMonth.from(period.to()).atEndOfMonth());
        Bill used = bill(billing, period);
        items.addAll(multiplied(used, unit -> unit == Unit.KWH, penalty));
        items.addAll(multiplied(bill(billing, months), unit -> unit != Unit.KWH, penalty));
        notices.addAll(ChargeLabels.warnings(used));
        return new Fee(
                        Message.of(
                                "fees.illegal.title." + offence.id(),
                                rates.group().id()),
                        items,
                        notices,
                        false)
                .dated(period);
    }

    private static List<Fee.Item> multiplied(Bill bill, Predicate<Unit> wanted, IllegalUseRules.Penalty penalty) {
        return bill.lines().stream()
                .filter(line -> wanted.test(line.unit()))
                .map(line -> item(
                        ChargeLabels.dated(ChargeLabels.of(line.charge(), line.zone()), line.period(), bill.period()),
                        line.quantity(),
                        line.unit(),
                        line.rate(),
                        penalty))
                .toList();
    }

    private Bill bill(Billing billing, DateRange days) {
        TariffChain chain = TariffChain.of(rates.tariff());
        Contract contract = new Contract(
                rates.tariff().offers(Scope.SALE) ? chain : null,
                chain,
                rates.group().id(),
                rates.supply(),
                new MeterSetup(null, List.of(), false));
        return billing.bill(
                BillRequest.of(contract, new Readings(days, kwh, List.of())).with(Settings.DEFAULT.withFractions()));
    }

    private static Fee.Item item(
            Message label, Fraction quantity, Unit unit, BigDecimal rate, IllegalUseRules.Penalty penalty) {
        return new Fee.Item(
                label,
                Message.of("fees.multiple", penalty.multiplier(), quantity, unit, rate),
                penalty.clause(),
                quantity.times(penalty.multiplier()).priceAt(rate));
    }
}
