package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.SchemeAdvice;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;

/** A ranking as text or JSON, cheapest first. */
record ComparisonOutput(Terminal terminal, Comparison comparison, Optional<SchemeAdvice> schemes) {
    void print() {
        if (terminal.json()) {
            printJson();
            return;
        }
        Texts texts = terminal.texts();
        List<List<String>> rows = new ArrayList<>();
        List<String> heading = new ArrayList<>(List.of(
                texts.get("compare.column.contract"),
                texts.get("bill.total.net"),
                texts.get("bill.total.gross"),
                texts.get("compare.column.difference"),
                "%"));
        if (comparison.hasDeposit()) {
            heading.add(3, texts.get("compare.column.cost"));
        }
        rows.add(heading);
        for (Comparison.Entry entry : comparison.ranked()) {
            List<String> cells = new ArrayList<>(List.of(
                    new BillTexts(texts).contract(entry.contract()),
                    texts.of(entry.bill().net()),
                    texts.of(entry.gross()),
                    texts.signed(comparison.extraCost(entry)),
                    texts.of(comparison.extraPercent(entry))));
            if (comparison.hasDeposit()) {
                cells.add(3, texts.of(entry.cost()));
            }
            rows.add(cells);
        }
        terminal.table("l" + "r".repeat(heading.size() - 1), rows);
        schemes.ifPresent(advice -> {
            terminal.line("");
            terminal.line(texts.get("advice.scheme.title"));
            Stream.concat(advice.answers().stream(), advice.cautions().stream())
                    .forEach(sentence -> terminal.line("  " + texts.of(sentence)));
        });
        terminal.notices(comparison.notices());
    }

    private void printJson() {
        ObjectNode json = Json.MAPPER.createObjectNode();
        ArrayNode options = json.putArray("options");
        for (Comparison.Entry entry : comparison.ranked()) {
            ObjectNode option = options.addObject()
                    .put("sale", entry.contract().tariffId(Scope.SALE))
                    .put("distribution", entry.contract().tariffId(Scope.DISTRIBUTION))
                    .put("group", entry.contract().group())
                    .put("net", entry.bill().net().toString())
                    .put("gross", entry.gross().toString())
                    .put("wholeGross", entry.wholeBill().gross().toString())
                    .put("estimated", entry.candidate().estimated());
            if (entry.bill().ledger() != null) {
                option.put("due", entry.bill().due().toString())
                        .put("cost", entry.cost().toString());
            }
        }
        terminal.putWarnings(json, comparison.notices());
        terminal.print(json);
    }
}
