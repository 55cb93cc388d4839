package pl.taryfik.io.meter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.table.MeterSource;
import pl.taryfik.testing.Cases;

/**
 * Each fixture holds 29–30 March and 25–26 October 2025, with 100 + 37 × h mod 1400 Wh to be billed in epoch hour h:
 * 96 hours and 78.312 kWh.
 */
class FixturesTest {
    @ParameterizedTest
    @CsvSource({
        "plain.csv, plain",
        "tauron-chart.csv, Tauron chart",
        "tauron-data.csv, Tauron data",
        "tauron-report.csv, Tauron report",
        "tauron.xlsx, Tauron XLSX",
        "enea.csv, Enea CSV",
        "enea-starts.csv, Enea CSV",
        "enea.xlsx, Enea XLSX",
        "pge.csv, PGE",
        "home-assistant-energy.csv, Home Assistant energy",
        "home-assistant-history.csv, Home Assistant history",
        "supla.csv, Supla"
    })
    void everyHourLandsInItsPlace(String name, String layout) {
        MeterData data = MeterTesting.read(MeterTesting.fixture(name));

        assertThat(data.summary().get(0).en()).startsWith("Layout: " + layout);
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo("78.312");
        assertThat(data.warnings()).isEmpty();
        assertThat(data.spread()).isFalse();
        for (String first : List.of("2025-03-29", "2025-10-25")) {
            LocalDate day = LocalDate.parse(first);
            for (long hour = Warsaw.startHour(day); hour < Warsaw.startHour(day.plusDays(2)); hour++) {
                assertThat(data.consumption().sumHours(hour, hour + 1)).isEqualTo((100 + 37 * hour % 1400) * 1000);
            }
        }
    }

    @Test
    void exportAndReactiveSeriesAreKept() {
        MeterData data = MeterTesting.read(MeterTesting.fixture("tauron-report.csv"));
        assertThat(data.export().totalKwh()).isEqualByComparingTo("1.960");
        assertThat(data.inductive().totalKwh()).isEqualByComparingTo("1.920");
        assertThat(data.capacitive().totalKwh()).isEqualByComparingTo("0.480");
        assertThat(data.summary().get(1).en()).isEqualTo("Billed: balanced import.");
    }

    @Test
    void theComputersZoneAndLanguageChangeNothing() {
        MeterData atHome = MeterTesting.read(MeterTesting.fixture("tauron-data.csv"));
        TimeZone zone = TimeZone.getDefault();
        Locale locale = Locale.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(MeterTesting.read(MeterTesting.fixture("tauron-data.csv")))
                    .isEqualTo(atHome);
        } finally {
            TimeZone.setDefault(zone);
            Locale.setDefault(locale);
        }
    }

    @Test
    void mappingsOfVersionOneAreFoundAndKept(@TempDir Path folder) throws IOException {
        MappingStore store = MappingStore.in(folder);
        Files.copy(MeterTesting.fixture("mappings-v1.json"), store.file());
        store.remember("another", MeterTesting.mapping("unit=wh"));

        MeterData data = MeterFiles.read(
                        List.of(MeterSource.pasted("cells", "Czas;WARTOŚĆ\n2025-06-02 00:15;2\n2025-06-02 00:30;1")),
                        Cases.LIBRARY,
                        new ReadOptions(store::find, true, part -> {}))
                .data();

        assertThat(MeterTesting.intervals(data))
                .containsExactly("2025-06-02T00:00+02:00 500", "2025-06-02T00:15+02:00 250");
        assertThat(store.find("another")).isEqualTo(MeterTesting.mapping("unit=wh"));
    }

    @Test
    void mappingsOfVersion2HoldListsOfColumnsAndAClock(@TempDir Path folder) {
        MappingStore store = MappingStore.in(folder);
        Mapping mapping = MeterTesting.mapping(
                "time-column=1 value-column=2,3 export-column=4 unit=kwh values=interval stamp=start time-zone=winter");
        store.remember("header", mapping.with(Mapping.Topic.ADD_FILES, "add"));

        Path fixture = MeterTesting.fixture("mappings-v2.json");
        assertThat(store.file()).hasSameTextualContentAs(fixture);
        assertThat(new MappingStore(fixture).find("header")).isEqualTo(mapping);
    }

    @Test
    void mappingsOfALaterVersionAreLeftAlone(@TempDir Path folder) throws IOException {
        MappingStore store = MappingStore.in(folder);
        Files.writeString(store.file(), "{\"version\": 3, \"mappings\": {}}");
        assertThat(store.find("any")).isEqualTo(Mapping.NONE);
        assertThat(MeterTesting.refusal(() -> store.remember("any", Mapping.NONE)))
                .contains("later version");
        assertThat(store.file()).hasContent("{\"version\": 3, \"mappings\": {}}");
    }
}
