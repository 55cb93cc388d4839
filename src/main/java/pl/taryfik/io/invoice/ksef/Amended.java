package pl.taryfik.io.invoice.ksef;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Flaw;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.io.invoice.reading.line.Sums;

/** Adds to a reading what only the XML's own fields tell. */
final class Amended {
    /** The quantity, the price and the amount that end a row's text. */
    private static final Pattern FIGURES = Pattern.compile("(?<= {2})(-?[\\d,]++)( {2}[\\d,]++ {2})(-?[\\d,]++)$");

    private Amended() {}

    static Reading flawed(Reading reading, Set<Flaw> more) {
        PrintedBill printed = reading.invoice().printed();
        Set<Flaw> flaws = new HashSet<>(printed.flaws());
        flaws.addAll(more);
        return with(reading, printed.flawed(flaws), reading.rowTexts());
    }

    /** @param totals the whole document's, which are the reading's if its rows give them */
    static Reading negated(Reading reading, @Nullable Sums totals) {
        PrintedBill printed = reading.invoice().printed();
        List<PrintedRow> rows = printed.rows().stream().map(Amended::negated).toList();
        Money net = Money.sum(rows, PrintedRow::net);
        Sums own = totals != null && totals.net().equals(net) ? totals : Sums.netOnly(net);
        return with(
                reading,
                new PrintedBill(rows, net, own.vat(), own.gross(), printed.yearlyKwh(), printed.estimated())
                        .flawed(printed.flaws()),
                reading.rowTexts().stream().map(Amended::negated).toList());
    }

    private static PrintedRow negated(PrintedRow row) {
        return new PrintedRow(
                        row.charge(),
                        row.zone(),
                        row.quantity().negate(),
                        row.unit(),
                        row.rate(),
                        Money.ZERO.minus(row.amount()),
                        row.vatPercent(),
                        row.gross())
                .flawed(row.flaws());
    }

    private static String negated(String rowText) {
        Matcher figures = FIGURES.matcher(rowText);
        return figures.replaceFirst(
                found -> ("-" + found.group(1) + found.group(2) + "-" + found.group(3)).replace("--", ""));
    }

    private static Reading with(Reading reading, PrintedBill printed, List<String> rowTexts) {
        Invoice read = reading.invoice();
        return new Reading(
                new Invoice(
                        read.seller(),
                        read.operator(),
                        read.group(),
                        read.period(),
                        read.issued(),
                        read.correction(),
                        printed,
                        read.stated(),
                        read.panels()),
                reading.point(),
                rowTexts,
                reading.unread());
    }
}
