package pl.taryfik.cases;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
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
            String key = key(given, catalog);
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

    private static String key(String given, Catalog catalog) {
        String key = Spelling.tidy(given);
        int first = key.indexOf('.');
        if (first < 0) {
            return key.toLowerCase(Locale.ROOT);
        }
        int last = key.lastIndexOf('.');
        String owner = first == last ? "" : owner(key.substring(first + 1, last), catalog) + ".";
        return key.substring(0, first + 1).toLowerCase(Locale.ROOT) + owner + zone(key.substring(last + 1), catalog);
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

    private static String zone(String text, Catalog catalog) {
        String id = text.strip().toLowerCase(Locale.ROOT);
        return catalog.zone(id)
                .or(() -> catalog.zones().stream()
                        .filter(zone -> zone.isCalled(text))
                        .findFirst())
                .map(Zone::id)
                .orElse(id);
    }
}
