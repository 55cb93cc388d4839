package pl.taryfik.ui.common;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.Topics;

/**
 * What a sheet gives.
 *
 * @param sheet its values that count
 * @param fault why there is no current bill; null where there is one
 * @param result the newest bill that could be computed, which is stale while there is a fault
 */
public record Evaluation(
        Library library,
        CaseSheet sheet,
        BillForm form,
        @Nullable InputException fault,
        @Nullable Result result) {

    /** A bill and what it was computed from. */
    public record Result(BillRequest request, Bill bill) {}

    static Evaluation of(Library library, CaseSheet typed, @Nullable Result previous) {
        BillForm form = library.form(typed);
        CaseSheet sheet = typed.retaining(form::asks);
        try {
            BillRequest request = form.request();
            return new Evaluation(library, sheet, form, null, new Result(request, library.bill(form, request)));
        } catch (InputException e) {
            return new Evaluation(library, sheet, form, Topics.located(e), previous);
        }
    }

    /** The result, unless it is stale. */
    public Optional<Result> current() {
        return fault == null ? Optional.ofNullable(result) : Optional.empty();
    }

    /** Why a field cannot be used. */
    Optional<InputException> faultAt(String key) {
        return Optional.ofNullable(form.answers().faults().get(key))
                .or(() ->
                        Optional.ofNullable(fault).filter(found -> found.field().equals(key)));
    }

    public CaseComparison comparison() {
        return new CaseComparison(library, sheet.read(), form);
    }
}
