package pl.taryfik.io.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Voltage;

/** Writes out, in a bundled tariff, the charges and figures that the law sets alike for all firms. */
final class SharedCharges {
    private static final JsonNode LEVIES = Json.bundled("common/levies.json", JsonNode.class);
    private static final String FIRST_DAY = "0000";
    private static final String LAST_DAY = "9999";

    private SharedCharges() {}

    static ObjectNode expand(ObjectNode tariff) {
        ArrayNode tables = tariff.arrayNode();
        for (JsonNode table : tariff.path("charges")) {
            JsonNode whole = table.has("shared") ? table(table, tariff) : table;
            if (!whole.path("rates").isEmpty()) {
                tables.add(whole);
            }
            if (whole.path("charge").asText().equals(Charge.CAPACITY_ENERGY.id())) {
                tariff.withObjectProperty("rules")
                        .set("capacityHours", LEVIES.get("capacityHours").deepCopy());
            }
        }
        if (tariff.at("/rules/priceCap") instanceof ObjectNode cap) {
            cap.set("price", LEVIES.get("priceCap"));
        }
        return tariff.set("charges", tables);
    }

    private static JsonNode table(JsonNode reference, JsonNode tariff) {
        String charge = reference.get("shared").asText();
        ObjectNode table = LEVIES.required("charges").required(charge).deepCopy();
        table.put("charge", charge).setAll(reference.<ObjectNode>deepCopy().remove(List.of("shared", "printed")));
        table.withArray("rates").removeIf(rate -> !fit((ObjectNode) rate, reference.path("printed"), tariff));
        return table;
    }

    /** Cuts a row to the tariff's days and groups; false where nothing is left of it. */
    private static boolean fit(ObjectNode rate, JsonNode printed, JsonNode tariff) {
        JsonNode validity = tariff.get("validity");
        if (!overlap(rate, validity)) {
            return false;
        }
        if (!overlap(rate, printed)) {
            rate.put("trust", Trust.SECOND_HAND.id());
        }
        if (from(rate).compareTo(from(validity)) <= 0) {
            rate.remove("from");
        }
        if (to(rate).compareTo(to(validity)) >= 0) {
            rate.remove("to");
        }
        JsonNode voltages = rate.remove("voltages");
        if (voltages == null) {
            return true;
        }
        ArrayNode groups = rate.arrayNode();
        for (JsonNode group : tariff.get("groups")) {
            String voltage = group.at("/admits/voltage").asText(Voltage.LOW.id());
            if (voltages.valueStream().map(JsonNode::asText).anyMatch(voltage::equals)) {
                groups.add(group.get("id"));
            }
        }
        if (groups.size() < tariff.get("groups").size()) {
            rate.set("groups", groups);
        }
        return !groups.isEmpty();
    }

    // ISO dates sort as text.
    private static boolean overlap(JsonNode days, JsonNode others) {
        return from(days).compareTo(to(others)) <= 0 && from(others).compareTo(to(days)) <= 0;
    }

    private static String from(JsonNode days) {
        return days.path("from").asText(FIRST_DAY);
    }

    private static String to(JsonNode days) {
        return days.path("to").asText(LAST_DAY);
    }
}
