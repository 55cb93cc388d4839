package pl.taryfik.calc.tariff;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Spelling;

/**
 * A part of the day with a price of its own. Zones with one id are one zone, whichever tariff they come from.
 *
 * @param spellings what else people call it, in either language
 * @param colour as 0xRRGGBB
 * @param rank its place among the shared zones, or {@link #OWN_RANK}
 */
public record Zone(String id, Localized name, List<String> spellings, int colour, int rank)
        implements Comparable<Zone> {
    /** The only zone of a single-zone group, and the first of the shared zones. */
    public static final Zone ALL_DAY = new Zone(
            "all-day",
            new Localized("cała doba", "all day"),
            List.of("całodobowa", "doba", "całodobowo", "total"),
            0x8c9bb0,
            0);

    /** A tariff's own zones follow the shared ones, by id. */
    public static final int OWN_RANK = Integer.MAX_VALUE;

    public Zone {
        spellings = List.copyOf(spellings);
    }

    /** The zone with this id, in any letter case. */
    public static Optional<Zone> find(Collection<Zone> zones, String id) {
        return zones.stream().filter(zone -> zone.id.equalsIgnoreCase(id)).findFirst();
    }

    /** Whether the text is one of its names, whatever the case, accents and punctuation. */
    public boolean isCalled(String text) {
        String words = words(text);
        return !words.isEmpty() && names().anyMatch(each -> words(each).equals(words));
    }

    /** Its id, its name in both languages and its other spellings. */
    Stream<String> names() {
        return Stream.concat(Stream.of(id, name.pl(), name.en()), spellings.stream());
    }

    private static String words(String text) {
        return Spelling.fold(text).replaceFirst("^strefa ", "");
    }

    @Override
    public int compareTo(Zone other) {
        return rank == other.rank ? id.compareTo(other.id) : Integer.compare(rank, other.rank);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Zone zone && id.equals(zone.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
