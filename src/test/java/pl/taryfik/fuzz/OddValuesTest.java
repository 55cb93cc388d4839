package pl.taryfik.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.taryfik.io.catalog.Json;

/** Swaps whole values in good files, which changing single bytes seldom does without breaking the JSON. */
class OddValuesTest {
    private static final int TRIES = Integer.getInteger("tries", 300);
    private static final JsonNode ODD = Json.parse("""
            [null, true, false, 0, -1, 1, 1.0, 3.0, 12, 1000000, 1e-59, 1e59, "", " ", "x", "0-0", "24-24", "99-1",
             "1900-01-01", "2199-12-31", "2026-02-30", "2200-01-01T00:00:00Z", [], {}, [null], [[]], [{}]]
            """.getBytes(StandardCharsets.UTF_8));

    @ParameterizedTest
    @EnumSource(names = {"CASE", "TARIFF"})
    void aFileIsReadOrRefused(Target target, @TempDir Path folder) throws IOException {
        Random random = new Random(7);
        List<byte[]> seeds = target.seeds();
        assertThat(seeds).isNotEmpty();
        for (int attempt = 0; attempt < TRIES; attempt++) {
            JsonNode json = Json.parse(seeds.get(random.nextInt(seeds.size())));
            String change = change(json, random);
            byte[] bytes = Json.MAPPER.writeValueAsBytes(json);

            assertThatCode(() -> target.feed(bytes, folder.resolve("input")))
                    .as("%s %s", json.path("id"), change)
                    .doesNotThrowAnyException();
        }
    }

    private static String change(JsonNode json, Random random) {
        List<JsonPointer> places = new ArrayList<>();
        collect(json, JsonPointer.empty(), places);
        JsonPointer place = places.get(1 + random.nextInt(places.size() - 1));
        JsonNode value = random.nextBoolean()
                ? ODD.get(random.nextInt(ODD.size()))
                : json.at(places.get(random.nextInt(places.size()))).deepCopy();
        boolean removed = random.nextInt(4) == 0;
        if (json.at(place.head()) instanceof ArrayNode list) {
            list.remove(place.last().getMatchingIndex());
            if (!removed) {
                list.insert(place.last().getMatchingIndex(), value);
            }
        } else if (removed) {
            ((ObjectNode) json.at(place.head())).remove(place.last().getMatchingProperty());
        } else {
            ((ObjectNode) json.at(place.head())).set(place.last().getMatchingProperty(), value);
        }
        return place + (removed ? " removed" : " = " + value);
    }

    private static void collect(JsonNode node, JsonPointer place, List<JsonPointer> places) {
        places.add(place);
        node.forEachEntry((name, value) -> collect(value, place.appendProperty(name), places));
        for (int index = 0; node.isArray() && index < node.size(); index++) {
            collect(node.get(index), place.appendIndex(index), places);
        }
    }
}
