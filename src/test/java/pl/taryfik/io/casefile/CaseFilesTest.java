package pl.taryfik.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.ZoneLabels;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.OwnTariffs;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class CaseFilesTest {
    static final Path FIXTURE = Path.of("src/test/resources/cases/version-1.taryfik");

    @TempDir
    Path folder;

    @Test
    void theFirstVersionStillOpens() {
        OpenedCase opened = CaseFiles.read(FIXTURE).open(OwnTariffs.loaded());
        CaseSheet sheet = opened.sheet();
        Library library = opened.tariffs().library();

        // 12 kWh at 0.50 and 10.00 for sealing make 16.00, and 23% VAT is 3.68.
        assertThat(library.bill(library.relevant(sheet)).gross()).hasToString("19.68");
        assertThat(opened.notices()).isEmpty();
        assertThat(sheet.get("kwh.day")).isEqualTo("12x");
        assertThat(sheet.get(NoteInputs.CUSTOMER)).isEqualTo("Spółdzielnia Żółw");
        assertThat(sheet.meter().export().values()).containsExactly(1_000_000, LoadProfile.MISSING, 2_000_000);
        assertThat(sheet.meter().consumption().span().from()).isEqualTo("2026-03-02");
        assertThat(sheet.earlier().get("kwh.all-day")).isEqualTo("100");
    }

    @Test
    void theSecondVersionOpens() {
        OpenedCase opened =
                CaseFiles.read(FIXTURE.resolveSibling("version-2.taryfik")).open(OwnTariffs.loaded());
        CaseSheet sheet = opened.sheet();
        Library library = opened.tariffs().library();

        // 12 kWh at 0.50 with 23% VAT are 7.38; 10.00 with 22% is 12.20.
        assertThat(library.bill(library.relevant(sheet)).gross()).hasToString("19.58");
        assertThat(opened.notices()).isEmpty();
        assertThat(sheet.extras().get(0).origin()).isEqualTo("services");
        assertThat(sheet.get("desk.enea-2007.services.move")).isEqualTo("1");
        assertThat(((ZoneLabels) sheet.meter().zoneLabels()).numbers().size()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileResavedByAWindowsEditorOpens(String charset) throws IOException {
        String text = "\ufeff" + Files.readString(FIXTURE).replace("\n", "\r\n");

        assertThat(CaseFiles.read(Files.write(folder.resolve("a.taryfik"), text.getBytes(charset))))
                .isEqualTo(CaseFiles.read(FIXTURE));
    }

    static Stream<Arguments> unreadable() throws IOException {
        String good = Files.readString(FIXTURE);
        return Stream.of(
                arguments(good.substring(0, good.length() / 2), "cut short"),
                arguments(good.substring(0, 1), "cut short"),
                arguments("Data;kWh\n2026-01-01;3\n", "not a Taryfik case"),
                arguments("[1, 2]", "not a Taryfik case"),
                arguments(Bundled.json("enea-2009-g").toString(), "not a Taryfik case"),
                arguments(
                        good.replaceFirst("\"formatVersion\": 1", "\"formatVersion\": 4, \"new\": 1"), "newer version"),
                arguments(good.replaceFirst("\"formatVersion\": 1,", ""), "formatVersion"),
                arguments(good.replace("\"extras\"", "\"extra\""), "Unknown field \"extra\""),
                arguments(good.replace("\"meter\": 0", "\"meter\": 1"), "case/meter"),
                arguments(good.replace("25 25\"", "25\""), "meters/0/consumption/count"),
                arguments(good.replace("1 - 2", "1 -3 2"), "meters/0/export/values/0"),
                arguments(good.replace("1 - 2", "1 0,5 2"), "meters/0/export/values/0"),
                arguments(good.replace("T23:00", "T23:10"), "meters/0/consumption/start"),
                arguments(good.replace("\"10.00\"", "\"10.005\""), "case/extras/0/net"),
                arguments(good.replace("0.5000", "\"free\""), "tariffs/0/charges"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unreadable")
    void aFileThatCannotBeReadIsRefusedByNameAndNeverOverwritten(String content, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("klient.taryfik"), content);

        assertThat(refusal(() -> CaseFiles.read(file))).contains("klient.taryfik", cause);
        assertThat(refusal(() -> CaseFiles.write(file, typed("1"))))
                .contains("klient.taryfik", cause, "not overwritten");
        assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(content);
        assertThat(folder.toFile().list()).containsExactly("klient.taryfik");
    }

    @Test
    void savingKeepsABackupThatADamagedFilePointsTo() throws IOException {
        Path file = folder.resolve("a.taryfik");
        CaseFiles.write(file, typed("1"));
        CaseFiles.write(file, typed("2"));
        assertThat(CaseFiles.read(file)).isEqualTo(typed("2"));

        Files.writeString(file, "{\"format\":");
        assertThat(refusal(() -> CaseFiles.read(file))).contains("a.taryfik.bak");
        assertThat(CaseFiles.read(folder.resolve("a.taryfik.bak"))).isEqualTo(typed("1"));
    }

    @Test
    void anEmptyFileIsRefusedButMayBeFilledWithoutLosingTheBackup() throws IOException {
        Path file = Files.createFile(folder.resolve("a.taryfik"));
        Path backup = Files.writeString(folder.resolve("a.taryfik.bak"), "earlier");
        assertThat(refusal(() -> CaseFiles.read(file))).contains("a.taryfik", "empty");

        CaseFiles.write(file, typed("1"));
        assertThat(CaseFiles.read(file)).isEqualTo(typed("1"));
        assertThat(backup).hasContent("earlier");
    }

    @Test
    void aMovedTotalAndAnUnknownFieldAreTold() throws IOException {
        String edited = Files.readString(FIXTURE).replace("19.68", "19.00").replace("\"notes\"", "\"note\"");
        OpenedCase opened = CaseFiles.read(Files.writeString(folder.resolve("a.taryfik"), edited))
                .open(OwnTariffs.loaded());

        assertThat(opened.notices().stream().map(Texts.in(Language.EN)::of))
                .satisfiesExactly(
                        moved -> assertThat(moved).contains("moved", "19.00", "19.68"),
                        unknown -> assertThat(unknown).endsWith(": note."));
    }

    @Test
    void aYearOfQuarterHoursTakesAFewBytesEachAndIsStoredOnce() throws IOException {
        Random random = new Random(1);
        LoadProfile year = Cases.profile("2026-01-01", "2026-12-31", 15, time -> random.nextInt(900));
        CaseSheet sheet = Bundled.example().withMeter(MeterData.of("year", year));
        Path file = folder.resolve("a.taryfik");
        CaseFiles.write(file, SavedCase.of(sheet.withEarlier(sheet), OwnTariffs.loaded()));

        assertThat(Files.size(file)).isLessThan(5L * year.size());
    }

    static SavedCase typed(String kwh) {
        return new SavedCase(Cases.sheet("kwh.day=" + kwh), List.of(), null);
    }

    static String refusal(Runnable action) {
        return Texts.in(Language.EN)
                .of(Assertions.assertThrows(InputException.class, action::run).reason());
    }
}
