package pl.taryfik.io.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;
import pl.taryfik.io.report.Statement.Block;
import pl.taryfik.io.report.Statement.Column;
import pl.taryfik.io.report.Statement.Style;
import pl.taryfik.io.report.Statement.Table;
import pl.taryfik.io.report.Statement.Words;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.LedgerTexts;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;

/** The bill's part of a statement: who and what, the total, the lines, and where each comes from. */
record BillBlocks(Bill bill, Case held, Texts texts) {
    private static final int LONGEST_NOTES = 50_000;
    private static final int LONGEST_CUSTOMER = 2_000;
    private static final int MOST_LINES = 2_000;

    List<Block> blocks(Handout handout) {
        BillTexts words = new BillTexts(texts);
        List<Block> blocks = head(facts(bill, held, texts), handout, texts);
        Optional<LedgerTexts> credit = LedgerTexts.of(bill, texts);
        blocks.add(
                new Words(Style.ANSWER, texts.get(credit.isPresent() ? "ledger.answer" : "report.answer", bill.due())));
        credit.ifPresent(found -> blocks.add(new Words(Style.BODY, texts.capitalized(found.besideDue()))));
        String perKwh = bill.hasOneOffs() ? "report.per-kwh-without-one-offs" : "report.per-kwh";
        bill.grossPerKwh()
                .ifPresent(price -> blocks.add(new Words(Style.ASIDE, texts.get(perKwh, texts.number(price, 2)))));
        blocks.add(CostChart.of(bill, texts));
        blocks.add(lines(words));
        blocks.addAll(remark(handout, texts));
        blocks.addAll(CustomerNotices.blocks(bill.notices(), texts));
        credit.map(LedgerParts::blocks).ifPresent(blocks::addAll);
        blocks.add(new Words(Style.HEADING, texts.get("report.explanations")));
        for (int index = 0; index < bill.lines().size(); index++) {
            BillLine line = bill.lines().get(index);
            blocks.add(new Words(Style.TERM, (index + 1) + ". " + words.label(line, bill)));
            blocks.add(new Words(Style.BODY, words.explanation(line)));
        }
        for (LedgerTexts.Entry entry : LedgerTexts.entries(bill, texts)) {
            blocks.add(new Words(Style.TERM, entry.label()));
            blocks.add(new Words(Style.BODY, entry.explanation()));
        }
        return blocks;
    }

    /** What stands above the service desk's forms in a statement that has no bill. */
    static List<Block> withoutBill(Case held, Handout handout, Texts texts) {
        List<Block> blocks = head(customer(held, texts), handout, texts);
        blocks.addAll(remark(handout, texts));
        return blocks;
    }

    private static List<Block> head(Map<String, String> facts, Handout handout, Texts texts) {
        List<Row<String>> rows = new ArrayList<>();
        rows.add(new Row<>(false, List.of(texts.get("report.issued"), texts.of(handout.issued()))));
        facts.forEach((name, value) -> rows.add(new Row<>(false, List.of(name, value))));
        return new ArrayList<>(List.of(
                new Words(Style.TITLE, texts.get("report.title")),
                new Words(Style.ASIDE, texts.get("report.not-an-invoice")),
                new Table(List.of(new Column("", 1, false), new Column("", 4.5f, false)), rows)));
    }

    private static List<Block> remark(Handout handout, Texts texts) {
        List<Block> blocks = new ArrayList<>();
        if (!handout.remark().isBlank()) {
            blocks.add(new Words(Style.HEADING, texts.get("field.label.notes")));
            shortened(handout.remark(), LONGEST_NOTES, texts)
                    .lines()
                    .forEach(line -> blocks.add(new Words(Style.BODY, line)));
        }
        return blocks;
    }

    private static Map<String, String> customer(Case held, Texts texts) {
        return held.has(NoteInputs.CUSTOMER)
                ? Map.of(
                        texts.get("field.label.customer"),
                        shortened(held.text(NoteInputs.CUSTOMER), LONGEST_CUSTOMER, texts))
                : Map.of();
    }

    /** Whose bill it is and what it was reckoned from, by label. */
    static Map<String, String> facts(Bill bill, Case held, Texts texts) {
        Map<String, String> facts = new LinkedHashMap<>(customer(held, texts));
        facts.put(texts.get("compare.column.contract"), new BillTexts(texts).contract(bill.contract()));
        BigDecimal power = bill.contract().supply().powerKw();
        if (power != null) {
            facts.put(texts.get("field.label.power"), texts.of(power) + "\u00a0" + texts.of(Unit.KW));
        }
        if (bill.ledger() != null) {
            facts.put(texts.get("ledger.scheme"), texts.of(bill.ledger().scheme()));
        }
        facts.put(
                texts.get("report.period"),
                texts.get("report.days", bill.period(), bill.period().days()));
        List<Message> readings = bill.kwh().keySet().stream()
                .filter(zone -> held.has(UsageInputs.CLOSING.of(zone)))
                .map(zone -> Message.of(
                        "report.reading",
                        zone,
                        held.find(UsageInputs.OPENING.of(zone))
                                .<Object>map(reading -> reading)
                                .orElse(""),
                        held.find(UsageInputs.CLOSING.of(zone))
                                .<Object>map(reading -> reading)
                                .orElse("")))
                .toList();
        if (held.mode() == UsageMode.REGISTERS && !readings.isEmpty()) {
            facts.put(texts.get("report.readings"), texts.of(readings));
            if (held.has(UsageInputs.MULTIPLIER)) {
                facts.put(
                        texts.get("field.label.multiplier"),
                        texts.of(requireNonNull(held.get(UsageInputs.MULTIPLIER))));
            }
        }
        List<Message> zones = bill.kwh().entrySet().stream()
                .map(zone -> Message.of("report.zone-kwh", zone.getKey(), Decimals.trimmed(zone.getValue(), 3)))
                .toList();
        BigDecimal total = Decimals.trimmed(bill.totalKwh(), 3);
        facts.put(
                texts.get("field.label.usage"),
                zones.size() > 1 ? texts.get("report.kwh-in-zones", total, zones) : texts.get("report.kwh", total));
        return facts;
    }

    /** A text pasted by mistake would take minutes to lay out, on thousands of pages. */
    private static String shortened(String typed, int most, Texts texts) {
        String text = typed.strip();
        if (text.length() <= most && text.lines().count() <= MOST_LINES) {
            return text;
        }
        return text.substring(0, Math.min(most, text.length()))
                        .lines()
                        .limit(MOST_LINES)
                        .collect(Collectors.joining("\n"))
                + " " + texts.get("report.shortened");
    }

    private Table lines(BillTexts words) {
        List<Row<String>> rows = new ArrayList<>();
        for (BillLine line : bill.lines()) {
            rows.add(new Row<>(
                    false,
                    List.of(
                            (rows.size() + 1) + ".",
                            words.label(line, bill),
                            words.quantity(line),
                            words.rate(line),
                            texts.of(line.net()),
                            line.citation().clause().isEmpty()
                                    ? "–"
                                    : line.citation().clause())));
        }
        LedgerTexts.afterLines(bill, texts).forEach(entry -> rows.add(credit(false, entry)));
        rows.add(total(true, texts.get("bill.total.net"), bill.net()));
        bill.vatSums().forEach(sum -> rows.add(total(false, words.vat(sum), sum.vat())));
        rows.add(total(true, texts.get("bill.total.gross"), bill.gross()));
        LedgerTexts.afterGross(bill, texts).forEach(entry -> rows.add(credit(true, entry)));
        return new Table(
                List.of(
                        new Column("", 26, true),
                        new Column(texts.get("bill.column.item"), 190, false),
                        new Column(texts.get("bill.column.quantity"), 82, true),
                        new Column(texts.get("bill.column.rate"), 90, true),
                        new Column(texts.get("bill.column.net"), 78, true),
                        new Column(texts.get("bill.column.clause"), 44, false)),
                rows);
    }

    private Row<String> credit(boolean strong, LedgerTexts.Entry entry) {
        return new Row<>(
                strong, List.of("", entry.label(), entry.quantity(), "", entry.amountIn(texts), entry.clause()));
    }

    private Row<String> total(boolean strong, String name, Money amount) {
        return new Row<>(strong, List.of("", name, "", "", texts.of(amount), ""));
    }
}
