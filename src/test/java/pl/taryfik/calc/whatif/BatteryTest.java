package pl.taryfik.calc.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.core.DateRange;

class BatteryTest {
    private static final DateRange DAY = new DateRange(LocalDate.of(2026, 5, 4), LocalDate.of(2026, 5, 4));
    private static final long KWH = 1_000_000;

    private static Flows flows(DateRange days, long[] lacking) {
        long[] hours = Arrays.copyOf(lacking, (int) days.hours());
        return new Flows(
                days,
                LongStream.of(hours).map(value -> Math.max(0, value)).toArray(),
                LongStream.of(hours).map(value -> Math.max(0, -value)).toArray());
    }

    private static long[] kwh(double... values) {
        return DoubleStream.of(values)
                .mapToLong(value -> Math.round(value * KWH))
                .toArray();
    }

    @Test
    void forOwnUseItKeepsItsPowerItsCapacityAndItsLoss() {
        // 2 kW and 4 kWh: 1.8 and 1.8 are stored, and the last 0.4 takes 0.444445.
        long[] given = new Battery(new BigDecimal("4"), Battery.Strategy.OWN_USE)
                .forOwnUse(flows(DAY, kwh(1, -3, -2, -1, -1, 3, 1.5, 1)));
        assertThat(given).startsWith(kwh(0, -2, -2, -0.444445, 0, 2, 1.5, 0.5, 0));
    }

    @Test
    void followingPricesItChargesAtNightForTheDearestHours() {
        long[] prices = Arrays.copyOf(new long[] {5000, 4000, 9000, 12000, 4200}, 24);
        long[] given = new Battery(new BigDecimal("2"), Battery.Strategy.PRICES)
                .following(flows(DAY, kwh(0, 0, 1, 0.8, 1)), prices, new long[24]);
        assertThat(given).startsWith(kwh(-1, -1, 1, 0.8, 0, 0));
    }

    @Property(seed = "15", tries = 200)
    void energyBalancesAndTheLimitsHold(@ForAll long seed) {
        Random random = new Random(seed);
        DateRange days = new DateRange(DAY.from(), DAY.from().plusDays(4));
        Flows before = flows(days, random.longs(days.hours(), -4 * KWH, 3 * KWH).toArray());
        long[] prices = random.longs(days.hours(), 1, 20_000).toArray();
        long[] worth = LongStream.of(prices).map(random::nextLong).toArray();
        Battery battery = new Battery(BigDecimal.valueOf(1 + random.nextInt(200), 1), Battery.Strategy.PRICES);
        long capacity = battery.kwh().movePointRight(6).longValueExact();
        List<Double> costs = new ArrayList<>();
        for (long[] given : List.of(battery.forOwnUse(before), battery.following(before, prices, worth))) {
            Flows after = before.given(given);
            double held = 0;
            double cost = 0;
            for (int hour = 0; hour < given.length; hour++) {
                held -= given[hour] < 0 ? 0.9 * given[hour] : given[hour];
                assertThat(held).isBetween(0.0, capacity + 120.0);
                assertThat(Math.abs(given[hour])).isLessThanOrEqualTo(capacity / 2);
                assertThat(after.imported(hour) - after.exported(hour) + given[hour])
                        .isEqualTo(before.imported(hour) - before.exported(hour));
                assertThat(after.exported(hour)).isBetween(0L, before.exported(hour));
                assertThat(after.imported(hour) * after.exported(hour)).isZero();
                cost += (after.imported(hour) * prices[hour] - after.exported(hour) * worth[hour]) / 1e10;
            }
            costs.add(cost);
        }
        assertThat(costs.get(1)).isLessThanOrEqualTo(costs.get(0) + 0.001);
    }
}
