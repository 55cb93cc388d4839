package pl.taryfik.calc.invoice;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;

/**
 * An invoice's rows for one charge, beside the bill's lines for it. Amounts are net.
 *
 * @param charge null for the VAT, and for the kWh of several charges together
 * @param zone null where the zones are taken together
 * @param rows places among the invoice's rows
 * @param fault null unless it differs
 * @param reason why it differs, is unchecked or has another amount than the lines; otherwise null
 */
public record Finding(
        @Nullable Charge charge,
        @Nullable Zone zone,
        List<Integer> rows,
        List<BillLine> lines,
        Money invoiced,
        Money expected,
        Verdict verdict,
        @Nullable Fault fault,
        @Nullable Message reason) {
    /** The charges that the bill has and the invoice has no row for. */
    public static List<Charge> absent(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.rows().isEmpty())
                .flatMap(finding -> Stream.ofNullable(finding.charge()))
                .distinct()
                .toList();
    }

    public List<PrintedRow> rowsOf(PrintedBill printed) {
        return rows.stream().map(printed.rows()::get).toList();
    }

    public boolean isVat() {
        return charge == null && fault != Fault.KWH;
    }

    /** Its charge as invoices name it, or else what it is about. */
    public String id() {
        return charge == null ? (isVat() ? "vat" : "kwh") : charge.invoiced().id();
    }

    public boolean differs() {
        return verdict == Verdict.DIFFERS;
    }

    /** Positive where the invoice charges too much. */
    public Money difference() {
        return invoiced.minus(expected);
    }

    /** The parts of its name. */
    public List<Object> name() {
        return charge == null ? List.of(Message.of(isVat() ? "audit.vat" : "audit.kwh")) : name(charge, zone);
    }

    public static List<Object> name(Charge charge, @Nullable Zone zone) {
        Object words = charge == Charge.EXTRA ? Message.of("audit.extra") : charge;
        return zone == null || zone.equals(Zone.ALL_DAY) ? List.of(words) : List.of(words, zone);
    }

    public Finding because(Message other) {
        return new Finding(charge, zone, rows, lines, invoiced, expected, verdict, fault, other);
    }
}
