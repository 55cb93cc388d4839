package pl.taryfik.testing;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.Total;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.io.catalog.Bundled;

/** Builds cases from {@code key=value} pairs; a bare key sets a flag. */
public final class Cases {
    public static final Library LIBRARY = Bundled.library();

    private Cases() {}

    public static CaseSheet sheet(String pairs) {
        Map<String, String> values = new HashMap<>();
        for (String pair : pairs.strip().split("\\s+")) {
            String[] parts = pair.split("=", 2);
            values.put(parts[0], parts.length == 1 ? CaseSheet.YES : parts[1]);
        }
        return CaseSheet.of(values);
    }

    /** The audit of a case against an invoice of which one total has been typed. */
    public static Audit check(CaseSheet sheet, Total total, Money amount) {
        return Audit.of(
                LIBRARY, sheet.withInvoice(total.set(Invoice.BLANK, amount)).read());
    }

    public static Bill bill(String pairs) {
        return LIBRARY.bill(sheet(pairs));
    }

    /** A profile over whole days; {@code wattHours} gives each interval's value from its start. */
    public static LoadProfile profile(
            String from, String to, int stepMinutes, ToLongFunction<ZonedDateTime> wattHours) {
        long start = Warsaw.startHour(LocalDate.parse(from)) * 60;
        long end = Warsaw.startHour(LocalDate.parse(to).plusDays(1)) * 60;
        return LoadProfile.of(
                start,
                stepMinutes,
                LongStream.range(0, (end - start) / stepMinutes)
                        .map(index -> wattHours.applyAsLong(Warsaw.timeAt(start + index * stepMinutes)))
                        .map(value -> value < 0 ? LoadProfile.MISSING : value * 1000)
                        .toArray());
    }

    /** Each line as {@code charge [zone] quantity x rate = net}. */
    public static List<String> lines(Bill bill) {
        return bill.lines().stream()
                .map(line -> line.charge().id()
                        + (line.zone() == null ? "" : " " + line.zone().id()) + " "
                        + Decimals.trimmed(line.quantity().rounded(4), 4).toPlainString() + " x "
                        + line.rate().stripTrailingZeros().toPlainString() + " = " + line.net())
                .toList();
    }

    public static List<String> noticeKeys(List<Notice> notices) {
        return notices.stream().map(notice -> notice.message().key()).toList();
    }

    public static Zone zone(String id) {
        return LIBRARY.catalog().zone(id).orElseThrow();
    }

    /** The sheet's contracts, or else its open groups, as the compare command ranks them. */
    public static Comparison sideBySide(Library library, CaseSheet sheet) {
        return new CaseComparison(library, sheet.read())
                .rank(Basis.sideBySide(sheet.read()))
                .comparison();
    }
}
