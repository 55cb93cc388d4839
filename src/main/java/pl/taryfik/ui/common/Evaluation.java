package pl.taryfik.ui.common;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.Queries;
import pl.taryfik.cases.Query;
import pl.taryfik.cases.Relevance;
import pl.taryfik.cases.Values;

/**
 * What a sheet gives.
 *
 * @param sheet its values that count
 * @param faults why a field cannot be used, by key
 * @param queries the figures that are unusual, by key
 * @param fault why there is no current bill; null where there is one
 * @param result the newest bill that could be computed, which is stale while there is a fault
 */
public record Evaluation(
        Library library,
        CaseSheet sheet,
        Relevance relevance,
        Map<String, Message> faults,
        Map<String, Query> queries,
        @Nullable InputException fault,
        @Nullable Result result) {
    /** A bill and what it was computed from. */
    public record Result(BillRequest request, Bill bill) {}

    static Evaluation of(Library library, CaseSheet typed, @Nullable Result previous) {
        Relevance relevance = new Relevance(library, typed);
        CaseSheet sheet = typed.retaining(relevance::includes);
        Map<String, Message> faults = new Values(sheet).faults();
        Map<String, Query> queries = Queries.of(library, sheet);
        try {
            BillRequest request = library.request(sheet);
            return new Evaluation(
                    library,
                    sheet,
                    relevance,
                    faults,
                    queries,
                    null,
                    new Result(request, library.bill(sheet, request)));
        } catch (InputException e) {
            faults.putIfAbsent(e.field(), e.reason());
            return new Evaluation(library, sheet, relevance, faults, queries, e, previous);
        }
    }

    /** The result, unless it is stale. */
    public Optional<Result> current() {
        return fault == null ? Optional.ofNullable(result) : Optional.empty();
    }
}
