package pl.taryfik.io.meter;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.meter.MeterTesting.intervals;
import static pl.taryfik.io.meter.MeterTesting.mapping;
import static pl.taryfik.io.meter.MeterTesting.read;
import static pl.taryfik.io.meter.MeterTesting.refusal;
import static pl.taryfik.io.meter.MeterTesting.table;
import static pl.taryfik.io.meter.MeterTesting.warnings;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.usage.MeterData;

/** What is added up, and what must not be. In the tables a slash with spaces around it ends a row. */
class SumsTest {

    private static final String ZONED = "Data;Strefa;Wartość kWh;Rodzaj";

    private static String block(IntFunction<String> zone, IntUnaryOperator kwh) {
        return table(
                "",
                1,
                24,
                hour -> "2025-07-01 " + hour + ":00;" + zone.apply(hour) + ";" + kwh.applyAsInt(hour) + ";pobór");
    }

    private static String dayAndNight(int hour) {
        return hour > 6 && hour < 23 ? "dzień" : "noc";
    }

    @Test
    void aTotalUnderAZonesNameCountsOnce() {
        String total = block(hour -> "T1", hour -> hour);
        String zones = block(SumsTest::dayAndNight, hour -> hour);
        String others = block(hour -> "Z" + (1 + hour % 3), hour -> hour);
        String padded =
                block(hour -> "A", hour -> hour < 24 ? hour : 0) + block(hour -> "B", hour -> hour < 24 ? 0 : hour);
        for (String rows : List.of(
                total + zones, zones + total, zones + others, total + zones + others, padded + total, padded + zones)) {
            MeterData data = read(ZONED + rows);
            assertThat(data.consumption().totalKwh()).isEqualByComparingTo("300");
            assertThat(warnings(data)).isEmpty();
        }
    }

    @Test
    void zonesThatShareHoursAreAddedWithAWarning() {
        MeterData data = read(ZONED + block(hour -> "T1", hour -> 1) + block(hour -> "T2", hour -> 2));
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo("72");
        assertThat(warnings(data)).contains("In 24 intervals several zones");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T1;4 / T2;4           | 8
            T1;1 / T2;2 / T3;3    | 6
            G11;7 / T1;3 / T2;4   | 7
            """)
    void aDaysZonesMayBeEqualByChance(String rows, BigDecimal kwh) {
        String text = Stream.of(rows.split(" / "))
                .map(row -> "\n2025-07-02;" + row + ";pobór")
                .collect(Collectors.joining("", ZONED, ""));
        assertThat(read(text).consumption().totalKwh()).isEqualByComparingTo(kwh);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Zużycie kWh;Produkcja kWh;Zakup kWh",
                "Consumption kWh;PV kWh;Grid kWh",
                "Load kWh;Import kWh;Export kWh",
                "Pobór domu kWh;Oddanie kWh;Cena",
                "Consumption kWh;Netzbezug kWh;Preis",
                "Zużycie T1 kWh;Zużycie T2 kWh;Cena",
                "Zużycie razem kWh;Pobór kWh;Autokonsumpcja kWh"
            })
    void loadIsNotTakenForImport(String names) {
        assertThat(refusal(() -> read("Doba;" + names + "\n2025-07-02;5;3;2\n2025-07-03;9;2;7\n2025-07-04;7;4;3")))
                .contains("the column of values");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Zużycie kWh;Cena zł/kWh;Temperatura     | values=interval    | 14
            Pobór kWh;Pobór T1 kWh;Pobór T2 kWh     | values=interval    | 14
            Razem kWh;T1 kWh;T2 kWh                 | values=interval value-column=2,3,4 | 14
            L1 kWh;L2 kWh;L3 kWh                    | values=interval value-column=2,3,4 | 28
            Razem kWh;T1 kWh;T2 Wh                  | values=interval value-column=3,4,3 | 5.009
            """)
    void columnsAreSummedButNeverWithTheirTotal(String names, String answers, BigDecimal kwh) {
        assertThat(read(mapping(answers), "Doba;" + names + "\n2025-07-02;5;3;2\n2025-07-03;9;2;7")
                        .consumption()
                        .totalKwh())
                .isEqualByComparingTo(kwh);
    }

    @Test
    void theMapperTakesExportAndReactiveEnergy() {
        String text = "Od;P kWh;O kWh;L varh;C kvarh\n2025-07-01 10:00;4;1;500;2\n2025-07-01 11:00;-3;0;250;0";
        MeterData data = read(
                mapping("values=interval value-column=2 export-column=2 inductive-column=4 capacitive-column=5"), text);
        assertThat(Stream.of(data.consumption(), data.export(), data.inductive(), data.capacitive())
                        .map(series -> MeterReport.kwh(requireNonNull(series)).toString()))
                .containsExactly("4.000", "3.000", "0.750", "2.000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Od;kWh / @1;1 / @2;3 / @3;2 / ;6",
                "Od;kWh / ;6 / @1;1 / @2;3 / @3;2",
                "Od;kWh / @1;1 / @2;3 / Σ;4 / @3;2 / @4;0 / Σ;2 / ;6",
                "Licznik;Od;Do / 7;2025-07-01;2025-07-02 / Od;kWh / @1;1 / @2;3 / @3;2",
                "Doba;Suma / 2025-06-30;0 / 2025-07-01;6 / Szczegóły / Od;kWh / @1;1 / @2;3 / @3;2",
                "Od;kWh / @1;1 / @2;3 / Od;kWh / @3;2 / @4;0 / @5;0"
            })
    void totalsAndSummariesAroundTheRowsAreLeftOut(String rows) {
        MeterData data =
                read(mapping("values=interval"), rows.replace(" / ", "\n").replaceAll("@(\\d)", "2025-07-01 $1:00"));
        assertThat(intervals(data)).startsWith("2025-07-01T01:00+02:00 1000");
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo("6");
    }

    @Test
    void aValueWithoutATimeThatIsNoTotalIsRefused() {
        assertThat(refusal(() -> read("start;kwh\n2025-07-01 1:00;1\n2025-07-01 2:00;3\n;5")))
                .contains("row 4: a value has no date");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void valuesMayBeginFarDown(boolean hourApart) {
        String text = table(
                hourApart ? "Doba;Godzina;Pobór kWh;Uwagi" : "Czas;Pobór kWh;Uwagi",
                0,
                503,
                hour -> LocalDate.of(2025, 7, 1 + hour / 24)
                        + (hourApart ? ";" + hour % 24 : " " + hour % 24 + ":00")
                        + (hour < 480 ? ";;brak" : ";" + (1 + hour % 2) + ";"));
        assertThat(read(mapping("stamp=start"), text).consumption().totalKwh()).isEqualByComparingTo("36");
    }

    @Test
    void aFewNegativeWattHoursAreZero() {
        MeterData data = read("start;kwh\n2025-07-01 1:00;1\n2025-07-01 2:00;-0,003");
        assertThat(intervals(data)).containsExactly("2025-07-01T01:00+02:00 1000", "2025-07-01T02:00+02:00 0");
        assertThat(warnings(data)).contains("read as zero, the first at row 3");
    }

    @Test
    void filesAreAddedOnRequestAndAHoleInOneIsTold() {
        String hours = table("start;kwh", 0, 23, hour -> "2025-07-01 " + hour + ":00;1");
        String halves = table("start;kwh", 0, 45, half -> "2025-07-01 " + half / 2 + ":" + half % 2 * 3 + "0;2");
        assertThat(warnings(read(hours, halves))).contains("--add-files");
        MeterData data = read(mapping("add-files=add"), hours, halves);
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo("116");
        assertThat(warnings(data)).contains("missing from some of the files", "incomplete: 1 interval");
    }
}
