package pl.taryfik.calc.billing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.testing.Cases;

class DayOffZonesTest {
    @Test
    void g13sFollowsTheSeasonAndTheKindOfDay() {
        // A winter weekend that loses 2:00, two working days, three more in summer, and Easter's three days off.
        // Each hour draws as many kWh as its number, so a boundary that is one hour out changes the sums.
        LoadProfile profile = Cases.profile("2026-03-28", "2026-04-06", 60, time -> time.getHour() * 1000L);
        Bill bill = Cases.LIBRARY.bill(Cases.sheet("distribution=tauron-dystrybucja-2026 group=G13s phases=3")
                .withMeter(MeterData.of("", profile)));
        assertThat(Cases.lines(bill))
                .filteredOn(line -> line.startsWith("network-variable"))
                .containsExactlyInAnyOrder(
                        "network-variable workday-peak 258 x 0.3332 = 85.97",
                        "network-variable workday-peak 267 x 0.2842 = 75.88",
                        "network-variable workday-off-peak 120 x 0.1999 = 23.99",
                        "network-variable workday-off-peak 300 x 0.1 = 30.00",
                        "network-variable free-day-peak 258 x 0.196 = 50.57",
                        "network-variable free-day-peak 267 x 0.1176 = 31.40",
                        "network-variable free-day-off-peak 120 x 0.12 = 14.40",
                        "network-variable free-day-off-peak 300 x 0.04 = 12.00",
                        "network-variable night 868 x 0.1094 = 94.96");
    }
}
