package pl.taryfik.io.catalog;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Picks a colour for a zone that is declared without one. */
final class ZoneColours {
    // Paul Tol's muted scheme, made for colour-blind readers, without the indigo that the dark theme would swallow.
    private static final List<Integer> SPARE =
            List.of(0xaa4499, 0x999933, 0x44aa99, 0xcc6677, 0x117733, 0x88ccee, 0x882255, 0xddcc77);

    private ZoneColours() {}

    /** The spare colour that differs most from the nearest of these. */
    static int unlike(Collection<Integer> taken) {
        return Collections.max(
                SPARE,
                Comparator.comparingDouble(spare -> taken.stream()
                        .mapToDouble(other -> distance(spare, other))
                        .min()
                        .orElse(0)));
    }

    // Red and green count only together, since most colour-blind readers confuse the two.
    private static double distance(int first, int second) {
        int red = (first >> 16) - (second >> 16);
        int green = ((first >> 8) & 0xff) - ((second >> 8) & 0xff);
        int blue = (first & 0xff) - (second & 0xff);
        return Math.hypot(0.4 * red + green, blue);
    }
}
