package pl.taryfik.ui.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.io.settings.Preferences;
import pl.taryfik.io.settings.PreferencesFile;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.common.Workspace;

/** The one window: the case on the left and its consequences on the right, rebuilt when the language changes. */
public final class MainWindow {
    static final String NAME = "Taryfik";

    private final Stage stage;
    private final Workspace workspace;
    private final Scene scene = new Scene(new Pane(), WindowFrame.WIDTH, WindowFrame.HEIGHT);
    private final Prompts prompts;
    private final PreferencesFile preferences;
    private final DocumentModel document;
    private final WindowParts parts;
    private final FileOpener opener;
    private final UndoKeys undoKeys;
    private Context context;
    private List<Banner> priceBanners = List.of();
    private @Nullable CaseBody body;

    public MainWindow(Stage stage, Workspace workspace) {
        this(stage, workspace, new SystemPrompts(stage, workspace));
    }

    MainWindow(Stage stage, Workspace workspace, Prompts prompts) {
        this.stage = stage;
        this.workspace = workspace;
        this.context = new Context(workspace);
        this.prompts = prompts;
        this.preferences = new PreferencesFile(workspace.appFolder());
        this.parts = WindowParts.of(workspace);
        this.document = new DocumentModel(workspace, prompts, parts.marketPrices());
        this.opener = new FileOpener(
                stage,
                document,
                prompts,
                parts.invoices(),
                files -> parts.meters().open(context, stage, files));
        opener.invoices().start(opener);
        this.undoKeys = new UndoKeys(scene, workspace.model(), document.history());
        parts.prices().tell(this::tellOfPrices);
    }

    /** Loads the kept prices, and then opens the file that the program was started with, or else what a crash left. */
    void start(Optional<Path> argument) {
        parts.prices().loadKept(warnings -> document.start(argument, warnings));
    }

    /** In place of what the last import said. */
    private void tellOfPrices(List<Notice> notices) {
        document.banners().removeAll(priceBanners);
        priceBanners = notices.stream().map(notice -> new Banner(notice, null)).toList();
        priceBanners.forEach(document::tell);
    }

    DocumentModel document() {
        return document;
    }

    WindowParts parts() {
        return parts;
    }

    FileOpener opener() {
        return opener;
    }

    public void show() {
        show(null);
    }

    void show(Preferences.@Nullable Frame last) {
        applyTheme(workspace.dark().get());
        workspace.dark().addListener((property, before, dark) -> {
            applyTheme(dark);
            preferences.update(old -> old.withDark(dark));
        });
        workspace.language().addListener((property, before, language) -> {
            context.release();
            context = new Context(workspace);
            build();
            preferences.update(old -> old.withLanguage(language));
        });
        scene.getStylesheets()
                .addAll(
                        requireNonNull(Widgets.class.getResource("taryfik.css")).toExternalForm(),
                        requireNonNull(MainWindow.class.getResource("frame.css"))
                                .toExternalForm());
        opener.acceptDrops(scene);
        AltGrGuard.install();
        stage.setScene(scene);
        build();
        WindowFrame frame = new WindowFrame(stage);
        frame.restore(last);
        stage.setOnCloseRequest(event -> {
            // The draft first, since agreeing to close the case drops its autosave.
            event.consume();
            if (mayDropDraft()) {
                document.close(() -> {
                    preferences.update(old -> old.withFrame(frame.current()));
                    stage.hide();
                });
            }
        });
        stage.setOnHidden(event -> document.autosaver().close());
        stage.show();
    }

    private boolean mayDropDraft() {
        if (!parts.tariffs().draftTouched()) {
            return true;
        }
        workspace.page().set(Page.TARIFFS);
        return prompts.mayDiscard(Message.of("editor.ask-discard"));
    }

    static void applyTheme(boolean dark) {
        String sheet = (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS();
        if (!sheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
    }

    private void build() {
        // Calendars and JavaFX's own menus take their words from the default locale.
        Locale.setDefault(workspace.language().get().locale());

        HBox bar = new HBox(
                Widgets.growing(new Menus(context, stage, document, opener, parts.meters(), undoKeys)),
                exampleLabel(),
                status(),
                invoiceHint());
        bar.getStyleClass().add("top-bar");
        VBox root = new VBox(bar, new BannerList(context, document.banners()));
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.F6) {
                event.consume();
                requireNonNull(body).switchSide();
            }
        });
        // The old menus' shortcuts would otherwise outlive them.
        scene.setRoot(new Pane());
        scene.getAccelerators().clear();
        scene.setRoot(root);
        context.watch(() -> replaceBody(root), workspace.model().caseNumberProperty());
    }

    private void replaceBody(VBox root) {
        if (body != null) {
            body.release();
            root.getChildren().remove(body);
        }
        body = Widgets.growing(new CaseBody(workspace, parts));
        root.getChildren().add(body);
        if (stage.isShowing()) {
            // At once, since the clerk's next key may be waiting already.
            body.focusForm();
        } else {
            Platform.runLater(() -> requireNonNull(body).focusForm());
        }
    }

    private Node invoiceHint() {
        Hyperlink hint = Widgets.link(context.text("drop.hint"), opener.invoices()::choose);
        hint.setId("invoice-hint");
        hint.setGraphic(new FontIcon(Feather.UPLOAD));
        hint.setTooltip(Widgets.tooltip(context.text("drop.zone.help")));
        hint.setFocusTraversable(false);
        hint.setMinWidth(Region.USE_PREF_SIZE);
        HBox.setMargin(hint, new Insets(0, 0, 0, 24));
        return hint;
    }

    private Node exampleLabel() {
        Hyperlink leave = Widgets.link(context.text("shell.example.leave"), document::create);
        leave.setId("leave-example");
        leave.setFocusTraversable(false);
        HBox label = Widgets.row(Widgets.figure(context.text("shell.example"), "example-mark"), leave);
        context.watch(() -> Widgets.show(label, document.example().get()), document.example());
        return label;
    }

    /** Keeps the title and a word in the menu bar in step with the document. */
    private Label status() {
        Label status = Widgets.figure("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
        status.setId("save-status");
        context.watch(
                () -> {
                    boolean modified = document.modified().get();
                    Optional<String> name = document.file().get().map(DocumentModel::name);
                    stage.setTitle(name.map(text -> (modified ? "*" : "") + text + " — " + NAME)
                            .orElse(NAME));
                    status.setText(
                            modified
                                    ? context.text("shell.status.unsaved")
                                    : name.map(text -> context.text("shell.status.saved", text))
                                            .orElse(""));
                },
                document.file(),
                document.modified());
        return status;
    }
}
