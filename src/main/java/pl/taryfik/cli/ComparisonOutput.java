package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.DearestMonth;
import pl.taryfik.calc.comparison.PriceAdvice;
import pl.taryfik.calc.comparison.SchemeAdvice;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.cases.Ranking;
import pl.taryfik.cases.YearlyAdvice;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;

/** A ranking as text or JSON, cheapest first. */
record ComparisonOutput(
        Terminal terminal,
        Ranking ranking,
        Comparison comparison,
        Optional<YearlyAdvice> advice,
        Optional<SchemeAdvice> schemes) {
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
        for (Comparison.Entry entry : comparison.rankedWithAlternatives()) {
            List<String> cells = new ArrayList<>(List.of(
                    new BillTexts(texts).contractInBrief(entry.contract())
                            + (comparison.isAlternative(entry) ? " *" : ""),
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
        terminal.line(texts.of(ranking.statement()));
        advice.ifPresent(yearly ->
                section(texts.get("compare.adviser"), List.of(yearly.groups().verdict()), grounds(yearly)));
        PriceAdvice.of(comparison)
                .ifPresent(prices -> section(
                        (comparison.alternatives().isEmpty() ? "" : "* ") + texts.get("dynamic.title"),
                        prices.answers(),
                        prices.cautions()));
        schemes.ifPresent(moves -> section(texts.get("advice.scheme.title"), moves.answers(), moves.cautions()));
        terminal.notices(comparison.notices());
    }

    /** What sets the advice's year apart from the ranking above it. */
    private List<Message> grounds(YearlyAdvice yearly) {
        Ranking year = yearly.year();
        if (year.basis().equals(ranking.basis()) && year.period().equals(ranking.period())) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(Message.of("advice.year", year.period(), year.statement())),
                        yearly.contrast().stream().map(Notice::message))
                .toList();
    }

    private void section(String title, List<Message> answers, List<Message> cautions) {
        terminal.line("");
        terminal.line(title);
        Stream.concat(answers.stream(), cautions.stream())
                .forEach(sentence -> terminal.line("  " + terminal.texts().of(sentence)));
    }

    private void printJson() {
        ObjectNode json = Json.MAPPER.createObjectNode();
        ArrayNode options = json.putArray("options");
        comparison.ranked().forEach(entry -> put(options.addObject(), entry));
        for (Comparison.Entry entry : comparison.rankedWithAlternatives()) {
            if (comparison.isAlternative(entry)) {
                ObjectNode other = json.withArrayProperty(entry.contract().dynamic() ? "dynamic" : "fixed")
                        .addObject();
                put(other, entry);
                terminal.putWarnings(other, entry.bill().notices());
            }
        }
        AdviceJson.putBasis(json, ranking);
        AdviceJson.putAdvice(json, advice, terminal.texts());
        terminal.putWarnings(json, comparison.notices());
        terminal.print(json);
    }

    private static void put(ObjectNode option, Comparison.Entry entry) {
        option.put("sale", entry.contract().tariffId(Scope.SALE))
                .put("distribution", entry.contract().tariffId(Scope.DISTRIBUTION))
                .put("group", entry.contract().group())
                .put("net", entry.bill().net().toString())
                .put("gross", entry.gross().toString())
                .put("wholeGross", entry.wholeBill().gross().toString())
                .put("estimated", entry.estimated());
        if (entry.bill().ledger() != null) {
            option.put("due", entry.bill().due().toString())
                    .put("cost", entry.cost().toString());
        }
        if (entry.contract().dynamic()) {
            option.put("feeUnknown", entry.feeUnknown());
        }
        DearestMonth.of(entry.bill())
                .ifPresent(dearest -> option.putObject("dearestMonth")
                        .put("month", dearest.month().toString())
                        .put("grossRate", dearest.rate().toPlainString())
                        .put("grossEnergy", dearest.energy().toString()));
    }
}
