package pl.taryfik.ui.zones;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.text.Texts;

/** Puts a bar of the timeline into words. */
final class SliceTexts {
    private SliceTexts() {}

    static String range(Slice slice, Texts texts) {
        if (slice.to() - slice.from() > 60) {
            DateRange days = slice.days();
            return days.days() == 1 ? texts.of(days.from().getDayOfWeek()) + " " + texts.of(days) : texts.of(days);
        }
        ZonedDateTime from = Warsaw.timeAt(slice.from());
        LocalTime start = from.toLocalTime();
        String range = texts.get(
                "zones.tip.hour",
                from.getDayOfWeek(),
                from.toLocalDate(),
                start,
                start.plusMinutes(slice.to() - slice.from()));
        if (from.withEarlierOffsetAtOverlap().equals(from.withLaterOffsetAtOverlap())) {
            return range;
        }
        return texts.get(
                from.equals(from.withEarlierOffsetAtOverlap()) ? "zones.tip.summer-time" : "zones.tip.winter-time",
                range);
    }

    static String describe(Slice slice, Costing costing, PowerMarks power, Texts texts) {
        List<String> lines = new ArrayList<>(List.of(range(slice, texts)));
        if (slice.isGap()) {
            lines.add(texts.get("zones.tip.gap"));
        } else {
            Map<Zone, Costing.Amount> amounts = costing.of(slice);
            amounts.forEach((zone, amount) -> {
                // The mean, which differs from the day's price only where a rate changes inside the bar.
                BigDecimal price = amount.kwh().signum() == 0 && amounts.size() == 1
                        ? costing.price(zone, slice)
                        : Decimals.ratio(amount.zloty(), amount.kwh());
                if (amount.kwh().signum() > 0 || amounts.size() == 1) {
                    lines.add(texts.get(
                            "zones.tip.zone",
                            texts.capitalized(zone),
                            Decimals.trimmed(amount.kwh(), 3),
                            texts.number(price, 4),
                            Money.of(amount.zloty())));
                }
            });
            if (amounts.size() > 1) {
                Costing.Amount sum = Costing.Amount.sum(amounts.values());
                lines.add(texts.get("zones.tip.total", Decimals.trimmed(sum.kwh(), 3), Money.of(sum.zloty())));
            }
            if (slice.missingMinutes() > 0) {
                lines.add(texts.get("zones.tip.missing", hours(slice.missingMinutes())));
            }
        }
        lines.addAll(export(slice, texts));
        List<Bill.Excess> excesses = power.in(slice);
        excesses.stream()
                .map(Bill.Excess::kw)
                .max(Comparator.naturalOrder())
                .ifPresent(kw -> lines.add(texts.get("zones.tip.excess", excesses.size(), Decimals.trimmed(kw, 3))));
        if (power.exempts(slice)) {
            lines.add(texts.capitalized(Message.of("zones.mark.exempt")));
        }
        return String.join("\n", lines);
    }

    /** No lines where the data have no export. A gap that the import shares is told once. */
    static List<String> export(Slice slice, Texts texts) {
        List<String> lines = new ArrayList<>();
        if (slice.hasExport()) {
            lines.add(texts.get("zones.tip.export", Decimals.trimmed(LoadProfile.toKwh(slice.exported()), 3)));
        }
        if (slice.exportMissingMinutes() > slice.missingMinutes()) {
            lines.add(texts.get("zones.tip.export-missing", hours(slice.exportMissingMinutes())));
        }
        return lines;
    }

    static BigDecimal hours(long minutes) {
        return Decimals.trimmed(Decimals.share(BigDecimal.valueOf(minutes), 1, 60), 2);
    }
}
