package pl.taryfik.io.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.meter.MeterTesting.intervals;
import static pl.taryfik.io.meter.MeterTesting.mapping;
import static pl.taryfik.io.meter.MeterTesting.read;
import static pl.taryfik.io.meter.MeterTesting.warnings;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.series.Gaps;
import pl.taryfik.testing.Cases;

/** How single rows are placed and merged. In the tables a slash with spaces around it ends a row. */
class ReadingRulesTest {
    private static final String TAURON = "Data;Wartość kWh;Rodzaj\n";
    private static final String ENEA =
            "Data;Wolumen energii elektrycznej pobranej z sieci po bilansowaniu godzinowym\n";
    private static final String HISTORY = "entity_id,state,last_changed\n";

    private static String tauron(String day, String times) {
        String[] each = times.split(" ");
        return TAURON
                + IntStream.range(0, each.length)
                        .mapToObj(row -> day + " " + each[row] + ";" + (row + 1) + ";pobór\n")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025-03-30 | 1:00 2:00 4:00           | 00:00+01:00 01:00+01:00 03:00+02:00
            2025-03-30 | 1:00 3:00 4:00           | 00:00+01:00 01:00+01:00 03:00+02:00
            2025-03-30 | 1:45 3:00 3:15           | 01:30+01:00 01:45+01:00 03:00+02:00
            2025-10-26 | 2:00 3:00 3:00 4:00      | 01:00+02:00 02:00+02:00 02:00+01:00 03:00+01:00
            2025-10-26 | 2:00 2:00 3:00 4:00      | 01:00+02:00 02:00+02:00 02:00+01:00 03:00+01:00
            2025-10-26 | 2:45 3:00 2:15 2:30 2:45 | 02:30+02:00 02:45+02:00 02:00+01:00 02:15+01:00 02:30+01:00
            2025-06-02 | 23:00 24:00              | 22:00+02:00 23:00+02:00
            2025-06-02 | 23:00 00:00              | 22:00+02:00 23:00+02:00
            """)
    void endLabelsLoseTheirIntervalBeforeTheyMeetTheClockChange(String day, String labels, String starts) {
        String[] each = starts.split(" ");
        assertThat(intervals(read(tauron(day, labels))))
                .isEqualTo(IntStream.range(0, each.length)
                        .mapToObj(row -> day + "T" + each[row] + " " + (row + 1) * 1000)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"01:59", "02:59"})
    void eneaMayLackEitherHourInSpring(String kept) {
        assertThat(intervals(read(ENEA + "2025-03-30 00:59;1\n2025-03-30 " + kept + ";2\n2025-03-30 03:59;3")))
                .containsExactly(
                        "2025-03-30T00:00+01:00 1000", "2025-03-30T01:00+01:00 2000", "2025-03-30T03:00+02:00 3000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-06-22 13:00",
                "22.06.2025, 13:00:00",
                "6/22/2025 1:00 PM",
                "22 czerwca 2025 13:00",
                "Jun 22, 2025 13:00",
                "45830,541667",
                "4.5830541667E+04",
                "2025-06-22T11:00:00.000Z",
                "2025-06-22 07:00:00-04:00",
                "1750590000"
            })
    void oneMomentHasManySpellings(String time) {
        assertThat(intervals(read("start;kwh\n" + time + ";1"))).containsExactly("2025-06-22T13:00+02:00 1000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 234,5|1234.5",
                "1.234,5|1234.5",
                "1,234.5|1234.5",
                "1,234|1.234",
                "5E-3|0.005",
                ",5|0.5",
                "0.50699999999999995|0.507"
            })
    void numbersAreReadExactly(String cell, BigDecimal kwh) {
        assertThat(read("start;kwh\n2025-06-22 13:00;" + cell).consumption().totalKwh())
                .isEqualByComparingTo(kwh);
    }

    @Test
    void aNameTornByCommasStillMeansItsColumn() {
        assertThat(intervals(read("Data, godzina,Pobór energii [kWh],Oddanie [kWh],\n2025-06-02 24:00,0.5,9,")))
                .containsExactly("2025-06-02T23:00+02:00 500");
    }

    @Test
    void zonesAddUpButNeverToTheirTotal() {
        MeterData data = read("""
                Data;Strefa;Wartość kWh;Rodzaj
                2025-06-02 1:00;T1;0,2;pobór
                2025-06-02 1:00;T2;0,3;pobór
                2025-06-02 2:00;T1;0,1;pobór
                2025-06-02 2:00;Suma;0,4;pobór
                2025-06-02 2:00;T2;0,3;pobór""");
        assertThat(intervals(data)).containsExactly("2025-06-02T00:00+02:00 500", "2025-06-02T01:00+02:00 400");
    }

    @Test
    void theRawImportIsBilledOnlyWhereNoBalancedOneExists() {
        MeterData data = read(tauron("2025-06-02", "1:00 2:00") + "2025-06-02 2:00;0,5;pobrana po zbilansowaniu [kWh]");
        assertThat(intervals(data)).containsExactly("2025-06-02T00:00+02:00 1000", "2025-06-02T01:00+02:00 500");
        assertThat(warnings(data)).contains("1 interval has no balanced value");
    }

    @Test
    void oneHourIsNotADayAndIsFilledOnlyOnRequest() {
        MeterData data = read(tauron("2025-06-02", "1:00"));
        assertThat(warnings(data)).isEqualTo("23 intervals are missing: 02.06.2025 01:00–00:00.");
        assertThat(warnings(Gaps.filled(data)))
                .contains("filled on request", "23 intervals, 23.000 kWh")
                .doesNotContain("missing");
    }

    @Test
    void aGapTakesTheSameHourOfTheWeeksAround() {
        LoadProfile profile = Cases.profile(
                "2025-03-22",
                "2025-04-05",
                60,
                time -> time.getDayOfMonth() == 29 && time.getHour() == 9
                        ? -1
                        : time.getDayOfMonth() * 100L + time.getHour());
        assertThat(intervals(Gaps.filled(MeterData.of("", profile))))
                .contains("2025-03-29T09:00+01:00 " + (2209 + 509) / 2);
    }

    @Test
    void estimatedValuesAreBilledAndTold() {
        MeterData data = read(
                "Dzień;Energia czynna pobrana po bilansowaniu;Status\n2025-06-02 01:00:00;1;Dane szacowane\n2025-06-02 02:00:00;2;Dane rzeczywiste\nSuma;3");
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo("3");
        assertThat(warnings(data)).contains("estimated or incomplete: 1 interval.");
    }

    @Test
    void theLaterFileWinsAndTheDisagreementIsShown() {
        MeterData data = read(tauron("2025-06-02", "1:00 2:00"), tauron("2025-06-02", "2:00 3:00"));
        assertThat(intervals(data))
                .containsExactly(
                        "2025-06-02T00:00+02:00 1000", "2025-06-02T01:00+02:00 1000", "2025-06-02T02:00+02:00 2000");
        assertThat(warnings(data)).contains("1 interval disagrees", "02.06.2025 01:00, 1 in place of 2");
    }

    @Test
    void quarterHoursMergeIntoHours() {
        MeterData data = read(tauron("2025-06-02", "1:00"), tauron("2025-06-02", "1:15 1:30 1:45 2:00"));
        assertThat(intervals(data)).containsExactly("2025-06-02T00:00+02:00 1000", "2025-06-02T01:00+02:00 10000");
    }

    @Test
    void twelveMonthsMakeAYear() {
        String[] months = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> LocalDate.of(2024, month, 1).atStartOfDay(Warsaw.ZONE))
                .map(first -> Stream.iterate(
                                first, time -> time.getMonth() == first.getMonth(), time -> time.plusHours(1))
                        .map(time -> time.toLocalDate() + " " + (time.getHour() + 1) + ":00;0,25;pobór\n")
                        .collect(Collectors.joining("", TAURON, "")))
                .toArray(String[]::new);
        assertThat(read(months).consumption()).isEqualTo(Cases.profile("2024-01-01", "2024-12-31", 60, time -> 250));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025-03-30;10 / 2025-03-31;20 | 2025-03-30 | 2025-03-31
            2025-02-01;10 / 2025-03-01;20 | 2025-02-01 | 2025-03-31
            2025-02-28;10 / 2025-03-31;20 | 2025-02-01 | 2025-03-31
            2025-02;30                    | 2025-02-01 | 2025-02-28
            """)
    void totalsAreSpreadOverTheirHoursAndFlagged(String rows, LocalDate from, LocalDate to) {
        MeterData data = read("start;kwh\n" + rows.replace(" / ", "\n"));
        assertThat(data.spread()).isTrue();
        assertThat(data.consumption().span()).isEqualTo(new DateRange(from, to));
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo("30");
        assertThat(Gaps.missing(data.consumption())).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 101 unavailable 103 | 1000 1000 1000
            100 101 0 103           | 1000 1000 1000
            100 101 0.5 1.5         | 1000 500 1000
            100 101 100.9 100.95    | 1000 0 0
            """)
    void aCounterSurvivesOutagesRestartsAndJitter(String states, String wattHours) {
        String[] each = states.split(" ");
        MeterData data = read(HISTORY
                + IntStream.range(0, each.length)
                        .mapToObj(hour -> "sensor.grid," + each[hour] + ",2025-06-02T0" + hour + ":00:00Z\n")
                        .collect(Collectors.joining()));
        assertThat(intervals(data).stream().map(line -> line.split(" ")[1])).containsExactly(wattHours.split(" "));
    }

    @Test
    void aPhaseThatIsLostForAMomentIsNoJumpInUse() {
        MeterData data = read("""
                Timestamp;Phase 1 Forward active Energy kWh;Phase 2 Forward active Energy kWh
                1750586400;100;
                1750590000;101;500
                1750593600;;501
                1750597200;103;502""");
        assertThat(intervals(data)).containsExactly("2025-06-22T13:00+02:00 2000", "2025-06-22T14:00+02:00 2000");
    }

    @ParameterizedTest
    @CsvSource({"kWh, 1000", "k Wh, 1000", "[KWH], 1000", "[Wh], 1", "MWh, 1000000"})
    void aUnitInTheHeaderIsHeeded(String unit, String wattHours) {
        assertThat(intervals(read("Data;Wartość " + unit + ";Rodzaj\n2025-06-02 1:00;1;pobór")))
                .containsExactly("2025-06-02T00:00+02:00 " + wattHours);
    }

    @Test
    void unevenReadingsAreSharedByTime() {
        assertThat(intervals(read(HISTORY + "s,10,2025-06-02T10:30:00Z\ns,13,2025-06-02T12:00:00Z")))
                .containsExactly("2025-06-02T12:00+02:00 1000", "2025-06-02T13:00+02:00 2000");
    }

    @Test
    void aSignTellsTwoColumnsApart() {
        String rows = "Od;Energia A- [kWh];Energia A+ [kWh]\n2025-06-02 10:00;1;2";
        assertThat(intervals(read(rows))).containsExactly("2025-06-02T10:00+02:00 2000");
        assertThat(intervals(read(Mapping.NONE.with(Mapping.Topic.VALUE_COLUMN, "energia a+ [kwh]"), rows)))
                .containsExactly("2025-06-02T10:00+02:00 2000");
    }

    @Test
    void answersSettleWhatTheFileLeavesOpen() {
        assertThat(intervals(read(mapping("date-order=month-first"), tauron("01/02/2025", "1:00"))))
                .containsExactly("2025-01-02T00:00+01:00 1000");
        assertThat(intervals(read(
                        mapping("entity=b"),
                        HISTORY + "a,on,2025-06-02T10:00Z\nb,5,2025-06-02T10:00Z\nb,7,2025-06-02T11:00Z")))
                .containsExactly("2025-06-02T12:00+02:00 2000");
        assertThat(intervals(read(
                        mapping("value-column=Ilość unit=wh values=interval stamp=end"),
                        "Doba;Godzina;Cena;Ilość\n02.06.2025;1;9;250")))
                .containsExactly("2025-06-02T00:00+02:00 250");
        assertThat(intervals(
                        read(mapping("unit=kwh values=register"), "2025-06-02 10:00\t500,5\n2025-06-02 11:00\t501")))
                .containsExactly("2025-06-02T10:00+02:00 500");
    }

    @ParameterizedTest
    @CsvSource({
        "enea-2026-g, G12w, 2024-02-29, 9",
        "enea-2026-g, G12w, 2024-03-01, 9",
        "enea-2026-g, G12w, 2024-03-03, 24",
        "enea-2026-g, G12w, 2025-12-23, 9",
        "enea-2026-g, G12w, 2025-12-24, 24",
        "enea-2015-abcr, C12a, 2025-03-31, 17",
        "enea-2015-abcr, C12a, 2025-04-01, 20",
        "enea-2015-abcr, C12a, 2025-10-01, 17"
    })
    void daysOffAndSeasonsFollowTheCalendar(String sale, String group, LocalDate day, int offPeakKwh) {
        // G12w has 15 peak hours on a working day; C12a has 4 from April to September and 7 otherwise.
        String hours = IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> day + " " + hour + ":00;1;pobór\n")
                .collect(Collectors.joining());
        Bill bill = Cases.LIBRARY.bill(
                Cases.sheet("sale=" + sale + " group=" + group).withMeter(read(TAURON + hours)));
        assertThat(Cases.lines(bill)).anyMatch(line -> line.startsWith("energy off-peak " + offPeakKwh + " x"));
    }
}
