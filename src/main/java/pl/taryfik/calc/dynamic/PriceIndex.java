package pl.taryfik.calc.dynamic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Memos;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.market.UsualPrices;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.calc.tariff.DynamicPrice;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Statutes;
import pl.taryfik.calc.usage.LoadProfile;

/** Each quarter-hour's price as one offer counts it: imported or else usual, and held within the offer's limits. */
public record PriceIndex(MarketPrices market, Statutes statutes, int floor, int ceiling) {

    // The adviser weighs the same months for every group and on every keystroke.
    private static final Memos.Kind<Weighing, WeighedUse> WEIGHED = new Memos.Kind<>(128);
    // A study of roofs and batteries weighs hundreds of uses against the same prices.
    private static final Memos.Kind<Intervals, long[]> PRICED = new Memos.Kind<>(128);
    private static final int LOW_BITS = 30;
    private static final BigDecimal HIGH_UNIT = BigDecimal.valueOf(1L << LOW_BITS);

    private record Weighing(PriceIndex index, DateRange days) {}

    private record Intervals(PriceIndex index, DateRange days, int step) {}

    public static PriceIndex of(MarketPrices market, Statutes statutes, DynamicPrice rule) {
        return new PriceIndex(
                market,
                statutes,
                grosze(rule.floorPerMwh(), Integer.MIN_VALUE),
                grosze(rule.ceilingPerMwh(), Integer.MAX_VALUE));
    }

    private static int grosze(@Nullable BigDecimal zloty, int otherwise) {
        return zloty == null
                ? otherwise
                : zloty.movePointRight(2).setScale(0, RoundingMode.HALF_UP).intValueExact();
    }

    /** For each hour of the days, the sum of its four prices in grosze per MWh. */
    public long[] hourSums(DateRange days) {
        long[] sums = new long[(int) days.hours()];
        long start = days.startHour();
        for (PolishCalendar.Day day : statutes.calendar().days(days)) {
            int[] prices = quarters(day);
            for (int quarter = 0; quarter < prices.length; quarter++) {
                sums[(int) (day.startHour() - start) + quarter / 4] += prices[quarter];
            }
        }
        return sums;
    }

    private int[] quarters(PolishCalendar.Day day) {
        int[] prices = market.has(day.date()) ? market.quarters(day.date()) : usual(day);
        for (int quarter = 0; quarter < prices.length; quarter++) {
            prices[quarter] = Math.max(floor, Math.min(ceiling, prices[quarter]));
        }
        return prices;
    }

    private int[] usual(PolishCalendar.Day day) {
        int[] prices = new int[day.hours() * 4];
        UsualPrices usual = statutes.prosumers().usualPrices();
        for (int hour = 0; hour < day.hours(); hour++) {
            int onClock = day.hours() == 24
                    ? hour
                    : Warsaw.timeAt((day.startHour() + hour) * 60).getHour();
            Arrays.fill(
                    prices,
                    hour * 4,
                    hour * 4 + 4,
                    100 * usual.at(day.date().getMonth(), day.kind() != DayKind.WORKING, onClock));
        }
        return prices;
    }

    /** An interval's use is shared equally among its minutes. */
    public WeighedUse weigh(LoadProfile use, DateRange days) {
        return use.memos().get(WEIGHED, new Weighing(this, days), () -> sum(use, days));
    }

    private WeighedUse sum(LoadProfile use, DateRange days) {
        int step = use.stepMinutes();
        BigDecimal worth = BigDecimal.ZERO;
        int usualDays = 0;
        long[] prices = market.memos().get(PRICED, new Intervals(this, days, step), () -> overIntervals(days, step));
        int interval = 0;
        for (PolishCalendar.Day day : statutes.calendar().days(days)) {
            long midnight = day.startHour() * 60;
            // A value's high and low bits are multiplied apart, so that neither sum overflows.
            long high = 0;
            long low = 0;
            for (int minute = 0; minute < day.hours() * 60; minute += step) {
                long value = use.sumMinutes(midnight + minute, midnight + minute + step);
                long price = prices[interval++];
                high += (value >> LOW_BITS) * price;
                low += (value & ((1L << LOW_BITS) - 1)) * price;
            }
            worth = worth.add(BigDecimal.valueOf(high).multiply(HIGH_UNIT)).add(BigDecimal.valueOf(low));
            if (!market.has(day.date()) && use.sumHours(day.startHour(), day.startHour() + day.hours()) > 0) {
                usualDays++;
            }
        }
        // Both parts are 60 times too large, which keeps a step of 20 minutes exact.
        return new WeighedUse(
                BigDecimal.valueOf(use.sumHours(days.startHour(), days.endHour()))
                        .multiply(BigDecimal.valueOf(60)),
                worth.multiply(BigDecimal.valueOf(60 / step)).movePointLeft(5),
                usualDays);
    }

    /** For each interval of the days, the sum of its minutes' prices. */
    private long[] overIntervals(DateRange days, int step) {
        LongStream.Builder sums = LongStream.builder();
        for (PolishCalendar.Day day : statutes.calendar().days(days)) {
            int[] prices = quarters(day);
            for (int minute = 0; minute < day.hours() * 60; minute += step) {
                sums.add(overMinutes(prices, minute, minute + step));
            }
        }
        return sums.build().toArray();
    }

    private static long overMinutes(int[] quarters, int from, int to) {
        long sum = 0;
        int minute = from;
        while (minute < to) {
            int next = Math.min(to, (minute / 15 + 1) * 15);
            sum += (long) (next - minute) * quarters[minute / 15];
            minute = next;
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PriceIndex that
                && floor == that.floor
                && ceiling == that.ceiling
                && statutes.equals(that.statutes)
                && market.equals(that.market);
    }

    // The statutes are alike in all, and long to hash.
    @Override
    public int hashCode() {
        return Objects.hash(market, floor, ceiling);
    }
}
