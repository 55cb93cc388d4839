package pl.taryfik.calc.prosumer;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.calc.prosumer.Households.ENERGA;
import static pl.taryfik.calc.prosumer.Households.TAURON;
import static pl.taryfik.calc.prosumer.Households.ledger;
import static pl.taryfik.calc.prosumer.Households.outcome;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.testing.Cases;

/** Net-billing at the monthly price. The figures were reckoned apart from the code. */
class DepositTest {
    private static final String ONE_ZONE = "group=G11 prosumer=rcem ";

    @Test
    void aMonthsExportWaitsForTheNextMonthAndLowersOnlyTheAmountDue() {
        String may = TAURON + "group=G11 from=2026-05-01 to=2026-05-31 kwh.all-day=210";
        Bill bill = Cases.bill(may + " prosumer=rcem export-kwh.all-day=640 deposit=55.5");

        // 640 kWh x 0.19137 x 1.23
        assertThat(outcome(bill)).isEqualTo("used 55.50, refunded 0.00, lost 0.00, left 150.65");
        assertThat(bill.gross()).isEqualTo(Cases.bill(may).gross());
        assertThat(bill.gross().minus(bill.due())).hasToString("55.50");
    }

    @Test
    void energaCreditsAtOnceAndItsExciseLineIsPaidToo() {
        Bill bill = Cases.bill(ENERGA + "group=G12 prosumer=rcem from=2026-03-01 to=2026-04-30 kwh.day=301"
                + " kwh.night=200 export-kwh.day=2500 export-kwh.night=310 raw-kwh.day=345 raw-kwh.night=214");

        assertThat(Cases.lines(bill)).contains("excise day 44 x 0.005 = 0.22", "excise night 14 x 0.005 = 0.07");
        // The months alone come to 310.10, but the bill's energy is (175.75 + 76.06 + 0.29) x 1.23.
        assertThat(outcome(bill)).isEqualTo("used 310.08, refunded 0.00, lost 0.00, left 253.02");
    }

    @Test
    void typedMonthsAreRoundedEachOnItsOwn() {
        Bill bill = Cases.bill(
                TAURON + ONE_ZONE
                        + "from=2026-05-01 to=2026-06-30 kwh.all-day=0 export-kwh.all-day=201 month-export.2026-05.all-day=100.5");

        // 101 kWh x 0.19137 x 1.23, and 101 kWh x 0.2732 x 1.23
        assertThat(ledger(bill).rows()).map(row -> row.credited().toString()).containsExactly("23.77", "33.94");
    }

    @Test
    void theExciseLineIsSplitWhereVatChanges() {
        Bill bill =
                Cases.bill(ENERGA + ONE_ZONE + "from=2022-12-01 to=2023-01-31 kwh.all-day=100 raw-kwh.all-day=2100");

        assertThat(bill.lines())
                .filteredOn(line -> line.charge() == Charge.EXCISE)
                .map(line -> line.net() + " at " + line.vatPercent())
                .containsExactly("5.00 at 5", "5.00 at 23");
    }

    @ParameterizedTest
    @CsvSource({"'', true", "deposit-credited.2025-06=50, false"})
    void aRefundWhoseLimitIsAssumedSaysSo(String credited, boolean warned) {
        Bill bill = Cases.bill(
                (TAURON + ONE_ZONE + "from=2026-06-01 to=2026-06-30 kwh.all-day=0 deposit-left.2025-06=20 " + credited)
                        .strip());

        assertThat(Cases.noticeKeys(bill.notices()).contains("prosumer.notice.refund-basis"))
                .isEqualTo(warned);
    }

    @Test
    void theDepositPaysEnergyAtThePricesUnderTheCap() {
        Bill bill = Cases.bill(TAURON + "group=G12 prosumer=rcem from=2025-07-01 to=2025-12-31 kwh.day=500"
                + " kwh.night=1300 export-kwh.day=3100 export-kwh.night=700 issued=2026-11-20");

        assertThat(ledger(bill).total(Ledger.Row::used)).isEqualByComparingTo("920.32");
    }

    @Test
    void theMultiplierStartsWithTheExportOfFebruary2025() {
        Bill bill =
                Cases.bill(TAURON + ONE_ZONE + "from=2025-01-01 to=2025-02-28 kwh.all-day=590 export-kwh.all-day=236");

        // 124 kWh x 0.48001, and 112 kWh x 0.44202 x 1.23
        assertThat(ledger(bill).rows()).map(row -> row.credited().toString()).containsExactly("59.52", "60.89");
        assertThat(Cases.noticeKeys(bill.notices())).contains("prosumer.estimate.monthly-instead");
    }

    @ParameterizedTest
    @CsvSource({
        "2025-11-11, 205.42",
        "2026-02-10, 205.42",
        "2026-02-11, 209.62",
        "2026-10-11, 203.12",
        "2025-11-05, 203.12"
    })
    void theInvoicesDatePicksTheCorrectionOrElseTheLatest(String issued, String credited) {
        Bill bill = Cases.bill(ENERGA + ONE_ZONE
                + "from=2025-10-01 to=2025-10-31 kwh.all-day=100 export-kwh.all-day=500 issued=" + issued);

        assertThat(ledger(bill).total(Ledger.Row::credited)).isEqualByComparingTo(credited);
    }

    @Test
    void aMonthWithoutAPriceTakesATypedOneOrAnEarlierYears() {
        Bill bill = Cases.bill(TAURON + ONE_ZONE
                + "from=2026-10-01 to=2026-12-31 kwh.all-day=920 export-kwh.all-day=460 rcem.2026-11=400");

        // 155 kWh x 0.43978, 150 kWh x 0.400 and 155 kWh x December 2025's 0.46608, each x 1.23
        assertThat(ledger(bill).rows())
                .map(row -> row.credited() + " " + requireNonNull(row.earning()).basis())
                .containsExactly("83.84 MONTHLY", "73.80 TYPED", "88.86 EARLIER_YEAR");
        assertThat(Cases.noticeKeys(bill.notices())).contains("prosumer.estimate.earlier-year");
    }

    @ParameterizedTest
    @CsvSource({"rcem, 40.00, 79.13", "rce, 60.00, 59.13"})
    void theOldestAmountGoesFirstAndItsRestIsRefundedUpToTheLimit(String scheme, String refunded, String lost) {
        // June 2025 was worth 246 / 1.23 = 200, of which 20% or 30% can be paid back.
        Bill bill = Cases.bill(TAURON + "group=G11 from=2026-06-01 to=2026-06-30 kwh.all-day=50 prosumer=" + scheme
                + " deposit-left.2025-06=150 deposit-credited.2025-06=246"
                + " deposit-left.2025-07=90 deposit-credited.2025-07=123");

        assertThat(outcome(bill)).isEqualTo("used 30.87, refunded " + refunded + ", lost " + lost + ", left 90.00");
    }

    @Test
    void nothingExpiresBeforeItsLastDay() {
        Bill bill = Cases.bill(TAURON + ONE_ZONE
                + "from=2026-06-01 to=2026-06-29 kwh.all-day=50 deposit-left.2025-06=150 deposit-credited.2025-06=246");

        assertThat(outcome(bill)).isEqualTo("used 30.87, refunded 0.00, lost 0.00, left 119.13");
    }

    @Test
    void amountsExpireInsideALongPeriod() {
        String use = ONE_ZONE + "from=2024-09-01 to=2026-10-31 kwh.all-day=2100 export-kwh.all-day=14000"
                + " issued=2026-11-20";

        assertThat(outcome(Cases.bill(TAURON + use)))
                .isEqualTo("used 1251.74, refunded 292.56, lost 934.28, left 2561.76");
        assertThat(outcome(Cases.bill(ENERGA + use + " raw-kwh.all-day=2500")))
                .isEqualTo("used 1303.70, refunded 333.22, lost 1091.73, left 2311.69");
    }
}
