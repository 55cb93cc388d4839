package pl.taryfik.io.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.text.Language;

class PreferencesFileTest {
    private static final Path FIXTURE = Path.of("src/test/resources/settings/version-1.json");

    @TempDir
    Path home;

    @Test
    void theFirstVersionStillLoadsAndSurvivesARewrite() throws IOException {
        Files.copy(FIXTURE, home.resolve("preferences.json"));
        new PreferencesFile(home).update(old -> old);

        assertThat(new PreferencesFile(home).load())
                .isEqualTo(new Preferences(
                        Language.PL,
                        true,
                        new Preferences.Frame(40, 30, 1100, 650, true),
                        List.of(Path.of("sprawy/marzec.taryfik"), Path.of("sprawy/luty.taryfik")),
                        null,
                        Map.of()));
    }

    @Test
    void theSecondVersionAddsTheLastTariffsAndMarketPrices() throws IOException {
        Files.copy(FIXTURE.resolveSibling("version-2.json"), home.resolve("preferences.json"));
        new PreferencesFile(home).update(old -> old);

        assertThat(new PreferencesFile(home).load())
                .isEqualTo(new Preferences(
                        Language.EN,
                        false,
                        new Preferences.Frame(0, 0, 1280, 720, false),
                        List.of(Path.of("sprawy/marzec.taryfik")),
                        new LastTariffs("enea-2007", "enea-2007", "V"),
                        Map.of("enea-operator-2026", "512,30")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{\"language\": \"p",
                "[]",
                "null",
                "\0\0\0\0",
                "{\"language\": 7, \"window\": {\"x\": 1e99}, \"recent\": [3, \"\\u0000\"]}"
            })
    void damagedSettingsFallBackAndAreMendedByTheNextChange(String content) throws IOException {
        Files.writeString(home.resolve("preferences.json"), content);
        PreferencesFile file = new PreferencesFile(home);
        assertThat(file.load()).isEqualTo(Preferences.DEFAULT);

        file.update(old -> old.withDark(true));
        assertThat(file.load().dark()).isTrue();
    }

    @Test
    void aNewerReleasesSettingsAreLeftAlone() throws IOException {
        String newer = "{\"formatVersion\": 3, \"theme\": \"sepia\"}";
        Path file = Files.writeString(home.resolve("preferences.json"), newer);

        assertThat(new PreferencesFile(home).update(old -> old.withDark(true))).isFalse();
        assertThat(file).hasContent(newer);
    }

    @Test
    void twoWindowsKeepEachOthersChangesAndTheListStaysShort() {
        PreferencesFile first = new PreferencesFile(home);
        new PreferencesFile(home).update(old -> old.withLanguage(Language.EN));
        IntStream.rangeClosed(1, 13).forEach(number -> first.update(old -> old.using(Path.of("case" + number % 12))));

        assertThat(first.load().language()).isEqualTo(Language.EN);
        assertThat(first.load().recent()).hasSize(10).startsWith(Path.of("case1"), Path.of("case0"), Path.of("case11"));
    }

    @Test
    void aFolderThatCannotBeMadeStopsNothing() throws IOException {
        PreferencesFile file =
                new PreferencesFile(Files.createFile(home.resolve("file")).resolve("home"));

        assertThat(file.update(old -> old.withDark(true))).isFalse();
        assertThat(file.load()).isEqualTo(Preferences.DEFAULT);
    }
}
