package pl.taryfik.io.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.meter.MeterTesting.english;
import static pl.taryfik.io.meter.MeterTesting.read;
import static pl.taryfik.io.meter.MeterTesting.table;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;

/** A July Tuesday whose file labels the cheap hours T2. The bill's own are 22-6 and 13-15. */
class ZoneLabelsTest {

    private static CaseSheet sheet(String pairs, String cheap) {
        List<HourRange> hours = HourRange.parseAll(cheap);
        return Cases.sheet("sale=enea-2026-g " + pairs)
                .withMeter(read(table(
                        "Data;Strefa;Wartość kWh;Rodzaj",
                        0,
                        23,
                        hour -> "2026-07-14 " + (hour + 1) + ":00;"
                                + (hours.stream().anyMatch(range -> range.contains(hour)) ? "T2" : "T1")
                                + ";1;pobór")));
    }

    private static String notices(CaseSheet sheet) {
        return english(Cases.LIBRARY.bill(sheet).notices());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            group=G12 cheap-hours=22-6,13-15 clock=local  | 23-7, 14-16 | in 4 hours. They fit a meter's clock on winter time all year.
            group=G12 cheap-hours=22-6,13-15 clock=winter | 22-6, 13-15 | They fit a meter's clock on local time.
            group=G12 cheap-hours=22-6,13-15 clock=local  | 23-7, 13-15 | in 2 hours. They fit the cheap hours
            group=G12w             | 9-12        | The meter may be set for another group.
            """)
    void theBillNamesWhatWouldAgree(String pairs, String cheap, String warning) {
        assertThat(notices(sheet(pairs, cheap))).contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"group=G12 cheap-hours=22-6,13-15 clock=winter", "group=G11"})
    void agreementAndASingleZoneNeedNoWord(String pairs) {
        assertThat(notices(sheet(pairs, "23-7, 14-16"))).doesNotContain("labels");
    }
}
