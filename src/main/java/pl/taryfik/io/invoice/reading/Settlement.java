package pl.taryfik.io.invoice.reading;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Sums;

/** The rows that belong to a total. The total decides on discounts, services and other doubtful lines. */
record Settlement(List<Row> rows, @Nullable Sums total, List<String> unread) {
    private static final int MAX_DOUBTFUL = 10;

    static Settlement of(Rows found, @Nullable Sums total) {
        List<Row> usual = found.all().stream().filter(Row::counts).toList();
        Settlement plain = new Settlement(usual, total, found.unread());
        if (total == null || plain.addsUp()) {
            return plain.withUnread(found);
        }
        List<Row> forecasts = found.all().stream()
                .filter(row -> row.standing() == Row.Standing.FORECAST)
                .toList();
        Sums settled = Sums.netOnly(total.net().minus(Money.sum(forecasts, Row::net)));
        return reconciled(found, total)
                .or(() -> forecasts.isEmpty() ? Optional.empty() : reconciled(found, settled))
                .orElse(plain)
                .withUnread(found);
    }

    /** The rows that give the total, with the fewest departures from what is likely. */
    private static Optional<Settlement> reconciled(Rows found, Sums total) {
        List<Row> doubtful = found.all().stream()
                .filter(row -> row.standing() == Row.Standing.LIKELY || row.standing() == Row.Standing.UNLIKELY)
                .filter(row -> row.net().signum() != 0)
                .sorted(Comparator.comparing(row -> row.printed().charge() != Charge.EXTRA))
                .limit(MAX_DOUBTFUL)
                .toList();
        List<Row> usual = found.all().stream().filter(Row::counts).toList();
        Money missing = total.net().minus(Money.sum(usual, Row::net));
        Money leeway = Money.of(BigDecimal.valueOf(
                usual.stream().filter(row -> row.printed().gross()).count(), 2));
        return IntStream.range(0, 1 << doubtful.size())
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .map(bits -> IntStream.range(0, doubtful.size())
                        .filter(bit -> (bits >> bit & 1) == 1)
                        .mapToObj(doubtful::get)
                        .toList())
                .filter(turned -> Money.sum(turned, row -> row.counts() ? Money.ZERO.minus(row.net()) : row.net())
                                .minus(missing)
                                .abs()
                                .compareTo(leeway)
                        <= 0)
                .findFirst()
                .map(turned -> new Settlement(
                        found.all().stream()
                                .filter(row -> row.counts() != turned.contains(row))
                                .toList(),
                        total,
                        found.unread()));
    }

    /** Where the rows fall short, those left out may be why. */
    private Settlement withUnread(Rows found) {
        if (addsUp()) {
            return new Settlement(rows, total, List.of());
        }
        Stream<String> left = found.all().stream()
                .filter(row ->
                        row.standing() == Row.Standing.UNLIKELY && !row.label().says(Cue.ASIDE))
                .map(Row::text);
        return new Settlement(rows, total, Stream.concat(unread.stream(), left).toList());
    }

    boolean addsUp() {
        return printed(null, false).addsUp();
    }

    boolean hasVat() {
        return total != null && total.vat() != null;
    }

    Money rowsNet() {
        return Money.sum(rows, Row::net);
    }

    PrintedBill printed(@Nullable BigDecimal yearlyKwh, boolean estimated) {
        List<PrintedRow> printed = rows.stream().map(Row::printed).toList();
        return total == null
                ? new PrintedBill(printed, null, null, null, yearlyKwh, estimated)
                : new PrintedBill(printed, total.net(), total.vat(), total.gross(), yearlyKwh, estimated);
    }
}
