package pl.taryfik.io.meter;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.ZoneSums;
import pl.taryfik.io.meter.series.Gaps;

/** What was understood of meter data, in the same words for the window and the command line. */
public record MeterReport(MeterData data) {
    private static final int GAPS_LISTED = 3;

    /** With the three decimals of a Wh, and more only where the file has them. */
    public static BigDecimal kwh(LoadProfile profile) {
        BigDecimal total = profile.totalKwh().stripTrailingZeros();
        return total.setScale(Math.max(3, total.scale()), RoundingMode.UNNECESSARY);
    }

    /** The intervals that have a value. */
    public long intervals() {
        LoadProfile profile = data.consumption();
        return profile.size() - profile.missingIn(profile.startMinute(), profile.endMinute());
    }

    public Message total() {
        return Message.of("meter.summary.total", rounded(data.consumption()));
    }

    public Message extent() {
        LoadProfile profile = data.consumption();
        return data.spread()
                ? Message.of("meter.summary.totals", profile.span())
                : Message.of("meter.summary.extent", profile.span(), intervals(), profile.stepMinutes());
    }

    public List<Notice> warnings() {
        List<Notice> warnings = new ArrayList<>();
        List<Gaps.Gap> gaps = Gaps.of(data.consumption());
        if (!gaps.isEmpty()) {
            List<Message> listed = new ArrayList<>();
            gaps.stream().limit(GAPS_LISTED).map(MeterReport::describe).forEach(listed::add);
            if (gaps.size() > GAPS_LISTED) {
                listed.add(Message.of("meter.gap.more", gaps.size() - GAPS_LISTED));
            }
            warnings.add(Notice.warning("meter.gap.all", Gaps.missing(data.consumption()), listed));
        }
        if (data.spread()) {
            boolean byZone =
                    data.zoneLabels() instanceof ZoneSums sums && !sums.drawn().isEmpty();
            warnings.add(Notice.warning(byZone ? "meter.spread-by-zone" : "meter.spread"));
        }
        data.warnings().forEach(warning -> warnings.add(Notice.warning("meter.text", warning)));
        return warnings;
    }

    /** The layout, the series that is billed and the other series. */
    public List<Notice> details() {
        List<Notice> details = new ArrayList<>();
        data.summary().forEach(line -> details.add(Notice.info("meter.text", line)));
        addSeries(details, "meter.summary.export", data.export());
        data.exchange()
                .filter(net ->
                        net.imported().totalKwh().compareTo(data.consumption().totalKwh()) != 0)
                .ifPresent(net -> details.add(
                        Notice.info("meter.summary.balanced", rounded(net.imported()), rounded(net.exported()))));
        addSeries(details, "meter.summary.inductive", data.inductive());
        addSeries(details, "meter.summary.capacitive", data.capacitive());
        if (Gaps.missing(data.consumption()) == 0) {
            details.add(Notice.info("meter.gap.none"));
        }
        return details;
    }

    private static void addSeries(List<Notice> details, String key, @Nullable LoadProfile series) {
        if (series != null && series.totalKwh().signum() > 0) {
            details.add(Notice.info(key, rounded(series)));
        }
    }

    private static BigDecimal rounded(LoadProfile profile) {
        return profile.totalKwh().setScale(3, RoundingMode.HALF_UP);
    }

    private static Message describe(Gaps.Gap gap) {
        ZonedDateTime from = Warsaw.timeAt(gap.from());
        ZonedDateTime to = Warsaw.timeAt(gap.to());
        if (from.toLocalTime().equals(LocalTime.MIDNIGHT) && to.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return Message.of(
                    "meter.text",
                    new DateRange(from.toLocalDate(), to.toLocalDate().minusDays(1)));
        }
        boolean oneDay = Warsaw.timeAt(gap.to() - 1).toLocalDate().equals(from.toLocalDate());
        return Message.of("meter.gap.range", from, oneDay ? to.toLocalTime() : to);
    }
}
