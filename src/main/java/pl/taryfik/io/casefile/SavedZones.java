package pl.taryfik.io.casefile;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.catalog.TariffJson;

/** Finds the zones that a saved case names by id, among the bundled tariffs and those saved with it. */
record SavedZones(List<JsonNode> tariffs) {
    /** A zone that no tariff has any more is named by its id, so that its rows are not lost. */
    Zone get(String id) {
        return Bundled.library()
                .catalog()
                .zone(id)
                .or(() -> Zone.find(
                        tariffs.stream()
                                .flatMap(json -> TariffJson.read(json).zoneTables().values().stream())
                                .flatMap(table -> table.zones().stream())
                                .toList(),
                        id))
                .orElseGet(() -> new Zone(id, Localized.of(id), List.of(), Zone.ALL_DAY.colour(), Zone.OWN_RANK));
    }
}
