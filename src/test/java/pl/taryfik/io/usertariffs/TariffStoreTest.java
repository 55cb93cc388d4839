package pl.taryfik.io.usertariffs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.OwnTariffs;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class TariffStoreTest {
    private static final Path FIXTURE = Path.of("src/test/resources/pl/taryfik/io/usertariffs/version-1.json");
    private static final String ID = "own-seller-2027";

    @TempDir
    Path folder;

    private TariffStore store;
    private ObjectNode json;

    @BeforeEach
    void openTheFolder() {
        store = new TariffStore(folder);
        json = (ObjectNode) TariffStore.read(FIXTURE);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true"})
    void aVersionOneFileBills(String charset, boolean marked) throws IOException {
        Files.writeString(
                folder.resolve("mine.JSON"),
                (marked ? "\ufeff" : "") + Files.readString(FIXTURE),
                Charset.forName(charset));
        Bill bill = store.load()
                .library()
                .bill(Cases.sheet(
                        "sale=enea-2026-g group=G12 from=2027-01-01 to=2027-01-31 kwh.day=200 kwh.night=100"));

        assertThat(bill.lines()).extracting(line -> line.net().toString()).containsExactly("122.50", "35.00", "9.90");
        assertThat(bill.lines().get(0).citation().tariffName()).isEqualTo("Prąd z Łąki 2027");
    }

    @Test
    void savingReplacesTheTariffsOwnFileAndKeepsABackup() throws IOException {
        Files.copy(FIXTURE, folder.resolve("mine.json"));
        OwnTariffs.save(store, store.load(), json.put("name", "Renamed"));

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("mine.json", "mine.json.bak", "tariffs.lock");
        assertThat(store.load().own()).containsExactly(Map.entry(ID, json));
        assertThat(folder.resolve("mine.json.bak")).hasSameBinaryContentAs(FIXTURE);
    }

    @Test
    void aBrokenFileIsNamedWithItsFieldAndNeverOverwritten() throws IOException {
        String broken = Files.readString(FIXTURE).replace("9.90", "-9.90");
        Path file = Files.writeString(folder.resolve(ID + ".json"), broken);
        OwnTariffs.save(store, store.load(), json);
        TariffStore.Loaded loaded = store.load();

        assertThat(loaded.own()).containsOnlyKeys(ID);
        assertThat(Texts.in(Language.EN).of(loaded.problems())).contains(ID + ".json", "charges/1/rates/0/value");
        assertThat(Files.readString(file)).isEqualTo(broken);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-01-01 | 01.01.2027 | UTF-8        | field validity/from. Write the date as yyyy-mm-dd.
            9.90       | "9,90"     | UTF-8        | field charges/1/rates/0/value. Write a number with a point
            per-month  | Per-Month  | UTF-8        | field charges/1/unit. Write exactly one of: per-
            22-6       | 22:00-6:00 | UTF-8        | hours/night/0. Write one range of whole hours
            own-seller | Mój        | UTF-8        | field id. An id has up to 60 characters
            Prąd       | Prąd       | windows-1250 | Line 4 has a character that is not UTF-8
            """)
    void aSlipInAHandEditedFileNamesItsRemedy(String right, String wrong, String charset, String message)
            throws IOException {
        Files.writeString(
                folder.resolve("mine.json"), Files.readString(FIXTURE).replace(right, wrong), Charset.forName(charset));

        assertThat(Texts.in(Language.EN).of(store.load().problems())).contains(message);
    }

    @Test
    void savingAndDeletingKeepTheTariffsOfAnOpenCase() {
        TariffStore.Loaded withGuest =
                store.load().with(json.deepCopy().put("id", "guest").without("succeeds"));
        TariffStore.Loaded saved = OwnTariffs.save(store, withGuest, json);
        assertThat(saved.own()).containsOnlyKeys("guest", ID);
        assertThat(store.storedIds()).containsExactly(ID);

        TariffStore.Loaded left = store.delete(saved, ID);
        assertThat(left.own()).containsOnlyKeys("guest");
        assertThat(left.library().catalog().find(ID)).isEmpty();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(ID + ".json.bak", "tariffs.lock");
    }

    @Test
    void whatWouldNotLoadNextTimeIsNotSaved() {
        TariffStore.Loaded earlier = store.load();
        OwnTariffs.save(store, earlier, json);

        assertThatThrownBy(() -> OwnTariffs.save(store, earlier, json.deepCopy().put("id", "rival")))
                .hasMessageContaining("catalog.two-successors");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(ID + ".json", "tariffs.lock");
    }

    @Test
    void aSuccessorKeepsItsGroupsZonesAndItsPlaceInTime() throws IOException {
        JsonNode otherZones = Json.parse(
                Files.readString(FIXTURE).replace("\"day\"", "\"peak\"").getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> store.load().with(otherZones)).hasMessageContaining("input.zones-differ");

        ObjectNode later = json.deepCopy().put("id", "later").put("succeeds", ID);
        later.putObject("validity").put("from", "2028-01-01");
        TariffStore.Loaded both = store.load().with(json).with(later);
        json.putObject("validity").put("from", "2028-06-01");
        assertThatThrownBy(() -> both.with(json)).hasMessageContaining("editor.after-successor");
    }
}
