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
    /** Quarter-hours are added up first. An hour with no import at all stays missing. */
    static Exchange balance(LoadProfile drawn, LoadProfile fed) {
        long first = Math.floorDiv(drawn.startMinute(), 60);
        int hours = (int) (Math.floorDiv(drawn.endMinute() + 59, 60) - first);
        long[] imported = new long[hours];
        long[] exported = new long[hours];
        boolean overlap = false;
        for (int index = 0; index < hours; index++) {
            long hour = first + index;
            long in = drawn.sumHours(hour, hour + 1);
            long out = fed.sumHours(hour, hour + 1);
            overlap |= in > 0 && out > 0;
            imported[index] = in == 0 && lacks(drawn, hour) ? LoadProfile.MISSING : Math.max(0, in - out);
            exported[index] = out == 0 && lacks(fed, hour) ? LoadProfile.MISSING : Math.max(0, out - in);
        }
        return overlap
                ? new Exchange(
                        LoadProfile.of(first * 60, 60, imported), LoadProfile.of(first * 60, 60, exported), drawn)
                : new Exchange(drawn, fed, null);
    }

    private static boolean lacks(LoadProfile profile, long hour) {
        return profile.missingIn(hour * 60, (hour + 1) * 60) == 60 / profile.stepMinutes();
    }
}
