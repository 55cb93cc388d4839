package pl.taryfik.calc.usage;

import org.jspecify.annotations.Nullable;

/**
 * A prosumer's import and export, with each hour's one set against its other (art. 4 ust. 2b).
 *
 * @param raw the import before that; null where the files were balanced already and do not give it
 */
public record Exchange(
        LoadProfile imported,
        LoadProfile exported,
        @Nullable LoadProfile raw) {
    /**
     * Quarter-hours are added up first, and an hour with no import at all stays missing. Where nothing is to be set
     * off, the series keep their own steps.
     */
    static Exchange balance(LoadProfile drawn, LoadProfile fed, Balancing given) {
        long first = Math.floorDiv(drawn.startMinute(), 60);
        int hours = (int) (Math.floorDiv(drawn.endMinute() + 59, 60) - first);
        long[] imported = new long[hours];
        long[] exported = new long[hours];
        long[] raw = new long[hours];
        boolean changed = false;

        for (int index = 0; index < hours; index++) {
            long hour = first + index;
            long in = drawn.sumHours(hour, hour + 1);
            long out = fed.sumHours(hour, hour + 1);
            long netIn = net(in, given.imported().kind(hour), out, given.exported(), hour);
            long netOut = net(out, given.exported().kind(hour), in, given.imported(), hour);
            boolean present = in > 0 || drawn.hasHour(hour);
            changed |= netIn != in || netOut != out;

            imported[index] = present ? netIn : LoadProfile.MISSING;
            exported[index] = out > 0 || fed.hasHour(hour) ? netOut : LoadProfile.MISSING;
            // An hour without its raw value drew at least what is billed for it.
            raw[index] = present ? Math.max(in, given.imported().rawIn(hour)) : LoadProfile.MISSING;
        }
        return new Exchange(
                changed ? LoadProfile.of(first * 60, 60, imported) : drawn,
                changed ? LoadProfile.of(first * 60, 60, exported) : fed,
                given.imported().kinds() == null
                        ? drawn
                        : given.imported().raw() == null ? null : LoadProfile.of(first * 60, 60, raw));
    }

    /** What is left of one direction's hour against the other's. */
    private static long net(long own, Balancing.Kind kind, long other, Balancing.Side otherSide, long hour) {
        Balancing.Kind otherKind = otherSide.kind(hour);
        if (kind == Balancing.Kind.BALANCED || kind == Balancing.Kind.SPREAD || otherKind == Balancing.Kind.SPREAD) {
            return own;
        } else if (kind == Balancing.Kind.RAW && otherKind != Balancing.Kind.RAW) {
            // Only a raw value can be taken from a raw one; a balanced one tells which way the hour went.
            boolean wentOtherWay = otherKind == Balancing.Kind.BALANCED && other > 0;
            return wentOtherWay ? 0 : Math.max(0, own - Math.max(other, otherSide.rawIn(hour)));
        }
        return kind == Balancing.Kind.IN_PARTS && otherKind == Balancing.Kind.RAW ? own : Math.max(0, own - other);
    }
}
