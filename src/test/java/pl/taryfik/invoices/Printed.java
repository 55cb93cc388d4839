package pl.taryfik.invoices;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;

/**
 * A household's bill as its seller is about to print it. The totals follow the rows, but for those left out.
 *
 * @param omitted rows that count in the totals and are not printed
 */
public record Printed(CaseSheet sheet, Bill bill, List<Row> rows, List<Row> omitted) {
    public static Printed of(CaseSheet sheet) {
        Bill bill = Cases.LIBRARY.bill(Cases.LIBRARY.relevant(sheet));
        return new Printed(sheet, bill, bill.lines().stream().map(Row::of).toList(), List.of());
    }

    /** With a change to the first row of a charge. */
    public Printed altered(Charge charge, UnaryOperator<Row> change) {
        return altered(
                rows.stream().filter(row -> row.charge() == charge).findFirst().orElseThrow(), change);
    }

    public Printed altered(Row old, UnaryOperator<Row> change) {
        return new Printed(
                sheet,
                bill,
                rows.stream()
                        .map(row -> row.equals(old) ? change.apply(row) : row)
                        .toList(),
                omitted);
    }

    public Printed without(Row lost) {
        return new Printed(
                sheet, bill, rows.stream().filter(row -> !row.equals(lost)).toList(), List.of(lost));
    }

    /** With rows of nothing: 0 kWh where a bank covered all, and 0 months where a rate's days hold no first day. */
    Printed withIdleRows() {
        List<Row> all = new ArrayList<>(rows);
        rows.stream()
                .filter(row -> row.charge() == Charge.SUBSCRIPTION)
                .findFirst()
                .ifPresent(row -> all.add(rows.indexOf(row), row.withQuantity(BigDecimal.ZERO)));
        if (rows.stream().noneMatch(row -> row.charge() == Charge.ENERGY)) {
            all.addAll(
                    0,
                    of(sheet.with(Map.of("prosumer", ""))).rows().stream()
                            .filter(row -> row.charge() == Charge.ENERGY)
                            .map(row -> row.withQuantity(BigDecimal.ZERO))
                            .toList());
        }
        return new Printed(sheet, bill, all, omitted);
    }

    public BigDecimal net() {
        return net(row -> true);
    }

    public BigDecimal vat() {
        return vat(row -> true);
    }

    public BigDecimal gross() {
        return net().add(vat());
    }

    BigDecimal net(Predicate<Row> part) {
        return sum(part, Row::net);
    }

    BigDecimal vat(Predicate<Row> part) {
        String setting = sheet.get("vat-per-line");
        boolean perLine = setting.isEmpty() ? sheet.get("sale").startsWith("tauron") : setting.equals(CaseSheet.YES);
        return perLine ? sum(part, row -> Row.vatOn(row.net())) : Row.vatOn(net(part));
    }

    private BigDecimal sum(Predicate<Row> part, Function<Row, BigDecimal> amount) {
        return Stream.concat(rows.stream(), omitted.stream())
                .filter(part)
                .map(amount)
                .reduce(new BigDecimal("0.00"), BigDecimal::add);
    }
}
