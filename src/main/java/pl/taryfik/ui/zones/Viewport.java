package pl.taryfik.ui.zones;

import pl.taryfik.calc.core.DateRange;

/** The stretch of time that a timeline shows, in epoch minutes, kept between its limits. */
record Viewport(long first, long last, double from, double span) {
    private static final double NARROWEST = 3 * 60;

    Viewport {
        span = Math.min((double) (last - first), Math.max(span, NARROWEST));
        from = Math.max((double) first, Math.min(from, last - span));
    }

    static Viewport whole(long first, long last) {
        return new Viewport(first, last, (double) first, (double) (last - first));
    }

    double to() {
        return from + span;
    }

    /** Keeps in place the moment at {@code anchor}, from 0 at the left edge to 1 at the right. */
    Viewport zoomed(double factor, double anchor) {
        double changed = new Viewport(first, last, from, span * factor).span;
        return new Viewport(first, last, from + (span - changed) * anchor, changed);
    }

    /** By a part of its own width. */
    Viewport panned(double part) {
        return new Viewport(first, last, from + span * part, span);
    }

    Viewport around(double minute, double width) {
        return new Viewport(first, last, minute - width / 2, width);
    }

    long firstMinute() {
        return (long) from;
    }

    long endMinute() {
        return Math.min(last, (long) Math.ceil(to()));
    }

    DateRange days() {
        return Slice.daysOf(firstMinute(), endMinute());
    }
}
