package pl.taryfik.io.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.meter.MeterTesting.intervals;

import java.time.Instant;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.meter.series.Gaps;

/** The header holds the finer times of other sensors. Every table starts at midnight on 1 July 2025. */
class HomeEnergyTest {
    private static final Instant START = Instant.parse("2025-06-30T22:00:00Z");
    private static final LocalDate FIRST = LocalDate.of(2025, 7, 1);

    private static String row(String start, int columns, IntFunction<Object> cell) {
        return IntStream.range(0, columns)
                .mapToObj(column -> "," + cell.apply(column))
                .collect(Collectors.joining("", start, "\n"));
    }

    private static String grid(String sensor, int columns, IntFunction<Object> cell) {
        return row(sensor + ",grid_consumption,kWh", columns, cell);
    }

    private static MeterData read(int minutes, int columns, String rows) {
        return MeterTesting.read(row("entity_id,type,unit", columns, at -> START.plusSeconds(60L * minutes * at))
                + rows
                + row("sensor.oven,device_consumption,kWh", columns, at -> "0.01"));
    }

    private static void assertSpread(MeterData data, String kwh, int days) {
        assertThat(data.spread()).isTrue();
        assertThat(data.consumption().span()).isEqualTo(new DateRange(FIRST, FIRST.plusDays(days - 1L)));
        assertThat(Gaps.filled(data).consumption().totalKwh()).isEqualByComparingTo(kwh);
    }

    @Test
    void totalsCoverTheirDaysAndMonths() {
        assertSpread(read(60, 72, grid("a", 72, hour -> hour % 24 == 0 ? 7 : "")), "21", 3);
        assertSpread(read(5, 288, grid("a", 288, at -> at == 0 ? 7 : "")), "7", 1);
        assertSpread(read(1440, 62, grid("a", 62, day -> day % 31 == 0 ? 200 : "")), "400", 62);
        assertSpread(read(1440, 31, grid("a", 31, day -> day == 0 ? 200 : "")), "200", 31);
    }

    @Test
    void aMissingDayIsFilledAsOneDay() {
        MeterData data = read(60, 72, grid("a", 72, hour -> hour % 48 == 0 ? 7 : ""));
        assertThat(Gaps.missing(data.consumption())).isEqualTo(24);
        assertSpread(data, "21", 3);
    }

    @Test
    void totalsAndHoursOfOneOrTwoSensorsAddUp() {
        assertSpread(read(60, 48, grid("a", 48, hour -> hour % 24 == 0 ? 7 : "") + grid("b", 48, hour -> 1)), "62", 2);
        assertSpread(read(60, 72, grid("a", 72, hour -> hour >= 48 ? 1 : hour % 24 == 0 ? 7 : "")), "38", 3);
    }

    @Test
    void hoursAmongFinerColumnsHaveNoGaps() {
        MeterData data = read(5, 288, grid("a", 288, at -> at % 12 == 0 ? 1 : ""));
        assertThat(data.consumption().stepMinutes()).isEqualTo(60);
        assertThat(Gaps.missing(data.consumption())).isZero();
    }

    @Test
    void hoursWithGapsAreNoTotals() {
        MeterData data = read(60, 48, grid("a", 48, hour -> hour % 8 == 0 && hour <= 24 ? 1 : ""));
        assertThat(data.spread()).isFalse();
        assertThat(intervals(data)).hasSize(4).endsWith("2025-07-02T00:00+02:00 1000");
    }
}
