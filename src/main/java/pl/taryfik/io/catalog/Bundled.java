package pl.taryfik.io.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Holiday;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Statutes;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.usage.TypicalDays;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;

/** The tariffs and statutory data that come with the product, read once. */
public final class Bundled {
    private static final Library LIBRARY = load();

    private record StatutesFile(List<Statutes.Vat> vat, List<Holiday> holidays) {}

    private Bundled() {}

    public static Library library() {
        return LIBRARY;
    }

    /** A fresh copy of a bundled tariff's JSON. */
    public static JsonNode json(String id) {
        return Json.bundled(id + ".json", JsonNode.class);
    }

    /** The worked example that a new case starts from. */
    public static CaseSheet example() {
        return CaseSheet.of(Json.bundled("common/example.json", JsonNode.class).properties().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, field -> field.getValue().asText())));
    }

    private static Library load() {
        StatutesFile law = Json.bundled("common/statutes.json", StatutesFile.class);
        List<Tariff> tariffs = Stream.of(Json.bundled("common/index.json", String[].class))
                .map(id -> TariffJson.bind(json(id)))
                .toList();
        Catalog catalog =
                new Catalog(tariffs, new Statutes(law.vat(), new PolishCalendar(law.holidays())), ZoneJson.SHARED);
        return new Library(
                catalog, Json.bundled("common/typical-days.json", TypicalDays.class), new DeskFiles(catalog));
    }
}
