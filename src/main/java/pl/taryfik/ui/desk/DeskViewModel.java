package pl.taryfik.ui.desk;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.TariffPicks;
import pl.taryfik.cases.desk.Answer;
import pl.taryfik.cases.desk.Desk;
import pl.taryfik.cases.desk.FilledForm;
import pl.taryfik.cases.desk.Quote;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.input.Question;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.cases.topics.DynamicInputs;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.QuestionRows;
import pl.taryfik.ui.common.Workspace;

/** The desk's forms for the case's tariffs: which are offered, what is typed in each, and what the open one gives. */
final class DeskViewModel implements QuestionRows.Host {
    /**
     * The tab as it should look.
     *
     * @param form null where the case has no tariff
     * @param documents the current tariffs to offer where the case's own have only the first form
     * @param older those of earlier years
     * @param remark why the tab offers less than it can; may be empty
     * @param ended says that the rules in use have run out; may be empty
     */
    record State(
            List<Choice> forms,
            @Nullable FilledForm form,
            List<Choice> documents,
            List<Choice> older,
            String remark,
            String ended) {
        Answer answer() {
            return form == null ? Answer.Waiting.on("desk.no-tariff") : form.answer();
        }

        /** VAT is asked about beside the amount. */
        List<Question> questions() {
            return Stream.ofNullable(form)
                    .flatMap(open -> open.answers().questions().stream())
                    .filter(question -> !question.input().equals(Quote.VAT))
                    .toList();
        }
    }

    private final CaseModel model;
    private final Texts texts;
    private final Workspace workspace;
    private final MarketPriceMemory marketPrices;

    private final ObjectProperty<State> state = new SimpleObjectProperty<>();

    DeskViewModel(Context context, MarketPriceMemory marketPrices) {
        this.marketPrices = marketPrices;
        this.model = context.model();
        this.texts = context.texts();
        this.workspace = context.workspace();

        context.watchCase(evaluation -> refresh());
    }

    ReadOnlyObjectProperty<State> stateProperty() {
        return state;
    }

    void open(String form) {
        model.memory().setDeskForm(form);
        refresh();
        recallMarketPrice();
    }

    @Override
    public void type(Input<?> input, String text) {
        change(form -> form.with(Map.of(input.key(), text)));
        recallMarketPrice();
    }

    @Override
    public void mend(Query.Mend mend) {
        change(form -> form.with(mend.changes()));
    }

    @Override
    public Optional<InputException> fault(String key) {
        return form().map(form -> form.answers().faults().get(key));
    }

    @Override
    public Optional<Query> query(String key) {
        return form().map(form -> form.answers().queries().get(key));
    }

    void clear() {
        change(FilledForm::cleared);
    }

    /** Only a departure from the fee's own default is kept, so that it does not reach another kind of fee. */
    void setTaxed(Quote quote, boolean taxed) {
        type(Quote.VAT, taxed == quote.fee().taxed() ? "" : (taxed ? YesOrNo.YES : YesOrNo.NO).id());
    }

    void take(Map<String, String> change) {
        String group = change.get(TariffInputs.GROUP.id());
        model.edit(sheet -> (group == null ? sheet : TariffPicks.group(model.library(), sheet, group)).with(change));
    }

    boolean taken(Map<String, String> change) {
        return !change.isEmpty()
                && change.entrySet().stream()
                        .allMatch(field -> model.sheet().get(field.getKey()).equalsIgnoreCase(field.getValue()));
    }

    /** Takes the answer where it leaves no doubt. */
    @Override
    public void confirm() {
        if (state.get().answer() instanceof Answer.Listed listed) {
            take(listed.onEnter());
        }
    }

    /** The line on the bill whose place this amount has or would take. */
    Optional<ExtraLine> onBill(Quote quote) {
        return desk().onBill(quote);
    }

    void toggleOnBill(Quote quote) {
        model.edit(sheet -> desk().toggled(quote));
    }

    /** Picks a firm as the operator, or makes one document the whole contract, keeping the group where it has it. */
    void useDocument(String id) {
        if (model.library().catalog().firm(id).isPresent()) {
            model.edit(sheet -> model.memory().picks().distribution(model.library(), sheet, id));
            return;
        }
        Tariff tariff = model.library().catalog().find(id).orElseThrow();
        model.apply(Map.of(
                TariffInputs.DISTRIBUTION.id(),
                tariff.offers(Scope.DISTRIBUTION) ? id : "",
                TariffInputs.SALE.id(),
                tariff.offers(Scope.SALE) ? id : "",
                PriceInputs.OWN_PRICE.id(),
                "",
                DynamicInputs.SALE_MARGIN.id(),
                "",
                TariffInputs.GROUP.id(),
                tariff.findGroup(model.sheet().get(TariffInputs.GROUP))
                        .orElse(tariff.groups().get(0))
                        .id()));
    }

    private void recallMarketPrice() {
        form().flatMap(FilledForm::missingMarketPrice).ifPresent(marketPrices::recall);
    }

    private Optional<FilledForm> form() {
        return Optional.ofNullable(state.get().form());
    }

    private void change(Function<FilledForm, CaseSheet> edit) {
        form().ifPresent(form -> model.edit(sheet -> edit.apply(form)));
    }

    private Desk desk() {
        return new Desk(model.library(), model.sheet(), model.evaluation().form(), false);
    }

    private void refresh() {
        Desk desk = desk();
        List<String> forms = desk.forms(desk.tariffs());
        boolean bare = forms.size() <= 1;
        Catalog catalog = model.library().catalog();
        Map<Boolean, List<Choice>> documents = catalog.tariffs().stream()
                .filter(tariff -> bare && !desk.rules(tariff).equals(DeskRules.NONE))
                .sorted(Comparator.comparing(tariff -> tariff.validity().from()))
                .collect(Collectors.partitioningBy(
                        tariff -> desk.rules(tariff).current(),
                        Collectors.mapping(
                                tariff -> new Choice(
                                        catalog.firmOf(tariff).map(Firm::id).orElse(tariff.id()), tariff.name()),
                                Collectors.toList())));
        boolean sellerOnly = desk.tariffs().stream()
                .allMatch(tariff -> desk.rules(desk.withRules(tariff)).connection() == null);
        String remark = bare ? texts.get("desk.no-rules") : sellerOnly ? texts.get("desk.seller-only") : "";
        int open = Math.max(0, forms.indexOf(model.memory().deskForm()));
        state.set(new State(
                forms.stream()
                        .map(id -> new Choice(id, texts.of(FilledForm.name(id))))
                        .toList(),
                forms.isEmpty() ? null : desk.fill(forms.get(open)),
                requireNonNull(documents.get(true)),
                requireNonNull(documents.get(false)),
                open == 0 ? remark : "",
                ended(desk)));
    }

    /** A caller's last bill may be older than today's fees, so the case's own dates cannot tell this. */
    private String ended(Desk desk) {
        return desk.tariffs().stream()
                .map(desk::withRules)
                .filter(tariff -> desk.rules(tariff).current())
                .filter(tariff -> tariff.validity().nearest(workspace.today()).isBefore(workspace.today()))
                .map(tariff ->
                        texts.get("desk.ended", tariff.name(), tariff.validity().nearest(workspace.today())))
                .collect(Collectors.joining(" "));
    }
}
