package pl.taryfik.io.invoice.reading.line;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Zone;

/** Finds the catalogue's shared zones by their printed names. */
public final class Zones {
    private final Map<String, Zone> names = new HashMap<>();

    public Zones(Catalog catalog, List<Phrase> lines) {
        boolean three = lines.stream()
                .anyMatch(line ->
                        Words.matcher(Words.DATA.thirdZone(), line.folded()).find());
        for (Zone zone : Stream.concat(Stream.of(Zone.ALL_DAY), catalog.sharedZones().stream())
                .toList()) {
            // Of two zones with one name the first is read, and the audit finds the group's own.
            Stream.concat(Stream.of(zone.name().pl()), zone.spellings().stream())
                    .forEach(name -> names.putIfAbsent(Spelling.fold(name), zone));
            Zone numbered = three
                    ? catalog.zone(Words.DATA.ofThree().getOrDefault(zone.id(), zone.id()))
                            .orElse(zone)
                    : zone;
            for (String name : Words.DATA.zones().getOrDefault(zone.id(), List.of())) {
                names.put(Spelling.fold(name), name.matches(".*[\\dI]") ? numbered : zone);
            }
        }
    }

    /** The longest name of a zone in the text, or an empty string. A number counts only where no name is given. */
    public String nameIn(String folded) {
        String padded = " " + folded + " ";
        return names.keySet().stream()
                .filter(name -> folded.contains(name) && padded.contains(" " + name + " "))
                .max(Comparator.comparing((String name) -> !isNumbered(name))
                        .thenComparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder()))
                .orElse("");
    }

    @Nullable
    public Zone in(String folded) {
        return names.get(nameIn(folded));
    }

    /** The zones that a heading names, from the left. Their numbers count where fewer of them have names. */
    public List<Zone> allIn(String folded) {
        Map<Integer, Zone> named = new TreeMap<>();
        Map<Integer, Zone> numbered = new TreeMap<>();
        String rest = " " + folded + " ";
        for (String name = nameIn(rest); !name.isEmpty(); name = nameIn(rest)) {
            int at = rest.indexOf(" " + name + " ") + 1;
            (isNumbered(name) ? numbered : named).put(at, requireNonNull(names.get(name)));
            rest = rest.substring(0, at) + "#".repeat(name.length()) + rest.substring(at + name.length());
        }
        return List.copyOf((named.size() < numbered.size() ? numbered : named).values());
    }

    private static boolean isNumbered(String name) {
        return name.matches(".*(\\d| i+)");
    }

    /** Whether the line is a zone's name, with at most a word more. */
    public boolean isOnly(Phrase line) {
        String name = nameIn(line.folded());
        return !name.isEmpty()
                && !line.says(Cue.LABEL_START)
                && line.tokens().stream().filter(Token::isWord).count() <= name.split(" ", -1).length + 1;
    }
}
