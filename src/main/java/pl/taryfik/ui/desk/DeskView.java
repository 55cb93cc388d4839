package pl.taryfik.ui.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.cases.desk.Quote;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.QuestionRows;
import pl.taryfik.ui.common.Widgets;

/** The Service desk tab: a row of forms, and the open one's questions beside its answer. */
public final class DeskView extends BorderPane {
    private static final double SIDE_BY_SIDE = 720;
    private static final double FORM_SHARE = 0.47;
    private static final double LABEL_WIDTH = 165;

    private final DeskViewModel viewModel;
    private final Texts texts;
    private final FlowPane switches = new FlowPane(4, 4);
    private final ToggleGroup group = new ToggleGroup();
    private final Label remark = Widgets.paragraph("");
    private final FlowPane documents = new FlowPane(6, 6);
    private final MenuButton older = new MenuButton();
    private final Label ended = Widgets.paragraph("", "doubt", "desk-ended");
    private final VBox offer = Widgets.card("", remark, documents);
    private final Label summary = Widgets.paragraph("", "desk-summary");
    private final QuestionRows rows;
    private final VBox questions = new VBox(6);
    private final Hyperlink clear;
    private final AnswerPane answer;
    private final VBox formColumn;
    private final VBox answerColumn = Widgets.page();
    private final ScrollPane formScroll;
    private final ScrollPane answerScroll = Widgets.scrolling(answerColumn);
    private List<Choice> shownForms = List.of();
    private String shownForm = "";

    public DeskView(Context context, MarketPriceMemory marketPrices) {
        this.viewModel = new DeskViewModel(context, marketPrices);
        this.texts = context.texts();
        this.rows = new QuestionRows(texts, LABEL_WIDTH, "desk-", viewModel);
        this.clear = Widgets.link(texts.get("desk.clear"), viewModel::clear);
        this.answer = new AnswerPane(viewModel, context);
        this.formColumn = Widgets.page(questions, offer);
        this.formScroll = Widgets.scrolling(formColumn);
        getStylesheets()
                .add(Objects.requireNonNull(DeskView.class.getResource("service-desk.css"))
                        .toExternalForm());
        clear.setId("desk-clear");
        remark.setId("desk-remark");
        ended.setId("desk-ended");
        older.setId("desk-older");
        older.setText(texts.get("desk.older"));
        offer.getStyleClass().add("accented");
        switches.getStyleClass().add("desk-forms");
        answerColumn.getChildren().add(answer);
        // Arrow keys move the selection without firing the button.
        group.selectedToggleProperty().addListener((property, before, after) -> {
            if (after != null && !after.getUserData().equals(shownForm)) {
                viewModel.open((String) after.getUserData());
            }
        });
        setTop(new VBox(switches, ended));
        setCenter(new HBox(formScroll, answerScroll));
        formScroll.setMinWidth(0);
        answerScroll.setPrefWidth(0);
        HBox.setHgrow(answerScroll, Priority.ALWAYS);
        widthProperty().addListener((property, before, width) -> arrange(width.doubleValue()));
        context.watch(
                () -> display(viewModel.stateProperty().get()),
                viewModel.stateProperty(),
                context.model().evaluationProperty());
    }

    /** A narrow tab puts the answer under the questions, where it cannot move them, and keeps the amount in sight. */
    private void arrange(double width) {
        boolean wide = width >= SIDE_BY_SIDE;
        formScroll.setMinWidth(wide ? width * FORM_SHARE : 0);
        formScroll.setPrefWidth(wide ? width * FORM_SHARE : width);
        Widgets.show(answerScroll, wide);
        setBottom(wide ? null : summary);
        answerColumn.getChildren().retainAll(wide ? List.of(answer) : List.of());
        Widgets.keepOnly(formColumn, wide ? List.of(questions, offer) : List.of(offer, questions, answer));
        Widgets.keepOnly(answerColumn, wide ? List.of(answer) : List.of());
    }

    private void display(DeskViewModel.State state) {
        String form = state.form() == null ? "" : state.form().id();
        if (!form.equals(shownForm)) {
            shownForm = form;
            formScroll.setVvalue(0);
            answerScroll.setVvalue(0);
        }
        if (!state.forms().equals(shownForms)) {
            shownForms = state.forms();
            group.getToggles().clear();
            switches.getChildren()
                    .setAll(shownForms.stream().map(this::switchTo).toList());
        }
        group.getToggles().stream()
                .filter(toggle -> toggle.getUserData().equals(shownForm))
                .findFirst()
                .ifPresent(group::selectToggle);
        remark.setText(state.remark());
        Widgets.show(offer, !state.remark().isEmpty());
        Widgets.show(documents, !state.documents().isEmpty());
        if (older.getItems().size() != state.older().size()) {
            older.getItems()
                    .setAll(state.older().stream().map(this::documentItem).toList());
            documents
                    .getChildren()
                    .setAll(state.documents().stream().map(this::documentButton).toList());
            documents.getChildren().add(older);
        }
        Widgets.say(ended, state.ended());
        Widgets.say(
                summary,
                state.answer() instanceof Quote quote
                        ? texts.get(
                                "desk.labelled",
                                quote.fee().title(),
                                quote.fee().net())
                        : "");
        List<Node> nodes = new ArrayList<>(rows.of(state.questions(), input -> List.of()));
        if (!nodes.isEmpty()) {
            nodes.add(clear);
        }
        Widgets.keepOnly(questions, nodes);
        answer.display(state.answer());
    }

    private ToggleButton switchTo(Choice form) {
        ToggleButton button = new ToggleButton(form.label());
        button.setId("desk-form-" + form.value());
        button.setUserData(form.value());
        button.setToggleGroup(group);
        button.setOnAction(event -> button.setSelected(true));
        return button;
    }

    private void use(Choice document) {
        viewModel.useDocument(document.value());
        // The button goes with the offer, so the focus needs another place.
        switches.getChildren().get(0).requestFocus();
    }

    private MenuItem documentItem(Choice document) {
        MenuItem item = new MenuItem(document.label());
        item.setId("desk-use-" + document.value());
        item.setOnAction(event -> use(document));
        return item;
    }

    private Button documentButton(Choice document) {
        Button button = Widgets.button(document.label(), Feather.BOOK_OPEN, () -> use(document));
        button.setId("desk-use-" + document.value());
        button.setAccessibleText(texts.get("desk.use", document.label()));
        return button;
    }
}
