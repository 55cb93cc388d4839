package pl.taryfik.calc.fees;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/**
 * Energy taken illegally, charged at a multiple of every price and rate of a group.
 *
 * @param contract the tariffs, group and customer whose rates are multiplied
 * @param period the proven days, or the day of discovery
 * @param ceiling null for a proven period
 */
public record IllegalUse(
        IllegalUseRules.Offence offence,
        Contract contract,
        DateRange period,
        Map<Zone, BigDecimal> kwh,
        Adjustments.CapacityUse capacity,
        Ceilings.@Nullable Ceiling ceiling) {

    /** {@code marketPrices} price the energy itself where the tariff sells none. */
    public Fee charge(IllegalUseRules rules, Billing billing, List<Indicators.Priced> marketPrices) {
        BigDecimal total = Decimals.sum(kwh.values());
        if (ceiling != null && total.compareTo(ceiling.kwh()) > 0) {
            throw InputException.of("fees.illegal.above-ceiling", total, ceiling.kwh())
                    .about(Subject.ILLEGAL_USE);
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
        Bill monthly = bill(billing, months);
        // A lump sum has no days of its own, so it gets the whole of a monthly allowance.
        Bill used = ceiling == null ? bill(billing, period) : monthly;
        items.addAll(multiplied(used, unit -> unit == Unit.KWH, penalty));
        items.addAll(multiplied(monthly, unit -> unit != Unit.KWH, penalty));
        notices.addAll(Repricing.warnings(used));
        notices.addAll(Repricing.assumptions(monthly));
        if (contract.leading().tariffs().size() > 1) {
            notices.add(Notice.info(
                    "fees.illegal.rates",
                    used.lines().stream()
                            .map(line -> line.citation().tariffName())
                            .distinct()
                            .toList()));
        }
        return new Fee(Message.of("fees.illegal.title." + offence.id(), contract.group()), items, notices, false)
                .dated(period);
    }

    private static List<Fee.Item> multiplied(Bill bill, Predicate<Unit> wanted, IllegalUseRules.Penalty penalty) {
        return bill.lines().stream()
                .filter(line -> wanted.test(line.unit()))
                .map(line -> item(
                        ChargeLabels.dated(ChargeLabels.of(line), line.period(), bill.period()),
                        line.quantity(),
                        line.unit(),
                        line.rate(),
                        penalty))
                .toList();
    }

    private Bill bill(Billing billing, DateRange days) {
        return new Repricing(billing, contract, Settings.DEFAULT.withFractions()).bill(days, kwh, capacity);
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
