package pl.taryfik.ui.contract;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.input.Question;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.QuestionRows;

/** The open case's questions, and what else changes when a tariff or a group is picked. */
final class CaseFormViewModel implements QuestionRows.Host {
    private final CaseModel model;
    private final Texts texts;

    CaseFormViewModel(Context context) {
        this.model = context.model();
        this.texts = context.texts();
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
    public void type(Input input, String text) {
        boolean usual = model.sheet().get(input).isEmpty()
                && input.fallback() instanceof Identified constant
                && constant.id().equals(text);
        if (usual || text.equals(model.sheet().get(input))) {
            return;
        }
        model.edit(sheet -> model.picks().pick(model.library(), sheet, input, text));
    }

    @Override
    public void mend(Query.Mend mend) {
        model.edit(sheet -> sheet.mended(mend));
    }

    @Override
    public Optional<Message> fault(String key) {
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

    /** A chosen tariff that ends, with no successor, before the period does. */
    Optional<Tariff> outlived() {
        Contract contract = form().outline();
        DateRange period = form().period();
        if (contract == null || period == null) {
            return Optional.empty();
        }
        return contract.halves().stream()
                .map(half -> requireNonNull(contract.half(half)).on(period.to()))
                .filter(tariff -> tariff.validity().nearest(period.to()).isBefore(period.to()))
                .findFirst();
    }

    private BillForm form() {
        return model.evaluation().form();
    }
}
