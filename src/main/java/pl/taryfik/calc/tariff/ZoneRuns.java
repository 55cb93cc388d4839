package pl.taryfik.calc.tariff;

import java.util.Arrays;

/** The runs of a schedule through a range, recorded once in a flat array. They follow each other without a gap. */
final class ZoneRuns implements ZoneSchedule.RunVisitor {
    private static final int FIELDS = 3;

    private long firstHour;
    // For each run: its day, its length in hours and its zone.
    private int[] runs = new int[64 * FIELDS];
    private int end;

    @Override
    public void visit(int day, long fromHour, long toHour, int zone) {
        if (end == 0) {
            firstHour = fromHour;
        } else if (end == runs.length) {
            runs = Arrays.copyOf(runs, 2 * end);
        }
        runs[end++] = day;
        runs[end++] = (int) (toHour - fromHour);
        runs[end++] = zone;
    }

    void replay(ZoneSchedule.RunVisitor visitor) {
        long hour = firstHour;
        for (int index = 0; index < end; index += FIELDS) {
            long next = hour + runs[index + 1];
            visitor.visit(runs[index], hour, next, runs[index + 2]);
            hour = next;
        }
    }
}
