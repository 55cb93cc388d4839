package pl.taryfik.ui.contract;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Question;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.ProsumerInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.QuestionRows;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.prices.PriceImport;
import pl.taryfik.ui.prices.PricePane;
import pl.taryfik.ui.usage.MeterImport;
import pl.taryfik.ui.usage.ProfilePane;

/** The form on the left: the questions that the chosen rates ask, section by section. */
public final class CaseFormView extends VBox {
    private static final double LABEL_WIDTH = 122;

    private final Context context;
    private final MeterImport meters;
    private final PriceImport prices;
    private final CaseFormViewModel viewModel;
    private final QuestionRows rows;
    private final Hyperlink movePeriod;
    private final Hyperlink expired = Widgets.link("", () -> {});
    private final Hyperlink pin = Widgets.link("", () -> {});
    private @Nullable Node profilePane;
    private @Nullable Node pricePane;
    private @Nullable Node dynamicPane;

    public CaseFormView(Context context, MeterImport meters, PriceImport prices) {
        this.meters = meters;
        this.prices = prices;
        this.context = context;
        this.viewModel = new CaseFormViewModel(context);
        this.rows = new QuestionRows(context.texts(), LABEL_WIDTH, "", viewModel);
        this.movePeriod = Widgets.link("", viewModel::movePeriod);
        pin.setId("pin");
        pin.getStyleClass().add(Styles.TEXT_SMALL);
        // The lists hold the decisions too, so the keyboard needs no stop here.
        pin.setFocusTraversable(false);
        getStyleClass().add("case-form");
        Section.FORM.stream()
                .filter(section -> !section.folded())
                .map(this::open)
                .forEach(getChildren()::add);
        getChildren().add(heading(context.text("form.more")));
        Section.FORM.stream().filter(Section::folded).map(this::folded).forEach(getChildren()::add);
    }

    private Label heading(String text) {
        return Widgets.label(text.toUpperCase(context.texts().language().locale()), "section-title");
    }

    private Node open(Section section) {
        VBox body = new VBox(6);
        VBox whole = new VBox(6, heading(context.text("form.section." + section.id())), body);
        watch(() -> {
            List<Question> questions = viewModel.questions(section);
            Widgets.keepOnly(body, rows.of(questions, this::beneath));
            Widgets.show(whole, !questions.isEmpty());
        });
        return whole;
    }

    private Node folded(Section section) {
        VBox body = new VBox(6);
        TitledPane pane = new TitledPane("", body);
        pane.setId("section-" + section.id());
        pane.setAnimated(false);
        pane.setExpanded(false);
        Runnable update = () -> {
            List<Question> questions = viewModel.questions(section);
            // The count tells that a folded section hides something.
            long filled =
                    questions.stream().filter(each -> !each.text().isBlank()).count();
            pane.setText(context.text("form.section." + section.id()) + (filled == 0 ? "" : " (" + filled + ")"));
            pane.setExpanded(pane.isExpanded() || questions.stream().anyMatch(viewModel::needsAttention));
            Widgets.show(pane, !questions.isEmpty());
            Widgets.keepOnly(body, pane.isExpanded() ? rows.of(questions, this::beneath) : List.of());
        };
        watch(update);
        pane.expandedProperty().addListener((property, before, after) -> update.run());
        return pane;
    }

    private void watch(Runnable update) {
        context.watch(
                update, context.model().evaluationProperty(), context.model().analysisFaultsProperty());
    }

    private List<Node> beneath(Input<?> input) {
        if (input.equals(UsageInputs.USAGE) && context.model().sheet().mode() == UsageMode.PROFILE) {
            profilePane = profilePane == null ? new ProfilePane(context, meters) : profilePane;
            return List.of(profilePane);
        } else if (input.equals(ProsumerInputs.PROSUMER)
                && context.model().sheet().get(input).equals(Scheme.RCE.id())) {
            pricePane = pricePane == null ? new PricePane(context, prices) : pricePane;
            return List.of(pricePane);
        } else if (input.equals(PriceInputs.PRICES_GROSS) && input.section().equals(Section.DYNAMIC)) {
            dynamicPane = dynamicPane == null ? new PricePane(context, prices) : dynamicPane;
            return List.of(dynamicPane);
        } else if (input.equals(UsageInputs.TO)) {
            Optional<DateRange> period = viewModel.periodInValidity();
            period.ifPresent(days -> movePeriod.setText(context.text("form.move-period", days)));
            return period.isPresent() ? List.of(movePeriod) : List.of();
        } else if (input.equals(TariffInputs.SALE)) {
            Optional<CaseFormViewModel.Pinning> pinning = viewModel.pinning();
            pinning.ifPresent(offer -> {
                pin.setText(offer.text());
                pin.setOnAction(event -> context.model().apply(offer.changes()));
            });
            return pinning.isPresent() ? List.of(pin) : List.of();
        } else if (input.equals(TariffInputs.GROUP)) {
            Optional<Tariff> tariff = viewModel.outlived();
            tariff.ifPresent(ended -> {
                expired.setText(context.text(
                        "form.expired",
                        ended.name(),
                        requireNonNull(ended.validity().to())));
                expired.setOnAction(event -> context.workspace().copyTariff(ended.id()));
            });
            return tariff.isPresent() ? List.of(expired) : List.of();
        }
        return List.of();
    }
}
