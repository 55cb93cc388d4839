package pl.taryfik.io.invoice.reading;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Sums;
import pl.taryfik.io.invoice.reading.line.Token;
import pl.taryfik.io.invoice.reading.line.Words;

/** Tells whether a printed document is one whole bill in złoty. */
final class Wholeness {
    private static final Set<Charge> ON_EVERY_BILL = EnumSet.of(
            Charge.ENERGY, Charge.NETWORK_VARIABLE, Charge.QUALITY, Charge.NETWORK_FIXED, Charge.SUBSCRIPTION);

    /** One that touches a letter is more likely a garbled letter. */
    private static final Pattern CURRENCY_SIGN = Pattern.compile("(?<!\\p{L})[€$£](?!\\p{L})");

    private Wholeness() {}

    /** Whether rows stand under the titles of two invoices. */
    static boolean hasSeveralNumbers(List<Phrase> lines) {
        Set<String> numbers = new HashSet<>();
        String number = "";
        for (Phrase line : lines) {
            if (line.says(Cue.INVOICE_NUMBER)
                    && !line.hasMoney()
                    && !line.isSentence()
                    && !line.says(Cue.OTHER_PERIOD)) {
                number = numberIn(line);
            } else if (line.isRow() && !number.isEmpty()) {
                numbers.add(number);
            }
        }
        return numbers.size() > 1;
    }

    /** Whether one point has different groups under two titles, as where the rows of one of two invoices were lost. */
    static boolean hasSeveralGroups(List<Phrase> lines) {
        Set<String> groups = new HashSet<>();
        boolean titled = true;
        for (Phrase line : lines) {
            titled |= line.says(Cue.INVOICE_NUMBER);
            for (Token token : line.isSentence() ? List.<Token>of() : line.after(Cue.GROUP)) {
                if (titled && Words.says(token.folded(), Cue.GROUP_SYMBOL)) {
                    groups.add(token.folded());
                    titled = false;
                }
            }
        }
        return groups.size() > 1;
    }

    /** The first run of characters with a digit after the title's words. */
    private static String numberIn(Phrase title) {
        return title.after(Cue.INVOICE_NUMBER).stream()
                .limit(1)
                .flatMap(first -> List.of(title.text().substring(first.at()).split(" +", -1)).stream())
                .filter(word -> word.chars().anyMatch(Character::isDigit))
                .map(word -> word.replaceAll("\\W", ""))
                .findFirst()
                .orElse("");
    }

    /**
     * Whether a point's charges start again after a total, while no printed figure is the total of them all.
     *
     * @param lines those that the rows were found in
     */
    static boolean startsAgain(List<Phrase> lines, List<Row> rows) {
        Map<Phrase, Row> byLine = rows.stream().collect(Collectors.toMap(Row::line, row -> row));
        Set<Charge> closed = EnumSet.noneOf(Charge.class);
        Set<Charge> open = EnumSet.noneOf(Charge.class);
        Set<Charge> again = EnumSet.noneOf(Charge.class);
        for (Phrase line : lines) {
            Row row = byLine.get(line);
            if (row != null && row.charge() != Charge.EXTRA) {
                (closed.contains(row.charge()) ? again : open).add(row.charge());
            } else if (row == null && (isTotal(line) || line.says(Cue.INVOICE_NUMBER))) {
                closed.addAll(open);
            }
        }
        Money net = Money.sum(rows, Row::net);
        return again.size() >= Math.min(2, Math.max(1, open.size()))
                && lines.stream()
                        .filter(line -> !line.isRow() && line.hasMoney())
                        .flatMap(line -> line.variants().stream())
                        .noneMatch(tokens -> Sums.amounts(tokens).contains(net));
    }

    private static boolean isTotal(Phrase line) {
        return line.says(Cue.TOTAL)
                || line.says(Cue.SETTLEMENT_TOTAL)
                || line.says(Cue.NET_TOTAL)
                || line.says(Cue.DUE);
    }

    /** Whether a correction's rows are a whole bill, and not only those that changed or their differences. */
    static boolean isWholeCorrection(List<Row> rows, List<Row> replaced) {
        Set<Charge> charges = charges(rows);
        return charges.containsAll(ON_EVERY_BILL)
                && (charges.contains(Charge.RENEWABLES) || charges.contains(Charge.COGENERATION))
                && charges.containsAll(charges(replaced))
                && rows.stream()
                        .noneMatch(
                                row -> row.charge() != Charge.EXTRA && row.net().signum() < 0);
    }

    private static Set<Charge> charges(List<Row> rows) {
        return rows.stream()
                .map(Row::charge)
                .filter(charge -> charge != Charge.EXTRA)
                .collect(Collectors.toSet());
    }

    /** Another currency counts on a row, a total or a column's heading, or where it is called the invoice's. */
    static boolean isInForeignCurrency(List<Phrase> lines) {
        return lines.stream()
                .filter(line -> line.says(Cue.FOREIGN_CURRENCY)
                        || CURRENCY_SIGN.matcher(line.text()).find())
                .anyMatch(line -> line.isRow()
                        || isTotal(line)
                        || line.says(Cue.CURRENCY)
                        || (!line.isSentence()
                                && (line.says(Cue.NET)
                                        || line.says(Cue.GROSS)
                                        || line.says(Cue.COLUMN_PRICE)
                                        || line.says(Cue.LABEL_START))));
    }
}
