package pl.taryfik.io.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.LedgerTexts;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;

/** A bill for a spreadsheet, with each figure apart from its unit. */
final class BillGrid {
    private BillGrid() {}

    static Grid of(Library library, Case held, Texts texts) {
        Bill bill = library.bill(held);
        BillTexts words = new BillTexts(texts);
        List<Row<?>> rows = new ArrayList<>();
        rows.add(Row.strong(texts.get("report.title")));
        rows.add(Row.of(texts.get("report.not-an-invoice")));
        BillBlocks.facts(bill, held, texts).forEach((name, value) -> rows.add(Row.of(name, value)));
        if (held.has(NoteInputs.NOTES)) {
            rows.add(Row.of(
                    texts.get("field.label.notes"), held.text(NoteInputs.NOTES).strip()));
        }
        rows.add(Row.of(""));
        rows.add(new Row<>(
                true,
                Stream.of(
                                "bill.column.item",
                                "report.column.from",
                                "report.column.to",
                                "bill.column.quantity",
                                "report.column.unit",
                                "report.column.rate",
                                "report.column.net",
                                "report.column.vat",
                                "report.column.explanation")
                        .map(texts::get)
                        .toList()));
        // The clause goes inside the explanation: alone in a cell, Polish Excel reads 7.2 as the 7th of February.
        for (BillLine line : bill.lines()) {
            rows.add(Row.of(
                    words.name(line),
                    line.period().from(),
                    line.period().to(),
                    line.decimalQuantity(),
                    texts.of(line.unit()),
                    line.rate(),
                    line.net(),
                    line.vatPercent(),
                    words.explanation(line)));
        }
        for (LedgerTexts.Entry entry : LedgerTexts.afterLines(bill, texts)) {
            BigDecimal kwh = Decimals.trimmed(requireNonNull(bill.ledger()).total(Ledger.Row::used), 3);
            rows.add(Row.of(
                    entry.label(),
                    bill.period().from(),
                    bill.period().to(),
                    kwh,
                    texts.of(Unit.KWH),
                    "",
                    "",
                    "",
                    entry.explanation()));
        }
        rows.add(total(texts.get("bill.total.net"), bill.net()));
        bill.vatSums().forEach(sum -> rows.add(total(words.vat(sum), sum.vat())));
        rows.add(total(texts.get("bill.total.gross"), bill.gross()));
        for (LedgerTexts.Entry entry : LedgerTexts.afterGross(bill, texts)) {
            rows.add(Row.strong(
                    entry.label(), "", "", "", "", "", requireNonNull(entry.amount()), "", entry.explanation()));
        }
        rows.addAll(Grid.notices(bill.notices(), texts));
        rows.addAll(DeskBlocks.of(library, held, texts).rows());
        return new Grid(texts.get("window.page.bill"), List.of(42, 12, 12, 14, 11, 16, 14, 9, 120), rows);
    }

    private static Row<?> total(String name, Money amount) {
        return Row.strong(name, "", "", "", "", "", amount);
    }
}
