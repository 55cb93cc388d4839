package pl.taryfik.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.Topics;

/** Puts the names that people use for groups, areas and zones into the ids that a case is keyed by. */
public final class Respelling {
    private Respelling() {}

    /** Refuses two keys that are spellings of one. */
    public static Map<String, String> of(Map<String, String> values, Catalog catalog) {
        Map<String, String> spelt = new HashMap<>();
        values.forEach((given, value) -> {
            String key = key(given, catalog, values);
            boolean choice = Topics.find(key)
                    .filter(field -> field.kind() == Input.Kind.CHOICE || field.kind() == Input.Kind.FLAG)
                    .isPresent();
            if (spelt.put(key, choice ? Spelling.tidy(value) : value) != null) {
                throw InputException.at(key, "input.given-twice");
            }
        });
        Stream.of(TariffInputs.SALE, TariffInputs.DISTRIBUTION, ConventionInputs.PART_MONTHS)
                .forEach(field -> spelt.computeIfPresent(field.id(), (key, id) -> id.toLowerCase(Locale.ROOT)));
        return spelt;
    }

    /** The case's own tariffs come first, since another's zone may share a name with theirs. */
    private static List<Zone> likelyZones(Map<String, String> values, Catalog catalog) {
        return Stream.concat(
                        Stream.of(TariffInputs.DISTRIBUTION, TariffInputs.SALE)
                                .map(half -> Spelling.tidy(values.getOrDefault(half.id(), ""))
                                        .toLowerCase(Locale.ROOT))
                                .flatMap(id -> catalog.find(id).stream())
                                .flatMap(tariff -> tariff.zoneTables().values().stream())
                                .flatMap(table -> table.zones().stream()),
                        catalog.sharedZones().stream())
                .toList();
    }

    private static String key(String given, Catalog catalog, Map<String, String> values) {
        String key = Spelling.tidy(given);
        int first = key.indexOf('.');
        if (first < 0) {
            return key.toLowerCase(Locale.ROOT);
        }
        int last = key.lastIndexOf('.');
        String owner = first == last ? "" : owner(key.substring(first + 1, last), catalog) + ".";
        return key.substring(0, first + 1).toLowerCase(Locale.ROOT)
                + owner
                + zone(key.substring(last + 1), catalog, likelyZones(values, catalog));
    }

    private static String owner(String text, Catalog catalog) {
        if (text.contains(":")) {
            Option option = Option.parse(text);
            return option.withGroup(owner(option.group(), catalog)).toString();
        }
        return catalog.tariffs().stream()
                .flatMap(tariff -> tariff.groups().stream())
                .map(Group::id)
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElse(text);
    }

    private static Optional<Zone> called(List<Zone> zones, String text) {
        return zones.stream().filter(zone -> zone.isCalled(text)).findFirst();
    }

    private static String zone(String text, Catalog catalog, List<Zone> likely) {
        String id = text.strip().toLowerCase(Locale.ROOT);
        return Zone.find(likely, id)
                .or(() -> called(likely, text))
                .or(() -> catalog.zone(id))
                .or(() -> called(catalog.zones(), text))
                .map(Zone::id)
                .orElse(id);
    }
}
