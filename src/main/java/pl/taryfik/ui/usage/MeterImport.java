package pl.taryfik.ui.usage;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.Clipboard;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.meter.table.MeterSource;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.export.ImportedFiles;

/** Brings meter files or pasted cells into the open case, showing progress, questions and faults by itself. */
public final class MeterImport {
    /** The last import of a case that went through the column mapper, so that its mapping can be changed. */
    private record Mapped(List<MeterSource> sources, LoadProfile consumption) {}

    private static final class Memory {
        @Nullable
        Mapped last;
    }

    private MeterImport() {}

    /** Returns at once; the case changes only if every file could be read. */
    public static void open(Context context, Window owner, List<Path> files) {
        if (!files.isEmpty()) {
            ImportedFiles.note(files);
            begin(context, owner, files.stream().map(MeterSource::of).toList(), false)
                    .start();
        }
    }

    /** Takes cells copied in a spreadsheet, or files copied in a file manager. */
    public static void paste(Context context, Window owner) {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        String cells = requireNonNullElse(clipboard.getString(), "");
        if (clipboard.hasFiles() && !clipboard.getFiles().isEmpty()) {
            open(context, owner, clipboard.getFiles().stream().map(File::toPath).toList());
        } else if (cells.isBlank()) {
            begin(context, owner, List.of(), false).fail(context.text("importing.nothing-to-paste"));
        } else {
            begin(context, owner, List.of(MeterSource.pasted(context.text("importing.pasted"), cells)), false)
                    .start();
        }
    }

    static boolean canRemap(CaseModel model) {
        Mapped last = memory(model).last;
        MeterData data = model.sheet().meter();
        return last != null && data != null && last.consumption().equals(data.consumption());
    }

    private static Memory memory(CaseModel model) {
        return model.kept(Memory.class, Memory::new);
    }

    static void remap(Context context, Window owner) {
        begin(context, owner, requireNonNull(memory(context.model()).last).sources(), true)
                .start();
    }

    private static ImportModel begin(Context context, Window owner, List<MeterSource> sources, boolean askAgain) {
        ImportModel model = new ImportModel(context, sources, askAgain, result -> {
            memory(context.model()).last = result.mappings().isEmpty()
                    ? null
                    : new Mapped(sources, result.data().consumption());
            context.model().edit(sheet -> sheet.withMeter(result.data()));
        });
        new ImportWindow(
                        context.workspace(),
                        owner,
                        model,
                        () -> begin(context, owner, sources, true).start())
                .follow();
        return model;
    }
}
