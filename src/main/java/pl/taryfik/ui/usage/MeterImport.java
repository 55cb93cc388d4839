package pl.taryfik.ui.usage;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;
import pl.taryfik.io.meter.MeterFiles;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.table.MeterSource;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.prices.PriceImport;

/** Brings meter files or pasted cells into the open case, showing progress, questions and faults by itself. */
public final class MeterImport {
    /** The last import of a case, so that the way it was read can be changed. */
    private record Done(
            List<MeterSource> sources, @Nullable MeterData loaded, MeterFiles.Result result, Mapping forAll) {}

    private final PriceImport prices;
    private @Nullable Done last;

    public MeterImport(CaseModel model, PriceImport prices) {
        this.prices = prices;
        model.onCaseClosed(() -> last = null);
    }

    /** Returns at once; the case changes only if every file could be read. */
    public void open(Context context, Window owner, List<Path> files) {
        if (!files.isEmpty()) {
            context.workspace().importedFiles().addAll(files);
            prices.sort(
                    files,
                    meterFiles -> begin(
                                    context,
                                    owner,
                                    meterFiles.stream().map(MeterSource::of).toList())
                            .start());
        }
    }

    /** Takes cells copied in a spreadsheet, or files copied in a file manager. */
    public void paste(Context context, Window owner) {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        String cells = requireNonNullElse(clipboard.getString(), "");
        if (clipboard.hasFiles() && !clipboard.getFiles().isEmpty()) {
            open(context, owner, clipboard.getFiles().stream().map(File::toPath).toList());
        } else if (cells.isBlank()) {
            begin(context, owner, List.of()).fail(context.text("importing.nothing-to-paste"));
        } else {
            begin(context, owner, List.of(MeterSource.pasted(context.text("importing.pasted"), cells)))
                    .start();
        }
    }

    boolean canRemap(CaseModel model) {

        MeterData data = model.sheet().meter();
        return last != null
                && data != null
                && last.result().data().consumption().equals(data.consumption());
    }

    void remap(Context context, Window owner) {
        Done done = requireNonNull(last);
        begin(context, owner, done.sources(), done.loaded(), true).reopen(done.result(), done.forAll());
    }

    private ImportModel begin(Context context, Window owner, List<MeterSource> sources) {
        return begin(context, owner, sources, context.model().sheet().meter(), false);
    }

    private ImportModel begin(
            Context context, Window owner, List<MeterSource> sources, @Nullable MeterData loaded, boolean askAgain) {
        int caseNumber = context.model().caseNumberProperty().get();
        ImportModel model = new ImportModel(context, sources, loaded, askAgain, (result, forAll) -> {
            // A slow file must not land in the next customer's case.
            if (context.model().caseNumberProperty().get() == caseNumber) {
                MeterData data = result.data();
                boolean joined = loaded != null
                        && data.export() != null
                        && loaded.consumption().equals(data.consumption());
                last = new Done(sources, joined ? loaded : null, result, forAll);
                // The import is the same, so the period typed for it still holds.
                context.model()
                        .edit(sheet -> joined
                                ? sheet.withMeter(data)
                                        .with(sheet.values())
                                        .with(UsageInputs.USAGE, UsageMode.PROFILE.id())
                                : sheet.withMeter(data));
                // Until then the form has no place for the file.
                if (context.model().evaluation().form().outline() == null) {
                    context.workspace().outcome().set(Optional.of(Message.of("importing.awaits-group")));
                }
            }
        });
        new ImportWindow(
                        context.workspace(),
                        owner,
                        model,
                        () -> begin(context, owner, sources, loaded, true).start())
                .follow();
        return model;
    }
}
