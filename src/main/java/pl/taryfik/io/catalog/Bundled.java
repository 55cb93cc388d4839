package pl.taryfik.io.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.TypicalDays;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;

/** The tariffs and statutory data that come with the product, read once. */
public final class Bundled {
    private static final String SNAPSHOT = "bundled.snapshot";
    private static final Contents CONTENTS = load();
    private static final Library LIBRARY = CONTENTS.library();

    record StatutesFile(List<Statutes.Vat> vat, List<Holiday> holidays) {}

    /** What every start needs of the files. */
    record Contents(
            List<String> reserved,
            List<Tariff> tariffs,
            List<Firm> firms,
            List<Zone> zones,
            StatutesFile law,
            ProsumerLaw prosumers,
            TypicalDays typicalDays,
            Map<String, String> example) {
        Library library() {
            Statutes statutes = new Statutes(law.vat(), new PolishCalendar(law.holidays()), prosumers);
            Catalog catalog = new Catalog(List.copyOf(tariffs), statutes, List.copyOf(zones), List.copyOf(firms));
            return new Library(catalog, typicalDays, new DeskFiles(catalog));
        }
    }

    private Bundled() {}

    public static Library library() {
        return LIBRARY;
    }

    /** A fresh copy of a bundled tariff's JSON, which stands alone. */
    public static JsonNode json(String id) {
        String file = id.replace(Catalog.DISPLACED, "") + ".json";
        ObjectNode tariff = Json.bundled(file, ObjectNode.class).put("id", id);
        return SharedCharges.expand(SharedZoneTables.expand(OfferJson.expand(tariff)));
    }

    /** Whether no user's tariff can have this id. Those bundled later give way to one that has. */
    public static boolean isReserved(String id) {
        return CONTENTS.reserved().contains(id);
    }

    /** The worked example that a new case starts from. */
    public static CaseSheet example() {
        return CaseSheet.of(CONTENTS.example());
    }

    /** Writes the files' contents into a folder of classes, which then start without parsing them. Installers do this. */
    public static void writeSnapshot(Path classes) throws IOException, ReflectiveOperationException {
        Path folder = classes.resolve(Bundled.class.getPackageName().replace('.', '/'));
        Files.write(folder.resolve(SNAPSHOT), Snapshot.write(parse()));
    }

    private static Contents load() {
        try (InputStream snapshot = Bundled.class.getResourceAsStream(SNAPSHOT)) {
            return snapshot == null ? parse() : Snapshot.read(snapshot.readAllBytes(), Contents.class);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(SNAPSHOT, e);
        }
    }

    static Contents parse() {
        List<String> reserved = List.of(Json.bundled("common/index.json", String[].class));
        List<Firm> firms = List.of(Json.bundled("common/firms.json", Firm[].class));
        List<Tariff> tariffs = Stream.of(
                        reserved.stream(),
                        firms.stream().flatMap(firm -> firm.tariffs().stream()),
                        firms.stream().flatMap(firm -> firm.offers().stream()))
                .flatMap(ids -> ids)
                .distinct()
                .map(id -> TariffJson.bind(json(id)))
                .toList();
        return new Contents(
                reserved,
                tariffs,
                firms,
                ZoneJson.SHARED,
                Json.bundled("common/statutes.json", StatutesFile.class),
                Json.bundled("common/prosumers.json", ProsumerLaw.class),
                Json.bundled("common/typical-days.json", TypicalDays.class),
                Json.bundled("common/example.json", JsonNode.class).properties().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, field -> field.getValue().asText())));
    }
}
