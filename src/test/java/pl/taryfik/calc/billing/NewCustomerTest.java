package pl.taryfik.calc.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.Rates;
import pl.taryfik.testing.Cases;

class NewCustomerTest {
    private static final String HOME = "sale=pge distribution=pge-dystrybucja group=G11 phases=1 ";
    private static final String SPRING = "from=2026-03-01 to=2026-04-30 ";

    private static List<BigDecimal> rates(Bill bill, Charge charge) {
        return bill.lines().stream()
                .filter(line -> line.charge() == charge)
                .map(line -> line.rate().setScale(2))
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kwh.all-day=499                                                     | 4.29
            kwh.all-day=500                                                     | 10.31
            kwh.all-day=499 annual-kwh=2000                                     | 17.18
            kwh.all-day=300 change-on=2026-04-01 new-group=G12 new-kwh.day=150 new-kwh.night=100 | 10.31
            usage=estimate estimate=2000                                        | 4.29
            usage=estimate estimate=2000 change-on=2026-04-01 new-group=G12     | 4.29
            usage=estimate estimate=2000 annual-kwh=900                         | 10.31
            """)
    void theUseSoFarPicksTheBandUnlessAYearlyUseIsStated(String use, BigDecimal rate) {
        Bill bill = Cases.bill(HOME + SPRING + "contract-start=yes " + use);

        assertThat(rates(bill, Charge.CAPACITY)).containsExactly(rate);
        assertThat(Cases.noticeKeys(bill.notices()).contains("bill.notice.annual-so-far"))
                .isEqualTo(!use.contains("annual-kwh"));
        assertThat(bill.has(Caveat.ANNUAL_USE_ASSUMED)).isFalse();
    }

    @Test
    void theTransitionalChargeTakesTheSameUse() {
        String autumn = HOME + "from=2025-09-01 to=2025-10-31 kwh.all-day=450";

        assertThat(rates(Cases.bill(autumn), Charge.TRANSITIONAL)).containsExactly(new BigDecimal("0.33"));
        assertThat(rates(Cases.bill(autumn + " contract-start=yes"), Charge.TRANSITIONAL))
                .containsExactly(new BigDecimal("0.02"));
    }

    @Test
    void aFirstPeriodOfOverAYearIsScaledDown() {
        // 3000 kWh in 18 months are about 2000 a year.
        Bill bill = Cases.bill(HOME + "from=2025-07-01 to=2026-12-31 kwh.all-day=3000 contract-start=yes");

        assertThat(rates(bill, Charge.CAPACITY)).containsExactly(new BigDecimal("11.44"), new BigDecimal("17.18"));
    }

    @ParameterizedTest
    @CsvSource({"kwh.all-day=490", "usage=estimate estimate=2900"})
    void theAdviserKeepsTheBandOfAWholeYear(String use) {
        Advice running = new CaseComparison(
                        Cases.LIBRARY, Cases.sheet(HOME + SPRING + use).read())
                .advise(Rates.LATEST)
                .groups();
        Advice fresh = new CaseComparison(
                        Cases.LIBRARY,
                        Cases.sheet(HOME + SPRING + "contract-start=yes " + use).read())
                .advise(Rates.LATEST)
                .groups();

        assertThat(rates(fresh.own().bill(), Charge.CAPACITY)).containsExactly(new BigDecimal("24.05"));
        assertThat(fresh.winner().cost()).isEqualTo(running.winner().cost());
        assertThat(Cases.noticeKeys(fresh.comparison().notices())).contains("compare.as-running");
    }

    @Property(seed = "8", tries = 60)
    void theLengthOfTheFirstPeriodDoesNotMatter(
            @ForAll @IntRange(min = 1, max = 365) int days, @ForAll @IntRange(min = 1, max = 3500) int kwh) {
        Bill bill = Cases.bill(HOME + "contract-start=yes from=2026-01-01 to=" + LocalDate.ofYearDay(2026, days)
                + " kwh.all-day=" + kwh);

        String rate = kwh < 500 ? "4.29" : kwh <= 1200 ? "10.31" : kwh <= 2800 ? "17.18" : "24.05";
        assertThat(rates(bill, Charge.CAPACITY)).containsExactly(new BigDecimal(rate));
    }
}
