package pl.taryfik.ui.tariffs;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.layout.StackPane;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.ui.common.Context;

/** The browser, or the editor while there is a draft. */
public final class TariffsView extends StackPane {
    private final Context context;
    private final TariffsViewModel viewModel;
    private final TariffBrowser browser;
    private final ObjectProperty<Optional<TariffEditor>> editor = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanBinding browsing;

    public TariffsView(Context context, TariffsState state) {
        this.context = context;
        this.viewModel = new TariffsViewModel(context.workspace(), context.texts(), state);
        this.browsing = editor.isEqualTo(Optional.empty());
        this.browser = new TariffBrowser(context.shownWhile(browsing), viewModel);
        getStylesheets()
                .add(requireNonNull(TariffsView.class.getResource("tariff-page.css"))
                        .toExternalForm());
        getChildren().add(browser);
        context.watch(this::showPage, viewModel.state().draft);
        context.watch(() -> editor.get().ifPresent(TariffEditor::showCards), viewModel.state().filter);
        context.watch(() -> editor.get().ifPresent(TariffEditor::update), viewModel.state().outcome);
        context.watch(this::takeRequest, context.workspace().tariffToCopy());
    }

    private void showPage() {
        Optional<TariffDraft> draft = viewModel.state().draft.get();
        if (draft.isPresent() && editor.get().isEmpty()) {
            TariffEditor form = new TariffEditor(context, viewModel, draft.get());
            editor.set(Optional.of(form));
            getChildren().setAll(form);
            // A scroll pane's content joins the scene only with its skin.
            form.applyCss();
            form.focus();
        } else if (draft.isEmpty() && editor.get().isPresent()) {
            editor.set(Optional.empty());
            getChildren().setAll(browser);
            browser.focus();
        }
    }

    private void takeRequest() {
        StringProperty request = context.workspace().tariffToCopy();
        Optional<Tariff> wanted = viewModel.catalog().find(request.get());
        request.set("");
        // Later, since a view that is still being built has no window to ask in.
        wanted.ifPresent(tariff -> Platform.runLater(() -> {
            if (TariffParts.mayDropDraft(this, viewModel.state(), context.texts())) {
                viewModel.draftSuccessor(tariff);
            }
        }));
    }
}
