package pl.taryfik.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.casefile.SavedCase;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.settings.ErrorLog;
import pl.taryfik.io.settings.PreferencesFile;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.OwnTariffs;
import pl.taryfik.testing.SameThread;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Workspace;
import pl.taryfik.ui.desk.MarketPriceMemory;

class DocumentModelTest {
    private static final CaseSheet ON_MINE =
            Cases.sheet("sale=mine group=G11 kwh.all-day=100 from=2026-03-01 to=2026-03-31");
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-12-20T10:00:00Z"), Warsaw.ZONE);

    private final SameThread background = new SameThread();
    private final ScriptedPrompts prompts = new ScriptedPrompts();

    @TempDir
    Path home;

    private CaseModel model;
    private DocumentModel document;
    private Path file;

    @BeforeEach
    void openWindow() {
        file = home.resolve("klient.taryfik");
        model = new CaseModel(TariffStore.in(home).load(), Bundled.example());
        Workspace workspace = Workspace.of(model, background, home, CLOCK, Language.EN);
        document = new DocumentModel(workspace, prompts, new MarketPriceMemory(workspace));
    }

    private boolean closes() {
        AtomicBoolean closed = new AtomicBoolean();
        document.close(() -> closed.set(true));
        return closed.get();
    }

    @AfterEach
    void endWithoutAsking() {
        document.autosaver().close();
    }

    @Test
    void unsavedWorkIsDroppedOnlyWithConsentOrOnceItIsSaved() {
        model.set("kwh.day", "77");
        document.create();
        assertThat(closes()).isFalse();
        prompts.answer = Prompts.Answer.SAVE;
        document.create();
        prompts.toSave = home.resolve("missing/klient.taryfik");
        document.create();
        assertThat(model.sheet().get("kwh.day")).isEqualTo("77");
        assertThat(prompts.said).last().asString().contains("Cannot write");

        prompts.toSave = home.resolve("klient");
        document.create();
        assertThat(model.sheet()).isEqualTo(Cases.sheet("sale=enea distribution=enea-operator"));
        assertThat(document.history().canUndo().get()).isFalse();
        assertThat(CaseFiles.read(file).sheet().get("kwh.day")).isEqualTo("77");
        assertThat(document.recent()).containsExactly(file);
    }

    @Test
    void theLastMarketPriceIsTypedIntoALaterCaseOfThatTariffOnceItIsNeeded() {
        Map<String, String> business = Cases.sheet(
                        "distribution=enea-operator group=C11 power=10 kwh.all-day=1000 from=2026-03-01 to=2026-03-31")
                .values();
        prompts.answer = Prompts.Answer.DISCARD;
        model.set("sale", "");
        model.apply(business);
        model.set("market-price", "512,30");
        document.create();
        // Deleting a figure key by key leaves the earlier one remembered.
        model.apply(business);
        List.of("48", "4", "").forEach(text -> model.set("market-price", text));
        model.set("kvarh.all-day", "900");
        assertThat(model.sheet().get("market-price")).isEmpty();
        document.create();

        model.apply(business);
        assertThat(model.sheet().get("market-price")).isEmpty();
        model.apply(Map.of("distribution", "pge-dystrybucja", "kvarh.all-day", "900"));
        assertThat(model.sheet().get("market-price")).isEmpty();
        model.set("distribution", "enea-operator");

        assertThat(model.sheet().get("market-price")).isEqualTo("512,30");
        assertThat(model.evaluation().current()).isPresent();
        assertThat(document.banners())
                .extracting(banner -> banner.notice().message().key())
                .contains("desk.price-recalled");
        assertThat(new PreferencesFile(home).load().marketPrices()).isEqualTo(Map.of("enea-operator-2026", "512,30"));
    }

    @Test
    void onlyTheFirstStartShowsTheExampleAndLaterOnesTheLastTariffs() {
        assertThat(Preload.caseToStartOn(home).sheet()).isEqualTo(Bundled.example());
        model.apply(Map.of("sale", "enea-2007", "distribution", "enea-2007", "area", "V", "customer", "Żółw S.A."));
        prompts.answer = Prompts.Answer.DISCARD;
        closes();

        assertThat(Preload.caseToStartOn(home).sheet())
                .isEqualTo(Cases.sheet("sale=enea-2007 distribution=enea-2007 area=V"));
        assertThat(home.resolve("preferences.json"))
                .content(StandardCharsets.UTF_8)
                .doesNotContain("Żółw", "G12");
    }

    @Test
    void aNewCaseDropsAnAreaThatItsTariffsLackAndTariffsThatAreGone() {
        prompts.answer = Prompts.Answer.DISCARD;
        model.set("area", "V");
        document.create();
        assertThat(model.sheet().values()).containsOnlyKeys("sale", "distribution");

        model.set("sale", "deleted");
        document.create();
        assertThat(model.sheet()).isEqualTo(CaseSheet.EMPTY);
    }

    @Test
    void aCaseOfNothingButTariffsIsNotUnsavedWork() {
        document.create();
        model.apply(Map.of("sale", "enea-2007", "distribution", "enea-2007", "area", "V"));
        assertThat(document.modified().get()).isFalse();
        model.set("group", "G12");
        assertThat(document.modified().get()).isTrue();
    }

    @Test
    void aBadFileLeavesTheWorkAsItIs() throws IOException {
        model.set("kwh.day", "77");
        document.open(Files.writeString(file, "a letter"));

        assertThat(prompts.said).singleElement().asString().contains("klient.taryfik", "not a Taryfik case");
        assertThat(model.sheet().get("kwh.day")).isEqualTo("77");
        assertThat(document.file().get()).isEmpty();
    }

    @Test
    void aFileChangedElsewhereIsReplacedOnlyWithConsent() {
        prompts.toSave = file;
        document.save();
        file.toFile().setLastModified(file.toFile().lastModified() + 5000);
        model.set("kwh.day", "77");

        document.save();
        assertThat(document.modified().get()).isTrue();
        assertThat(prompts.said).singleElement().asString().contains("another window");
        prompts.replace = true;
        document.save();
        assertThat(document.modified().get()).isFalse();
    }

    @Test
    void aCustomersNameIsNoPath() {
        model.set("customer", "../Żółw: \"S.A.\"");
        document.saveAs();

        assertThat(prompts.suggested).isEqualTo("Żółw S A 2026-12-20.taryfik");
    }

    @Test
    void workIsRestoredAfterACrashWithItsFileAndIsForgottenOnceDropped() {
        prompts.toSave = file;
        document.save();
        model.set("kwh.day", "77x");
        restart(Optional.empty());

        assertThat(model.sheet().get("kwh.day")).isEqualTo("77x");
        assertThat(document.file().get()).contains(file);
        assertThat(document.modified().get()).isTrue();
        assertThat(banners()).containsExactly("shell.recovered");

        prompts.answer = Prompts.Answer.DISCARD;
        assertThat(closes()).isTrue();
        restart(Optional.empty());
        assertThat(model.sheet()).isEqualTo(Bundled.example());
    }

    @Test
    void aStartWithAFileOffersTheAbandonedWork() {
        CaseFiles.write(file, SavedCase.of(Bundled.example(), OwnTariffs.loaded()));
        model.set("kwh.day", "77");
        restart(Optional.of(file));
        assertThat(document.file().get()).contains(file);

        document.banners().get(0).offer().action().run();
        assertThat(model.sheet().get("kwh.day")).isEqualTo("77");
        assertThat(document.file().get()).isEmpty();
    }

    @Test
    void damagedSettingsABrokenTariffAndAFailingAutosaveAreTold() throws IOException {
        Files.writeString(home.resolve("preferences.json"), "{\"theme\": \"dark\",}");
        Files.writeString(Files.createDirectory(home.resolve("tariffs")).resolve("bad.json"), "{");
        Files.createFile(home.resolve("autosave"));
        restart(Optional.empty());
        model.set("kwh.day", "77");
        document.autosaver().flush();

        assertThat(banners()).containsExactly("shell.settings-damaged", "catalog.broken-file", "shell.autosave-failed");
    }

    @Test
    void aCarriedTariffLastsUntilTheUserPrefersTheLocalOneOrLeavesTheCase() throws IOException {
        CaseFiles.write(file, SavedCase.of(ON_MINE, OwnTariffs.loaded(OwnTariffs.priced("mine", 2026, "0.50"))));
        OwnTariffs.install(home, OwnTariffs.priced("mine", 2026, "0.90"));
        document.open(file);
        model.setTariffs(OwnTariffs.save(
                TariffStore.in(home), model.tariffsProperty().get(), OwnTariffs.priced("other", 2026, "0.10")));
        assertThat(gross()).isEqualTo("61.50");
        assertThat(document.modified().get()).isFalse();

        document.banners().get(0).offer().action().run();
        assertThat(gross()).isEqualTo("110.70");
        assertThat(document.modified().get()).isTrue();

        prompts.answer = Prompts.Answer.DISCARD;
        Files.delete(home.resolve("tariffs/mine.json"));
        document.open(file);
        document.create();
        assertThat(model.library().catalog().find("mine")).isEmpty();
    }

    @Test
    void whatIsTypedDuringASaveStaysUnsaved() {
        model.set("kwh.day", "77");
        prompts.toSave = file;
        background.hold();
        document.save();
        model.set("kwh.day", "78");
        background.release();

        assertThat(CaseFiles.read(file).sheet().get("kwh.day")).isEqualTo("77");
        assertThat(document.modified().get()).isTrue();
    }

    @Test
    void closingWaitsForEverySaveAndAsksNothing() {
        model.set("kwh.day", "77");
        prompts.toSave = file;
        AtomicBoolean closed = new AtomicBoolean();
        background.hold();
        document.save();
        model.set("kwh.day", "78");
        document.save();
        document.close(() -> closed.set(true));
        assertThat(closed).isFalse();
        background.release();

        assertThat(closed).isTrue();
        assertThat(CaseFiles.read(file).sheet().get("kwh.day")).isEqualTo("78");
        assertThat(prompts.said).noneMatch(said -> said.contains("changes") || said.contains("changed"));
    }

    @Test
    void aSaveThatFailsKeepsTheWindowOpen() {
        model.set("kwh.day", "77");
        prompts.toSave = home.resolve("missing/klient.taryfik");
        AtomicBoolean closed = new AtomicBoolean();
        background.hold();
        document.save();
        document.close(() -> closed.set(true));
        background.release();

        assertThat(closed).isFalse();
        assertThat(document.modified().get()).isTrue();
    }

    @Test
    void aSlowFileReplacesNeitherALaterCaseNorWhatWasTypedMeanwhile() {
        model.set("kwh.day", "77");
        prompts.toSave = file;
        document.save();
        background.hold();
        document.open(file);
        background.step();
        document.create();
        background.release();
        assertThat(model.sheet().get("kwh.day")).isEmpty();

        background.hold();
        document.open(file);
        model.set("customer", "Żółw");
        background.release();
        assertThat(model.sheet().get("customer")).isEqualTo("Żółw");
    }

    @Test
    void savingGivesUpAFileThatIsStillBeingOpened() {
        model.set("kwh.day", "77");
        prompts.toSave = file;
        document.save();
        document.create();
        background.hold();
        document.open(file);
        prompts.toSave = home.resolve("druga.taryfik");
        document.saveAs();
        background.release();

        assertThat(model.sheet().get("kwh.day")).isEmpty();
        assertThat(CaseFiles.read(prompts.toSave).sheet().get("kwh.day")).isEmpty();
    }

    @Test
    void aLateDeletionLeavesTheNewerAutosave() {
        background.hold();
        document.create();
        model.set("customer", "Żółw");
        background.release();
        background.passTime();

        assertThat(home.resolve("autosave")).isDirectoryContaining("glob:**.taryfik");
    }

    @Test
    void anUnexpectedErrorKeepsTheWorkAndLogsNothingPersonal() {
        model.set("customer", "Żółw S.A.");
        ErrorLog log = new ErrorLog(home, CLOCK);
        RuntimeException fault = new IllegalStateException("Żółw S.A.", new NumberFormatException("PL0037 Żółw"));
        CrashGuard guard = new CrashGuard(document, log, background);
        guard.uncaughtException(Thread.currentThread(), fault);
        guard.uncaughtException(Thread.currentThread(), fault);

        assertThat(banners()).containsExactly("shell.unexpected.logged");
        assertThat(log.file())
                .content(StandardCharsets.UTF_8)
                .containsOnlyOnce("java.lang.IllegalStateException")
                .contains("NumberFormatException", "DocumentModelTest")
                .doesNotContain("Żółw", "PL0037", home.toString());
        assertThat(home.resolve("autosave")).isDirectoryContaining("glob:**.taryfik");
    }

    private void restart(Optional<Path> argument) {
        endWithoutAsking();
        openWindow();
        document.start(argument, List.of());
    }

    private List<String> banners() {
        return Cases.noticeKeys(document.banners().stream().map(Banner::notice).toList());
    }

    private String gross() {
        return model.evaluation().current().orElseThrow().bill().gross().toString();
    }
}
