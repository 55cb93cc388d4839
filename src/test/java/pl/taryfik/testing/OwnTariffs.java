package pl.taryfik.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.usertariffs.TariffStore;

/** Tariffs of a user's own, made from the bundled 2009 household sale tariff. */
public final class OwnTariffs {
    private OwnTariffs() {}

    /** Valid for one year, with this net price of a kWh in G11. */
    public static ObjectNode priced(String id, int year, String price) {
        ObjectNode json = (ObjectNode) Bundled.json("enea-2009-g");
        json.put("id", id).put("name", id + " at " + price);
        json.putObject("validity").put("from", year + "-01-01").put("to", year + "-12-31");
        ((ObjectNode) json.at("/charges/0/rates/0/zones")).put("all-day", new BigDecimal(price));
        return json;
    }

    public static TariffStore.Loaded loaded(JsonNode... tariffs) {
        TariffStore.Loaded loaded = new TariffStore.Loaded(Cases.LIBRARY, Map.of(), List.of());
        for (JsonNode json : tariffs) {
            loaded = loaded.with(json);
        }
        return loaded;
    }

    public static void install(Path appFolder, JsonNode json) throws IOException {
        Path folder = Files.createDirectories(appFolder.resolve("tariffs"));
        Files.writeString(folder.resolve(json.path("id").asText() + ".json"), json.toString());
    }

    /** Saves as the editor does, where nothing stands in the way. */
    public static TariffStore.Loaded save(TariffStore store, TariffStore.Loaded inUse, JsonNode json) {
        return store.save(inUse, json, inUse.own().get(TariffStore.idOf(json)), any -> false)
                .orElseThrow()
                .inUse();
    }
}
