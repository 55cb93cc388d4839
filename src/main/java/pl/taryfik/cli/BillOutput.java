package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.LedgerTable;
import pl.taryfik.text.LedgerTexts;
import pl.taryfik.text.Texts;

/** A bill as text or JSON; {@code remarks} are told together with the bill's own notices. */
record BillOutput(Terminal terminal, Bill bill, @Nullable BigDecimal generatedKwh, List<Notice> remarks) {
    void print(boolean explained) {
        List<Notice> notices =
                Stream.concat(remarks.stream(), bill.notices().stream()).toList();
        if (terminal.json()) {
            printJson(notices);
            return;
        }
        Texts texts = terminal.texts();
        BillTexts words = new BillTexts(texts);
        terminal.line(words.contract(bill.contract()) + ", " + texts.of(bill.period()));
        terminal.line("");
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of("item", "quantity", "rate", "net", "clause")
                .map(column -> texts.get("bill.column." + column))
                .toList());
        bill.lines()
                .forEach(line -> rows.add(List.of(
                        words.label(line, bill),
                        words.quantity(line),
                        words.rate(line),
                        texts.of(line.net()),
                        words.clause(line))));
        LedgerTexts.afterLines(bill, texts).forEach(entry -> rows.add(row(entry)));
        rows.add(List.of(texts.get("bill.total.net"), "", "", texts.of(bill.net())));
        bill.vatSums().forEach(sum -> rows.add(List.of(words.vat(sum), "", "", texts.of(sum.vat()))));
        rows.add(List.of(texts.get("bill.total.gross"), "", "", texts.of(bill.gross())));
        LedgerTexts.afterGross(bill, texts).forEach(entry -> rows.add(row(entry)));
        terminal.table("lrrrl", rows);
        LedgerTexts.of(bill, texts).map(LedgerTable::of).orElse(List.of()).forEach(this::printLedger);
        if (explained) {
            Stream.concat(
                            bill.lines().stream().map(words::explanation),
                            LedgerTexts.entries(bill, texts).stream().map(LedgerTexts.Entry::explanation))
                    .forEach(paragraph -> {
                        terminal.line("");
                        terminal.line(paragraph);
                    });
        }
        terminal.notices(notices);
    }

    private List<String> row(LedgerTexts.Entry entry) {
        return List.of(entry.label(), entry.quantity(), "", entry.amountIn(terminal.texts()), entry.clause());
    }

    private void printLedger(LedgerTable table) {
        List<List<String>> rows = new ArrayList<>(List.of(table.columns()));
        table.lines().forEach(line -> rows.add(line.worded(terminal.texts()).cells()));
        terminal.line("");
        terminal.line(table.title());
        terminal.table("l" + "r".repeat(table.columns().size() - 1), rows);
        table.notes().forEach(terminal::line);
    }

    private void printJson(List<Notice> notices) {
        BillTexts words = new BillTexts(terminal.texts());
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("from", bill.period().from().toString())
                .put("to", bill.period().to().toString())
                .put("net", bill.net().toString())
                .put("vat", bill.vat().toString())
                .put("gross", bill.gross().toString());
        if (bill.ledger() != null) {
            putCredit(json, bill.ledger());
        }
        if (generatedKwh != null) {
            json.put("generatedKwh", generatedKwh.toPlainString());
        }
        terminal.putWarnings(json, notices);
        ArrayNode lines = json.putArray("lines");
        for (BillLine line : bill.lines()) {
            lines.addObject()
                    .put("charge", line.charge().invoiced().id())
                    .put("zone", line.zone() == null ? null : line.zone().id())
                    .put("from", line.period().from().toString())
                    .put("to", line.period().to().toString())
                    .put("quantity", line.decimalQuantity().toPlainString())
                    .put("unit", line.unit().id())
                    .put("rate", line.rate().toPlainString())
                    .put("net", line.net().toString())
                    .put("tariff", line.citation().tariffId())
                    .put("clause", words.clause(line))
                    .put("explanation", Terminal.plain(words.explanation(line)));
        }
        terminal.print(json);
    }

    private void putCredit(ObjectNode json, Ledger ledger) {
        json.put("due", bill.due().toString());
        if (ledger.scheme().hasDeposit()) {
            json.put("depositUsed", ledger.paid().toString())
                    .put("depositClosing", Money.of(ledger.closing()).toString())
                    .put(
                            "depositRefund",
                            Money.of(ledger.total(Ledger.Row::refunded)).toString())
                    .put("depositLost", Money.of(ledger.total(Ledger.Row::lost)).toString());
        } else {
            ObjectNode bank = json.putObject("bankClosing");
            for (Zone zone : bill.kwh().keySet()) {
                BigDecimal kwh = Decimals.trimmed(ledger.closing(zone), LoadProfile.SCALE);
                bank.put(
                        zone.id(),
                        kwh.setScale(Math.max(1, kwh.scale()), RoundingMode.UNNECESSARY)
                                .toPlainString());
            }
        }
    }
}
