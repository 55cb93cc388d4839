package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Rules;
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
                        given.losses(),
                        given.resaleKwh(),
                        given.qualityExtraKwh(),
                        given.intensityPercent(),
                        given.extras()));
        LongFunction<Money> cost = kw -> billing.bill(
                        checked.with(contract.withSupply(contract.supply().withPower(BigDecimal.valueOf(kw)))))
                .gross();
        DateRange period = request.period();
        long peak = LongStream.range(period.startHour(), period.endHour())
                .map(data.get().consumption()::peakPower)
                .max()
                .orElse(0);
        // The cost is convex in the power, so the first kW at which it stops falling is the best.
        long low = 1;
        long high = 2 * LoadProfile.toKwh(peak).longValue() + 2;
        while (low < high) {
            long middle = (low + high) / 2;
            if (cost.apply(middle + 1).compareTo(cost.apply(middle)) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return Optional.of(new PowerAdvice(
                BigDecimal.valueOf(low), billing.bill(checked).gross().minus(cost.apply(low))));
    }
}
