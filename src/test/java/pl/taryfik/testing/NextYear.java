package pl.taryfik.testing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;

/** Invoices from days after the bundled tariffs, with rates made up for the tests. */
public final class NextYear {
    /** 350 kWh in G12 over two months: 349.35 zł net. */
    public static final String G12 = """
            energy day 200 0.6050
            energy night 150 0.4550
            network-variable day 200 0.3000
            network-variable night 150 0.0600
            quality - 350 0.0350
            renewables - 350 0.0080
            cogeneration - 350 0.0030
            network-fixed - 2 11.50
            capacity - 2 26.00
            """;

    private NextYear() {}

    /** A row is {@code charge zone quantity rate}. The supply has three phases and uses 3000 kWh a year. */
    public static Invoice invoice(String group, String from, String to, String rows) {
        List<PrintedRow> printed = rows.lines().map(NextYear::row).toList();
        Money net = Money.sum(printed, PrintedRow::net);
        Money vat = net.percent(BigDecimal.valueOf(23));
        return new Invoice(
                "tauron",
                "tauron-dystrybucja",
                group,
                new DateRange(LocalDate.parse(from), LocalDate.parse(to)),
                null,
                false,
                new PrintedBill(printed, net, vat, net.plus(vat), BigDecimal.valueOf(3000), false),
                new Invoice.Stated(3, null, null, null, Map.of()),
                null);
    }

    public static Invoice spring(String rows) {
        return invoice("G12", "2027-03-01", "2027-04-30", rows);
    }

    private static PrintedRow row(String line) {
        List<String> cells = List.of(line.strip().split(" "));
        Charge charge = Charge.valueOf(cells.get(0).toUpperCase(Locale.ROOT).replace('-', '_'));
        boolean monthly = charge.category() == Charge.Category.FIXED || charge == Charge.CAPACITY;
        BigDecimal quantity = new BigDecimal(cells.get(2));
        BigDecimal rate = new BigDecimal(cells.get(3));
        return new PrintedRow(
                charge,
                cells.get(1).equals("-") ? null : Cases.zone(cells.get(1)),
                quantity,
                charge == Charge.EXTRA ? Unit.ITEM : monthly ? Unit.MONTH : Unit.KWH,
                rate,
                Money.of(quantity.multiply(rate)),
                BigDecimal.valueOf(23),
                false);
    }
}
