package pl.taryfik.ui.invoice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.LinePlace;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.Total;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.invoice.Obstacle;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;

/** Words an invoice beside its bill: the gross first, then its rows and the bill's other lines, then the other sums. */
final class TableLines {
    private final Texts texts;
    private final Audit audit;
    private final Invoice invoice;
    private final List<String> words;

    /** Null where there is no bill, or none that the invoice can fairly be set against. */
    private final @Nullable Bill bill;

    /** {@code words} are the invoice's own for each of its rows, or an empty list. */
    TableLines(Texts texts, Audit audit, Invoice invoice, List<String> words) {
        this.texts = texts;
        this.audit = audit;
        this.invoice = invoice;
        this.words = words;
        boolean unfit = !invoice.printed().confirmed()
                && Stream.of(Obstacle.Kind.NO_TARIFF, Obstacle.Kind.NOT_ONE_BILL, Obstacle.Kind.OTHER_DAYS)
                        .anyMatch(audit::isStoppedBy);
        this.bill = unfit ? null : audit.bill();
    }

    List<TableLine> all() {
        List<Map.Entry<Charge, TableLine>> rows = new ArrayList<>();
        List<PrintedRow> printed = invoice.printed().rows();
        for (int place = 0; place < printed.size(); place++) {
            if (printed.get(place).isItemised()) {
                rows.add(Map.entry(printed.get(place).charge(), itemised(place)));
            }
        }
        openLines().forEach((place, line) -> rows.add(Map.entry(place.charge(), beside(place, line))));
        if (words.isEmpty()) {
            rows.sort(Map.Entry.comparingByKey());
        }
        List<TableLine> lines = new ArrayList<>(List.of(total(Total.GROSS)));
        if (Total.DEPOSIT.on(invoice) != null
                || (bill != null && bill.depositPaid().isPresent())) {
            lines.add(total(Total.DEPOSIT));
        }
        rows.forEach(row -> lines.add(row.getValue()));
        lines.addAll(List.of(total(Total.NET), total(Total.VAT)));
        return lines;
    }

    /** The bill's lines that no whole row stands for, and typed amounts whose line the bill no longer has. */
    private Map<LinePlace, Optional<BillLine>> openLines() {
        Map<LinePlace, Optional<BillLine>> open = new LinkedHashMap<>();
        if (bill != null) {
            List<BillLine> absent = audit.findings().stream()
                    .filter(finding ->
                            finding.rowsOf(invoice.printed()).stream().noneMatch(PrintedRow::isItemised))
                    .flatMap(finding -> finding.lines().stream())
                    .toList();
            boolean oneOffs = invoice.printed().rows().stream().noneMatch(PrintedRow::isItemised);
            List<LinePlace> places = LinePlace.of(bill);
            for (int index = 0; index < places.size(); index++) {
                BillLine line = bill.lines().get(index);
                if (line.charge() == Charge.EXTRA ? oneOffs : absent.contains(line)) {
                    open.put(places.get(index), Optional.of(line));
                }
            }
        }
        invoice.printed().rows().stream()
                .filter(row -> !row.isItemised())
                .forEach(row -> open.putIfAbsent(row.line(), Optional.empty()));
        return open;
    }

    /** Rows that are checked together have one sum, beside the last of them. */
    private TableLine itemised(int place) {
        PrintedRow row = invoice.printed().rows().get(place);
        Optional<Finding> finding = audit.findings().stream()
                .filter(each -> bill != null && each.rows().contains(place))
                .findFirst();
        Optional<Finding> judged = finding.filter(each -> each.verdict() != Verdict.UNCHECKED);
        Optional<Finding> summed = judged.filter(each -> place == Collections.max(each.rows()));
        String working = texts.get(
                row.gross() ? "drop.row.working-gross" : "drop.row.working",
                row.quantity(),
                row.unit(),
                row.unit().shown(row.rate()));
        return new TableLine(
                new TableLine.OfRow(place),
                texts.capitalized(row.name()),
                place < words.size() ? words.get(place) : "",
                working,
                row.amount(),
                summed.map(each -> calculated(each, row.gross()))
                        .orElse(finding.isPresent() && judged.isEmpty() ? texts.get("drop.row.unchecked") : ""),
                difference(summed.map(Finding::difference)),
                mark(judged.map(Finding::difference)));
    }

    private String calculated(Finding finding, boolean besideGross) {
        String amount = besideGross ? texts.get("drop.net", finding.expected()) : texts.of(finding.expected());
        return finding.rows().size() == 1 ? amount : texts.get("drop.row.together", amount);
    }

    private TableLine beside(LinePlace place, Optional<BillLine> line) {
        Optional<Money> typed = invoice.printed().rows().stream()
                .filter(row -> row.line().equals(place))
                .map(PrintedRow::amount)
                .findFirst();
        Optional<Money> ours =
                line.map(BillLine::net).or(() -> Optional.ofNullable(bill).map(any -> Money.ZERO));
        boolean lacking = typed.isEmpty() && audit.printed().addsUp() && place.charge() != Charge.EXTRA;
        Optional<Money> difference =
                (lacking ? Optional.of(Money.ZERO) : typed).flatMap(amount -> ours.map(amount::minus));
        return new TableLine(
                new TableLine.OfLine(place),
                line.map(each -> new BillTexts(texts).label(each, requireNonNull(bill)))
                        .orElse(texts.capitalized(Finding.name(place.charge(), place.zone()))),
                lacking ? texts.get("drop.row.absent") : "",
                "",
                typed.orElse(null),
                ours.map(texts::of).orElse(""),
                difference(difference),
                mark(difference));
    }

    private TableLine total(Total total) {
        Optional<Money> typed = Optional.ofNullable(total.on(invoice));
        Optional<Money> ours = typed.flatMap(amount -> excess(total).map(amount::minus))
                .or(() -> Optional.ofNullable(bill).flatMap(each -> total.calculated(invoice, each)));
        Optional<Money> difference = typed.flatMap(amount -> ours.map(amount::minus));
        boolean due = total == Total.GROSS && bill != null && Total.givesAmountDue(invoice, bill);
        return new TableLine(
                new TableLine.OfTotal(total),
                texts.get(due ? "prosumer.total.due" : "drop.total." + total.id()),
                "",
                "",
                typed.orElse(null),
                ours.map(texts::of).orElse(""),
                difference(difference),
                mark(difference));
    }

    /** By a verdict, which allows the seller its own rounding; empty without one. */
    private Optional<Money> excess(Total total) {
        if (audit.checked().isEmpty()) {
            return Optional.empty();
        }
        return switch (total) {
            case NET -> Optional.of(audit.netExcess());
            case VAT -> Optional.of(audit.excess().minus(audit.netExcess()));
            case GROSS -> Optional.of(audit.excess());
            case DEPOSIT -> Optional.empty();
        };
    }

    private String difference(Optional<Money> difference) {
        return difference
                .filter(amount -> amount.signum() != 0)
                .map(texts::signed)
                .orElse("");
    }

    private TableLine.Mark mark(Optional<Money> difference) {
        if (difference.isEmpty()) {
            return TableLine.Mark.NONE;
        } else if (difference.get().signum() == 0) {
            return TableLine.Mark.SAME;
        }
        return audit.verdict() == Verdict.DIFFERS ? TableLine.Mark.WRONG : TableLine.Mark.OTHER;
    }
}
