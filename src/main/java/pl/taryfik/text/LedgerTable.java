package pl.taryfik.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.prosumer.Earning;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.prosumer.Lot;
import pl.taryfik.calc.tariff.Zone;

/**
 * A part of a prosumer's ledger as a table, for the window, the statements and the command line.
 *
 * @param lines a cell is text, a date, money, a decimal or a {@link Price}
 * @param notes what to read beneath it
 */
public record LedgerTable(String title, List<String> columns, List<Row<Object>> lines, List<String> notes) {
    private static final String NONE = "–";

    /** A month's price in zł/MWh, marked where it is an estimate. */
    public record Price(BigDecimal perMwh, Earning.Basis basis) implements Wording {
        @Override
        public String in(Texts texts) {
            return (basis.estimated() ? "*" : "") + texts.number(perMwh, 2);
        }
    }

    /** The months, and then what remains, if anything does. */
    public static List<LedgerTable> of(LedgerTexts words) {
        return words.ledger().remaining().isEmpty() ? List.of(months(words)) : List.of(months(words), remaining(words));
    }

    private static LedgerTable months(LedgerTexts words) {
        Ledger ledger = words.ledger();
        Texts texts = words.texts();
        List<String> columns = words.deposit()
                ? headings(texts, "month", "export", "price", "credited", "energy", "used", "refunded", "lost", "left")
                : headings(texts, "month", "export", "credited", "import", "used", "lost", "left");
        List<Object> opening = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        opening.set(0, texts.get("ledger.opening"));
        opening.set(columns.size() - 1, figure(words, ledger.opening()));
        List<Row<Object>> lines = new ArrayList<>(List.of(new Row<>(false, opening)));
        for (Ledger.Row row : ledger.rows()) {
            lines.add(new Row<>(
                    false, cells(words, name(row.days(), texts), price(row), column -> column.apply(row), row.left())));
        }
        if (ledger.rows().size() > 1) {
            lines.add(new Row<>(true, cells(words, texts.get("ledger.total"), "", ledger::total, ledger.closing())));
        }
        List<String> notes = new ArrayList<>();
        if (ledger.rows().stream()
                .anyMatch(row ->
                        price(row) instanceof Price price && price.basis().estimated())) {
            notes.add(texts.get("ledger.estimated"));
        }
        notes.addAll(List.of(words.crediting(), words.worded("use"), words.expiry()));
        return new LedgerTable(words.worded("months"), columns, lines, notes);
    }

    private static List<Object> cells(
            LedgerTexts words,
            String name,
            Object price,
            Function<Function<Ledger.Row, BigDecimal>, BigDecimal> value,
            BigDecimal left) {
        List<Object> cells = new ArrayList<>(List.of(name, Decimals.trimmed(value.apply(Ledger.Row::exportKwh), 3)));
        if (words.deposit()) {
            cells.add(price);
        }
        cells.add(figure(words, value.apply(Ledger.Row::credited)));
        cells.add(figure(words, value.apply(Ledger.Row::payable)));
        cells.add(figure(words, value.apply(Ledger.Row::used)));
        if (words.deposit()) {
            cells.add(figure(words, value.apply(Ledger.Row::refunded)));
        }
        cells.add(figure(words, value.apply(Ledger.Row::lost)));
        cells.add(figure(words, left));
        return cells;
    }

    /** A month without export may have no known price. */
    private static Object price(Ledger.Row row) {
        Earning earning = row.earning();
        return earning == null || earning.kwh().signum() == 0 ? NONE : new Price(earning.perMwh(), earning.basis());
    }

    private static String name(DateRange days, Texts texts) {
        YearMonth month = YearMonth.from(days.from());
        return days.days() == month.lengthOfMonth()
                ? texts.of(month)
                : texts.of(days).replaceFirst("\\.\\d+\\.\\d+–", "–");
    }

    private static LedgerTable remaining(LedgerTexts words) {
        Texts texts = words.texts();
        List<Row<Object>> lines = new ArrayList<>();
        BigDecimal refund = BigDecimal.ZERO;
        BigDecimal loss = BigDecimal.ZERO;
        for (Ledger.Remainder rest : words.ledger().remaining()) {
            Lot lot = rest.lot();
            String name = lot.month() == null ? texts.get("ledger.undated") : texts.of(lot.month());
            if (lot.zone() != null && !lot.zone().equals(Zone.ALL_DAY)) {
                name += ", " + texts.of(lot.zone());
            }
            if (rest.lastDay() == null) {
                lines.add(remainder(words, false, List.of(name, figure(words, lot.left()), NONE, NONE, NONE)));
            } else {
                BigDecimal lost = lot.left().subtract(rest.refundable());
                refund = refund.add(rest.refundable());
                loss = loss.add(lost);
                lines.add(remainder(
                        words,
                        false,
                        List.of(
                                name,
                                figure(words, lot.left()),
                                rest.lastDay(),
                                figure(words, rest.refundable()),
                                figure(words, lost))));
            }
        }
        if (lines.size() > 1) {
            lines.add(remainder(
                    words,
                    true,
                    List.of(
                            texts.get("ledger.total"),
                            figure(words, words.ledger().closing()),
                            "",
                            figure(words, refund),
                            figure(words, loss))));
        }
        List<String> notes = new ArrayList<>(List.of(words.worded("if-unused")));
        if (words.ledger().remaining().stream().anyMatch(rest -> rest.lastDay() == null)) {
            notes.add(texts.get("ledger.undated-note"));
        }
        return new LedgerTable(
                words.worded("remaining"),
                words.deposit()
                        ? headings(texts, "origin", "left", "last-day", "to-refund", "to-lose")
                        : headings(texts, "origin", "left", "last-day"),
                lines,
                notes);
    }

    /** A bank refunds nothing, so it has no columns that split what expires. */
    private static Row<Object> remainder(LedgerTexts words, boolean strong, List<Object> cells) {
        return new Row<>(strong, words.deposit() ? cells : cells.subList(0, 3));
    }

    private static Object figure(LedgerTexts words, BigDecimal value) {
        if (words.deposit()) {
            return Money.of(value);
        }
        BigDecimal kwh = Decimals.trimmed(value, 3);
        return kwh.setScale(Math.max(1, kwh.scale()), RoundingMode.UNNECESSARY);
    }

    private static List<String> headings(Texts texts, String... ids) {
        return Stream.of(ids).map(id -> texts.get("ledger.column." + id)).toList();
    }
}
