package pl.taryfik.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.PriceAdvice;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.Ranking;
import pl.taryfik.cases.YearlyAdvice;
import pl.taryfik.io.report.Statement.Block;
import pl.taryfik.io.report.Statement.Column;
import pl.taryfik.io.report.Statement.Style;
import pl.taryfik.io.report.Statement.Table;
import pl.taryfik.io.report.Statement.Words;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;

/** The comparison's part of a statement. */
record ComparisonBlocks(Texts texts) {
    // More columns of amounts than this would not fit across a page.
    private static final int COLUMNS_ACROSS = 6;

    List<Block> blocks(Library library, Case held, Compared compared) {
        List<Block> blocks = new ArrayList<>();
        if (compared.hasAdvice()) {
            YearlyAdvice advice = new CaseComparison(library, held)
                    .advise(Basis.ofAdviser(held).rates());
            blocks.addAll(advice(advice.groups(), advice.year()));
            advice.schemes()
                    .ifPresent(schemes ->
                            blocks.addAll(section("advice.scheme.title", schemes.answers(), schemes.cautions())));
        }
        if (compared.hasSideBySide(held)) {
            blocks.addAll(sideBySide(new CaseComparison(library, held).rank(Basis.sideBySide(held))));
        }
        return blocks;
    }

    private List<Block> section(String titleKey, List<Message> answers, List<Message> cautions) {
        List<Block> blocks = new ArrayList<>(List.of(new Words(Style.ANSWER, texts.get(titleKey))));
        Stream.concat(answers.stream(), cautions.stream())
                .forEach(sentence -> blocks.add(new Words(Style.ASIDE, texts.of(sentence))));
        return blocks;
    }

    private List<Block> section(PriceAdvice prices) {
        return section("dynamic.title", prices.answers(), prices.cautions());
    }

    /** The verdict with its reason. */
    static String answer(Advice advice, Texts texts) {
        return texts.of(advice.verdict())
                + advice.reason().map(reason -> " " + texts.of(reason)).orElse("");
    }

    /** The period that the amounts cover, the contracts and the rates. */
    static String basis(Ranking ranking, Texts texts) {
        return texts.get("report.basis", ranking.period(), ranking.statement());
    }

    private List<Block> advice(Advice advice, Ranking year) {
        Comparison comparison = advice.comparison();
        Function<Comparison.Entry, String> name = entry -> entry.equals(advice.own())
                ? texts.get("report.own-group", entry.option().group())
                : texts.of(PriceAdvice.label(comparison, entry));
        List<Block> blocks = opening("report.ranking", answer(advice, texts), year, name);
        List<Row<String>> rows = new ArrayList<>();
        for (Comparison.Entry entry : comparison.rankedWithAlternatives()) {
            rows.add(new Row<>(
                    entry.option().equals(advice.winner().option()),
                    List.of(
                            name.apply(entry),
                            entry.zoned() ? texts.of(entry.cheapShare()) + "%" : "–",
                            texts.of(advice.shown(entry.cost())),
                            advice.behind(entry).signum() == 0 ? "–" : texts.of(advice.shownBehind(entry)))));
        }
        blocks.add(new Table(
                List.of(
                        new Column(texts.get("report.column.group"), 1.3f, false),
                        new Column(texts.get("report.column.cheap"), 1, true),
                        new Column(texts.get("report.column.yearly"), 1, true),
                        new Column(texts.get("report.column.yearly-difference"), 1.1f, true)),
                rows));
        List<Notice> notices = new ArrayList<>(comparison.notices());
        if (!advice.unranked().isEmpty()) {
            notices.add(Notice.info("compare.unpriced", advice.unranked()));
        }
        blocks.addAll(CustomerNotices.blocks(notices, texts));
        PriceAdvice.of(advice).map(this::section).ifPresent(blocks::addAll);
        return blocks;
    }

    private List<Block> sideBySide(Ranking ranking) {
        Comparison comparison = ranking.comparison();
        List<Comparison.Entry> entries = comparison.entries();
        BillTexts words = new BillTexts(texts);
        Function<Comparison.Entry, String> name =
                entry -> (entries.indexOf(entry) + 1) + ". " + entry.option().group();
        List<Block> blocks = opening(
                "report.side-by-side",
                texts.get(
                        "report.cheapest",
                        words.contract(comparison.cheapest().contract()),
                        comparison.cheapest().cost()),
                ranking,
                name);
        blocks.add(new Table(
                List.of(new Column("", 1, false), new Column("", 24, false)),
                entries.stream()
                        .map(entry -> new Row<>(
                                false, List.of((entries.indexOf(entry) + 1) + ".", words.contract(entry.contract()))))
                        .toList()));
        for (int first = 0; first < entries.size(); first += COLUMNS_ACROSS) {
            blocks.add(aligned(
                    comparison, entries.subList(first, Math.min(entries.size(), first + COLUMNS_ACROSS)), name));
        }
        blocks.addAll(CustomerNotices.blocks(comparison.notices(), texts));
        PriceAdvice.of(comparison).map(this::section).ifPresent(blocks::addAll);
        return blocks;
    }

    private List<Block> opening(
            String titleKey, String answer, Ranking ranking, Function<Comparison.Entry, String> name) {
        return new ArrayList<>(List.of(
                new Statement.PageBreak(),
                new Words(Style.TITLE, texts.get(titleKey)),
                new Words(Style.ANSWER, answer),
                new Words(Style.ASIDE, basis(ranking, texts)),
                CostChart.of(ranking.priced().rankedWithAlternatives(), name, texts)));
    }

    private Table aligned(
            Comparison comparison, List<Comparison.Entry> entries, Function<Comparison.Entry, String> name) {
        List<Column> columns = new ArrayList<>(List.of(new Column(texts.get("report.column.charge"), 1.6f, false)));
        entries.forEach(entry -> columns.add(new Column(name.apply(entry), 1, true)));
        List<Row<String>> rows = new ArrayList<>();
        for (Comparison.Row charge : comparison.rows()) {
            rows.add(row(
                    false,
                    texts.capitalized(charge.charge()),
                    entries,
                    entry -> charge.amounts()
                            .get(comparison.entries().indexOf(entry))
                            .map(this::bare)
                            .orElse("–")));
        }
        rows.add(row(
                true,
                texts.get("bill.total.net"),
                entries,
                entry -> bare(entry.bill().net())));
        rows.add(row(
                false,
                texts.get("report.vat"),
                entries,
                entry -> bare(entry.bill().vat())));
        rows.add(row(true, texts.get("bill.total.gross"), entries, entry -> bare(entry.gross())));
        if (comparison.hasDeposit()) {
            rows.add(row(
                    false,
                    texts.get("compare.column.credit"),
                    entries,
                    entry -> bare(entry.cost().minus(entry.gross()))));
            rows.add(row(true, texts.get("compare.column.cost"), entries, entry -> bare(entry.cost())));
        }
        rows.add(row(
                false, texts.get("compare.column.difference"), entries, entry -> bare(comparison.extraCost(entry))));
        rows.add(row(
                false, texts.get("report.column.percent"), entries, entry -> texts.of(comparison.extraPercent(entry))));
        return new Table(columns, rows);
    }

    private static Row<String> row(
            boolean strong, String name, List<Comparison.Entry> entries, Function<Comparison.Entry, String> cell) {
        return new Row<>(
                strong,
                Stream.concat(Stream.of(name), entries.stream().map(cell)).toList());
    }

    private String bare(Money amount) {
        return texts.number(amount.amount());
    }
}
