package pl.taryfik.ui.usage;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import pl.taryfik.background.BackgroundTask;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.meter.PlainExport;
import pl.taryfik.io.meter.series.Gaps;
import pl.taryfik.ui.common.Context;

/** The case's meter data, and what can be done with them. */
final class ProfileViewModel {
    private final Context context;
    private final BackgroundTask task;

    private final ObjectProperty<Optional<MeterData>> data = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Notice>> status = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable MeterData unfilled;
    private @Nullable MeterData filled;

    ProfileViewModel(Context context) {
        this.context = context;
        this.task = context.workspace().newTask();
        context.onRelease(task::cancel);
        context.watch(
                () -> {
                    Optional<MeterData> now =
                            Optional.ofNullable(context.model().sheet().meter());
                    if (!now.equals(data.get())) {
                        task.cancel();
                        status.set(Optional.empty());
                        data.set(now);
                    }
                },
                context.model().sheetProperty());
    }

    ReadOnlyObjectProperty<Optional<MeterData>> data() {
        return data;
    }

    /** The outcome of the last export. */
    ReadOnlyObjectProperty<Optional<Notice>> status() {
        return status;
    }

    boolean hasGaps() {
        return data.get().filter(each -> Gaps.missing(each.consumption()) > 0).isPresent();
    }

    boolean canUnfill() {
        return data.get().filter(each -> each.equals(filled)).isPresent();
    }

    /** Fills the gaps, or takes the filling back. */
    void toggleFilling() {
        if (canUnfill()) {
            put(requireNonNull(unfilled));
            return;
        }
        MeterData before = data.get().orElseThrow();
        task.run(
                () -> Gaps.filled(before),
                after -> {
                    unfilled = before;
                    filled = after;
                    put(after);
                },
                this::tell);
    }

    void export(Path file) {
        MeterData written = data.get().orElseThrow();
        task.write(
                () -> {
                    // A meter file in the plain layout would pass for an earlier download.
                    PlainExport.at(file).sparing(context.workspace().importedFiles());
                    PlainExport.write(written, file);
                    return Notice.info(
                            "importing.exported", file.toAbsolutePath().toString());
                },
                notice -> status.set(Optional.of(notice)),
                this::tell);
    }

    private void tell(InputException fault) {
        status.set(Optional.of(new Notice(Notice.Level.WARNING, fault.reason())));
    }

    /** Keeps the period that the user has typed. */
    private void put(MeterData changed) {
        context.model().edit(sheet -> sheet.withMeter(changed).with(sheet.values()));
    }
}
