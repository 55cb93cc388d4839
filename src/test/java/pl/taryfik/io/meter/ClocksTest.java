package pl.taryfik.io.meter;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.meter.MeterTesting.intervals;
import static pl.taryfik.io.meter.MeterTesting.mapping;
import static pl.taryfik.io.meter.MeterTesting.read;
import static pl.taryfik.io.meter.MeterTesting.refusal;
import static pl.taryfik.io.meter.MeterTesting.table;
import static pl.taryfik.io.meter.MeterTesting.warnings;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.meter.series.Gaps;
import pl.taryfik.testing.Cases;

/** Which moment a row's time means. In the tables a slash with spaces around it ends a row. */
class ClocksTest {

    private static final String EON =
            "Dzień odczytu;Godzina odczytu;Energia pobrana;status danych;Energia wprowadzona;status danych;Bilans energii;status danych";
    private static final String STARTS = "values=interval stamp=start";

    private static String eon(String day, String hour, int kwh) {
        return day + ";" + hour + ":00;" + kwh + ";;0;;" + kwh + ";";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Czas (UTC);kWh                          | 12:00
            timestamp_gmt;kWh                       | 12:00
            Czas UTC+01:00;kWh                      | 11:00
            Czas [GMT+2];kWh                        | 10:00
            Czas zimowy;kWh                         | 11:00
            Strefa czasowa: UTC / Czas;kWh          | 12:00
            Time zone: (UTC+01:00) Warsaw / Czas;kWh | 10:00
            Data pobrania 2.07.2025 8:00 UTC / Czas;kWh | 10:00
            All times in UTC / start;kwh            | 12:00
            """)
    void aClockInTheHeaderHolds(String header, String local) {
        assertThat(intervals(read(mapping(STARTS), header.replace(" / ", "\n") + "\n2025-07-01 10:00;1")))
                .containsExactly("2025-07-01T" + local + "+02:00 1000");
    }

    @Test
    void aCounterFollowsTheClockToo() {
        assertThat(intervals(read(
                        mapping("values=register time-zone=winter"),
                        "Czas;kWh\n2025-07-01 10:00;7\n2025-07-01 11:00;9")))
                .containsExactly("2025-07-01T11:00+02:00 2000");
        assertThat(refusal(() -> read(
                        mapping("values=register"),
                        table("Czas;kWh", 1, 4, hour -> "2025-03-30 " + hour + ":00;" + hour))))
                .contains("row 3", "winter time all year");
    }

    @Test
    void aSkippedHourIsAskedAboutEvenWhereItsValueRepeats() {
        String text = table("Data;Wartość kWh;Rodzaj", 1, 24, hour -> "2025-03-30 " + hour + ":00;1;pobór");
        assertThat(refusal(() -> read(text))).contains("row 4", "winter time all year");
        assertThat(intervals(read(mapping("time-zone=winter"), text)))
                .hasSize(24)
                .endsWith("2025-03-31T00:00+02:00 1000");
    }

    @Test
    void hoursAcrossFollowTheClockToo() {
        String text = table("PP;Data;Kierunek", 1, 24, hour -> ";H" + hour).replace("\n", "")
                + "\n1;20250330;En.Czynna Pobrana" + ";1".repeat(24);
        assertThat(refusal(() -> read(text))).contains("winter time all year");
        assertThat(intervals(read(mapping("time-zone=winter"), text)))
                .hasSize(24)
                .startsWith("2025-03-30T00:00+01:00 1000");
    }

    @Test
    void anAutumnDayOf24HoursHintsAtAnotherClock() {
        String text = table("start;kwh", 0, 23, hour -> "2025-10-26 " + hour + ":00;1");
        assertThat(warnings(read(text))).contains("repeated on 26.10.2025", "--time-zone");
        assertThat(warnings(read(mapping("time-zone=winter"), text))).doesNotContain("--time-zone");
    }

    @Test
    void eonsSpringFillerIsNoHour() {
        MeterData data = read(table(EON, 1, 24, hour -> eon("30.03.2025", "" + hour, hour == 2 ? 0 : hour)));
        assertThat(intervals(data))
                .hasSize(23)
                .startsWith(
                        "2025-03-30T00:00+01:00 1000", "2025-03-30T01:00+01:00 3000", "2025-03-30T03:00+02:00 4000");
        assertThat(warnings(data)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eonsAddedHourFollowsTheSecond(boolean newestFirst) {
        MeterData data = read(table(EON, 1, 25, row -> {
            int hour = newestFirst ? 26 - row : row;
            return eon("26.10.2025", hour == 25 ? "2A" : "" + hour, hour);
        }));
        assertThat(intervals(data)).hasSize(25).contains("2025-10-26T02:00+02:00 25000", "2025-10-26T02:00+01:00 3000");
        assertThat(warnings(data)).isEmpty();
    }

    @Test
    void eonsBalanceIsSigned() {
        MeterData data = read(EON + "\n01.07.2025;11:00;3;;1;;2;\n01.07.2025;12:00;1;;5;;-4;");
        assertThat(intervals(data)).containsExactly("2025-07-01T10:00+02:00 2000", "2025-07-01T11:00+02:00 0");
        assertThat(requireNonNull(data.export()).totalKwh()).isEqualByComparingTo("4");
    }

    @ParameterizedTest
    @CsvSource({
        "Data;Godzina;Wartość kWh;Rodzaj, false",
        "Data;Godzina;Wartość kWh;Rodzaj, true",
        "Doba;Pora;Pobór kWh;Uwagi, false"
    })
    void fractionsOfADayAreTimes(String header, boolean newestFirst) {
        MeterData data = read(mapping("values=interval"), table(header, 1, 96, row -> {
            int quarter = newestFirst ? 97 - row : row;
            String fraction = quarter == 96 ? "1" : quarter == 1 ? "1.0416666666666666E-2" : "" + quarter / 96.0;
            return "45839;" + fraction + ";" + quarter + ";pobór";
        }));
        assertThat(data.consumption())
                .isEqualTo(Cases.profile(
                        "2025-07-01",
                        "2025-07-01",
                        15,
                        time -> 1000L * (time.getHour() * 4 + time.getMinute() / 15 + 1)));
    }

    @Test
    void aTimeWithAPointIsNoFraction() {
        assertThat(intervals(read("Data;Godzina;Wartość kWh;Rodzaj\n1.07.2025;0.45;1;pobór\n1.07.2025;1.00;2;pobór")))
                .containsExactly("2025-07-01T00:30+02:00 1000", "2025-07-01T00:45+02:00 2000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Okres;kWh               | 2025-07-01 23:00 - 2025-07-02 00:00;1
            Okres;kWh               | 01.07.2025 23:00–24:00;1
            Okres;kWh               | 2025-07-01 23:00:00-23:59:59;1
            Okres;kWh               | od 1.07.2025 23:00 do 2.07.2025 0:00;1
            Okres;kWh               | 2025-07-01T21:00Z/2025-07-01T22:00Z;1
            Okres;kWh               | 01.07.2025 21:00 - 01.07.2025 22:00 (UTC);1
            Doba;Przedział;kWh      | 2025-07-01;23:00 - 00:00;1
            Doba;Godzina;kWh        | 2025-07-01;23-24;1
            Data;Wartość kWh;Rodzaj | 2025-07-01 23:00-00:00;1;pobór
            """)
    void aRangeSaysWhereItsIntervalStarts(String header, String row) {
        assertThat(intervals(read(header + "\n" + row))).containsExactly("2025-07-01T23:00+02:00 1000");
    }

    @Test
    void aRangeOfDatesIsAMonthOrADay() {
        assertThat(read("Okres;kWh\n01.02.2025 - 28.02.2025;90").consumption().span())
                .isEqualTo(DateRange.of(YearMonth.of(2025, 2)));
        assertThat(refusal(() -> read("start;kwh\n01.02.2025 - 31.03.2025;90"))).contains("not a valid date");
    }

    @Test
    void oneRangeAmongEndsIsRefused() {
        assertThat(refusal(() -> read("Data;Wartość kWh;Rodzaj\n2025-07-01 1:00;1;pobór\n2025-07-01 2:00-3;1;pobór")))
                .contains("row 3", "not a valid date");
    }

    @Property(tries = 60, seed = "1")
    void aChangeOfStepKeepsEachHoursEnergy(@ForAll long seed, @ForAll boolean ends, @ForAll boolean power) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("Czas;Wartość\n");
        LocalDateTime midnight = LocalDateTime.of(2025, 7, 1, 0, 0);
        for (int minute = 0, step = 0; minute < 1440; minute += step) {
            step = minute % 480 == 0 ? List.of(1, 5, 10, 15, 30, 60).get(random.nextInt(6)) : step;
            int watts = 60 * (1 + minute / 60);
            text.append(midnight.plusMinutes(ends ? minute + step : minute))
                    .append(";" + (power ? watts : watts * step / 60) + "\n");
        }
        LoadProfile profile = read(
                        mapping("values=interval unit=" + (power ? "w" : "wh") + " stamp=" + (ends ? "end" : "start")),
                        text.toString())
                .consumption();
        long first = Warsaw.startHour(midnight.toLocalDate());
        assertThat(Gaps.missing(profile)).isZero();
        for (int hour = 0; hour < 24; hour++) {
            assertThat(profile.sumHours(first + hour, first + hour + 1)).isEqualTo(60_000L * (1 + hour));
        }
    }
}
