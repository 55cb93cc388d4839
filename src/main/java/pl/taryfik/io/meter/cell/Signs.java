package pl.taryfik.io.meter.cell;

import java.util.EnumSet;
import java.util.Set;
import pl.taryfik.io.meter.table.Row;

/** Finds out which of a table's outgoing series are written with a minus. Import never is. */
public final class Signs {
    private final Set<Channel> negated = EnumSet.noneOf(Channel.class);
    private final Set<Channel> positive = EnumSet.noneOf(Channel.class);
    private final Set<Channel> negative = EnumSet.noneOf(Channel.class);

    /** The series that turned out to be negative. Their smallest values read right only once that is expected. */
    public Set<Channel> found() {
        return Set.copyOf(negative);
    }

    public void expect(Set<Channel> channels) {
        negated.addAll(channels);
    }

    /** Both signs in one series would be a balance, whose direction cannot be guessed. */
    long unsigned(Channel channel, long value, Row row, int column) {
        if (value == Numbers.BLANK || (channel.raw() != Channel.EXPORT && channel != Channel.CAPACITIVE)) {
            return value;
        } else if (Math.abs(value) <= Numbers.SLIGHT) {
            return negated.contains(channel) ? -value : value;
        }
        (value > 0 ? positive : negative).add(channel);
        if (positive.contains(channel) && negative.contains(channel)) {
            throw row.fault("meter.both-signs", row.shown(column), channel.label());
        }
        return Math.abs(value);
    }
}
