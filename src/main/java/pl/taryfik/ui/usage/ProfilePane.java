package pl.taryfik.ui.usage;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.io.meter.MeterReport;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.NoticeList;
import pl.taryfik.ui.common.Popups;
import pl.taryfik.ui.common.Widgets;

/** The part of the case's form that takes meter files and shows what was understood of them. */
public final class ProfilePane extends VBox {
    private final Context context;
    private final MeterImport meters;
    private final ProfileViewModel viewModel;
    private final Label hint;
    private final Label name = Widgets.label("", Styles.TEXT_MUTED, "legend");
    private final Label total = Widgets.paragraph("", "verdict");
    private final Label extent = Widgets.paragraph("", "legend");
    private final Label details = Widgets.paragraph("", Styles.TEXT_MUTED, "legend");
    private final VBox summary = new VBox(1, name, total, extent, details);
    private final NoticeList warnings;
    private final Hyperlink fill;
    private final Hyperlink remap;
    private final Button export;

    public ProfilePane(Context context, MeterImport meters) {
        super(6);
        this.context = context;
        this.meters = meters;
        this.viewModel = new ProfileViewModel(context);
        this.hint = Widgets.paragraph(context.text("importing.hint"), Styles.TEXT_MUTED);
        this.warnings = new NoticeList(context.texts(), 0);
        this.fill = Widgets.link("", viewModel::toggleFilling);
        this.remap = Widgets.link(context.text("importing.change-mapping"), () -> meters.remap(context, window()));
        this.export = Widgets.iconButton(context.text("importing.export"), Feather.DOWNLOAD, this::chooseTarget);
        Button open = Widgets.button(context.text("importing.open"), Feather.FOLDER, this::chooseFiles);
        Button paste = Widgets.button(
                context.text("importing.paste"), Feather.CLIPBOARD, () -> meters.paste(context, window()));
        NoticeList status = new NoticeList(context.texts(), 1);
        total.setId("profile-total");
        extent.setId("profile-extent");
        details.setId("profile-details");
        warnings.setId("profile-warnings");
        fill.setId("profile-fill");
        remap.setId("profile-remap");
        paste.setId("profile-paste");
        getStyleClass().add("panel");
        getChildren()
                .addAll(
                        hint,
                        summary,
                        warnings,
                        fill,
                        remap,
                        Widgets.row(open, paste, Widgets.spacer(), export),
                        status);
        context.watch(this::display, viewModel.data());
        context.watch(() -> status.display(viewModel.status().get().stream().toList()), viewModel.status());
    }

    private void display() {
        Optional<MeterReport> report = viewModel.data().get().map(MeterReport::new);
        Texts texts = context.texts();
        Widgets.show(hint, report.isEmpty());
        Widgets.show(summary, report.isPresent());
        Widgets.show(export, report.isPresent());
        Widgets.show(remap, meters.canRemap(context.model()));
        Widgets.say(
                fill,
                viewModel.canUnfill()
                        ? texts.get("importing.unfill")
                        : viewModel.hasGaps() ? texts.get("importing.fill") : "");
        warnings.display(report.map(MeterReport::warnings).orElse(List.of()));
        report.ifPresent(found -> {
            name.setText(found.data().name());
            total.setText(texts.of(found.total()));
            extent.setText(texts.of(found.extent()));
            details.setText(found.details().stream().map(texts::of).collect(Collectors.joining(" ")));
        });
    }

    private void chooseFiles() {
        FileChooser chooser = Popups.chooser(
                context.text("importing.title"),
                null,
                Popups.meterFilter(context.text("importing.title")),
                Popups.filter(context.text("importing.all-files"), ""));
        List<File> files = chooser.showOpenMultipleDialog(window());
        if (files != null) {
            meters.open(context, window(), files.stream().map(File::toPath).toList());
        }
    }

    private void chooseTarget() {
        FileChooser chooser = Popups.chooser(context.text("importing.export"), null, Popups.filter("CSV", ".csv"));
        chooser.setInitialFileName(context.text("importing.export-name"));
        File file = chooser.showSaveDialog(window());
        if (file != null) {
            viewModel.export(file.toPath());
        }
    }

    private Window window() {
        return getScene().getWindow();
    }
}
