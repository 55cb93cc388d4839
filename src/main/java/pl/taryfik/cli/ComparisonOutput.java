package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;

/** A ranking as text or JSON, cheapest first. */
record ComparisonOutput(Terminal terminal, Comparison comparison) {
    void print() {
        if (terminal.json()) {
            printJson();
            return;
        }
        Texts texts = terminal.texts();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                texts.get("compare.column.contract"),
                texts.get("bill.total.net"),
                texts.get("bill.total.gross"),
                texts.get("compare.column.difference"),
                "%"));
        for (Comparison.Entry entry : comparison.ranked()) {
            rows.add(List.of(
                    new BillTexts(texts).contract(entry.contract()),
                    texts.of(entry.bill().net()),
                    texts.of(entry.gross()),
                    texts.signed(comparison.extraCost(entry)),
                    texts.of(comparison.extraPercent(entry))));
        }
        terminal.table("lrrrr", rows);
        terminal.notices(comparison.notices());
    }

    private void printJson() {
        ObjectNode json = Json.MAPPER.createObjectNode();
        ArrayNode options = json.putArray("options");
        for (Comparison.Entry entry : comparison.ranked()) {
            options.addObject()
                    .put("sale", entry.contract().tariffId(Scope.SALE))
                    .put("distribution", entry.contract().tariffId(Scope.DISTRIBUTION))
                    .put("group", entry.contract().group())
                    .put("net", entry.bill().net().toString())
                    .put("gross", entry.gross().toString())
                    .put("wholeGross", entry.wholeBill().gross().toString())
                    .put("estimated", entry.candidate().estimated());
        }
        terminal.putWarnings(json, comparison.notices());
        terminal.print(json);
    }
}
