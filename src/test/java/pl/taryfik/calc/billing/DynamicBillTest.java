package pl.taryfik.calc.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.Markets;

class DynamicBillTest {
    private static final String HOME = "distribution=pge-dystrybucja phases=1 group=G11 ";
    private static final String FIRST = "2026-07-01";
    private static final String LAST = "2026-07-10";

    // Each day has 8 hours at -200, 15 at 400 and one at 5000 zł/MWh.
    private static final MarketPrices SWINGING =
            Markets.of(FIRST, LAST, time -> time.getHour() < 8 ? -20_000 : time.getHour() < 23 ? 40_000 : 500_000);
    private static final LoadProfile EVEN = Cases.profile(FIRST, LAST, 60, time -> 1000);

    private static Bill bill(String pairs, MeterData meter, MarketPrices prices) {
        return Cases.LIBRARY.bill(Cases.sheet(pairs).withMeter(meter).withPrices(prices));
    }

    private static Bill bill(String pairs, LoadProfile use, MarketPrices prices) {
        return bill(pairs, MeterData.of("meter", use), prices);
    }

    private static List<String> sale(Bill bill) {
        return Cases.lines(bill).stream()
                .filter(line -> line.startsWith("energy") || line.startsWith("trade-fee"))
                .toList();
    }

    private static MeterData exporting(LoadProfile drawn, LoadProfile fed) {
        return new MeterData("meter", drawn, fed, null, null, false, List.of(), List.of(), null);
    }

    // The plain mean is 9400 / 24 = 391.667; with a floor at zero 11000 / 24, and with a ceiling at 4000 too 10000 /
    // 24.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sale-margin=0.1                                   | energy 240 x 0.4967 = 119.21
            sale-margin=0.1 price-floor=0                     | energy 240 x 0.5633 = 135.19
            sale-margin=0.1 price-floor=-100                  | energy 240 x 0.53 = 127.20
            sale-margin=0.1 price-floor=0 price-ceiling=4000  | energy 240 x 0.5217 = 125.21
            sale-margin=0.1 lowest-rate=0.6                   | energy 240 x 0.6 = 144.00
            sale-margin=0.123 sale-fee=12.30 prices-gross     | energy 240 x 0.4967 = 119.21; trade-fee 1 x 10 = 10.00
            sale=pge-dynamic-2026                             | energy 240 x 0.5072 = 121.73; trade-fee 1 x 22 = 22.00
            sale=energa-dynamic-2026                          | energy 240 x 0.4795 = 115.08; trade-fee 1 x 8.12 = 8.12
            sale=enea-dynamic-2026                            | energy 240 x 0.4787 = 114.89; trade-fee 1 x 8.12 = 8.12
            sale=enea-dynamic-2026 sale-fee=5                 | energy 240 x 0.4787 = 114.89; trade-fee 1 x 5 = 5.00
            sale=tauron-dynamic-2026                          | energy 240 x 0.4809 = 115.42
            """)
    void anOfferIsItsMarginOnTheLimitedMean(String offer, String lines) {
        Bill bill = bill(HOME + offer, EVEN, SWINGING);

        assertThat(sale(bill)).containsExactly(lines.split("; "));
        assertThat(bill.has(Caveat.FEE_UNKNOWN)).isFalse();
        assertThat(bill.has(Caveat.PRICES_ESTIMATED) || bill.has(Caveat.HOURS_ESTIMATED))
                .isFalse();
        assertThat(Cases.noticeKeys(bill.notices()))
                .contains("dynamic.notice.index")
                .noneMatch(key -> key.startsWith("doubt."));
    }

    @ParameterizedTest
    @CsvSource({"energa, 0.3378", "tauron, 0.3392", "enea, 0.3370", "pge, 0.3405"})
    void theExciseIsCountedOnceWhetherOrNotTheQuotedMarginHoldsIt(String seller, BigDecimal rate) {
        Bill bill = bill(HOME + "sale=" + seller + "-dynamic-2026", EVEN, Markets.of(FIRST, LAST, time -> 25_000));

        assertThat(bill.lines().get(0).rate()).isEqualByComparingTo(rate);
    }

    @Test
    void aNegativeMonthIsACreditUnlessTheOfferHasALowestRate() {
        MarketPrices negative = Markets.of(FIRST, LAST, time -> -30_000);

        assertThat(sale(bill(HOME + "sale-margin=0.1", EVEN, negative)))
                .containsExactly("energy 240 x -0.195 = -46.80");
        assertThat(sale(bill(HOME + "sale=tauron-dynamic-2026", EVEN, negative)))
                .containsExactly("energy 240 x 0.005 = 1.20");
    }

    @Test
    void theSellersHabitsHoldAndItsPriceCapDoesNot() {
        LoadProfile use = Cases.profile("2025-03-03", "2025-03-03", 60, time -> 1000);
        Bill bill = bill(
                "sale=tauron distribution=tauron-dystrybucja phases=1 group=G12 sale-margin=0.1",
                use,
                Markets.of("2025-03-03", "2025-03-03", time -> 90_000));

        assertThat(sale(bill)).containsExactly("energy 24 x 1.005 = 24.12");
        assertThat(bill.lines())
                .filteredOn(line -> line.charge() == Charge.QUALITY)
                .hasSize(2);
        assertThat(bill.has(Caveat.UNDER_CAP)).isFalse();
    }

    @Test
    void aProsumerPaysTheirOwnTermsOnTheBalancedImport() {
        // Export cancels the dear hour, which leaves 15 hours at 400 and 8 at the floor: 6000 / 23 = 260.870.
        MeterData meter = exporting(EVEN, Cases.profile(FIRST, LAST, 60, time -> time.getHour() == 23 ? 3000 : 0));
        String offer = HOME + "sale=pge-dynamic-2026 ";

        Bill billed = bill(offer + "prosumer=rce", meter, SWINGING);
        assertThat(sale(billed)).containsExactly("energy 230 x 0.3809 = 87.61", "trade-fee 1 x 27 = 27.00");
        assertThat(billed.gross().minus(billed.due())).isEqualTo(Money.ZERO);
        Bill paid = bill(offer + "prosumer=rce deposit=500 sale-fee=3", meter, SWINGING);
        assertThat(sale(paid)).contains("trade-fee 1 x 3 = 3.00");
        assertThat(paid.gross().minus(paid.due())).hasToString("107.76");
        // 20 kWh exported bank 16.
        assertThat(sale(bill(offer + "prosumer=net-metering pv-kw=5", meter, SWINGING)))
                .contains("energy 214 x 0.3809 = 81.51");
    }

    @Test
    void daysWithoutPricesAndTypedUseAreMarked() {
        Bill partly = bill(
                HOME + "sale-margin=0.1",
                EVEN,
                SWINGING.within(new DateRange(LocalDate.parse(FIRST), LocalDate.parse("2026-07-07"))));
        assertThat(partly.notices()).contains(Caveat.PRICES_ESTIMATED.notice(3, 10));

        String typed =
                "distribution=pge-dystrybucja phases=1 group=G12 sale-margin=0.1 from=2026-07-01 to=2026-07-10 kwh.day=100 kwh.night=300";
        // Summer's night zone is 22-6 and 15-17: a quarter of the use at 800, and the rest at 200.
        Bill bill = Cases.LIBRARY.bill(Cases.sheet(typed + " clock=local")
                .withPrices(Markets.of(
                        FIRST,
                        LAST,
                        time -> time.getHour() < 6
                                        || time.getHour() >= 22
                                        || time.getHour() == 15
                                        || time.getHour() == 16
                                ? 20_000
                                : 80_000)));
        assertThat(sale(bill)).containsExactly("energy 400 x 0.455 = 182.00");
        assertThat(bill.has(Caveat.HOURS_ESTIMATED)).isTrue();
        assertThat(bill.has(Caveat.PRICES_ESTIMATED)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sale=pge price-floor=0                             | price-floor   | dynamic.fault.no-margin
            sale-margin=0.1 price-floor=500 price-ceiling=400  | price-ceiling | dynamic.fault.limits
            sale-margin=0.1 own-price sale-price.G11.all-day=1 | sale-margin   | dynamic.fault.two-prices
            sale-margin=0.1 price-floor=0.001                  | price-floor   | input.decimals
            """)
    void termsThatMakeNoOfferAreRefused(String terms, String field, String reason) {
        assertThatThrownBy(() -> bill(HOME + terms, EVEN, SWINGING))
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(
                                        List.of(fault.field(), fault.reason().key()))
                                .containsExactly(field, reason));
    }

    @Test
    void anHoursWholePriceHoldsTheMarketTheNetworkAndVat() {
        CaseSheet sheet = Cases.sheet(HOME + "sale=pge")
                .withMeter(MeterData.of("meter", EVEN))
                .withPrices(SWINGING);
        long[] fixed = Cases.LIBRARY.billing().hourlyPrices(Cases.LIBRARY.request(sheet));
        long[] dynamic = Cases.LIBRARY
                .billing()
                .hourlyPrices(Cases.LIBRARY.request(sheet.with(TariffInputs.SALE, "pge-dynamic-2026")));

        // The network and levies are 0.3469 + 0.0332 + 0.0073 + 0.003, and excise 0.005.
        assertThat(fixed).hasSize(240).containsOnly(10_991);
        assertThat(List.of(dynamic[0], dynamic[12], dynamic[239])).containsExactly(5_915L, 10_835L, 55_115L);
    }

    /** Across both changes of the clock and a month's end, against a sum over single minutes. */
    @Property(seed = "15", tries = 25)
    void eachMonthsRateIsItsUseWeightedMean(@ForAll Random random) {
        boolean spring = random.nextBoolean();
        String from = spring ? "2026-03-28" : "2026-10-24";
        String to = spring ? "2026-04-02" : "2026-11-02";
        int step = List.of(5, 15, 20, 30, 60).get(random.nextInt(5));
        Map<Long, Integer> quarters = new HashMap<>();
        MarketPrices prices = Markets.of(
                from,
                to,
                time -> quarters.computeIfAbsent(time.toEpochSecond() / 900, any -> random.nextInt(250_000) - 50_000));
        LoadProfile use = Cases.profile(from, to, step, time -> random.nextInt(random.nextBoolean() ? 500 : 5_000_000));
        int floor = random.nextInt(400) - 200;

        Map<Integer, BigDecimal> worth = new TreeMap<>();
        Map<Integer, BigDecimal> used = new TreeMap<>();
        for (int minute = 0; minute < use.size() * step; minute++) {
            long at = use.startMinute() + minute;
            int month = Warsaw.timeAt(at).getMonthValue();
            BigDecimal part = BigDecimal.valueOf(use.value(minute / step));
            used.merge(month, part, BigDecimal::add);
            worth.merge(
                    month,
                    part.multiply(BigDecimal.valueOf(Math.max(floor * 100L, quarters.get(at / 15)), 5)),
                    BigDecimal::add);
        }

        Bill bill = bill(
                "distribution=pge-dystrybucja phases=1 group=G12w sale-margin=0.0878 price-floor=" + floor,
                use,
                prices);
        List<BillLine> energy = bill.lines().stream()
                .filter(line -> line.charge() == Charge.ENERGY)
                .toList();
        assertThat(energy)
                .extracting(BillLine::rate)
                .containsExactlyElementsOf(used.keySet().stream()
                        .map(month -> worth.get(month)
                                .divide(used.get(month), 4, RoundingMode.HALF_UP)
                                .add(new BigDecimal("0.0928")))
                        .toList());
        assertThat(Decimals.sum(energy.stream().map(BillLine::decimalQuantity).toList()))
                .isEqualByComparingTo(bill.totalKwh());
    }
}
