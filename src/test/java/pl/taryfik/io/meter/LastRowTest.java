package pl.taryfik.io.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.meter.MeterTesting.english;
import static pl.taryfik.io.meter.MeterTesting.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.usage.MeterData;

/** The two ends of a text: empty rows before the table, and a last row without a line end. */
class LastRowTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Data;Wartość kWh;Rodzaj  | ;1,5;pobór | 2025-06-02 3:00;1,      | 3   | cut short and was left out
            Data;Wartość kWh;Rodzaj  | ;1,5;pobór | 2025-06-02 3:00;1,5;pob | 3   | cut short and was left out
            Data;Wartość kWh;Rodzaj  | ;1,5;pobór | 2025-06-0               | 3   | cut short and was left out
            start;kwh                | ;"1,5"     | 2025-06-02 3:00;"1      | 3   | cut short and was left out
            start;kwh                | ;1,5       | 2025-06-02 3:00;1,      | 3   | cut short and was left out
            start;kwh                | ;1,50      | 2025-06-02 3:00;1,2     | 4.2 | shorter than the others
            start;kwh;               | ;1,5;      | 2025-06-02 3:00;1       | 4   | shorter than the others
            start;kwh                | ;1,5       | 2025-06-02 3:00;1       | 4   |
            start;kwh                | ;1,50      | 2025-06-02 3:00;1,20    | 4.2 |
            start;kwh;uwagi          | ;1,5;ok    | Suma;3                  | 3   |
            """)
    void onlyEvidenceRaisesTheAlarm(String header, String cells, String last, String kwh, String warning)
            throws IOException {
        String text = header + "\r\n2025-06-02 1:00" + cells + "\r\n2025-06-02 2:00" + cells + "\r\n" + last;
        for (String charset : List.of("UTF-8", "windows-1250", "UTF-16", "x-UTF-16LE-BOM")) {
            MeterData data = read(Files.writeString(folder.resolve("a.csv"), text, Charset.forName(charset)));
            assertThat(data.consumption().totalKwh()).isEqualByComparingTo(kwh);
            if (warning == null) {
                assertThat(data.warnings()).isEmpty();
            } else {
                assertThat(english(data.warnings())).contains("a.csv: the last row", warning);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tauron-chart.csv",
                "tauron-data.csv",
                "tauron-report.csv",
                "enea.csv",
                "pge.csv",
                "plain.csv",
                "supla.csv",
                "home-assistant-energy.csv",
                "home-assistant-history.csv"
            })
    void aMissingLineEndChangesNothing(String name) throws IOException {
        byte[] whole = Files.readAllBytes(MeterTesting.fixture(name));
        int length = new String(whole, StandardCharsets.ISO_8859_1)
                .replaceFirst("[\r\n]+\\z", "")
                .length();
        assertThat(read(Files.write(folder.resolve(name), Arrays.copyOf(whole, length))))
                .isEqualTo(read(MeterTesting.fixture(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", ",,\n", " \t\n"})
    void emptyFirstRowsHideNeitherSeparatorNorEncoding(String empty) throws IOException {
        String text = empty.repeat(20_000) + "Data,Wartość kWh,Rodzaj\n2025-06-02 1:00,2.5,pobór\n";
        Path file = Files.writeString(folder.resolve("a.csv"), text, Charset.forName("windows-1250"));
        assertThat(MeterTesting.intervals(read(file))).containsExactly("2025-06-02T00:00+02:00 2500");
    }
}
