package pl.taryfik.calc.fees;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Spelling;

/** Finds the area of a gmina or a village in a tariff's annex, whatever the accents and the letter case. */
public final class Gazetteer {

    private static final Pattern KIND = Pattern.compile("^(gmina|gm|miasto|wies) ");
    private static final int NO_MATCH = 4;
    private static final int SHORTEST_MISSPELT = 5;

    private final List<Place> places = new ArrayList<>();

    /** One area's gminas in one province: those that it holds whole, and those that need a remark. */
    public record Region(String area, String province, List<String> whole, List<Gmina> noted) {}

    /** A gmina, of which the area may hold {@code only} some villages or all {@code except} some. */
    public record Gmina(
            String name, @Nullable String printed, boolean doubtful, List<String> only, List<String> except) {}

    /** A gmina's part in one area, or one village of it. */
    public record Place(
            String area,
            String province,
            Gmina gmina,
            @Nullable String village) {
        public String name() {
            return village == null ? gmina.name() : village;
        }
    }

    public Gazetteer(List<Region> annex) {
        for (Region region : annex) {
            Stream.concat(
                            region.whole().stream().map(name -> new Gmina(name, null, false, List.of(), List.of())),
                            region.noted().stream())
                    .forEach(gmina -> {
                        places.add(new Place(region.area(), region.province(), gmina, null));
                        gmina.only()
                                .forEach(village ->
                                        places.add(new Place(region.area(), region.province(), gmina, village)));
                    });
        }
    }

    List<Place> places() {
        return List.copyOf(places);
    }

    /** The best matches first; names one letter off count only where nothing else matches. */
    public List<Place> find(String typed) {
        String query = query(typed);
        if (query.isEmpty()) {
            return List.of();
        }
        List<Place> found = new ArrayList<>();
        Map<Integer, List<Place>> byRank = places.stream().collect(Collectors.groupingBy(place -> rank(place, query)));
        for (int rank = 0; rank < NO_MATCH; rank++) {
            found.addAll(byRank.getOrDefault(rank, List.of()));
        }
        return !found.isEmpty() || query.length() < SHORTEST_MISSPELT
                ? found
                : places.stream()
                        .filter(place -> oneLetterOff(Spelling.fold(place.name()), query))
                        .toList();
    }

    /** The place that the text leaves no doubt about: the only one of that very name, or the only match. */
    public Optional<Place> only(String typed) {
        List<Place> found = find(typed);
        String query = query(typed);
        List<Place> exact =
                found.stream().filter(place -> rank(place, query) == 0).toList();
        List<Place> best = exact.isEmpty() ? found : exact;
        return best.size() == 1
                        && (best.get(0).village() != null
                                || best.get(0).gmina().only().isEmpty())
                ? Optional.of(best.get(0))
                : Optional.empty();
    }

    private static int rank(Place place, String query) {
        String name = Spelling.fold(place.name());
        if (name.equals(query)) {
            return 0;
        } else if (name.startsWith(query)) {
            return 1;
        } else if (name.contains(" " + query)) {
            return 2;
        }
        String printed = place.village() == null ? place.gmina().printed() : null;
        return printed != null && Spelling.fold(printed).startsWith(query) ? 3 : NO_MATCH;
    }

    private static boolean oneLetterOff(String name, String query) {
        int same = 0;
        while (same < Math.min(name.length(), query.length()) && name.charAt(same) == query.charAt(same)) {
            same++;
        }
        int tail = Math.max(name.length(), query.length()) - same - 1;
        return Math.abs(name.length() - query.length()) <= 1
                && name.regionMatches(name.length() - tail, query, query.length() - tail, tail);
    }

    private static String query(String typed) {
        return KIND.matcher(Spelling.fold(typed)).replaceFirst("");
    }
}
