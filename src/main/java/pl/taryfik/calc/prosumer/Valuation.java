package pl.taryfik.calc.prosumer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.market.MonthlyPrices;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Statutes;
import pl.taryfik.calc.usage.LoadProfile;

/**
 * Prices export month by month (art. 4b).
 *
 * @param issued the invoice's date, which picks among RCEm's corrections
 * @param typed the user's own monthly prices, in zł/MWh
 */
public record Valuation(
        Statutes statutes, MarketPrices market, @Nullable LocalDate issued, Map<YearMonth, BigDecimal> typed) {
    // Of kWh times the sum of four prices in grosze per MWh.
    private static final BigDecimal TO_ZLOTY = new BigDecimal("0.0000025");
    private static final long MILLION = 1_000_000;

    List<Earning> of(Scheme scheme, Export export, DateRange period) {
        return period.byMonth().stream()
                .map(days -> month(scheme, export, days))
                .toList();
    }

    private Earning month(Scheme scheme, Export export, DateRange days) {
        YearMonth month = YearMonth.from(days.from());
        BigDecimal own = typed.get(month);
        if (own != null) {
            return atOnePrice(export, days, own, Earning.Basis.TYPED);
        }
        DateRange first = statutes.prosumers().deposit().allByInterval();
        boolean everyone = first.contains(days.from());
        boolean byInterval = everyone || (scheme == Scheme.RCE && days.from().isAfter(first.to()));
        if (byInterval
                && export.hours().isPresent()
                && !(everyone && market.within(days).isEmpty())) {
            return byHours(export.hours().get(), days);
        }
        MonthlyPrices.Publication price =
                statutes.prosumers().monthlyPrices().of(month, issued).orElse(null);
        if (price == null) {
            if (export.wholeKwh(days).signum() > 0) {
                throw InputException.unsupported("prosumer.fault.no-price", month)
                        .about(Subject.MONTHLY_PRICE, month);
            }
            return atOnePrice(export, days, BigDecimal.ZERO, Earning.Basis.MONTHLY);
        }
        Earning.Basis basis = byInterval ? Earning.Basis.MONTHLY_INSTEAD : Earning.Basis.MONTHLY;
        return atOnePrice(
                export, days, price.perMwh(), price.month().equals(month) ? basis : Earning.Basis.EARLIER_YEAR);
    }

    private static Earning atOnePrice(Export export, DateRange days, BigDecimal perMwh, Earning.Basis basis) {
        BigDecimal kwh = export.wholeKwh(days);
        return new Earning(days, kwh, perMwh, kwh.multiply(perMwh).movePointLeft(3), basis);
    }

    private Earning byHours(LoadProfile export, DateRange days) {
        // Whole kWh and their fractions are summed apart, so that neither sum overflows.
        long byWhole = 0;
        long byFraction = 0;
        boolean estimated = false;
        Map<DayKind, long[]> usual = new EnumMap<>(DayKind.class);
        for (PolishCalendar.Day day : statutes.calendar().days(days)) {
            boolean known = market.has(day.date());
            if (export.sumHours(day.startHour(), day.startHour() + day.hours()) == 0) {
                continue;
            }
            estimated |= !known;
            // The ordinary days of one kind in a month share their usual prices.
            long[] prices = known
                    ? market.flooredHourSums(day.date())
                    : day.hours() == 24
                            ? usual.computeIfAbsent(day.kind(), any -> usualHourSums(day))
                            : usualHourSums(day);
            for (int hour = 0; hour < prices.length; hour++) {
                long fed = export.sumHours(day.startHour() + hour, day.startHour() + hour + 1);
                if (fed > 0) {
                    long whole = fed / MILLION;
                    byWhole = Math.addExact(byWhole, whole * prices[hour]);
                    byFraction += (fed - whole * MILLION) * prices[hour];
                }
            }
        }
        BigDecimal kwh = LoadProfile.toKwh(export.sumHours(days.startHour(), days.endHour()));
        BigDecimal value =
                BigDecimal.valueOf(byWhole).add(LoadProfile.toKwh(byFraction)).multiply(TO_ZLOTY);
        return new Earning(
                days,
                Decimals.trimmed(kwh, 3),
                Decimals.ratio(value.movePointRight(3), kwh).setScale(2, RoundingMode.HALF_UP),
                value,
                estimated ? Earning.Basis.PARTLY_USUAL : Earning.Basis.HOURLY);
    }

    /** What a kWh exported in each hour adds to a deposit, in ten-thousandths of a złoty; nothing to a bank. */
    public long[] hourlyWorth(Scheme scheme, DateRange period) {
        long[] worth = new long[(int) period.hours()];
        long start = period.startHour();
        for (DateRange days : scheme.hasDeposit() ? period.byMonth() : List.<DateRange>of()) {
            YearMonth month = YearMonth.from(days.from());
            BigDecimal multiplier = statutes.prosumers().deposit().multiplierIn(month);
            long percent = multiplier.movePointRight(2).longValue();
            long monthly = statutes.prosumers()
                    .monthlyPrices()
                    .of(month, issued)
                    .map(price -> price.perMwh()
                            .multiply(multiplier)
                            .movePointRight(1)
                            .longValue())
                    .orElse(0L);
            for (PolishCalendar.Day day : statutes.calendar().days(days)) {
                long[] sums = market.has(day.date()) ? market.flooredHourSums(day.date()) : usualHourSums(day);
                for (int hour = 0; hour < sums.length; hour++) {
                    worth[(int) (day.startHour() - start) + hour] =
                            scheme == Scheme.RCE ? sums[hour] * percent / 4000 : monthly;
                }
            }
        }
        return worth;
    }

    private long[] usualHourSums(PolishCalendar.Day day) {
        long[] sums = new long[day.hours()];
        for (int hour = 0; hour < sums.length; hour++) {
            int onClock = sums.length == 24
                    ? hour
                    : Warsaw.timeAt((day.startHour() + hour) * 60).getHour();
            sums[hour] = 4L
                    * statutes.prosumers().usualPrices().exportPercent()
                    * statutes.prosumers()
                            .usualPrices()
                            .at(day.date().getMonth(), day.kind() != DayKind.WORKING, onClock);
        }
        return sums;
    }
}
