package pl.taryfik.io.meter.cell;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Spelling;

/** Puts a file's names of tariff zones in the order in which tariffs list their zones, the cheapest last. */
public final class ZoneNames {
    private static final Pattern NUMBER = Pattern.compile(
            "(?:^|\\b(?:strefa|zone|tariff?|taryfa|t|z|[12] ?8) ?)([1-7])\\b|(?:\\b(?:strefa|zone) ?|^(?=i+$))(i{1,3})\\b");

    /** The first that fits counts, since "pozaszczytowa" holds "szczyt" and a peak may be a morning's. */
    private static final List<Map.Entry<Pattern, Integer>> WORDS = List.of(
            Map.entry(Pattern.compile("noc|night"), 5),
            Map.entry(Pattern.compile("poza ?szczyt|off ?peak|pozosta|dolin"), 4),
            Map.entry(Pattern.compile("przedpo|morning|rann"), 1),
            Map.entry(Pattern.compile("popo.?udn|afternoon|wiecz|evening"), 3),
            Map.entry(Pattern.compile("dzien|(?<![a-z])day|szczyt|peak"), 2));

    private ZoneNames() {}

    public static boolean isZone(String name) {
        return number(name) > 0 || rank(name) > 0;
    }

    /** By what they are called, or else by their numbers; empty where neither tells them apart. */
    public static List<String> inOrder(Collection<String> names) {
        return Stream.<ToIntFunction<String>>of(ZoneNames::rank, ZoneNames::number)
                .filter(place -> names.stream()
                                .mapToInt(place)
                                .filter(at -> at > 0)
                                .distinct()
                                .count()
                        == names.size())
                .findFirst()
                .map(place ->
                        names.stream().sorted(Comparator.comparingInt(place)).toList())
                .orElse(List.of());
    }

    private static int number(String name) {
        Matcher match = NUMBER.matcher(Spelling.fold(name));
        return !match.find() ? 0 : match.group(1) == null ? match.group(2).length() : Integer.parseInt(match.group(1));
    }

    private static int rank(String name) {
        String folded = Spelling.fold(name);
        return WORDS.stream()
                .filter(word -> word.getKey().matcher(folded).find())
                .mapToInt(Map.Entry::getValue)
                .findFirst()
                .orElse(0);
    }
}
