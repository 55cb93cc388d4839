package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/** Divides a zone's energy between its ordinary rate and its {@link Rate.Discount}. */
final class DiscountedEnergy {
    private DiscountedEnergy() {}

    static List<BillLine> lines(Leg leg, Run run, Zone zone, BigDecimal kwh, List<Message> steps) {
        BigDecimal monthly = requireNonNull(run.price().row().rate().discount()).firstKwhMonthly();
        BigDecimal lastYear = leg.contract().supply().lastYearKwh();
        BigDecimal cheap;
        Message variant;
        if (monthly != null) {
            cheap = withinAllowance(leg, run, zone, monthly).min(kwh);
            variant = Message.of("bill.variant.allowance", monthly);
        } else {
            cheap = lastYear == null
                    ? BigDecimal.ZERO
                    : aboveLastYear(leg, run, lastYear).min(kwh);
            variant = Message.of("bill.variant.above-last-year");
        }
        List<Message> working = new ArrayList<>(steps);
        working.add(Message.of("bill.working.discount", cheap, kwh, variant));
        BillLine ordinary = run.line(zone, null, Fraction.of(kwh.subtract(cheap)), working);
        if (cheap.signum() == 0) {
            return List.of(ordinary);
        }
        BillLine discounted = new BillLine(
                ordinary.charge(),
                zone,
                variant,
                run.range(),
                Fraction.of(cheap),
                Unit.KWH,
                run.price().discounted(zone).orElseThrow(),
                run.vatPercent(),
                ordinary.citation(),
                List.copyOf(working));
        return ordinary.quantity().signum() == 0 ? List.of(discounted) : List.of(discounted, ordinary);
    }

    /** The allowance is per monthly bill, so a longer period is reckoned month by month. */
    private static BigDecimal withinAllowance(Leg leg, Run run, Zone zone, BigDecimal monthly) {
        DateRange period = leg.period();
        if (period.roundedMonths() == 1 && leg.settings().partMonths() != PartMonths.DAYS) {
            return leg.settings()
                    .round(Decimals.share(monthly, run.range().days(), period.days()))
                    .min(leg.kwh(zone, run.range()));
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (DateRange month : run.range().byMonth()) {
            sum = sum.add(Decimals.share(monthly, month.days(), month.from().lengthOfMonth())
                    .min(leg.kwh(zone, month)));
        }
        return leg.settings().round(sum);
    }

    private static BigDecimal aboveLastYear(Leg leg, Run run, BigDecimal lastYear) {
        BigDecimal reference = leg.settings()
                .round(Decimals.share(lastYear, run.range().days(), leg.period().days()));
        return leg.kwh(null, run.range()).subtract(reference).max(BigDecimal.ZERO);
    }
}
