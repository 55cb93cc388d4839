package pl.taryfik.io.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.calc.fees.DeskData;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.Indicators;
import pl.taryfik.calc.tariff.Catalog;

/** The service desk's data, each file read when it is first asked for. */
final class DeskFiles implements DeskData {
    private static final Pattern BLANK = Pattern.compile("\\{(\\w+)}");

    private final Map<String, DeskRules> rules = new ConcurrentHashMap<>();
    private final Catalog bundled;

    DeskFiles(Catalog bundled) {
        this.bundled = bundled;
    }

    @Override
    public DeskRules rules(String tariffId) {
        return bundled.find(tariffId).isEmpty() ? DeskRules.NONE : rules.computeIfAbsent(tariffId, DeskFiles::load);
    }

    @Override
    public Indicators indicators() {
        return Published.INDICATORS;
    }

    private static DeskRules load(String tariffId) {
        return DeskFiles.class.getResource("/pl/taryfik/tariffs/desk/" + tariffId + ".json") == null
                ? DeskRules.NONE
                : bind(whole(tariffId), DeskRules.class);
    }

    /** A tariff's file with the parts that it shares with others written out. */
    static ObjectNode whole(String tariffId) {
        ObjectNode own = Json.bundled("desk/" + tariffId + ".json", ObjectNode.class);
        if (!own.has("shared")) {
            return own;
        }
        ObjectNode shared = Json.bundled("desk/shared/" + own.path("shared").asText() + ".json", ObjectNode.class);
        filled(shared, own.path("blanks"));
        return shared.setAll(own.remove(List.of("shared", "blanks")));
    }

    private static JsonNode filled(JsonNode node, JsonNode blanks) {
        if (node instanceof ObjectNode object) {
            object.properties().forEach(member -> member.setValue(filled(member.getValue(), blanks)));
        } else if (node.isTextual()) {
            Matcher blank = BLANK.matcher(node.asText());
            return blank.matches()
                    ? blanks.required(blank.group(1))
                    : TextNode.valueOf(blank.replaceAll(
                            found -> blanks.required(found.group(1)).asText()));
        } else {
            node.forEach(entry -> filled(entry, blanks));
        }
        return node;
    }

    private static <T> T bind(ObjectNode json, Class<T> type) {
        return Json.MAPPER.convertValue(json.without(List.of("$schema", "formatVersion")), type);
    }

    private static final class Published {
        static final Indicators INDICATORS =
                bind(Json.bundled("common/indicators.json", ObjectNode.class), Indicators.class);
    }
}
