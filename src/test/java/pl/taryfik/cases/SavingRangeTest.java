package pl.taryfik.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.comparison.Saving;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.testing.Cases;

/** Turns made-up households' meter data into invoices, and checks the range promised from each against the meter. */
class SavingRangeTest {
    private static final int HOUSEHOLDS = Integer.getInteger("households", 10);
    private static final List<String> FIRMS = List.of(
            "sale=enea distribution=enea-operator",
            "sale=energa distribution=energa-operator",
            "sale=tauron distribution=tauron-dystrybucja",
            "sale=pge distribution=pge-dystrybucja");

    @Test
    void theRangeHoldsForMostHomesWithoutHeating() {
        assertThat(percentHeld(false, 12)).isGreaterThanOrEqualTo(85);
        assertThat(percentHeld(false, 2)).isGreaterThanOrEqualTo(85);
    }

    @Test
    void itHoldsLessOftenBesideABoilerACarOrAHeatPump() {
        assertThat(percentHeld(true, 12)).isGreaterThanOrEqualTo(50);
        assertThat(percentHeld(true, 2)).isGreaterThanOrEqualTo(50);
    }

    /** Of the estimates made from invoices of so many months, the percentage whose range holds the meter's saving. */
    private static int percentHeld(boolean appliance, int months) {
        Random random = new Random(appliance ? 2 : 1);
        int estimates = 0;
        int held = 0;
        for (int household = 0; household < HOUSEHOLDS; household++) {
            String contract = FIRMS.get(household % FIRMS.size()) + " phases=3 billing-months=2 group="
                    + (household % 3 == 2 ? "G12" : "G11");
            CaseSheet metered = Cases.sheet(contract)
                    .withMeter(
                            MeterData.of("", Cases.profile("2026-01-01", "2026-12-31", 60, home(random, appliance))));
            Money truth = saving(metered).amount();
            LocalDate first = LocalDate.of(2026, 1 + months * random.nextInt(12 / months), 1);
            Saving promised = saving(
                    invoice(contract, metered, first, first.plusMonths(months).minusDays(1)));
            if (promised.estimated()) {
                estimates++;
                held += promised.low().compareTo(truth) <= 0 && truth.compareTo(promised.high()) <= 0 ? 1 : 0;
                assertThat(promised.amount().amount().remainder(BigDecimal.TEN)).isZero();
            }
        }
        System.out.printf("Appliance %s, %d months: %d of %d ranges held%n", appliance, months, held, estimates);
        return 100 * held / estimates;
    }

    private static Saving saving(CaseSheet sheet) {
        return new CaseComparison(Cases.LIBRARY, sheet.read())
                .advise(Rates.LATEST)
                .groups()
                .saving()
                .orElseThrow();
    }

    private static CaseSheet invoice(String contract, CaseSheet metered, LocalDate from, LocalDate to) {
        Bill bill =
                Cases.LIBRARY.bill(metered.with(Map.of("profile-from", from.toString(), "profile-to", to.toString())));
        StringBuilder typed = new StringBuilder(contract + " from=" + from + " to=" + to);
        bill.kwh()
                .forEach((zone, kwh) ->
                        typed.append(" kwh.").append(zone.id()).append('=').append(kwh));
        return Cases.sheet(typed.toString());
    }

    /** A base load, a morning, a day and an evening, each of its own size; none of it is the product's typical shape. */
    private static ToLongFunction<ZonedDateTime> home(Random random, boolean appliance) {
        double size = 0.6 + 1.2 * random.nextDouble();
        double base = 60 + 120 * random.nextDouble();
        double morning = 400 * random.nextDouble();
        double daytime = 250 * random.nextDouble();
        double weekend = 100 + 300 * random.nextDouble();
        double evening = 200 + 500 * random.nextDouble();
        int bedtime = 22 + random.nextInt(3);
        double seasons = 0.35 * random.nextDouble();
        int kind = appliance ? random.nextInt(3) : -1;
        Random noise = new Random(random.nextLong());
        return time -> {
            int hour = time.getHour();
            double winter = Math.cos(2 * Math.PI * (time.getDayOfYear() - 15) / 365);
            double day = time.getDayOfWeek().getValue() > 5 ? weekend : daytime;
            double active = hour < 6 || hour >= bedtime ? 0 : hour < 8 ? morning : hour < 17 ? day : evening;
            double added = switch (kind) {
                case 0 -> hour == 7 || hour == 14 || hour == 20 || hour == 22 ? 1000 : 0;
                case 1 -> time.getDayOfYear() % 3 == 0 && (hour >= 20 || hour < 1) ? 3000 : 0;
                case 2 -> 1100 * Math.max(0.1, winter + 0.2);
                default -> 0;
            };
            return Math.round((size * (base + active) * (1 + seasons * winter) + added) * (0.5 + noise.nextDouble()));
        };
    }
}
