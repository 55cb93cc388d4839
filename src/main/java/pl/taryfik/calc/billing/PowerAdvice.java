package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;

/** The whole number of contracted kW that would have made a bill lowest, and what it would have saved. */
public record PowerAdvice(BigDecimal kw, Money saving) {
    /** Empty unless the bill is checked hour by hour against one contracted power. */
    public static Optional<PowerAdvice> of(Billing billing, BillRequest request) {
        Contract contract = request.contract();
        Optional<MeterData> data = request.usage().intervals();
        if (data.isEmpty()
                || request.term().amendment() != null
                || contract.networkRule(Rules::excessPower).isEmpty()
                || !new Needs(contract).power()) {
            return Optional.empty();
        }
        Adjustments given = request.adjustments();
        BillRequest checked = new BillRequest(
                contract,
                request.usage(),
                request.term(),
                request.settings(),
                new Adjustments(
                        new Adjustments.PowerCheck(null, true, given.power().exempt()),
                        given.reactive(),
                        Adjustments.CapacityUse.NONE,
                        given.losses(),
                        given.resaleKwh(),
                        given.qualityExtraKwh(),
                        given.intensityPercent(),
                        given.extras()));
        DateRange period = request.period();
        Supply supply = lastingSupply(request, data.get());
        LongFunction<Money> cost =
                kw -> billing.bill(checked.with(contract.withSupply(supply.withPower(BigDecimal.valueOf(kw)))))
                        .gross();
        long peak = LongStream.range(period.startHour(), period.endHour())
                .map(data.get().consumption()::peakPower)
                .max()
                .orElse(0);
        long high = 2 * LoadProfile.toKwh(peak).longValue() + 2;
        // The capacity charge changes its kind at one power, so each side of that is searched by itself.
        long step = contract.networkRule(Rules::capacityHours)
                .map(rule -> rule.monthlyUpToKw().longValue())
                .filter(kw -> kw >= 1 && kw < high)
                .orElse(high);
        long best = LongStream.of(cheapest(cost, 1, step), cheapest(cost, Math.min(step + 1, high), high))
                .boxed()
                .min(Comparator.comparing(cost::apply))
                .orElseThrow();
        Money now = billing.bill(checked.with(contract.withSupply(supply))).gross();
        return Optional.of(new PowerAdvice(BigDecimal.valueOf(best), now.minus(cost.apply(best))));
    }

    // The cost is convex in the power, so the first kW at which it stops falling is the best.
    private static long cheapest(LongFunction<Money> cost, long from, long to) {
        long low = from;
        long high = to;
        while (low < high) {
            long middle = (low + high) / 2;
            if (cost.apply(middle + 1).compareTo(cost.apply(middle)) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A contracted power outlasts the low capacity band of a new customer's first months. */
    private static Supply lastingSupply(BillRequest request, MeterData data) {
        Supply supply = request.contract().supply();
        if (!request.isFirstYear() || supply.annualKwh() != null) {
            return supply;
        }
        DateRange period = request.period();
        BigDecimal kwh = LoadProfile.toKwh(data.consumption().sumHours(period.startHour(), period.endHour()));
        return supply.withBilling(supply.billingMonths(), Decimals.share(kwh, period.daysInYear(), period.days()));
    }
}
