package pl.taryfik.calc.invoice;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/** Reports wrong kWh once, though every charge per kWh repeats them. */
public final class WrongKwh {
    private WrongKwh() {}

    /** The differences, with those of several charges' kWh as one finding at the head. */
    public static List<Finding> merged(List<Finding> differences, PrintedBill printed, boolean byReadings) {
        List<Finding> repeated = differences.stream()
                .filter(finding -> finding.fault() == Fault.QUANTITY
                        && finding.lines().get(0).unit() == Unit.KWH)
                .toList();
        if (repeated.stream().map(Finding::charge).distinct().count() < 2) {
            return differences;
        }
        List<Message> counts = repeated.stream()
                .filter(finding -> finding.charge() == repeated.get(0).charge())
                .map(finding -> count(finding, printed))
                .toList();
        Finding one = new Finding(
                null,
                null,
                repeated.stream().flatMap(finding -> finding.rows().stream()).toList(),
                repeated.stream().flatMap(finding -> finding.lines().stream()).toList(),
                Money.sum(repeated, Finding::invoiced),
                Money.sum(repeated, Finding::expected),
                Verdict.DIFFERS,
                Fault.KWH,
                Message.of(
                        byReadings ? "audit.why.kwh-readings" : "audit.why.kwh",
                        counts,
                        repeated.stream()
                                .flatMap(finding -> Stream.ofNullable(finding.charge()))
                                .distinct()
                                .toList()));
        return Stream.concat(Stream.of(one), differences.stream().filter(finding -> !repeated.contains(finding)))
                .toList();
    }

    private static Message count(Finding finding, PrintedBill printed) {
        Message count = Message.of(
                "audit.kwh-count",
                Decimals.trimmed(RowCheck.quantity(finding.rowsOf(printed)), 3),
                Decimals.trimmed(RowCheck.ours(finding.lines()), 3));
        Zone zone = finding.zone();
        return zone == null || zone.equals(Zone.ALL_DAY) ? count : Message.of("audit.kwh-zone", count, zone);
    }
}
