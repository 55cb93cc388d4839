package pl.taryfik.io.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.meter.MeterTesting.english;
import static pl.taryfik.io.meter.MeterTesting.mapping;
import static pl.taryfik.io.meter.MeterTesting.read;
import static pl.taryfik.io.meter.MeterTesting.refusal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.usage.Exchange;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.series.Gaps;
import pl.taryfik.io.meter.table.MeterSource;
import pl.taryfik.testing.Cases;

/** Which hours are balanced for a prosumer, and how export from another file joins the import. */
class ExportTest {
    private static final String IN = "pobór";
    private static final String OUT = "oddanie";
    private static final String NET_IN = "pobór po zbilansowaniu";
    private static final String NET_OUT = "oddanie po zbilansowaniu";

    /** The first hours of 2 June 2025 in whole kWh; a negative value leaves the hour out. */
    private static String series(String kind, int... kwh) {
        return IntStream.range(0, kwh.length)
                .filter(hour -> kwh[hour] >= 0)
                .mapToObj(hour -> "2025-06-02 " + (hour + 1) + ":00;" + kwh[hour] + ",0;" + kind + ";\n")
                .collect(Collectors.joining("", "Data; Wartość kWh;Rodzaj;\n", ""));
    }

    /** The kWh of the balanced import, the balanced export and the raw import. */
    private static String totals(MeterData data) {
        Exchange exchange = data.exchange().orElseThrow();
        return Stream.of(exchange.imported(), exchange.exported(), exchange.raw())
                .map(each -> each == null
                        ? "none"
                        : each.totalKwh().stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(" "));
    }

    private static MeterData join(MeterData loaded, String text) {
        return MeterFiles.read(
                        List.of(MeterSource.pasted("later", text)), Cases.LIBRARY, ReadOptions.of(Mapping.NONE), loaded)
                .data();
    }

    @Test
    void aPlainFileMayHoldExport() {
        assertThat(totals(read("start,kwh,export_kwh\n2025-06-02T10:00+02:00,5,2\n2025-06-02T11:00+02:00,1,7\n")))
                .isEqualTo("3 6 6");
    }

    @Test
    void rawHoursAreBalancedAndLabelledOnesAreNot() {
        assertThat(totals(read(series(IN, 5, 1), series(OUT, 2, 7)))).isEqualTo("3 6 6");
        assertThat(totals(read(series(IN, 5, 0), series(OUT, 0, 7)))).isEqualTo("5 7 5");
        assertThat(totals(read(series(NET_IN, 5, 1), series(NET_OUT, 2, 7)))).isEqualTo("6 9 none");
    }

    @Test
    void aPartlyBalancedFileKeepsItsRawImportAndBalancesTheRest() {
        MeterData data = read(series(IN, 5, 1, 4), series(OUT, 2, 7, 3), series(NET_IN, 3, 0), series(NET_OUT, 0, 6));

        assertThat(totals(data)).isEqualTo("4 6 10");
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo("7");
        assertThat(Gaps.filled(data).balancing()).isEqualTo(data.balancing());
    }

    @Test
    void aBalancedDirectionIsNotTakenFromARawOne() {
        assertThat(totals(read(series(IN, 5, 1), series(NET_IN, 3, 0), series(OUT, 2, 7))))
                .isEqualTo("3 6 6");
        assertThat(totals(read(series(IN, 5, 1), series(NET_OUT, 0, 6), series(OUT, 2, 7))))
                .isEqualTo("3 6 6");

        MeterData unsure = read(series(NET_IN, 3, 0), series(OUT, 2, 7));
        assertThat(totals(unsure)).isEqualTo("3 7 none");
        assertThat(unsure.warnings()).isEmpty();
        assertThat(english(unsure.balanced().warnings())).contains("only one direction is balanced");
    }

    @Test
    void signedQuartersAreBalancedOverTheirHour() {
        MeterData data = read(
                mapping("value-column=2 export-column=2 unit=kwh stamp=start"),
                "czas;saldo\n2025-06-02 00:00;3\n2025-06-02 00:15;-1\n2025-06-02 00:30;2\n2025-06-02 00:45;-2\n");

        assertThat(totals(data)).isEqualTo("2 0 none");
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo("5");
    }

    @Test
    void dailyTotalsAreTakenAsBalancedAndSaySo() {
        MeterData data = read(
                mapping("value-column=2 export-column=3 unit=kwh values=interval"),
                "dzień;pobór;oddanie\n2025-06-02;8;20\n2025-06-03;9;4\n");

        assertThat(totals(data)).isEqualTo("17 24 none");
        assertThat(english(data.balanced().warnings())).contains("taken as balanced");
    }

    @Test
    void exportAloneJoinsTheImportPartByPart() {
        MeterData joined = join(join(read(series(IN, 5, 1)), series(OUT, 2)), series(OUT, -1, 7));

        assertThat(totals(joined)).isEqualTo("3 6 6");
        assertThat(english(new MeterReport(joined).details()))
                .contains("was added from later", "After hourly balancing: 3.000 kWh drawn, 6.000 kWh exported");
        assertThat(totals(join(read(series(NET_IN, 5, 1)), series(NET_OUT, 2, 7))))
                .isEqualTo("6 9 none");
        assertThat(join(joined, series(IN, 4)).export()).isNull();
    }

    @Test
    void exportAloneInAnUnknownLayoutJoinsToo() {
        String table = "Od;Energia oddana kWh\n2025-06-02 00:00;7,5\n2025-06-02 01:00;0,5\n2025-06-02 02:00;0,7\n";

        assertThat(totals(join(read(series(IN, 5, 1, 0)), table))).isEqualTo("0.5 3.2 6");
        assertThat(refusal(() -> read(table))).contains("only energy fed into the grid");
    }

    @Test
    void exportWithNoImportForItsDaysIsRefused() {
        assertThat(refusal(() -> read(series(OUT, 2, 7)))).contains("only energy fed into the grid");
        assertThat(refusal(() -> join(read(series(IN, 5, 1)), series(OUT, 2, 7).replace("06-02", "07-02"))))
                .contains("for 02.07.2025", "covers 02.06.2025");
    }
}
