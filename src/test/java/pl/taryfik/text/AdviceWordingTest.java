package pl.taryfik.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Rates;
import pl.taryfik.testing.Cases;

class AdviceWordingTest {
    private static final String YEAR = "sale=enea-2009-g from=2009-01-01 to=2009-12-31 vat=0 ";
    private static final String HOME = "sale=enea-2026-g distribution=enea-operator-2026 group=G11 phases=3 ";

    @Test
    void theCustomerIsToldToLeaveADearerGroup() {
        // 2000 × 0.2968 + 100 × 0.1344 = 607.04 against 2100 × 0.2392 = 502.32.
        assertThat(verdict(
                        Cases.sheet(YEAR + "group=G12 kwh.day=2000 kwh.night=100 share.enea-2009-g::G12w.off-peak=5")))
                .isEqualTo("Move to G11 and save 104.72 zł a year (from the figures given).");
    }

    @Test
    void theCustomerIsToldToStayInTheCheapestGroup() {
        // 1000 × 0.2968 + 1000 × 0.1344 = 431.20 against 2000 × 0.2392 = 478.40.
        assertThat(verdict(
                        Cases.sheet(YEAR + "group=G12 kwh.day=1000 kwh.night=1000 share.enea-2009-g::G12w.off-peak=5")))
                .isEqualTo("Stay in G12: it costs 47.20 zł a year less than G11 (from the figures given).");
    }

    @Test
    void aTieIsNoReasonToMove() {
        assertThat(verdict(Cases.sheet(YEAR + "group=G12w kwh.peak=0 kwh.off-peak=0")))
                .startsWith("Stay in G12w: G11 costs the same");
    }

    @Test
    void eachWeaknessOfTheAnswerIsInItsFirstSentence() {
        assertThat(verdict(Cases.sheet(HOME + "from=2026-03-01 to=2026-03-31 kwh.all-day=200000 shift=20")))
                .endsWith(
                        "(an estimate, with an unusual figure to check, if the use changes as assumed, only 31 days of data).");
        LoadProfile lunchtimes = Cases.profile(
                "2026-01-01",
                "2026-12-31",
                60,
                time -> time.getMonthValue() / 3 == 2
                                && time.getHour() == 13
                                && time.getDayOfWeek().getValue() < 6
                        ? 9000
                        : 0);
        assertThat(verdict(Cases.sheet(HOME).withMeter(MeterData.of("", lunchtimes))))
                .startsWith("Move to G12 ")
                .contains("from the meter's data", "depends on how the meter is set");
    }

    private static String verdict(CaseSheet sheet) {
        return Texts.in(Language.EN)
                .of(new CaseComparison(Cases.LIBRARY, sheet.read())
                        .advise(Rates.LATEST)
                        .groups()
                        .verdict())
                .replace('\u00a0', ' ');
    }
}
