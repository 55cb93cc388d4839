package pl.taryfik.ui.bill;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.billing.PowerAdvice;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.LinePlace;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.LedgerTexts;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;

/** The bill on show, and the line of it that is being explained. */
final class BillViewModel {
    /** A row of the table: a line of the bill, or one of its totals. */
    record Row(
            String id,
            String label,
            String quantity,
            String rate,
            String amount,
            String clause,
            boolean total,
            Supplier<Explanation> why,
            int extraIndex) {
        Explanation explanation() {
            return why.get();
        }
    }

    /** What a clerk reads out, the steps behind it, and the clause. */
    record Explanation(String sentence, String working, String basis) implements Supplier<Explanation> {
        @Override
        public Explanation get() {
            return this;
        }

        String whole() {
            return Stream.of(sentence, working, basis)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" "));
        }
    }

    /** Put into words only when its row is selected. */
    private record OfLine(BillTexts words, BillLine line) implements Supplier<Explanation> {
        @Override
        public Explanation get() {
            return new Explanation(words.sentence(line), String.join(" ", words.working(line)), words.basis(line));
        }
    }

    private final CaseModel model;
    private final Texts texts;
    private final BillTexts words;

    BillViewModel(Context context) {
        this.model = context.model();
        this.texts = context.texts();
        this.words = new BillTexts(texts);
    }

    /** What the leading amount is. */
    String caption(Bill bill) {
        return texts.get(bill.ledger() == null ? "billpage.gross" : "ledger.caption");
    }

    /** What a prosumer's export did for this bill; empty for anyone else. */
    String credit(Bill bill) {
        return LedgerTexts.of(bill, texts).map(LedgerTexts::besideDue).orElse("");
    }

    String summary(Bill bill) {
        String totals = texts.get("billpage.net-and-vat", bill.net(), bill.vat());
        return bill.grossPerKwh()
                .map(price -> totals + " · "
                        + texts.get(
                                bill.hasOneOffs() ? "billpage.per-kwh-without-one-offs" : "billpage.per-kwh",
                                texts.number(price, 2)))
                .orElse(totals);
    }

    String subject(Bill bill) {
        return words.contract(bill.contract()) + "\n"
                + texts.get("billpage.period", bill.period(), bill.period().days(), bill.totalKwh());
    }

    List<Row> rows(Bill bill) {
        List<Row> rows = new ArrayList<>();
        List<LinePlace> places = LinePlace.of(bill);
        int extras = 0;
        for (int index = 0; index < bill.lines().size(); index++) {
            BillLine line = bill.lines().get(index);
            rows.add(new Row(
                    places.get(index).id(),
                    words.label(line, bill),
                    words.quantity(line),
                    words.rate(line),
                    texts.of(line.net()),
                    line.citation().clause().isEmpty() ? "–" : line.citation().clause(),
                    false,
                    new OfLine(words, line),
                    line.charge() == Charge.EXTRA ? extras++ : -1));
        }
        LedgerTexts.afterLines(bill, texts).forEach(entry -> rows.add(row(entry, false)));
        rows.add(total(
                "net", texts.get("bill.total.net"), bill.net(), texts.get("billpage.net-sentence", bill.net()), ""));
        bill.vatSums().forEach(sum -> rows.add(vat(sum)));
        rows.add(total(
                "gross",
                texts.get("bill.total.gross"),
                bill.gross(),
                texts.get("billpage.gross-sentence", bill.net(), bill.vat(), bill.gross()),
                ""));
        LedgerTexts.afterGross(bill, texts).forEach(entry -> rows.add(row(entry, true)));
        return rows;
    }

    private Row row(LedgerTexts.Entry entry, boolean total) {
        return new Row(
                entry.id(),
                entry.label(),
                entry.quantity(),
                "",
                entry.amountIn(texts),
                entry.clause(),
                total,
                new Explanation(entry.sentence(), entry.working(), entry.basis()),
                -1);
    }

    private Row vat(Bill.VatSum sum) {
        String id = "vat" + sum.percent();
        if (sum.percent().signum() == 0) {
            return total(id, words.vat(sum), sum.vat(), texts.get("billpage.no-vat", sum.net()), "");
        }
        boolean onSum = sum.vat().equals(sum.net().percent(sum.percent()));
        return total(
                id,
                words.vat(sum),
                sum.vat(),
                texts.get("billpage.vat-sentence", sum.percent(), sum.net(), sum.vat()),
                texts.get(onSum ? "billpage.vat-on-sum" : "billpage.vat-per-line"));
    }

    private Row total(String id, String label, Money amount, String sentence, String working) {
        return new Row(id, label, "", "", texts.of(amount), "", true, new Explanation(sentence, working, ""), -1);
    }

    void removeExtra(int index) {
        model.edit(sheet -> sheet.withExtras(IntStream.range(0, sheet.extras().size())
                .filter(each -> each != index)
                .mapToObj(sheet.extras()::get)
                .toList()));
    }

    /** Takes some forty bills to find, so the view asks for it once typing has paused. */
    Optional<PowerAdvice> powerAdvice() {
        return model.evaluation()
                .current()
                .flatMap(result -> PowerAdvice.of(model.library().billing(), result.request()))
                .filter(advice -> advice.saving().signum() > 0);
    }

    void follow(PowerAdvice advice) {
        model.set(SupplyInputs.POWER.id(), advice.kw().toPlainString());
    }
}
