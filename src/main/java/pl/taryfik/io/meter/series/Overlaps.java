package pl.taryfik.io.meter.series;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Channel;

/** Counts the intervals of one series that were given more than once. */
final class Overlaps {
    private int repeated;
    private int differing;
    private @Nullable Message example;

    void see(long minute, long earlier, long later) {
        repeated++;
        if (earlier != later && differing++ == 0) {
            example = Message.of("meter.overlap.example", Warsaw.timeAt(minute), kwh(earlier), kwh(later));
        }
    }

    int differing() {
        return differing;
    }

    private static BigDecimal kwh(long millionths) {
        return Decimals.trimmed(LoadProfile.toKwh(millionths), LoadProfile.SCALE);
    }

    Optional<Message> agreement() {
        return repeated > 0 && differing == 0
                ? Optional.of(Message.of("meter.overlap.same", repeated))
                : Optional.empty();
    }

    Optional<Message> disagreement(Channel channel) {
        return Optional.ofNullable(example)
                .map(first -> Message.of("meter.overlap.different", channel.label(), repeated, differing, first));
    }
}
