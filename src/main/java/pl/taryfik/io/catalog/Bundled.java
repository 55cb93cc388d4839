package pl.taryfik.io.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.market.ProsumerLaw;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.calc.tariff.Holiday;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Statutes;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.usage.TypicalDays;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;

/** The tariffs and statutory data that come with the product, read once. */
public final class Bundled {
    private static final List<String> RESERVED = List.of(Json.bundled("common/index.json", String[].class));
    private static final Library LIBRARY = load();

    private record StatutesFile(List<Statutes.Vat> vat, List<Holiday> holidays) {}

    private Bundled() {}

    public static Library library() {
        return LIBRARY;
    }

    /** A fresh copy of a bundled tariff's JSON, which stands alone. */
    public static JsonNode json(String id) {
        String file = id.replace(Catalog.DISPLACED, "") + ".json";
        return SharedCharges.expand(Json.bundled(file, ObjectNode.class).put("id", id));
    }

    /** Whether no user's tariff can have this id. Those bundled later give way to one that has. */
    public static boolean isReserved(String id) {
        return RESERVED.contains(id);
    }

    /** The worked example that a new case starts from. */
    public static CaseSheet example() {
        return CaseSheet.of(Json.bundled("common/example.json", JsonNode.class).properties().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, field -> field.getValue().asText())));
    }

    private static Library load() {
        StatutesFile law = Json.bundled("common/statutes.json", StatutesFile.class);
        List<Firm> firms = List.of(Json.bundled("common/firms.json", Firm[].class));
        List<Tariff> tariffs = Stream.of(
                        RESERVED.stream(),
                        firms.stream().flatMap(firm -> firm.tariffs().stream()),
                        firms.stream().flatMap(firm -> Stream.ofNullable(firm.offer())))
                .flatMap(ids -> ids)
                .distinct()
                .map(id -> TariffJson.bind(json(id)))
                .toList();
        Catalog catalog = new Catalog(
                tariffs,
                new Statutes(
                        law.vat(),
                        new PolishCalendar(law.holidays()),
                        Json.bundled("common/prosumers.json", ProsumerLaw.class)),
                ZoneJson.SHARED,
                firms);
        return new Library(
                catalog, Json.bundled("common/typical-days.json", TypicalDays.class), new DeskFiles(catalog));
    }
}
