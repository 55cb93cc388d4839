package pl.taryfik.ui.invoice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.comparison.BillChange;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.cases.topics.UsageMode;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Analysis;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;

/** The change between the open case's bill and one that the user has set aside, whichever of them is earlier. */
final class ChangeViewModel {
    /** The two bills by date, and the causes of their difference. */
    record Result(Bill earlier, Bill later, boolean laterIsOpen, BillChange change) {
        /** Of two bills for the same days, the one set aside counts as earlier. */
        static Result of(BillChange.Side aside, BillChange.Side open) {
            Comparator<DateRange> byDate = Comparator.comparing(DateRange::from).thenComparing(DateRange::to);
            return byDate.compare(aside.bill().period(), open.bill().period()) <= 0
                    ? new Result(aside.bill(), open.bill(), true, BillChange.between(aside, open))
                    : new Result(open.bill(), aside.bill(), false, BillChange.between(open, aside));
        }
    }

    private final CaseModel model;
    private final Texts texts;
    private final Analysis<Optional<Result>> analysis;

    ChangeViewModel(Context context) {
        this.model = context.model();
        this.texts = context.texts();
        this.analysis = new Analysis<>(
                context,
                evaluation -> Optional.ofNullable(evaluation.sheet().earlier())
                        .map(sheet -> Result.of(
                                billAside(evaluation.library(), sheet),
                                BillChange.Side.of(
                                        evaluation.library().billing(),
                                        evaluation.form().request(),
                                        evaluation.current().orElseThrow().bill()))));
    }

    // Its faults are not those of the fields on show.
    private static BillChange.Side billAside(Library library, CaseSheet sheet) {
        try {
            BillRequest request = library.request(library.relevant(sheet));
            return BillChange.Side.of(
                    library.billing(), request, library.billing().bill(request));
        } catch (InputException e) {
            throw InputException.of("change.other-broken", e.reason());
        }
    }

    Analysis<Optional<Result>> analysis() {
        return analysis;
    }

    /** The invoice and one-off charges stay with the bill that is set aside; the form keeps the rest as a start for the other. */
    void setAside() {
        CaseSheet counted = model.evaluation().sheet().withEarlier(null);
        CaseSheet earlier = counted.mode() == UsageMode.PROFILE
                ? counted
                : new CaseSheet(counted.values(), null, counted.extras(), null).withInvoice(counted.invoice());
        model.edit(sheet -> sheet.withExtras(List.of()).withInvoice(null).withEarlier(earlier));
    }

    /** Brings the bill that is set aside into the form. The customer and the notes belong to both, and stay. */
    void swap() {
        model.edit(open -> open.earlier() == null
                ? open
                : open.earlier()
                        .with(NoteInputs.CUSTOMER, open.get(NoteInputs.CUSTOMER))
                        .with(NoteInputs.NOTES, open.get(NoteInputs.NOTES))
                        .withEarlier(open.withEarlier(null)));
    }

    String swapLabel(Result result) {
        return texts.get(result.laterIsOpen() ? "change.edit-earlier" : "change.edit-later");
    }

    void forget() {
        model.edit(sheet -> sheet.withEarlier(null));
    }

    /** Whether the form still holds the bill that was set aside, less its one-off charges. */
    private static boolean awaitsOtherBill(Result result) {
        Bill open = result.laterIsOpen() ? result.later() : result.earlier();
        Bill aside = result.laterIsOpen() ? result.earlier() : result.later();
        if (open.hasOneOffs() || !aside.hasOneOffs()) {
            return open.lines().equals(aside.lines()) && open.due().equals(aside.due());
        }
        return open.lines()
                .equals(aside.lines().stream()
                        .filter(line -> line.charge() != Charge.EXTRA)
                        .toList());
    }

    String verdict(Result result) {
        BillChange change = result.change();
        if (awaitsOtherBill(result)) {
            return texts.get("change.now-edit");
        }
        int direction = change.difference().signum();
        if (direction == 0) {
            return texts.get("change.cancels");
        }
        // VAT follows the other causes, so it is named only where it outweighs them.
        Map.Entry<BillChange.Cause, Money> main = change.parts().entrySet().stream()
                .max(Comparator.comparing(part -> part.getValue().amount().multiply(BigDecimal.valueOf(direction))))
                .orElseThrow();
        return texts.get(
                direction > 0 ? "change.rose" : "change.fell",
                change.difference().abs(),
                main.getKey(),
                texts.signed(main.getValue()));
    }

    String laws(Result result) {
        return result.change().laws().stream().map(texts::of).collect(Collectors.joining(" "));
    }

    List<Row<String>> table(Result result) {
        BillTexts words = new BillTexts(texts);
        List<Row<String>> rows = new ArrayList<>();
        BiFunction<String, Bill, Row<String>> total = (key, bill) -> new Row<>(
                true,
                List.of(
                        texts.get(key, words.contract(bill.contract()), bill.period(), bill.totalKwh()),
                        texts.of(bill.due())));
        boolean panels = result.earlier().ledger() != null || result.later().ledger() != null;
        rows.add(total.apply("change.earlier", result.earlier()));
        result.change()
                .shownParts()
                .forEach((cause, amount) -> rows.add(new Row<>(
                        false,
                        List.of(
                                texts.capitalized(cause) + ": "
                                        + texts.get(
                                                panels && cause == BillChange.Cause.OTHER
                                                        ? "change.cause.other-with-excise"
                                                        : "change.cause." + cause.id()),
                                texts.signed(amount)))));
        rows.add(total.apply("change.later", result.later()));
        return rows;
    }
}
