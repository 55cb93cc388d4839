package pl.taryfik.ui.shell;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.io.casefile.Autosave;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.casefile.CaseTariffs;
import pl.taryfik.io.casefile.OpenedCase;
import pl.taryfik.io.casefile.SavedCase;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.settings.LastTariffs;
import pl.taryfik.io.settings.PreferencesFile;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.Workspace;
import pl.taryfik.ui.desk.MarketPriceMemory;

/** The open case as a document: its file, whether it is saved, and New, Open, Save and recovery. */
final class DocumentModel {
    private static final int LONGEST_NAME = 60;

    private final Workspace workspace;
    private final CaseModel model;
    private final Prompts prompts;
    private final PreferencesFile preferences;
    private final TariffStore tariffs;
    private final UndoModel history;
    private final Autosaver autosaver;
    private final MarketPriceMemory prices;
    private final ObservableList<Banner> banners = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty modified = new SimpleBooleanProperty();
    private final BooleanProperty example = new SimpleBooleanProperty();

    /** What the file holds; null for recovered work, which no file holds. */
    private @Nullable CaseSheet savedSheet;

    private List<JsonNode> savedTariffs = List.of();
    private long savedAt;
    private boolean replacing;

    /** Whether the window began with the worked example, and has neither saved it nor opened another case. */
    private boolean onExample;

    /** {@code windowThread} runs what the autosave has to tell. */
    DocumentModel(Workspace workspace, Prompts prompts, Executor windowThread) {
        this.workspace = workspace;
        this.model = workspace.model();
        this.prompts = prompts;
        this.preferences = new PreferencesFile(workspace.appFolder());
        this.tariffs = TariffStore.in(workspace.appFolder());
        this.history = new UndoModel(model, workspace.clock());
        this.autosaver = new Autosaver(
                new Autosave(workspace.appFolder()),
                reason ->
                        windowThread.execute(() -> tell(Banner.warning(Message.of("shell.autosave-failed", reason)))));
        this.prices = MarketPriceMemory.of(workspace);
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
                        windowThread.execute(prices::recallForBill);
                    }
                }));
        model.tariffsProperty().addListener((property, before, after) -> changed());
    }

    ReadOnlyObjectProperty<Optional<Path>> file() {
        return file;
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
    void start(Optional<Path> argument) {
        if (argument.isPresent()) {
            open(argument.get());
        } else if (!modified.get()) {
            // Kept prices are none of the user's changes.
            CaseSheet priced = model.withKeptPrices(model.sheet());
            savedSheet = priced;
            model.edit(sheet -> priced);
            history.clear();
            recover();
        }
        offerAbandoned();
        autosaver.ofNewerReleases().forEach(copy -> tell(Banner.info(Message.of("shell.newer-work", copy.toString()))));
        if (preferences.isDamaged()) {
            tell(Banner.warning(Message.of("shell.settings-damaged")));
        }
        model.tariffsProperty().get().problems().forEach(problem -> tell(Banner.warning(problem)));
    }

    void create() {
        if (mayDrop()) {
            autosaver.clear();
            workspace.page().set(Page.BILL);
            TariffStore.Loaded local = tariffs.load();
            CaseSheet empty =
                    LastTariffs.of(model.sheet()).emptyCase(local.library().catalog());
            show(new OpenedCase(model.withKeptPrices(empty), local, List.of()), null, true);
            rememberTariffs();
        }
    }

    /** Opens a case that was filled from another source. That still holds it, so only a change makes it unsaved. */
    boolean adopt(CaseSheet sheet) {
        boolean agreed = mayDrop();
        if (agreed) {
            autosaver.clear();
            show(new OpenedCase(model.withKeptPrices(sheet), tariffs.load(), List.of()), null, true);
        }
        return agreed;
    }

    /** Notes the case's tariffs and area for the next start. */
    void rememberTariffs() {
        LastTariffs last = LastTariffs.of(model.sheet());
        if (!last.equals(preferences.load().tariffs())) {
            preferences.update(old -> old.withTariffs(last));
        }
    }

    List<Path> chooseFiles() {
        return prompts.filesToOpen(folder());
    }

    List<Path> chooseInvoices() {
        return prompts.invoicesToOpen(folder());
    }

    /** A backup opens as a case with no file, so that saving cannot replace it. */
    void open(Path chosen) {
        Path path = chosen.toAbsolutePath().normalize();
        try {
            // Read first, so that a bad file costs no question; and again, since the answer may be to save over it.
            SavedCase saved = CaseFiles.read(path);
            boolean asks = modified.get();
            if (mayDrop()) {
                show(asks ? CaseFiles.read(path) : saved, CaseFiles.isBackup(path) ? null : path, true);
                autosaver.clear();
                remember(path);
            }
        } catch (InputException e) {
            if (Files.notExists(path)) {
                preferences.update(old -> old.forgetting(path));
            }
            prompts.refuse(e.reason());
        }
    }

    /** Whether the case was saved. */
    boolean save() {
        if (file.get().isEmpty()) {
            return saveAs();
        }
        Path path = file.get().get();
        boolean changedElsewhere = Files.exists(path) && path.toFile().lastModified() > savedAt;
        return (!changedElsewhere || prompts.mayReplace(Message.of("shell.changed-elsewhere", name(path))))
                && write(path);
    }

    boolean saveAs() {
        Optional<Path> chosen =
                prompts.fileToSave(folder(), file.get().map(DocumentModel::name).orElseGet(this::suggestedName));
        if (chosen.isEmpty() || CaseFiles.isCase(chosen.get())) {
            return chosen.filter(this::write).isPresent();
        }
        // The system has asked only about the name as it was typed.
        Path path = chosen.get().resolveSibling(name(chosen.get()) + CaseFiles.EXTENSION);
        return (!Files.exists(path) || prompts.mayReplace(Message.of("shell.exists", name(path)))) && write(path);
    }

    /** Whether the window may close; if so, nothing is left to recover. */
    boolean mayClose() {
        boolean agreed = mayDrop();
        if (agreed) {
            autosaver.clear();
            rememberTariffs();
            prices.store();
        }
        return agreed;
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

    private boolean mayDrop() {
        if (!modified.get()) {
            return true;
        }
        Message question = file.get()
                .map(path -> Message.of("shell.unsaved.named", name(path)))
                .orElse(Message.of("shell.unsaved.new"));
        return switch (prompts.unsaved(question)) {
            case SAVE -> save();
            case DISCARD -> true;
            case CANCEL -> false;
        };
    }

    private boolean write(Path path) {
        SavedCase saved = SavedCase.of(model.sheet(), model.tariffsProperty().get());
        try {
            CaseFiles.write(path, saved);
        } catch (InputException e) {
            prompts.refuse(e.reason());
            return false;
        }
        file.set(Optional.of(path));
        savedSheet = model.sheet();
        savedTariffs = saved.tariffs();
        savedAt = path.toFile().lastModified();
        modified.set(false);
        leaveExample();
        history.endStep();
        autosaver.clear();
        banners.removeIf(banner -> banner.notice().level() == Notice.Level.INFO && banner.offer() == null);
        remember(path);
        return true;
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
                show(work.saved(), work.origin(), false);
                savedAt = work.time().toEpochMilli();
                tell(new Banner(Notice.info("shell.recovered", work.time().atZone(ZoneId.systemDefault())), null));
            });
        } catch (InputException e) {
            tell(Banner.warning(e.reason()));
        }
    }

    private void offerAbandoned() {
        if (autosaver.hasAbandoned()) {
            tell(new Banner(Notice.info("shell.abandoned"), new Banner.Offer(Message.of("shell.recover"), () -> {
                if (mayDrop()) {
                    recover();
                }
                offerAbandoned();
            })));
        }
    }

    private void show(SavedCase saved, @Nullable Path path, boolean asSaved) {
        SavedCase priced = new SavedCase(model.withKeptPrices(saved.sheet()), saved.tariffs(), saved.gross());
        show(priced.open(tariffs.load()), path, asSaved);
    }

    private void show(OpenedCase opened, @Nullable Path path, boolean asSaved) {
        leaveExample();
        file.set(Optional.ofNullable(path));
        savedSheet = asSaved ? opened.sheet() : null;
        savedTariffs = CaseTariffs.neededBy(opened.sheet(), opened.tariffs());
        savedAt = path == null ? 0 : path.toFile().lastModified();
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
                file.get().isPresent()
                        ? !same || !CaseTariffs.neededBy(sheet, loaded).equals(savedTariffs)
                        : !same && !LastTariffs.isEmptyCase(sheet));
        example.set(onExample && same);
        workspace.outcome().set(Optional.empty());
        if (modified.get()) {
            autosaver.keep(sheet, loaded, file.get().orElse(null));
        } else {
            autosaver.clear();
        }
    }

    private @Nullable Path folder() {
        return file.get()
                .or(() -> recent().stream().findFirst())
                .map(Path::getParent)
                .orElse(null);
    }

    /** The customer's name with only the characters that every system takes, and today's date. */
    private String suggestedName() {
        String customer = model.sheet()
                .get(NoteInputs.CUSTOMER)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
        String stem = customer.isEmpty()
                ? Texts.in(workspace.language().get()).get("shell.default-name")
                : customer.codePoints()
                        .limit(LONGEST_NAME)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
        return stem.strip() + " " + workspace.today() + CaseFiles.EXTENSION;
    }
}
