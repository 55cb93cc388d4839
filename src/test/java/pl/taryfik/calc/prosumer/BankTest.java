package pl.taryfik.calc.prosumer;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.calc.prosumer.Households.ENERGA;
import static pl.taryfik.calc.prosumer.Households.TAURON;
import static pl.taryfik.calc.prosumer.Households.ledger;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.testing.Cases;

/** Net-metering. The figures were reckoned apart from the code. */
class BankTest {
    private static Bill bill(String pairs) {
        return Cases.bill("prosumer=net-metering " + pairs);
    }

    /** A charge's lines as {@code [zone] quantity}. */
    private static List<String> billed(Bill bill, String charge) {
        return Cases.lines(bill).stream()
                .filter(line -> line.startsWith(charge + " "))
                .map(line -> line.substring(charge.length() + 1, line.indexOf(" x ")))
                .toList();
    }

    private static BigDecimal left(Bill bill, String zone) {
        return ledger(bill).closing(Cases.zone(zone));
    }

    @ParameterizedTest
    @CsvSource({"10, 99, 0.6", "10.01, 124, 0.4"})
    void theBankCoversWholeKwhAndKeepsTheFraction(String kw, String uncovered, String left) {
        Bill bill = bill(TAURON + "group=G11 from=2026-05-01 to=2026-05-31 kwh.all-day=300"
                + " export-kwh.all-day=251.6 pv-kw=" + kw);

        for (String spared : List.of("energy", "network-variable", "quality")) {
            assertThat(billed(bill, spared)).singleElement().asString().endsWith(uncovered);
        }
        for (String due : List.of("renewables", "cogeneration")) {
            assertThat(billed(bill, due)).singleElement().asString().endsWith("300");
        }
        assertThat(left(bill, "all-day")).isEqualByComparingTo(left);
        assertThat(bill.due()).isEqualTo(bill.gross());
    }

    @Test
    void energaChargesExciseOnAllThatIsNotBilledAsEnergy() {
        Bill bill = bill(ENERGA + "group=G12 from=2026-03-01 to=2026-04-30 pv-kw=12 kwh.day=300 kwh.night=400"
                + " export-kwh.day=601 export-kwh.night=50 raw-kwh.day=350 raw-kwh.night=420");

        assertThat(billed(bill, "energy")).containsExactly("night 245");
        assertThat(billed(bill, "excise")).containsExactly("day 350", "night 175");
    }

    @Test
    void surplusGoesToTheDearestZoneFirst() {
        Bill bill = bill(TAURON + "group=G13 from=2026-03-01 to=2026-08-31 kwh.afternoon-peak=400 kwh.morning-peak=150"
                + " kwh.rest=900 export-kwh.afternoon-peak=20 export-kwh.morning-peak=1003 export-kwh.rest=100");

        assertThat(billed(bill, "energy")).containsExactly("rest 552");
        assertThat(left(bill, "morning-peak")).isEqualByComparingTo("0.4");
    }

    @Test
    void surplusComesFromTheDearestZoneFirst() {
        Bill bill = bill(TAURON + "group=G13 from=2026-03-01 to=2026-03-31 kwh.afternoon-peak=400 kwh.morning-peak=100"
                + " kwh.rest=50 export-kwh.morning-peak=301 export-kwh.rest=502");

        assertThat(billed(bill, "energy")).isEmpty();
        assertThat(left(bill, "morning-peak")).isEqualByComparingTo("0.8");
        assertThat(left(bill, "rest")).isEqualByComparingTo("91.6");
    }

    @Test
    void uncoveredKwhAreSharedAcrossAChangeOfRateAsTheImportIs() {
        Bill bill = bill(TAURON + "group=G11 from=2025-11-01 to=2026-04-30 kwh.all-day=1810 export-kwh.all-day=1000");

        // 1010 kWh x 610 / 1810
        assertThat(billed(bill, "energy")).containsExactly("all-day 340", "all-day 670");
    }

    @Test
    void theCapsAverageIsThatOfAllUseAndNotOfWhatStaysUncovered() {
        Bill bill =
                bill(TAURON + "group=G12 from=2025-11-01 to=2025-11-30 kwh.day=500 kwh.night=300 export-kwh.day=625");

        assertThat(Cases.lines(bill)).contains("energy night 300 x 0.505 = 151.50");
    }

    @Test
    void aDatedAmountCoversOnlyImportUpToItsLastDay() {
        Bill bill = bill(TAURON + "group=G12 from=2026-03-01 to=2026-08-31 kwh.day=600 kwh.night=300"
                + " export-kwh.day=100 bank.night=10.5 bank-left.2025-04.day=700");

        // March and April draw 199 kWh by day and 99 by night, of which the night's own bank covers 10.
        assertThat(billed(bill, "energy")).containsExactly("day 321", "night 201");
        assertThat(ledger(bill).total(Ledger.Row::lost)).isEqualByComparingTo("412");
    }

    @Test
    void onlyTheLastTwelveMonthsOutliveALongPeriod() {
        Bill bill = bill(TAURON + "group=G11 from=2024-09-01 to=2026-10-31 kwh.all-day=2000 export-kwh.all-day=9000");

        assertThat(billed(bill, "energy")).isEmpty();
        assertThat(left(bill, "all-day")).isEqualByComparingTo("3322.4");
    }
}
