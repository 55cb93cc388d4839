package pl.taryfik.io.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pl.taryfik.calc.fees.DeskData;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.Indicators;
import pl.taryfik.calc.tariff.Catalog;

/** The service desk's data, each file read when it is first asked for. */
final class DeskFiles implements DeskData {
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
        String path = "desk/" + tariffId + ".json";
        return DeskFiles.class.getResource("/pl/taryfik/tariffs/" + path) == null
                ? DeskRules.NONE
                : read(path, DeskRules.class);
    }

    private static <T> T read(String path, Class<T> type) {
        return Json.MAPPER.convertValue(
                Json.bundled(path, ObjectNode.class).without(List.of("$schema", "formatVersion")), type);
    }

    private static final class Published {
        static final Indicators INDICATORS = read("common/indicators.json", Indicators.class);
    }
}
