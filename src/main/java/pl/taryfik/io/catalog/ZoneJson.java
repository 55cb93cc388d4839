package pl.taryfik.io.catalog;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.tariff.Zone;

/** Reads the zones that every tariff may name, and those that one declares for itself. */
final class ZoneJson {
    static final List<Zone> SHARED = shared();

    private record Declared(
            Localized name,
            List<String> spellings,
            @Nullable String colour) {}

    private ZoneJson() {}

    private static List<Zone> shared() {
        List<Zone> zones = new ArrayList<>(List.of(Zone.ALL_DAY));
        declared(Json.bundled("common/zones.json", JsonNode.class))
                .forEach((id, zone) -> zones.add(new Zone(
                        id,
                        zone.name(),
                        zone.spellings(),
                        Integer.decode(requireNonNull(zone.colour())),
                        zones.size())));
        return List.copyOf(zones);
    }

    /** The zones that a tariff's file may name. Its own come first, so a shared zone added later changes no tariff. */
    static List<Zone> of(JsonNode tariff) {
        if (!tariff.has("zones")) {
            return SHARED;
        }
        Map<String, Declared> own = declared(tariff.get("zones"));
        List<Integer> taken = new ArrayList<>();
        own.values().stream()
                .map(Declared::colour)
                .filter(Objects::nonNull)
                .map(Integer::decode)
                .forEach(taken::add);
        for (JsonNode table : tariff.path("zoneTables")) {
            table.path("zones")
                    .forEach(id -> Zone.find(SHARED, id.asText()).ifPresent(zone -> taken.add(zone.colour())));
        }
        List<Zone> zones = new ArrayList<>();
        own.forEach((id, zone) -> {
            int colour = zone.colour() == null ? ZoneColours.unlike(taken) : Integer.decode(zone.colour());
            int rank = Zone.find(SHARED, id).map(Zone::rank).orElse(Zone.OWN_RANK);
            taken.add(colour);
            zones.add(new Zone(id, zone.name(), zone.spellings(), colour, rank));
        });
        zones.addAll(SHARED);
        return zones;
    }

    /** Looks among the zones that the reader was given, or else among the shared ones. */
    static Zone named(String id, DeserializationContext context) {
        List<Zone> known = context.getAttribute(Known.class) instanceof Known given ? given.zones() : SHARED;
        return Zone.find(known, id)
                .filter(zone -> zone.id().equals(id))
                .orElseThrow(() -> InputException.of(
                        "catalog.unknown-zone",
                        id,
                        known.stream().map(Zone::id).distinct().toList()));
    }

    /** A reader of a tariff's file or of any part of it. */
    static ObjectReader reader(JsonNode tariff) {
        return Json.MAPPER.reader().withAttribute(Known.class, new Known(of(tariff)));
    }

    private record Known(List<Zone> zones) {}

    private static Map<String, Declared> declared(JsonNode zones) {
        return Json.MAPPER.convertValue(zones, new TypeReference<>() {});
    }
}
