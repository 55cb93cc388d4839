package pl.taryfik.ui.invoice;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.ui.common.Analysis;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Evaluation;
import pl.taryfik.ui.common.LabelGrid;
import pl.taryfik.ui.common.StaleBanner;
import pl.taryfik.ui.common.Widgets;

/** Why a bill differs from one set aside: a sentence, a waterfall and its figures. */
final class ChangeView extends StackPane {
    ChangeView(Context context) {
        ChangeViewModel viewModel = new ChangeViewModel(context);
        Label verdict = Widgets.paragraph("", "verdict");
        verdict.setId("change-verdict");
        Label help = Widgets.paragraph(context.text("change.help"));
        Label laws = Widgets.paragraph("");
        laws.setId("change-laws");
        Button setAside = Widgets.button(context.text("change.set-aside"), Feather.BOOKMARK, viewModel::setAside);
        setAside.setId("set-aside");
        Button swap = Widgets.button(context.text("change.edit-other"), Feather.EDIT_2, viewModel::swap);
        swap.setId("edit-other");
        Button forget = Widgets.button(context.text("change.forget"), Feather.X, viewModel::forget);
        VBox answer = Widgets.card("", verdict, laws, help, Widgets.row(setAside, swap, forget));
        answer.getStyleClass().add("accented");
        Waterfall waterfall = new Waterfall(context);
        LabelGrid table = new LabelGrid();
        VBox result = new VBox(10, waterfall, table);
        StaleBanner stale = new StaleBanner(context, result);
        getChildren().add(Widgets.scrolling(Widgets.page(stale, answer, result)));
        Analysis<Optional<ChangeViewModel.Result>> analysis = viewModel.analysis();
        Runnable showState = () -> {
            Evaluation evaluation = context.model().evaluation();
            boolean kept = evaluation.sheet().earlier() != null;
            Optional<ChangeViewModel.Result> shown =
                    analysis.result().flatMap(inner -> inner).filter(any -> kept);
            stale.display(analysis, shown.isPresent());
            setAside.setDisable(evaluation.fault() != null);
            Widgets.show(setAside, !kept);
            Widgets.show(swap, kept);
            swap.setText(shown.filter(any -> analysis.fault() == null)
                    .map(viewModel::swapLabel)
                    .orElse(context.text("change.edit-other")));
            Widgets.show(forget, kept);
            Widgets.show(help, !kept);
            verdict.setText(shown.map(viewModel::verdict).orElse(context.text("change.title")));
            Widgets.say(laws, shown.map(viewModel::laws).orElse(""));
            verdict.setOpacity(result.getOpacity());
        };
        analysis.watch(
                showState,
                found -> found.ifPresent(each -> {
                    waterfall.display(each.change());
                    table.display(viewModel.table(each), -1);
                }));
    }
}
