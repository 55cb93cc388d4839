package pl.taryfik.calc.prosumer;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.calc.prosumer.Households.TAURON;
import static pl.taryfik.calc.prosumer.Households.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.usage.Exchange;
import pl.taryfik.testing.Cases;

/** Export valued hour by hour. Prices are in grosze per MWh, and export in Wh. */
class HourlyValueTest {
    private static Bill bill(
            String scheme, String from, String to, Map<LocalDate, int[]> prices, ToLongFunction<ZonedDateTime> fed) {
        BillRequest request = Cases.LIBRARY.request(
                Cases.sheet(TAURON + "group=G11 kwh.all-day=0 prosumer=" + scheme + " from=" + from + " to=" + to));
        Prosumer typed = requireNonNull(request.prosumer());
        Exchange hours = new Exchange(Cases.profile(from, to, 60, any -> 0), Cases.profile(from, to, 60, fed), null);
        return Cases.LIBRARY
                .billing()
                .bill(request.crediting(Prosumer.of(
                        typed.scheme(),
                        null,
                        typed.period(),
                        new Export.Metered(hours, typed.period(), false),
                        List.of(),
                        new Valuation(typed.valuation().statutes(), MarketPrices.of(prices), null, Map.of()))));
    }

    private static Earning earning(Bill bill) {
        return requireNonNull(ledger(bill).rows().get(0).earning());
    }

    private static int[] flat(int price) {
        return IntStream.range(0, 96).map(any -> price).toArray();
    }

    private static long tenKwhAtNoon(ZonedDateTime time) {
        return time.getHour() == 12 ? 10_000 : 0;
    }

    @Test
    void eachNegativeQuarterIsRaisedToZeroBeforeTheMean() {
        int[] prices = flat(40_000);
        System.arraycopy(new int[] {-10_000, -5_000, 20_000, 40_000, -1, -900, -30_000, -2}, 0, prices, 48, 8);
        Map<Integer, Long> fed = Map.of(12, 10_500L, 13, 20_000L, 14, 4_000L);

        Bill bill = bill(
                "rce",
                "2026-06-10",
                "2026-06-10",
                Map.of(LocalDate.of(2026, 6, 10), prices),
                time -> fed.getOrDefault(time.getHour(), 0L));

        // 10.5 kWh x 0.150 + 20 kWh x 0 + 4 kWh x 0.400, then x 1.23 and rounded once
        assertThat(earning(bill).value()).isEqualByComparingTo("3.175");
        assertThat(earning(bill).basis()).isEqualTo(Earning.Basis.HOURLY);
        assertThat(ledger(bill).closing()).isEqualByComparingTo("3.91");
    }

    @ParameterizedTest
    @CsvSource({"2026-03-29, 92, 12, 1.20", "2026-10-25, 100, 12, 1.40", "2026-10-25, 100, 2, 0.70"})
    void pricesAreCountedFromMidnightWhenTheClocksChange(String day, int quarters, int hour, String value) {
        // The day's first hour costs 10 zł/MWh, its second 20, and so on.
        int[] prices = IntStream.range(0, quarters)
                .map(quarter -> (quarter / 4 + 1) * 1000)
                .toArray();

        Bill bill = bill(
                "rce", day, day, Map.of(LocalDate.parse(day), prices), time -> time.getHour() == hour ? 10_000 : 0);

        assertThat(earning(bill).value()).isEqualByComparingTo(value);
    }

    @Test
    void aMissingDayTakesTheUsualPricesAndIsMarked() {
        Bill bill = bill(
                "rce",
                "2026-06-10",
                "2026-06-11",
                Map.of(LocalDate.of(2026, 6, 10), flat(50_000)),
                HourlyValueTest::tenKwhAtNoon);

        long usual = ledger(bill).prosumer().law().usualPrices().at(Month.JUNE, false, 12);
        assertThat(earning(bill).value()).isEqualByComparingTo(BigDecimal.valueOf(50_000 + usual * 88, 4));
        assertThat(Cases.noticeKeys(bill.notices())).contains("prosumer.estimate.partly-usual");
    }

    @ParameterizedTest
    @CsvSource({
        "2024-06-30, MONTHLY, 3.29",
        "2024-07-01, HOURLY, 5.00",
        "2025-01-31, HOURLY, 5.00",
        "2025-02-01, MONTHLY, 5.44"
    })
    void theMonthlySchemeWentByHoursFromJuly2024ToJanuary2025(String day, Earning.Basis basis, String credited) {
        Bill bill = bill("rcem", day, day, Map.of(LocalDate.parse(day), flat(50_000)), HourlyValueTest::tenKwhAtNoon);

        assertThat(earning(bill).basis()).isEqualTo(basis);
        assertThat(ledger(bill).closing()).isEqualByComparingTo(credited);
    }
}
