package pl.taryfik.cases.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;

/** Invoices written out row by row, as {@code charge zone quantity rate [amount]} with {@code -} for no zone. */
record Printed(
        String seller,
        String group,
        String from,
        String to,
        String rows,
        Invoice.Stated stated,
        Invoice.Panels panels,
        String yearlyKwh) {
    /** Tauron's 2026 rates for G12, three phases, two months and the top band: 329.52 net. */
    static final Printed MAY = of("tauron", "G12", "2026-05-01", "2026-06-30", """
            energy day 214 0.548
            energy night 131 0.418
            network-variable day 214 0.2841
            network-variable night 131 0.0558
            quality day 214 0.0332
            quality night 131 0.0332
            renewables day 214 0.0073
            renewables night 131 0.0073
            cogeneration day 214 0.003
            cogeneration night 131 0.003
            network-fixed - 2 10.86
            subscription - 2 2.28
            capacity - 2 24.05
            """);

    static Printed of(String seller, String group, String from, String to, String rows) {
        return new Printed(seller, group, from, to, rows, Invoice.Stated.NOTHING, null, null);
    }

    Printed replacing(String old, String other) {
        assertThat(rows).contains(old);
        return new Printed(seller, group, from, to, rows.replace(old, other), stated, panels, yearlyKwh);
    }

    Printed by(String otherSeller, String otherGroup) {
        return new Printed(otherSeller, otherGroup, from, to, rows, stated, panels, yearlyKwh);
    }

    Printed during(String first, String last) {
        return new Printed(seller, group, first, last, rows, stated, panels, yearlyKwh);
    }

    Printed stating(Invoice.Stated facts, String yearly) {
        return new Printed(seller, group, from, to, rows, facts, panels, yearly);
    }

    Printed with(Invoice.Panels figures) {
        return new Printed(seller, group, from, to, rows, stated, figures, yearlyKwh);
    }

    CaseSheet sheet() {
        List<PrintedRow> printed = rows.lines().map(Printed::row).toList();
        Money net = Money.sum(printed, PrintedRow::amount);
        Money vat = net.percent(new BigDecimal("23"));
        return CaseSheet.of(Filling.of(
                Cases.LIBRARY,
                new Invoice(
                        seller,
                        "",
                        group,
                        new DateRange(LocalDate.parse(from), LocalDate.parse(to)),
                        null,
                        false,
                        new PrintedBill(
                                printed,
                                net,
                                vat,
                                net.plus(vat),
                                yearlyKwh == null ? null : new BigDecimal(yearlyKwh),
                                false),
                        stated,
                        panels)));
    }

    /** The filled case, with its invoice changed afterwards. */
    CaseSheet changed(UnaryOperator<Invoice> change) {
        CaseSheet sheet = sheet();
        return sheet.withInvoice(change.apply(sheet.invoice()));
    }

    Audit audit() {
        return Audit.of(Cases.LIBRARY, sheet().read());
    }

    private static PrintedRow row(String line) {
        String[] parts = line.split(" ");
        Charge charge = Identified.find(Charge.class, parts[0]).orElseThrow();
        BigDecimal quantity = new BigDecimal(parts[2]);
        BigDecimal rate = new BigDecimal(parts[3]);
        boolean monthly = Set.of("network-fixed", "subscription", "capacity", "transitional", "trade-fee")
                .contains(parts[0]);
        return new PrintedRow(
                charge,
                parts[1].equals("-") ? null : Cases.zone(parts[1]),
                quantity,
                charge == Charge.EXTRA ? Unit.ITEM : monthly ? Unit.MONTH : Unit.KWH,
                rate,
                Money.of(parts.length > 4 ? new BigDecimal(parts[4]) : quantity.multiply(rate)),
                new BigDecimal("23"),
                false);
    }
}
