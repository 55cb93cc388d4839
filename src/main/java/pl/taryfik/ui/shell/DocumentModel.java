package pl.taryfik.ui.shell;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import pl.taryfik.background.Background;
import pl.taryfik.background.BackgroundTask;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.casefile.Autosave;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.casefile.CaseTariffs;
import pl.taryfik.io.casefile.OpenedCase;
import pl.taryfik.io.casefile.SavedCase;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.settings.LastTariffs;
import pl.taryfik.io.settings.PreferencesFile;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.Workspace;
import pl.taryfik.ui.desk.MarketPriceMemory;

/** The open case as a document: its file, whether it is saved, and New, Open, Save and recovery. */
final class DocumentModel {

    private final Workspace workspace;
    private final CaseModel model;
    private final Prompts prompts;
    private final PreferencesFile preferences;
    private final TariffStore tariffs;
    private final UndoModel history;
    private final Autosaver autosaver;
    private final CaseSaver saver;
    private final BackgroundTask opening;
    private final MarketPriceMemory prices;
    private final ObservableList<Banner> banners = FXCollections.observableArrayList();

    private final BooleanProperty modified = new SimpleBooleanProperty();
    private final BooleanProperty example = new SimpleBooleanProperty();

    /** What the file holds; null for recovered work, which no file holds. */
    private @Nullable CaseSheet savedSheet;

    private List<JsonNode> savedTariffs = List.of();

    private boolean replacing;

    /** Whether the window began with the worked example, and has neither saved it nor opened another case. */
    private boolean onExample;

    /** A case as it was read, with the tariffs of the folder and the time of its file. */
    private record Read(OpenedCase opened, long time) {}

    DocumentModel(Workspace workspace, Prompts prompts, MarketPriceMemory prices) {
        this.workspace = workspace;
        this.model = workspace.model();
        this.prompts = prompts;
        this.preferences = new PreferencesFile(workspace.appFolder());
        this.tariffs = TariffStore.in(workspace.appFolder());
        this.history = new UndoModel(model, workspace.clock());
        this.saver = new CaseSaver(workspace, prompts, this::written);
        this.opening = workspace.newTask();
        Background background = workspace.background();
        this.autosaver = new Autosaver(
                new Autosave(workspace.appFolder()),
                background,
                reason -> background.deliver(() -> tell(Banner.warning(Message.of("shell.autosave-failed", reason)))));
        this.prices = prices;
        this.savedSheet = model.sheet();
        this.onExample = model.sheet().equals(Bundled.example());
        example.set(onExample);
        workspace.outcome().addListener((property, before, after) -> {
            before.map(Banner::info).ifPresent(banners::remove);
            after.map(Banner::info).ifPresent(this::tell);
        });
        model.sheetProperty().addListener((property, before, after) -> {
            if (!replacing) {
                prices.notice(before, after);
            }
            changed();
        });
        Stream.of(model.evaluationProperty(), model.analysisFaultsProperty())
                .forEach(faults -> faults.addListener((property, before, after) -> {
                    if (!replacing) {
                        background.deliver(prices::recallForBill);
                    }
                }));
        model.tariffsProperty().addListener((property, before, after) -> changed());
    }

    ReadOnlyObjectProperty<Optional<Path>> file() {
        return saver.file();
    }

    ReadOnlyBooleanProperty modified() {
        return modified;
    }

    /** Whether the case on show is the worked example, unchanged. */
    ReadOnlyBooleanProperty example() {
        return example;
    }

    ObservableList<Banner> banners() {
        return banners;
    }

    UndoModel history() {
        return history;
    }

    Autosaver autosaver() {
        return autosaver;
    }

    void tell(Banner banner) {
        if (banners.stream().noneMatch(shown -> shown.notice().equals(banner.notice()))) {
            banners.add(banner);
        }
    }

    /** Opens the file that the program was started with, or else what a crash left; and tells of broken settings and tariffs. */
    void start(Optional<Path> argument, List<Notice> warnings) {
        boolean untouched = !modified.get();
        CaseSheet priced = model.withKeptPrices(model.sheet());
        // Kept prices are none of the user's changes.
        savedSheet = untouched ? priced : savedSheet;
        model.edit(sheet -> priced);
        if (untouched) {
            history.clear();
        }
        if (argument.isPresent()) {
            open(argument.get(), () -> tellAtStart(warnings));
            return;
        }
        if (untouched && model.caseNumberProperty().get() == 0) {
            recover();
        }
        tellAtStart(warnings);
    }

    private void tellAtStart(List<Notice> warnings) {
        offerAbandoned();
        warnings.forEach(warning -> tell(new Banner(warning, null)));
        autosaver.ofNewerReleases().forEach(copy -> tell(Banner.info(Message.of("shell.newer-work", copy.toString()))));
        if (preferences.isDamaged()) {
            tell(Banner.warning(Message.of("shell.settings-damaged")));
        }
        model.tariffsProperty().get().problems().forEach(problem -> tell(Banner.warning(problem)));
    }

    void create() {
        whenCaseMayGo(() -> {
            autosaver.clear();
            workspace.page().set(Page.BILL);
            TariffStore.Loaded local = tariffs.load();
            CaseSheet empty =
                    LastTariffs.of(model.sheet()).emptyCase(local.library().catalog());
            show(new OpenedCase(model.withKeptPrices(empty), local, List.of()), null, 0, true);
            rememberTariffs();
        });
    }

    /** Opens a case that was filled from another source. That still holds it, so only a change makes it unsaved. */
    void adopt(CaseSheet sheet) {
        autosaver.clear();
        show(new OpenedCase(model.withKeptPrices(sheet), tariffs.load(), List.of()), null, 0, true);
    }

    /** Notes the case's tariffs and area for the next start. */
    void rememberTariffs() {
        LastTariffs last = LastTariffs.of(model.sheet());
        if (!last.equals(preferences.load().tariffs())) {
            preferences.update(old -> old.withTariffs(last));
        }
    }

    List<Path> chooseFiles() {
        return prompts.filesToOpen(saver.folder());
    }

    List<Path> chooseInvoices() {
        return prompts.invoicesToOpen(saver.folder());
    }

    /** A backup opens as a case with no file, so that saving cannot replace it. */
    void open(Path chosen) {
        open(chosen, () -> {});
    }

    private void open(Path chosen, Runnable then) {
        saver.whenIdle(() -> read(chosen.toAbsolutePath().normalize(), null, then));
    }

    /** Reads first, so that a bad file costs no question; and again after one, since the answer may be to save over it. */
    private void read(Path path, @Nullable CaseSheet givenUp, Runnable then) {
        int writes = saver.writes();
        UnaryOperator<CaseSheet> pricing = model.pricing();
        opening.run(
                () -> {
                    long time = path.toFile().lastModified();
                    return new Read(opened(CaseFiles.read(path), pricing), time);
                },
                read -> saver.whenIdle(() -> {
                    if (saver.writes() == writes
                            && (!modified.get() || model.sheet().equals(givenUp))) {
                        show(read.opened(), CaseFiles.isBackup(path) ? null : path, read.time(), true);
                        autosaver.clear();
                        remember(path);
                        then.run();
                    } else {
                        whenCaseMayGo(() -> read(path, model.sheet(), then));
                    }
                }),
                fault -> {
                    if (Files.notExists(path)) {
                        preferences.update(old -> old.forgetting(path));
                    }
                    prompts.refuse(fault.reason());
                    then.run();
                });
    }

    /** A slow file that arrived behind the dialog would be saved under this case's name, so saving gives it up. */
    void save() {
        opening.cancel();
        saver.save(() -> {});
    }

    void saveAs() {
        opening.cancel();
        saver.saveAs(() -> {});
    }

    /** Runs {@code closeWindow} once the case is saved or given up; nothing is then left to recover. */
    void close(Runnable closeWindow) {
        whenCaseMayGo(() -> {
            autosaver.clear();
            rememberTariffs();
            prices.store();
            closeWindow.run();
        });
    }

    List<Path> recent() {
        return preferences.load().recent();
    }

    void clearRecent() {
        preferences.update(old -> old.withRecent(List.of()));
    }

    static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    /** Runs the action once the case is saved or given up, and never if the user keeps it or it cannot be saved. */
    void whenCaseMayGo(Runnable action) {
        saver.whenIdle(() -> {
            Prompts.Answer answer = modified.get() ? prompts.unsaved(unsavedQuestion()) : Prompts.Answer.DISCARD;
            if (answer == Prompts.Answer.SAVE) {
                // It asks again if more was typed during the write.
                saver.save(() -> whenCaseMayGo(action));
            } else if (answer == Prompts.Answer.DISCARD) {
                action.run();
            }
        });
    }

    private Message unsavedQuestion() {
        return file().get()
                .map(path -> Message.of("shell.unsaved.named", name(path)))
                .orElse(Message.of("shell.unsaved.new"));
    }

    private void written(CaseSaver.Written written) {
        savedSheet = written.sheet();
        savedTariffs = written.tariffs();
        leaveExample();
        changed();
        history.endStep();
        banners.removeIf(banner -> banner.notice().level() == Notice.Level.INFO && banner.offer() == null);
        remember(written.path());
    }

    private void remember(Path path) {
        prices.store();
        preferences.update(old -> old.using(path).withTariffs(LastTariffs.of(model.sheet())));
    }

    private void leaveExample() {
        onExample = false;
        example.set(false);
    }

    private void recover() {
        try {
            autosaver.recover().ifPresent(work -> {
                show(
                        opened(work.saved(), model.pricing()),
                        work.origin(),
                        work.time().toEpochMilli(),
                        false);
                tell(new Banner(Notice.info("shell.recovered", work.time().atZone(ZoneId.systemDefault())), null));
            });
        } catch (InputException e) {
            tell(Banner.warning(e.reason()));
        }
    }

    private void offerAbandoned() {
        if (autosaver.hasAbandoned()) {
            tell(new Banner(Notice.info("shell.abandoned"), new Banner.Offer(Message.of("shell.recover"), () -> {
                whenCaseMayGo(() -> {
                    recover();
                    offerAbandoned();
                });
                offerAbandoned();
            })));
        }
    }

    private OpenedCase opened(SavedCase saved, UnaryOperator<CaseSheet> pricing) {
        return new SavedCase(pricing.apply(saved.sheet()), saved.tariffs(), saved.gross()).open(tariffs.load());
    }

    private void show(OpenedCase opened, @Nullable Path path, long time, boolean asSaved) {
        // A slow file must not replace a case that was begun after it was asked for.
        opening.cancel();
        leaveExample();
        saver.attach(path, time);
        savedSheet = asSaved ? opened.sheet() : null;
        savedTariffs = CaseTariffs.neededBy(opened.sheet(), opened.tariffs());

        banners.clear();
        replacing = true;
        try {
            model.replace(opened.sheet(), opened.tariffs());
        } finally {
            replacing = false;
            history.clear();
            modified.set(!asSaved);
        }
        Banner.Offer mine = new Banner.Offer(
                Message.of("shell.use-local"),
                () -> model.setTariffs(CaseTariffs.under(
                        tariffs.load(), model.tariffsProperty().get())));
        opened.notices()
                .forEach(notice -> tell(new Banner(notice, notice.tells(Caveat.TARIFFS_SET_ASIDE) ? mine : null)));
    }

    private void changed() {
        if (replacing) {
            return;
        }
        CaseSheet sheet = model.sheet();
        TariffStore.Loaded loaded = model.tariffsProperty().get();
        boolean same = sheet.equals(savedSheet);
        modified.set(
                file().get().isPresent()
                        ? !same || !CaseTariffs.neededBy(sheet, loaded).equals(savedTariffs)
                        : !same && !LastTariffs.isEmptyCase(sheet));
        example.set(onExample && same);
        workspace.outcome().set(Optional.empty());
        if (modified.get()) {
            autosaver.keep(sheet, loaded, file().get().orElse(null));
        } else {
            autosaver.clear();
        }
    }
}
