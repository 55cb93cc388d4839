package pl.taryfik.io.meter;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.meter.MeterTesting.mapping;
import static pl.taryfik.io.meter.MeterTesting.read;
import static pl.taryfik.io.meter.MeterTesting.refusal;
import static pl.taryfik.io.meter.MeterTesting.table;
import static pl.taryfik.io.meter.MeterTesting.warnings;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.calc.usage.MeterData;

/** Every column and option is used or named. */
class LeftOutTest {
    private static String hours(String header, IntFunction<String> cells) {
        return table(header, 10, 13, hour -> "2026-06-01 " + hour + ":00;" + cells.apply(hour));
    }

    private static BigDecimal export(MeterData data) {
        return requireNonNull(data.export()).totalKwh();
    }

    @Test
    void anExportColumnIsReadByItsName() {
        for (String name : List.of("Oddanie [kWh]", "Energia wprowadzona kWh", "Feed-in (kWh)", "A- [kWh]", "2.8.0")) {
            MeterData data = read(table(
                    ";Pobór [kWh];" + name,
                    10,
                    13,
                    day -> "2026-06-" + day + ";" + (1 + day % 2) + ";" + (3 + day % 2)));
            assertThat(data.consumption().totalKwh()).isEqualByComparingTo("6");
            assertThat(export(data)).as(name).isEqualByComparingTo("14");
        }
        assertThat(export(read(hours("start;kwh;to_grid_kwh", hour -> "1;2")))).isEqualByComparingTo("8");
    }

    @Test
    void otherEnergyIsNamedUnlessItIsAllZeros() {
        String header = "start;kwh;PV [kWh];Battery [kWh];Temperatura;Cena zł/kWh";
        assertThat(warnings(read(hours(header, hour -> "1;2;0;21;0,9")))).contains("were not read: PV [kWh].");
        assertThat(warnings(read(
                        mapping("value-column=2 stamp=start values=interval"),
                        hours("czas;Pobór kWh;Oddanie dom kWh;Oddanie garaż kWh", hour -> "1;2;3"))))
                .contains("Oddanie dom kWh", "Oddanie garaż kWh");
    }

    @Test
    void aKnownLayoutUsesAnOptionOrNamesIt() {
        String file = hours("start;kwh;x;y", hour -> "1;2;3");
        MeterData data = read(mapping("export-column=x inductive-column=4 capacitive-column=z unit=wh"), file);
        assertThat(export(data)).isEqualByComparingTo("8");
        assertThat(requireNonNull(data.inductive()).totalKwh()).isEqualByComparingTo("12");
        assertThat(warnings(data)).contains("were not used: --capacitive-column, --unit.");
        assertThat(warnings(read(mapping("export-column=4"), hours("Data;Wartość kWh;Rodzaj;x", hour -> "1;pobór;2"))))
                .contains("were not used: --export-column.");
        MeterData signed = read(mapping("export-column=kwh"), hours("start;kwh", hour -> "" + (hour - 12)));
        assertThat(export(signed)).isEqualByComparingTo("3");
    }

    @Test
    void anotherSheetIsNamed(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("two.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (String name : List.of("Pobór", "Oddanie")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Data");
                sheet.value(0, 1, name + " [kWh]");
                for (int day = 1; day <= 4; day++) {
                    sheet.value(day, 0, "2026-06-0" + day);
                    sheet.value(day, 1, 5 + day % 2);
                }
            }
        }
        assertThat(warnings(read(file))).contains("sheets", "were not read: 2.");
    }

    @Test
    void exportMayBeNegativeThroughoutButNotHereAndThere() {
        List<String> values = List.of("-0,004", "-1,5", "0", "-2");
        assertThat(export(read(hours("start;kwh;export", hour -> "1;" + values.get(hour - 10)))))
                .isEqualByComparingTo("3.504");
        assertThat(export(read(hours("Data;Wartość kWh;Rodzaj", hour -> "1;pobór")
                        + hours("", hour -> values.get(hour - 10) + ";oddanie"))))
                .isEqualByComparingTo("3.504");
        assertThat(refusal(() -> read(hours("start;kwh;export", hour -> "1;" + (hour - 11)))))
                .contains("row 4", "another sign");
        assertThat(refusal(() -> read(hours("start;kwh", hour -> "-1")))).contains("cannot be negative");
    }

    @Test
    void aTableThatDoesNotSayWhatItHoldsIsAskedAbout() {
        String hourly =
                IntStream.rangeClosed(1, 24).mapToObj(";H%02d"::formatted).collect(Collectors.joining());

        assertThat(refusal(() -> read("Data" + hourly + "\n2026-06-01" + ";412,5".repeat(24) + "\n")))
                .contains("unit");
        assertThat(refusal(() -> read(hours("start;Consumption kWh;Export kWh", hour -> "1;2"))))
                .doesNotContain("no imported energy");
    }

    @Test
    void pricesOfAnyOriginAreNoReadings() {
        for (String file : List.of(
                hours("MTU;Day-ahead Price [EUR/MWh]", hour -> hour + ",5"),
                hours("Data;Kurs (PLN/MWh);Wolumen (MWh)", hour -> "410;2500"),
                hours("Datum;Polen [€/MWh];Tschechien [€/MWh]", hour -> "91;88"),
                hours("time;value;unit", hour -> "0,41;PLN/kWh"),
                hours("Ceny energii na RDN\nCzas;Wartość", hour -> "410"),
                hours("start;cena brutto", hour -> "0,9"),
                table(
                        "entity_id;state;last_changed",
                        10,
                        13,
                        hour -> "sensor.rce_price;" + hour + ";2026-06-01T" + hour + ":00Z"),
                "Ceny w zł/MWh\n" + DayRowsTest.header("Data", 24, Integer::toString) + "2026-06-01"
                        + ";410".repeat(24),
                "{\"data\":[{\"start_timestamp\":1780272000000,\"marketprice\":91.2}]}")) {
            assertThat(refusal(() -> read(mapping("unit=mwh stamp=start values=interval"), file)))
                    .as(file)
                    .contains("market prices");
        }
        String both = hours("czas;Zużycie [kWh];Cena [zł/kWh]", hour -> "2;0,9");
        assertThat(read(mapping("stamp=start"), both).consumption().totalKwh()).isEqualByComparingTo("8");
        assertThat(refusal(() -> read(mapping("stamp=start value-column=3"), both)))
                .contains("holds prices");
    }

    private static MeterData sensors(String... rows) {
        return read("entity_id,type,unit,2026-06-01T08:00Z,2026-06-01T09:00Z,2026-06-01T10:00Z\n"
                + Stream.of(rows)
                        .map(row -> "sensor." + row.replaceFirst(",", ",grid_consumption,kWh,") + "\n")
                        .collect(Collectors.joining()));
    }

    @Test
    void aSensorThatIsTheTotalOfOthersCountsOnce() {
        assertThat(sensors("a,1,2,1", "house,1.5,2.25,4", "b,0.5,0.25,3")
                        .consumption()
                        .totalKwh())
                .isEqualByComparingTo("7.75");
        assertThat(sensors("l1,1,2,1", "l2,1,1,1", "house,,3,2", "garage,7,0,5")
                        .consumption()
                        .totalKwh())
                .isEqualByComparingTo("19");
        assertThat(sensors("t1,1,,", "t2,,2,3", "total,1.02,1.98,3")
                        .consumption()
                        .totalKwh())
                .isEqualByComparingTo("6");
        assertThat(sensors("l1,1,2,3", "l2,1,2,3", "l3,2,4,6").consumption().totalKwh())
                .isEqualByComparingTo("24");
        assertThat(sensors("a,1,2,1", "b,2,1,1", "c,3,3,3").consumption().totalKwh())
                .isEqualByComparingTo("17");
    }
}
