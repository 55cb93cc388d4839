package pl.taryfik.ui.desk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.fees.Fee;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Statutes;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.TariffPicks;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.io.catalog.DeskFiles;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Context;

/** The desk's forms for the case's tariffs: which are offered, what is typed in each, and what the open one gives. */
final class DeskViewModel {
    private static final List<DeskForm> FORMS = List.of(
            new GroupForm(),
            new AreaForm(),
            new ConnectionForm(),
            new ServicesForm(),
            new RebateForm(),
            new IllegalUseForm(),
            new CorrectionForm(),
            new SettlementForm());

    /**
     * The tab as it should look.
     *
     * @param quote null unless the answer is an amount
     * @param documents the tariffs to offer where the case's own have no desk file
     * @param remark why the tab offers less than it can; may be empty
     */
    record State(
            List<Choice> forms,
            String form,
            List<Question> questions,
            Answer answer,
            @Nullable Quote quote,
            List<Choice> documents,
            String remark) {}

    private static final class Memory {
        private final Map<String, Map<String, String>> typed = new HashMap<>();
        private String form = "";
    }

    private final CaseModel model;
    private final Texts texts;
    private final Memory memory;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>();

    DeskViewModel(Context context) {
        this.model = context.model();
        this.texts = context.texts();
        this.memory = model.kept(Memory.class, Memory::new);
        context.watchCase(evaluation -> refresh());
    }

    ReadOnlyObjectProperty<State> stateProperty() {
        return state;
    }

    void open(String form) {
        memory.form = form;
        refresh();
    }

    void type(String key, String value) {
        typed(state.get().form()).put(key, value);
        refresh();
    }

    void clear() {
        typed(state.get().form()).clear();
        refresh();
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
    void confirm() {
        if (state.get().answer() instanceof Answer.Listed listed) {
            take(listed.onEnter());
        }
    }

    boolean onBill(Quote quote) {
        return model.sheet().extras().contains(quote.line());
    }

    /** Adds the amount to the bill, or takes it off again. */
    void toggleOnBill(Quote quote) {
        List<ExtraLine> lines = new ArrayList<>(model.sheet().extras());
        if (!lines.remove(quote.line())) {
            lines.add(quote.line());
        }
        model.edit(sheet -> sheet.withExtras(lines));
    }

    /** Makes one tariff the case's whole contract, keeping the group where the tariff has it. */
    void useDocument(String id) {
        Tariff tariff = model.library().catalog().find(id).orElseThrow();
        model.apply(Map.of(
                TariffInputs.DISTRIBUTION.id(),
                tariff.offers(Scope.DISTRIBUTION) ? id : "",
                TariffInputs.SALE.id(),
                tariff.offers(Scope.SALE) ? id : "",
                PriceInputs.OWN_PRICE.id(),
                "",
                TariffInputs.GROUP.id(),
                tariff.findGroup(model.sheet().get(TariffInputs.GROUP))
                        .orElse(tariff.groups().get(0))
                        .id()));
    }

    private Map<String, String> typed(String form) {
        return memory.typed.computeIfAbsent(form, key -> new HashMap<>());
    }

    private void refresh() {
        List<TariffDocument> chosen = TariffDocument.chosenIn(model.evaluation());
        List<DeskForm> forms = FORMS.stream()
                .filter(form -> chosen.stream().anyMatch(form::offeredBy))
                .toList();
        boolean bare = chosen.stream()
                .noneMatch(document -> DeskFiles.exist(document.tariff().id()));
        List<Choice> documents = model.library().catalog().tariffs().stream()
                .filter(tariff -> bare && DeskFiles.exist(tariff.id()))
                .sorted(Comparator.comparing(tariff -> tariff.validity().from()))
                .map(tariff -> new Choice(tariff.id(), tariff.name()))
                .toList();
        boolean sellerOnly =
                chosen.stream().allMatch(document -> document.rules().connection() == null);
        String remark = bare ? texts.get("desk.no-rules") : sellerOnly ? texts.get("desk.seller-only") : "";
        if (forms.isEmpty()) {
            state.set(
                    new State(List.of(), "", List.of(), Answer.Waiting.on("desk.no-tariff"), null, documents, remark));
            return;
        }
        DeskForm form = forms.stream()
                .filter(each -> each.id().equals(memory.form))
                .findFirst()
                .orElse(forms.get(0));
        Interview in = new Interview(texts, model.evaluation(), typed(form.id()));
        TariffDocument document = in.choice(
                "tariff",
                chosen.stream().filter(form::offeredBy).toList(),
                each -> new Choice(each.tariff().id(), each.tariff().name()),
                "");
        Answer answer = answer(in, form.ask(in, document));
        state.set(new State(
                forms.stream()
                        .map(each -> new Choice(each.id(), texts.get("desk.form." + each.id())))
                        .toList(),
                form.id(),
                in.questions(),
                answer,
                answer instanceof Answer.Priced priced ? quote(priced.fee(), document, form) : null,
                documents,
                form.equals(forms.get(0)) ? remark : ""));
    }

    private static Answer answer(Interview in, Supplier<Answer> result) {
        try {
            if (in.usable()) {
                return result.get();
            }
        } catch (InputException e) {
            in.fail(e);
            if (in.firstFault().isEmpty()) {
                return new Answer.Waiting(e.reason(), true);
            }
        }
        return in.firstFault()
                .map(question -> new Answer.Waiting(
                        Message.of("desk.labelled", question.shape().label(), question.fault()), true))
                .orElseGet(() -> Answer.Waiting.on("desk.missing", String.join("; ", in.missing())));
    }

    /** The key under which the user overrules a fee's VAT; it holds for the form's amounts that have the same default. */
    static String vatKey(Fee fee) {
        return "vat:" + fee.taxed();
    }

    private Quote quote(Fee fee, TariffDocument document, DeskForm form) {
        String own = typed(form.id()).get(vatKey(fee));
        Statutes statutes = model.library().catalog().statutes();
        BigDecimal percent = model.evaluation()
                .current()
                .map(result -> Objects.requireNonNullElse(
                        result.request().settings().vatPercent(),
                        statutes.vatOn(result.bill().period().to())))
                .orElse(statutes.vatOn(document.tariff().validity().from()));
        return new Quote(fee, document.tariff(), own == null ? fee.taxed() : Boolean.parseBoolean(own), percent);
    }
}
