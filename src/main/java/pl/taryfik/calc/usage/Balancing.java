package pl.taryfik.calc.usage;

import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Localized;

/**
 * How far meter files had balanced each hour already, and their series from before that.
 *
 * @param caveats what a bill should say once it sets the export against the import
 */
public record Balancing(Side imported, Side exported, List<Localized> caveats) {
    /** Raw intervals in both directions. */
    public static final Balancing NONE = new Balancing(Side.RAW, Side.RAW, List.of());

    /** What an hour's value is. A saved case holds the position. */
    public enum Kind {
        RAW,
        BALANCED,
        /** Balanced by the quarter-hour or file by file, which leaves the hour still to be balanced. */
        IN_PARTS,
        /** A share of a day's or a month's total. */
        SPREAD;

        public int position() {
            return Side.KINDS.indexOf(this);
        }
    }

    /**
     * One direction.
     *
     * @param kinds each hour's kind by its position; null where all are raw
     * @param raw the raw series of files that have a balanced one too
     */
    public record Side(
            @Nullable LoadProfile kinds, @Nullable LoadProfile raw) {
        public static final Side RAW = new Side(null, null);
        private static final List<Kind> KINDS = List.of(Kind.values());

        public Side {
            if (kinds != null && (kinds.stepMinutes() != 60 || kinds.highest() >= Kind.values().length)) {
                throw InputException.of("meter.balancing.unreadable");
            }
        }

        public Kind kind(long epochHour) {
            return kinds == null ? Kind.RAW : KINDS.get((int) kinds.sumHours(epochHour, epochHour + 1));
        }

        public boolean hasRaw(long epochHour) {
            return raw != null && raw.hasHour(epochHour);
        }

        /** Zero where it is not known. */
        long rawIn(long epochHour) {
            return raw == null ? 0 : raw.sumHours(epochHour, epochHour + 1);
        }

        Side mapped(LongUnaryOperator change) {
            return new Side(kinds, raw == null ? null : raw.mapped(change));
        }
    }

    /** With every value of the raw series changed. */
    public Balancing mapped(LongUnaryOperator change) {
        return new Balancing(imported.mapped(change), exported.mapped(change), caveats);
    }
}
