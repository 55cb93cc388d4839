package pl.taryfik.ui.contract;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.input.Question;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.Offers;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.QuestionRows;
import pl.taryfik.ui.common.Workspace;

/** The open case's questions, and what else changes when a tariff or a group is picked. */
final class CaseFormViewModel implements QuestionRows.Host {
    private final CaseModel model;
    private final Texts texts;
    private final Workspace workspace;

    CaseFormViewModel(Context context) {
        this.model = context.model();
        this.texts = context.texts();
        this.workspace = context.workspace();
    }

    List<Question> questions(Section section) {
        return form().answers().questions().stream()
                .filter(question -> question.input().section().equals(section))
                .toList();
    }

    boolean needsAttention(Question question) {
        String key = question.input().key();
        return fault(key).isPresent() || query(key).isPresent();
    }

    @Override
    public void type(Input<?> input, String text) {
        boolean usual = model.sheet().get(input).isEmpty()
                && input.fallback() instanceof Identified constant
                && constant.id().equals(text);
        if (usual || text.equals(model.sheet().get(input))) {
            return;
        }
        model.edit(sheet -> model.memory().picks().pick(model.library(), sheet, input, text));
    }

    @Override
    public void mend(Query.Mend mend) {
        model.edit(sheet -> sheet.mended(mend));
    }

    @Override
    public Optional<InputException> fault(String key) {
        return model.fault(key);
    }

    @Override
    public Optional<Query> query(String key) {
        return Optional.ofNullable(form().answers().queries().get(key));
    }

    /** The same days in the tariff's first year, offered while the typed period lies wholly outside its validity. */
    Optional<DateRange> periodInValidity() {
        Contract contract = form().outline();
        DateRange period = form().period();
        if (contract == null || period == null) {
            return Optional.empty();
        }
        LocalDate from = period.from();
        TariffChain chain = contract.leading();
        if (Stream.of(from, period.to())
                .anyMatch(day -> chain.on(day).validity().includes(day))) {
            return Optional.empty();
        }
        LocalDate first = chain.chosen().validity().from();
        int years = first.getYear()
                - from.getYear()
                + (from.withYear(first.getYear()).isBefore(first) ? 1 : 0);
        return Optional.of(new DateRange(from.plusYears(years), period.to().plusYears(years)));
    }

    void movePeriod() {
        periodInValidity()
                .ifPresent(period -> model.apply(Map.of(
                        UsageInputs.FROM.id(), texts.of(period.from()), UsageInputs.TO.id(), texts.of(period.to()))));
    }

    /** A chosen tariff that ends, with no successor, before the period does; an estimate without dates is for today. */
    Optional<Tariff> outlived() {
        Contract contract = form().outline();
        DateRange period = form().period();
        if (contract == null || period == null) {
            return Optional.empty();
        }
        boolean undated =
                model.sheet().mode() == UsageMode.ESTIMATE && !model.sheet().has(UsageInputs.ESTIMATE_TO);
        LocalDate last = undated ? workspace.today() : period.to();
        return contract.halves().stream()
                .map(half -> requireNonNull(contract.half(half)).on(last))
                .filter(tariff -> tariff.validity().nearest(last).isBefore(last))
                .findFirst();
    }

    /** What a link says of the firms' decisions, and the ids that it puts in the case. */
    record Pinning(String text, Map<String, String> changes) {}

    /** Names the decisions that the dates have picked and offers to pin them, or else offers to unpin. */
    Optional<Pinning> pinning() {
        Catalog catalog = model.library().catalog();
        Offers offers = model.library().offers(model.sheet());
        Map<String, String> pins = new HashMap<>();
        Map<String, String> firms = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (Input<?> half : List.of(TariffInputs.DISTRIBUTION, TariffInputs.SALE)) {
            String id = model.sheet().get(half);
            Tariff tariff = offers.tariff(id).orElse(null);
            if (tariff != null && catalog.firm(id).isPresent()) {
                pins.put(half.id(), tariff.id());
                names.add(tariff.name());
            } else if (tariff != null) {
                catalog.firmOf(tariff).ifPresent(firm -> firms.put(half.id(), firm.id()));
            }
        }
        if (!firms.isEmpty()) {
            return Optional.of(new Pinning(texts.get("form.pinned"), firms));
        }
        Contract contract = form().outline();
        boolean split = contract != null
                && form().period() != null
                && contract.halves().stream()
                        .anyMatch(half ->
                                requireNonNull(contract.half(half)).used().size() > 1);
        return pins.isEmpty()
                ? Optional.empty()
                : Optional.of(new Pinning(texts.get(split ? "form.decisions-split" : "form.decisions", names), pins));
    }

    private BillForm form() {
        return model.evaluation().form();
    }
}
