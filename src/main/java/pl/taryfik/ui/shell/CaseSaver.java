package pl.taryfik.ui.shell;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import pl.taryfik.background.BackgroundTask;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.casefile.SavedCase;
import pl.taryfik.io.settings.PreferencesFile;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Workspace;

/** Save and Save As: which file the open case belongs to, the questions before writing it, and the write itself. */
final class CaseSaver {
    private static final int LONGEST_NAME = 60;

    private final Workspace workspace;
    private final CaseModel model;
    private final Prompts prompts;
    private final PreferencesFile preferences;
    private final Consumer<Written> onWritten;
    private final BackgroundTask task;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private long savedAt;
    private boolean writing;
    private int writes;

    /** What a file now holds. The case may have been edited since it was handed over. */
    record Written(Path path, CaseSheet sheet, List<JsonNode> tariffs, long time) {}

    CaseSaver(Workspace workspace, Prompts prompts, Consumer<Written> onWritten) {
        this.workspace = workspace;
        this.model = workspace.model();
        this.prompts = prompts;
        this.preferences = new PreferencesFile(workspace.appFolder());
        this.onWritten = onWritten;
        this.task = workspace.newTask();
    }

    ReadOnlyObjectProperty<Optional<Path>> file() {
        return file;
    }

    /** Ties the case to a file, or to none. A file that is newer than {@code time} was changed elsewhere. */
    void attach(@Nullable Path path, long time) {
        file.set(Optional.ofNullable(path));
        savedAt = time;
    }

    /** Rises with every write that is begun, so that a reader can tell that its file may have changed. */
    int writes() {
        return writes;
    }

    /** Runs the action now, or else once the write under way has ended, well or badly. */
    void whenIdle(Runnable action) {
        if (writing) {
            waiting.add(action);
        } else {
            action.run();
        }
    }

    /** {@code then} runs only once the case is in its file. */
    void save(Runnable then) {
        whenIdle(() -> file.get().ifPresentOrElse(path -> saveOver(path, then), () -> saveAs(then)));
    }

    void saveAs(Runnable then) {
        whenIdle(() -> prompts.fileToSave(
                        folder(), file.get().map(DocumentModel::name).orElseGet(this::suggestedName))
                .flatMap(this::withExtension)
                .ifPresent(path -> write(path, then)));
    }

    /** Where a file dialog begins. */
    @Nullable
    Path folder() {
        return file.get()
                .or(() -> preferences.load().recent().stream().findFirst())
                .map(Path::getParent)
                .orElse(null);
    }

    private void saveOver(Path path, Runnable then) {
        writing = true;
        task.write(
                () -> path.toFile().lastModified(),
                time -> resume(() -> {
                    if (time <= savedAt
                            || prompts.mayReplace(Message.of("shell.changed-elsewhere", DocumentModel.name(path)))) {
                        write(path, then);
                    }
                }),
                this::refuse);
    }

    /** Empty if the user keeps the file of that name: the system has asked only about the name as it was typed. */
    private Optional<Path> withExtension(Path chosen) {
        if (CaseFiles.isCase(chosen)) {
            return Optional.of(chosen);
        }
        return Optional.of(chosen.resolveSibling(DocumentModel.name(chosen) + CaseFiles.EXTENSION))
                .filter(path -> !Files.exists(path)
                        || prompts.mayReplace(Message.of("shell.exists", DocumentModel.name(path))));
    }

    private void write(Path path, Runnable then) {
        CaseSheet sheet = model.sheet();
        TariffStore.Loaded tariffs = model.tariffsProperty().get();
        writing = true;
        writes++;
        task.write(
                () -> {
                    SavedCase saved = SavedCase.of(sheet, tariffs);
                    CaseFiles.write(path, saved);
                    return new Written(
                            path, sheet, saved.tariffs(), path.toFile().lastModified());
                },
                written -> resume(() -> {
                    attach(path, written.time());
                    onWritten.accept(written);
                    then.run();
                }),
                this::refuse);
    }

    private void refuse(InputException fault) {
        resume(() -> prompts.refuse(fault.reason()));
    }

    private void resume(Runnable first) {
        writing = false;
        first.run();
        while (!writing && !waiting.isEmpty()) {
            waiting.remove().run();
        }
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
