package pl.taryfik.calc.invoice;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Scope;

/** Checks an invoice's VAT against its own rows, so that a wrong row is not found twice. */
public final class VatCheck {
    private VatCheck() {}

    /** Empty where neither the VAT nor the gross is printed. The VAT may be taken per row, on the total or on each half. */
    public static Optional<Finding> of(PrintedBill printed, Bill bill) {
        Money net = printed.net();
        Money vat = printed.vat();
        Money invoiced =
                printed.gross() == null || net == null ? vat : printed.gross().minus(net);
        if (invoiced == null || net == null) {
            return Optional.empty();
        }
        Money onTotal = taken(printed, bill, row -> "");
        BigDecimal leeway = BigDecimal.valueOf(
                printed.rows().stream().filter(PrintedRow::gross).count(), 2);
        boolean agrees = Stream.of(
                        onTotal,
                        perRow(printed, bill),
                        taken(printed, bill, row -> RowCheck.half(row.charge()) == Scope.DISTRIBUTION))
                .anyMatch(way -> way.minus(invoiced).abs().amount().compareTo(leeway) <= 0);
        Message reason = vat == null || invoiced.equals(vat)
                ? Message.of(
                        "audit.why.vat",
                        printed.rows().stream()
                                .map(row -> percent(row, bill))
                                .distinct()
                                .toList(),
                        net)
                : Message.of("audit.why.gross", net, vat, net.plus(invoiced));
        return Optional.of(
                agrees
                        ? new Finding(null, null, List.of(), List.of(), invoiced, invoiced, Verdict.AGREES, null, null)
                        : new Finding(
                                null,
                                null,
                                List.of(),
                                List.of(),
                                invoiced,
                                onTotal,
                                Verdict.DIFFERS,
                                Fault.VAT,
                                reason));
    }

    /** Whether the VAT was taken per row or on the total; empty where both give it, or neither. */
    public static Optional<Boolean> isPerRow(PrintedBill printed, Bill bill) {
        boolean perRow = perRow(printed, bill).equals(printed.vat());
        return perRow == taken(printed, bill, row -> "").equals(printed.vat()) ? Optional.empty() : Optional.of(perRow);
    }

    private static Money perRow(PrintedBill printed, Bill bill) {
        return Money.sum(printed.rows(), row -> row.net().percent(percent(row, bill)));
    }

    private static Money taken(PrintedBill printed, Bill bill, Function<PrintedRow, Object> part) {
        return Money.sum(
                printed.rows().stream()
                        .collect(Collectors.groupingBy(row -> List.of(part.apply(row), percent(row, bill))))
                        .values(),
                rows -> Money.sum(rows, PrintedRow::net).percent(percent(rows.get(0), bill)));
    }

    /** The row's own rate, where the law had it in the period, the row is exempt, or it is no charge of the tariff. */
    private static BigDecimal percent(PrintedRow row, Bill bill) {
        BigDecimal own = row.isItemised()
                ? row.vatPercent()
                : AmountCheck.lineOf(row, bill).map(BillLine::vatPercent).orElse(null);
        List<BigDecimal> lawful = bill.lines().stream()
                .filter(line -> line.charge() != Charge.EXTRA)
                .map(BillLine::vatPercent)
                .toList();
        boolean stands = own != null
                && (row.charge() == Charge.EXTRA
                        || own.signum() == 0
                        || lawful.stream().anyMatch(each -> each.compareTo(own) == 0));
        return Decimals.trimmed(
                stands || lawful.isEmpty() ? requireNonNullElse(own, BigDecimal.ZERO) : lawful.get(lawful.size() - 1),
                2);
    }
}
