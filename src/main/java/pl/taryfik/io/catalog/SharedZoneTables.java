package pl.taryfik.io.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Writes out, in a bundled tariff, the zone tables that several tariffs have in common. */
final class SharedZoneTables {
    private static final JsonNode TABLES = Json.bundled("common/zone-tables.json", JsonNode.class);

    private SharedZoneTables() {}

    static ObjectNode expand(ObjectNode tariff) {
        tariff.path("zoneTables").properties().stream()
                .filter(table -> table.getValue().has("shared"))
                .forEach(table -> table.setValue(table((ObjectNode) table.getValue())));
        return tariff;
    }

    /** The hours are shared, while the clauses are each document's own. */
    private static JsonNode table(ObjectNode reference) {
        ObjectNode shared = TABLES.required(reference.remove("shared").asText()).deepCopy();
        ObjectNode table = reference.objectNode().set("clause", reference.required("clause"));
        table.setAll(shared);
        return table.setAll(reference);
    }
}
