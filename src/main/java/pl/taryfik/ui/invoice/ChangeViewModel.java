package pl.taryfik.ui.invoice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.comparison.BillChange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.UsageMode;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Analysis;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.LabelGrid;

/** The change from a bill that the user has set aside to the open case's bill. */
final class ChangeViewModel {
    /** The two bills, and the causes of their difference. */
    record Result(Bill earlier, Bill later, BillChange change) {}

    private final CaseModel model;
    private final Texts texts;
    private final Analysis<Optional<Result>> analysis;

    ChangeViewModel(Context context) {
        this.model = context.model();
        this.texts = context.texts();
        this.analysis = new Analysis<>(
                model,
                evaluation -> Optional.ofNullable(evaluation.sheet().earlier()).map(sheet -> {
                    Bill earlier = earlierBill(evaluation.library(), sheet);
                    Bill later = evaluation.current().orElseThrow().bill();
                    return new Result(earlier, later, BillChange.between(earlier, later));
                }));
    }

    // Its faults are not those of the fields on show.
    private static Bill earlierBill(Library library, CaseSheet sheet) {
        try {
            return library.bill(library.relevant(sheet));
        } catch (InputException e) {
            throw InputException.of("change.earlier-broken", e.reason());
        }
    }

    Analysis<Optional<Result>> analysis() {
        return analysis;
    }

    void setAside() {
        CaseSheet counted = model.evaluation().sheet().withEarlier(null);
        CaseSheet earlier = counted.mode() == UsageMode.PROFILE
                ? counted
                : new CaseSheet(counted.values(), null, counted.extras(), null);
        model.edit(sheet -> sheet.withEarlier(earlier));
    }

    void forget() {
        model.edit(sheet -> sheet.withEarlier(null));
    }

    String verdict(BillChange change) {
        if (change.parts().values().stream().allMatch(part -> part.signum() == 0)) {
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

    List<LabelGrid.Row> table(Result result) {
        BillTexts words = new BillTexts(texts);
        List<LabelGrid.Row> rows = new ArrayList<>();
        BiFunction<String, Bill, LabelGrid.Row> total = (key, bill) -> new LabelGrid.Row(
                true,
                List.of(
                        texts.get(key, words.contract(bill.contract()), bill.period(), bill.totalKwh()),
                        texts.of(bill.gross())));
        rows.add(total.apply("change.earlier", result.earlier()));
        result.change()
                .shownParts()
                .forEach((cause, amount) -> rows.add(new LabelGrid.Row(
                        false,
                        List.of(
                                texts.capitalized(cause) + ": " + texts.get("change.cause." + cause.id()),
                                texts.signed(amount)))));
        rows.add(total.apply("change.later", result.later()));
        return rows;
    }
}
