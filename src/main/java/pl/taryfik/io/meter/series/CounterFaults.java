package pl.taryfik.io.meter.series;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Channel;

/** What was wrong with the counters of one series, by epoch second, for the warnings. */
final class CounterFaults {
    private final LongSummaryStatistics badRows = new LongSummaryStatistics();
    private final LongSummaryStatistics leaps = new LongSummaryStatistics();
    private final LongSummaryStatistics doubts = new LongSummaryStatistics();
    private BigDecimal leapt = BigDecimal.ZERO;
    private BigDecimal doubted = BigDecimal.ZERO;
    private int restarts;

    void badRow(long second) {
        badRows.accept(second);
    }

    void restart() {
        restarts++;
    }

    /** A gain that is not billed. */
    void leap(long second, long energy) {
        leaps.accept(second);
        leapt = leapt.add(LoadProfile.toKwh(energy));
    }

    /** A gain that is billed, high as it is. */
    void doubt(long second, long energy) {
        doubts.accept(second);
        doubted = doubted.add(LoadProfile.toKwh(energy));
    }

    List<Message> warnings(Channel channel) {
        List<Message> warnings = new ArrayList<>();
        if (badRows.getCount() > 0) {
            warnings.add(Message.of("counter.bad-rows", channel.label(), badRows.getCount(), first(badRows)));
        }
        if (restarts > 0) {
            warnings.add(Message.of("counter.restarts", channel.label(), restarts));
        }
        if (leaps.getCount() > 0) {
            warnings.add(Message.of("counter.leaps", channel.label(), rounded(leapt), first(leaps)));
        }
        if (doubts.getCount() > 0) {
            warnings.add(Message.of("counter.doubts", channel.label(), rounded(doubted), first(doubts)));
        }
        return warnings;
    }

    private static BigDecimal rounded(BigDecimal kwh) {
        return kwh.setScale(0, RoundingMode.HALF_UP);
    }

    private static ZonedDateTime first(LongSummaryStatistics seconds) {
        return Warsaw.timeAt(seconds.getMin() / 60);
    }
}
