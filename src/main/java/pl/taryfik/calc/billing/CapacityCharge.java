package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;

/** The capacity charge per kWh: a line for each coefficient of the capacity market act, art. 70a. */
final class CapacityCharge {
    private static final int DAY_HOURS = 24;

    private CapacityCharge() {}

    static List<BillLine> lines(Leg leg, BillRequest request, PolishCalendar calendar) {
        List<BillLine> lines = new ArrayList<>();
        Adjustments.CapacityUse typed = request.adjustments().capacity();
        for (Run run : leg.runs(Charge.CAPACITY_ENERGY, null)) {
            Rules.CapacityHours rule =
                    requireNonNull(run.price().tariff().rules().capacityHours());
            List<PolishCalendar.Day> working = calendar.days(run.range()).stream()
                    .filter(day -> day.kind() == DayKind.WORKING)
                    .toList();
            MeterData data = request.usage().intervals().orElse(null);
            if (typed.kwh() == null && data != null) {
                measured(data.consumption(), working, rule, typed.coefficient())
                        .forEach((coefficient, kwh) -> add(
                                lines,
                                run,
                                leg.settings().round(kwh),
                                coefficient,
                                Message.of("bill.working.capacity-measured", rule.hours())));
                continue;
            }
            BigDecimal kwh = typed.kwh() == null
                    ? Decimals.share(
                            leg.kwh(null, run.range()),
                            (long) working.size() * rule.hours().length(),
                            (long) run.range().days() * DAY_HOURS)
                    : partOf(typed.kwh(), run.range(), request.period(), leg.settings());
            add(
                    lines,
                    run,
                    leg.settings().round(kwh),
                    requireNonNullElse(typed.coefficient(), BigDecimal.ONE),
                    Message.of(
                            typed.kwh() == null ? "bill.working.capacity-even" : "bill.working.capacity-typed",
                            rule.hours()));
        }
        return lines;
    }

    /** By running totals, so that the parts of a typed figure sum to it. */
    private static BigDecimal partOf(BigDecimal kwh, DateRange part, DateRange whole, Settings settings) {
        long before = ChronoUnit.DAYS.between(whole.from(), part.from());
        return settings.round(Decimals.share(kwh, before + part.days(), whole.days()))
                .subtract(settings.round(Decimals.share(kwh, before, whole.days())));
    }

    /** The kWh in the capacity hours, by coefficient. */
    private static Map<BigDecimal, BigDecimal> measured(
            LoadProfile profile,
            List<PolishCalendar.Day> working,
            Rules.CapacityHours rule,
            @Nullable BigDecimal stated) {
        Map<BigDecimal, BigDecimal> kwh = new TreeMap<>();
        int length = rule.hours().length();
        // The clocks change on Sundays, so a working day has 24 hours.
        for (PolishCalendar.Day day : working) {
            long start = day.startHour() + rule.hours().from();
            long inside = profile.sumHours(start, start + length);
            long outside = profile.sumHours(day.startHour(), day.startHour() + DAY_HOURS) - inside;
            BigDecimal peak = BigDecimal.valueOf(inside).multiply(BigDecimal.valueOf(DAY_HOURS - length));
            BigDecimal rest = BigDecimal.valueOf(outside).multiply(BigDecimal.valueOf(length));
            BigDecimal coefficient = rule.coefficients().stream()
                    .filter(step -> peak.compareTo(rest.multiply(step.ratioBelow())) < 0)
                    .map(Rules.Coefficient::value)
                    .findFirst()
                    .orElse(BigDecimal.ONE);
            kwh.merge(requireNonNullElse(stated, coefficient), LoadProfile.toKwh(inside), BigDecimal::add);
        }
        return kwh;
    }

    private static void add(List<BillLine> lines, Run run, BigDecimal kwh, BigDecimal coefficient, Message origin) {
        if (kwh.signum() == 0) {
            return;
        }
        BigDecimal rate = run.price().rate(null);
        lines.add(new BillLine(
                Charge.CAPACITY_ENERGY,
                null,
                Message.of("bill.variant.coefficient", coefficient),
                run.range(),
                Fraction.of(kwh),
                Unit.KWH,
                rate.multiply(coefficient).stripTrailingZeros(),
                run.vatPercent(),
                run.price().citation(),
                List.of(origin, Message.of("bill.working.capacity-rate", coefficient, rate))));
    }
}
