package pl.taryfik.ui.usage;

import static java.util.Objects.requireNonNull;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import pl.taryfik.background.BackgroundTask;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.Library;
import pl.taryfik.io.meter.MappingStore;
import pl.taryfik.io.meter.MeterFiles;
import pl.taryfik.io.meter.MeterReport;
import pl.taryfik.io.meter.ReadOptions;
import pl.taryfik.io.meter.layout.AnswerNeeded;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.layout.Mapping.Topic;
import pl.taryfik.io.meter.layout.Question;
import pl.taryfik.io.meter.table.MeterSource;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Workspace;

/** One import, from reading through any questions to the case. The case changes only once all has been read. */
final class ImportModel {
    /** What the import is doing or waiting for. */
    enum Phase {
        READING,
        ASKING,
        FAILED,
        CLOSED
    }

    private static final int PREVIEW_ROWS = 6;

    /** In place of a header, for the answers that hold for every file. */
    private static final String ALL_FILES = "";

    private final Workspace workspace;
    private final Texts texts;
    private final List<MeterSource> sources;
    private final @Nullable MeterData loaded;
    private final boolean askAgain;
    private final BiConsumer<MeterFiles.Result, Mapping> onImported;
    private final MappingStore store;
    private final BackgroundTask task;
    private final Map<String, Mapping> answers = new HashMap<>();
    private final Set<String> toRemember = new HashSet<>();
    private final AtomicBoolean remembered = new AtomicBoolean();
    private Mapping.Joining joining = Mapping.Joining.MERGE;
    private final ObjectProperty<Phase> phase = new SimpleObjectProperty<>(Phase.READING);
    private final DoubleProperty progress = new SimpleDoubleProperty(-1);
    private final StringProperty message = new SimpleStringProperty("");
    private final BooleanProperty faulty = new SimpleBooleanProperty();
    private final BooleanProperty acceptable = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Question>> question = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<MeterData>> preview = new SimpleObjectProperty<>(Optional.empty());

    /** With {@code askAgain}, a remembered mapping is shown for change instead of being applied. Export alone joins what is {@code loaded}. */
    ImportModel(
            Context context,
            List<MeterSource> sources,
            @Nullable MeterData loaded,
            boolean askAgain,
            BiConsumer<MeterFiles.Result, Mapping> onImported) {
        this.workspace = context.workspace();
        this.task = workspace.newTask();
        this.texts = context.texts();
        this.sources = sources;
        this.loaded = loaded;
        this.askAgain = askAgain;
        this.onImported = onImported;
        this.store = MappingStore.in(workspace.appFolder());
    }

    ReadOnlyObjectProperty<Phase> phase() {
        return phase;
    }

    ReadOnlyDoubleProperty progress() {
        return progress;
    }

    /** Why the import failed, or what the answers so far give. */
    ReadOnlyStringProperty message() {
        return message;
    }

    ReadOnlyBooleanProperty faulty() {
        return faulty;
    }

    ReadOnlyBooleanProperty acceptable() {
        return acceptable;
    }

    ReadOnlyObjectProperty<Optional<Question>> question() {
        return question;
    }

    ReadOnlyObjectProperty<Optional<MeterData>> preview() {
        return preview;
    }

    /** Reads with the answers so far. */
    void start() {
        phase.set(Phase.READING);
        read(this::finish, fault -> {
            if (fault instanceof AnswerNeeded needed) {
                ask(needed.question());
            } else {
                fail(texts.of(fault.reason()));
            }
        });
    }

    /** Shows how files were read, for change: by the mapper where it was used, and else by what any layout heeds. */
    void reopen(MeterFiles.Result last, Mapping forAll) {
        joining = forAll.addsFiles() ? Mapping.Joining.ADD : Mapping.Joining.MERGE;
        if (last.mappings().isEmpty()) {
            ask(new Question(
                    last.data().name(),
                    ALL_FILES,
                    List.of(),
                    List.of(),
                    List.of(Topic.TIME_ZONE),
                    List.of(),
                    forAll,
                    List.of()));
        } else {
            start();
        }
    }

    /** The answers that hold for every file. */
    Mapping forAll() {
        return answers.getOrDefault(ALL_FILES, Mapping.NONE).with(Topic.ADD_FILES, joining.id());
    }

    /** The answers to the question on show. */
    Mapping answers() {
        return question.get().orElseThrow().suggestion().with(Topic.ADD_FILES, joining.id());
    }

    List<Topic> topics() {
        List<Topic> topics = new ArrayList<>(question.get().orElseThrow().keys());
        if (sources.size() > 1 || sources.get(0).name().toLowerCase(Locale.ROOT).endsWith(".zip")) {
            topics.add(Topic.ADD_FILES);
        }
        return topics;
    }

    String introduction() {
        Question asked = question.get().orElseThrow();
        return texts.get(
                asked.mapsColumns()
                        ? "importing.unknown"
                        : asked.header().equals(ALL_FILES) ? "importing.known" : "importing.ambiguous",
                asked.file());
    }

    void fail(String reason) {
        message.set(reason);
        phase.set(Phase.FAILED);
    }

    void cancel() {
        task.cancel();
        phase.set(Phase.CLOSED);
    }

    /** Whether a failure may come from a remembered mapping, which the user can then change. */
    boolean usedRemembered() {
        return remembered.get();
    }

    void answer(Topic key, String value) {
        Question asked = question.get().orElseThrow();
        Map<Topic, String> changed =
                new HashMap<>(asked.suggestion().with(key, value).answers());
        if (key == Topic.ADD_FILES) {
            joining = new Mapping(changed).addsFiles() ? Mapping.Joining.ADD : Mapping.Joining.MERGE;
        }
        // What held for the column before does not hold for another.
        if (key == Topic.VALUE_COLUMN
                && Collections.disjoint(
                        asked.suggestion().all(key), value.lines().toList())) {
            changed.remove(Topic.UNIT);
            changed.remove(Topic.VALUES);
        }
        tryOut(asked, new Mapping(changed));
    }

    List<Choice> choices(Topic key) {
        Question asked = question.get().orElseThrow();
        List<Choice> choices = new ArrayList<>();
        if (key == Topic.HOUR_COLUMN || key == Topic.TIME_ZONE || (key == Topic.DATE_ORDER && asked.mapsColumns())) {
            choices.add(new Choice("", texts.get("importing.none." + key.id())));
        }
        for (int column = 0; key.isColumn() && column < asked.columns().size(); column++) {
            choices.add(new Choice(Integer.toString(column + 1), columnName(column)));
        }
        key.choices().forEach(id -> choices.add(new Choice(id, texts.get("meter.answer." + id))));
        if (key == Topic.ENTITY) {
            asked.entities().forEach(entity -> choices.add(new Choice(entity, entity)));
        }
        return choices;
    }

    String columnName(int column) {
        String name = question.get().orElseThrow().columns().get(column);
        return name.isEmpty() ? texts.get("importing.column", column + 1) : name;
    }

    /** The first intervals as they would be billed, each as its time and its kWh. */
    List<List<String>> previewRows() {
        LoadProfile profile = preview.get().map(MeterData::consumption).orElse(null);
        List<List<String>> rows = new ArrayList<>();
        for (int index = 0; profile != null && index < Math.min(PREVIEW_ROWS, profile.size()); index++) {
            ZonedDateTime from = Warsaw.timeAt(profile.startMinute() + (long) index * profile.stepMinutes());
            long value = profile.value(index);
            rows.add(List.of(
                    texts.get(
                            "meter.gap.range",
                            from,
                            from.plusMinutes(profile.stepMinutes()).toLocalTime()),
                    value == LoadProfile.MISSING ? "–" : texts.number(LoadProfile.toKwh(value), 3)));
        }
        return rows;
    }

    private void ask(Question asked) {
        Mapping mapping = asked.suggestion();
        if (asked.mapsColumns() && toRemember.add(asked.header())) {
            mapping = mapping.with(store.find(asked.header()));
        }
        tryOut(asked, mapping);
        phase.set(Phase.ASKING);
    }

    private void tryOut(Question asked, Mapping mapping) {
        put(asked.answered(mapping));
        show(texts.get("importing.reading"), false, false, null);
        read(this::showResult, fault -> {
            Question next = fault instanceof AnswerNeeded needed ? needed.question() : null;
            boolean same = next != null
                    && (next.header().equals(asked.header()) || asked.header().equals(ALL_FILES));
            if (next != null && same && next.mapsColumns()) {
                put(next);
            }
            // A question that this form cannot answer comes next, once these answers are accepted.
            boolean later = next != null && !(same && asked.keys().containsAll(next.keys()));
            Message reason = next != null && next.mapsColumns()
                    ? Message.of("importing.still-open", next.openInWords())
                    : fault.reason();
            show(later ? texts.get("importing.more-to-ask") : texts.of(reason), next == null, later, null);
        });
    }

    private void put(Question asked) {
        answers.put(asked.header(), asked.suggestion());
        // A clock that a known layout has asked for holds for the other files too, which may not show it.
        if (asked.keys().equals(List.of(Topic.TIME_ZONE))) {
            answers.put(
                    ALL_FILES,
                    Mapping.NONE.with(Topic.TIME_ZONE, asked.suggestion().get(Topic.TIME_ZONE)));
        }
        question.set(Optional.of(asked));
    }

    private void showResult(MeterFiles.Result result) {
        Question asked = question.get().orElseThrow();
        put(asked.answered(result.mappings().getOrDefault(asked.header(), asked.suggestion())));
        MeterReport report = new MeterReport(result.data());
        String warnings = report.warnings().stream()
                .limit(2)
                .map(warning -> "\n" + texts.of(warning))
                .collect(Collectors.joining());
        show(texts.of(report.total()) + " · " + texts.of(report.extent()) + warnings, false, true, result.data());
    }

    private void show(String text, boolean fault, boolean ready, @Nullable MeterData data) {
        message.set(text);
        faulty.set(fault);
        acceptable.set(ready);
        preview.set(Optional.ofNullable(data));
    }

    private void read(Consumer<MeterFiles.Result> onDone, Consumer<InputException> onFault) {
        Map<String, Mapping> given = Map.copyOf(answers);
        Mapping forAll = forAll();
        Library library = workspace.model().library();
        task.run(
                told -> {
                    ReadOptions options = new ReadOptions(
                            header -> (given.containsKey(header) ? given.get(header) : recall(header)).with(forAll),
                            true,
                            told);
                    return MeterFiles.read(sources, library, options, loaded);
                },
                progress::set,
                onDone,
                onFault);
    }

    private Mapping recall(String header) {
        Mapping found = askAgain ? Mapping.NONE : store.find(header);
        remembered.compareAndSet(false, !found.answers().isEmpty());
        return found;
    }

    private void finish(MeterFiles.Result result) {
        MeterData data = result.data();
        try {
            toRemember.forEach(header -> store.remember(header, requireNonNull(answers.get(header))));
        } catch (InputException e) {
            List<Localized> summary = new ArrayList<>(data.summary());
            summary.add(Texts.both(words -> words.get("importing.not-remembered")));
            data = new MeterData(
                    data.name(),
                    data.consumption(),
                    data.export(),
                    data.inductive(),
                    data.capacitive(),
                    data.spread(),
                    List.copyOf(summary),
                    data.warnings(),
                    data.zoneLabels(),
                    data.balancing());
        }
        phase.set(Phase.CLOSED);
        onImported.accept(new MeterFiles.Result(data, result.mappings()), forAll());
    }
}
