package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.dynamic.PriceIndex;
import pl.taryfik.calc.tariff.Statutes;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;

/** What one more kWh costs at one day's rates: energy, network and levies, with VAT. */
final class MarginalPrice {

    // A price in grosze per MWh is one in złoty per kWh with five decimals, and a mean of four needs two more.
    private static final int MEAN_SCALE = 7;

    private final Contract contract;
    private final Settings settings;
    private final Statutes statutes;
    private final LocalDate day;
    private final Map<Zone, BigDecimal> net = new LinkedHashMap<>();
    private final BigDecimal withVat;
    private final @Nullable PriceIndex index;

    MarginalPrice(Contract contract, Settings settings, Statutes statutes, LocalDate day) {
        this.contract = contract;
        this.settings = settings;
        this.statutes = statutes;
        this.day = day;
        DateRange range = new DateRange(day, day);
        List<RateBook> books = RateBook.of(
                SupplyCheck.complete(contract, range, settings, () -> BigDecimal.ZERO),
                range,
                settings,
                statutes,
                null);
        for (Zone zone : contract.zoneTable().zones()) {
            net.put(
                    zone,
                    Decimals.sum(books.stream()
                            .map(book -> book.openingPricePerKwh(zone))
                            .toList()));
        }
        this.withVat = BigDecimal.ONE.add(
                requireNonNullElse(settings.vatPercent(), statutes.vatOn(day)).movePointLeft(2));
        this.index = books.stream()
                .flatMap(book -> book.openingDynamicPrice().stream())
                .findFirst()
                .map(rule -> PriceIndex.of(settings.market().prices(), statutes, rule))
                .orElse(null);
    }

    /** Under a dynamic price, a zone that has no hours on the day has no price. */
    Map<Zone, BigDecimal> byZone() {
        Map<Zone, BigDecimal> prices = new LinkedHashMap<>();
        if (index == null) {
            net.forEach((zone, price) -> prices.put(zone, gross(price)));
            return prices;
        }
        DateRange range = new DateRange(day, day);
        long[] hours = byHour(range);
        ZoneSchedule schedule = schedule();
        IntStream.range(0, hours.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        hour -> schedule.at(range.startHour() + hour).zone(),
                        TreeMap::new,
                        Collectors.summarizingLong(hour -> hours[hour])))
                .forEach((zone, sum) -> prices.put(
                        zone,
                        BigDecimal.valueOf(sum.getSum(), 4)
                                .divide(BigDecimal.valueOf(sum.getCount()), 4, RoundingMode.HALF_UP)));
        return prices;
    }

    /** In ten-thousandths of a złoty. */
    long[] byHour(DateRange days) {
        ZoneSchedule schedule = schedule();
        long start = days.startHour();
        long[] prices = new long[(int) days.hours()];
        List<BigDecimal> byPlace = schedule.zones().stream()
                .map(zone -> requireNonNull(net.get(zone)))
                .toList();
        long[] market = index == null ? null : index.hourSums(days);
        schedule.visit(days, (any, from, to, zone) -> {
            if (market == null) {
                Arrays.fill(
                        prices,
                        (int) (from - start),
                        (int) (to - start),
                        gross(byPlace.get(zone)).unscaledValue().longValueExact());
                return;
            }
            for (int hour = (int) (from - start); hour < to - start; hour++) {
                BigDecimal mean = BigDecimal.valueOf(market[hour] * 25, MEAN_SCALE);
                prices[hour] =
                        gross(byPlace.get(zone).add(mean)).movePointRight(4).longValueExact();
            }
        });
        return prices;
    }

    private BigDecimal gross(BigDecimal price) {
        return price.multiply(withVat).setScale(4, RoundingMode.HALF_UP);
    }

    private ZoneSchedule schedule() {
        return contract.schedule(statutes.calendar(), settings.ratesOn());
    }
}
