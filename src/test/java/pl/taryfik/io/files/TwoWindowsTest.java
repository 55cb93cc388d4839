package pl.taryfik.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.io.casefile.OtherProcess;
import pl.taryfik.io.meter.MappingStore;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.prices.PriceStore;
import pl.taryfik.io.settings.PreferencesFile;
import pl.taryfik.io.usertariffs.TariffArchive;
import pl.taryfik.io.usertariffs.TariffCopies;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.Markets;
import pl.taryfik.testing.OwnTariffs;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** Two windows that share one user's folder. */
class TwoWindowsTest {
    private static final int ROUNDS = 6;
    private static final Mapping MAPPING = new Mapping(Map.of(Mapping.Topic.UNIT, "kwh"));

    @TempDir
    Path home;

    /** The second window, which starts to write when the first does. */
    public static void main(String[] args) throws IOException {
        TariffStore.Loaded atStart = TariffStore.in(Path.of(args[0])).load();
        System.out.println("ready");
        System.in.read();
        changeEveryStore(Path.of(args[0]), atStart, ROUNDS);
    }

    private static void changeEveryStore(Path home, TariffStore.Loaded atStart, int first) {
        for (int number : IntStream.range(first, first + ROUNDS).toArray()) {
            PriceStore.in(home).add(pricesOf(number, number));
            MappingStore.in(home).remember("header " + number, MAPPING);
            new PreferencesFile(home).update(old -> old.withMarketPrices(Map.of("tariff-" + number, "500")));
            OwnTariffs.save(TariffStore.in(home), atStart, copy(atStart).put("name", "Copy " + number));
        }
    }

    private static MarketPrices pricesOf(int firstDay, int lastDay) {
        LocalDate start = LocalDate.of(2026, 5, 1);
        return Markets.of(
                start.plusDays(firstDay).toString(), start.plusDays(lastDay).toString(), time -> 30_000);
    }

    private static Tariff original(TariffStore.Loaded tariffs) {
        return tariffs.library().catalog().find("pge-2026-g").orElseThrow();
    }

    private static ObjectNode copy(TariffStore.Loaded tariffs) {
        return (ObjectNode) TariffCopies.variant(tariffs, original(tariffs), Texts.in(Language.EN));
    }

    private List<String> storedNames() {
        return TariffStore.in(home).load().own().values().stream()
                .map(json -> json.path("name").asText())
                .toList();
    }

    @Test
    void twoProcessesThatWriteAtOnceLoseNothing() throws Exception {
        TariffStore.Loaded atStart = TariffStore.in(home).load();
        Process other = OtherProcess.start(List.of(), TwoWindowsTest.class, home.toString());
        try {
            assertThat(other.inputReader().readLine()).isEqualTo("ready");
            other.getOutputStream().close();
            changeEveryStore(home, atStart, 0);
            assertThat(other.waitFor()).isZero();
        } finally {
            other.destroyForcibly();
        }

        assertThat(PriceStore.in(home).load()).isEqualTo(pricesOf(0, 2 * ROUNDS - 1));
        for (int number = 0; number < 2 * ROUNDS; number++) {
            assertThat(MappingStore.in(home).find("header " + number)).isEqualTo(MAPPING);
            assertThat(new PreferencesFile(home).load().marketPrices()).containsKey("tariff-" + number);
            assertThat(storedNames()).contains("Copy " + number);
        }
    }

    @Test
    void aVersionSavedElsewhereIsNeitherReplacedUnaskedNorDeleted() {
        TariffStore store = TariffStore.in(home);
        ObjectNode first = copy(store.load());
        TariffStore.Loaded both = OwnTariffs.save(store, store.load(), first);
        OwnTariffs.save(store, both, first.deepCopy().put("name", "Theirs"));
        JsonNode mine = first.deepCopy().put("name", "Mine");

        assertThat(store.save(both, mine, first, names -> false)).isEmpty();
        assertThatThrownBy(() -> store.delete(both, TariffStore.idOf(first)))
                .hasMessageContaining("tariffs.not-deleted");
        assertThat(storedNames()).containsExactly("Theirs");
        assertThat(store.save(both, mine, first, List.of("Theirs")::equals)).isPresent();
        assertThat(storedNames()).containsExactly("Mine");
    }

    @Test
    void aSecondSuccessorOfOneTariffAsksBeforeItReplacesTheFirst() {
        TariffStore store = TariffStore.in(home);
        TariffStore.Loaded both = store.load();
        ObjectNode next = (ObjectNode) TariffCopies.successor(both, original(both), LocalDate.of(2026, 12, 20));
        OwnTariffs.save(store, both, next.deepCopy().put("name", "Theirs"));

        assertThat(store.save(both, next, null, names -> false)).isEmpty();
        assertThat(storedNames()).containsExactly("Theirs");
    }

    @Test
    void anImportAsksAgainAboutWhatWasSavedWhileItAsked() {
        TariffStore store = TariffStore.in(home);
        ObjectNode json = copy(store.load());
        TariffStore.Loaded both =
                OwnTariffs.save(store, store.load(), json.deepCopy().put("name", "Old"));
        List<String> asked = new ArrayList<>();

        assertThat(store.install(both, new TariffArchive(List.of(json)), names -> {
                    asked.add(names.get(0));
                    if (asked.size() == 1) {
                        OwnTariffs.save(store, both, json.deepCopy().put("name", "Meanwhile"));
                    }
                    return asked.size() == 1;
                }))
                .isEmpty();
        assertThat(asked).containsExactly("Old", "Meanwhile");
        assertThat(storedNames()).containsExactly("Meanwhile");
    }
}
