package pl.taryfik.io.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.Indicators;

/** The service desk's data, each file read when it is first asked for. */
public final class DeskFiles {
    private static final Map<String, DeskRules> RULES = new ConcurrentHashMap<>();

    private DeskFiles() {}

    /** {@link DeskRules#NONE} for a tariff that comes without a desk file, as every user's own does. */
    public static DeskRules rules(String tariffId) {
        return exist(tariffId)
                ? RULES.computeIfAbsent(tariffId, id -> read("desk/" + id + ".json", DeskRules.class))
                : DeskRules.NONE;
    }

    public static boolean exist(String tariffId) {
        return Bundled.library().catalog().find(tariffId).isPresent()
                && DeskFiles.class.getResource("/pl/taryfik/tariffs/desk/" + tariffId + ".json") != null;
    }

    public static Indicators indicators() {
        return Published.INDICATORS;
    }

    private static <T> T read(String path, Class<T> type) {
        return Json.MAPPER.convertValue(
                Json.bundled(path, ObjectNode.class).without(List.of("$schema", "formatVersion")), type);
    }

    private static final class Published {
        static final Indicators INDICATORS = read("common/indicators.json", Indicators.class);
    }
}
