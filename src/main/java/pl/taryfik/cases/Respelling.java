package pl.taryfik.cases;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** Puts the names that people use for groups, areas and zones into the ids that a case is keyed by. */
public final class Respelling {
    private Respelling() {}

    /** Refuses two keys that are spellings of one. */
    public static Map<String, String> of(Map<String, String> values, Catalog catalog) {
        Map<String, String> spelt = new HashMap<>();
        values.forEach((given, value) -> {
            String key = key(given, catalog);
            boolean choice = Field.ofKey(key)
                    .filter(field -> field.kind() == Field.Kind.CHOICE || field.kind() == Field.Kind.FLAG)
                    .isPresent();
            if (spelt.put(key, choice ? Spelling.tidy(value) : value) != null) {
                throw InputException.at(key, "input.given-twice");
            }
        });
        Stream.of(Field.SALE, Field.DISTRIBUTION, Field.PART_MONTHS)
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
        return key.substring(0, first + 1).toLowerCase(Locale.ROOT) + owner + zone(key.substring(last + 1));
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

    private static String zone(String text) {
        String id = text.strip().toLowerCase(Locale.ROOT);
        if (Identified.find(Zone.class, id).isPresent()) {
            return id;
        }
        String name = Spelling.fold(text).replaceFirst("^strefa ", "");
        for (Zone zone : Zone.values()) {
            boolean called = Stream.of(Language.values())
                    .map(Texts::in)
                    .flatMap(texts -> Stream.of(texts.of(zone), texts.get("name.zone-also." + zone.id())))
                    .flatMap(names -> Stream.of(names.split(",", -1)))
                    .anyMatch(each -> !name.isEmpty() && Spelling.fold(each).equals(name));
            if (called) {
                return zone.id();
            }
        }
        return id;
    }
}
