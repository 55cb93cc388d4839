package pl.taryfik.io.catalog;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.deser.std.FromStringDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.Typed;

/** The one JSON configuration: exact decimals, ids for enums, ISO dates, and no unknown or repeated field. */
public final class Json {
    public static final ObjectMapper MAPPER = mapper();

    private Json() {}

    private static ObjectMapper mapper() {
        SimpleModule module = new SimpleModule()
                .addDeserializer(LocalDate.class, fromText(LocalDate.class, (text, context) -> Typed.date("", text)))
                .addDeserializer(HourRange.class, fromText(HourRange.class, (text, context) -> HourRange.parse(text)))
                .addDeserializer(Zone.class, fromText(Zone.class, ZoneJson::named))
                .addDeserializer(YearMonth.class, fromText(YearMonth.class, (text, context) -> YearMonth.parse(text)))
                .addKeyDeserializer(Zone.class, fromKey(ZoneJson::named))
                .addKeyDeserializer(YearMonth.class, fromKey((text, context) -> YearMonth.parse(text)))
                .addKeyDeserializer(LocalDate.class, fromKey((text, context) -> Typed.date("", text)))
                .addSerializer(LocalDate.class, ToStringSerializer.instance);
        JsonMapper mapper = JsonMapper.builder()
                .addModule(module)
                .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
                .enable(
                        DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .build();
        mapper.configOverride(List.class).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
        mapper.configOverride(Map.class).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
        return mapper;
    }

    private static KeyDeserializer fromKey(BiFunction<String, DeserializationContext, Object> parse) {
        return new KeyDeserializer() {
            @Override
            public Object deserializeKey(String key, DeserializationContext context) {
                return parse.apply(key, context);
            }
        };
    }

    private static <T> JsonDeserializer<T> fromText(
            Class<T> type, BiFunction<String, DeserializationContext, T> parse) {
        return new FromStringDeserializer<>(type) {
            @Override
            protected T _deserialize(String text, DeserializationContext context) {
                return parse.apply(text, context);
            }
        };
    }

    /** Parses a user's file, in UTF-8 or UTF-16; a fault names its line, or the field that is over a limit. */
    public static JsonNode parse(byte[] bytes) {
        try (JsonParser parser = new BoundedParser(MAPPER.createParser(bytes))) {
            JsonNode tree = MAPPER.readTree(parser);
            if (tree == null) {
                throw InputException.missing("catalog.empty");
            }
            return tree;
        } catch (JsonProcessingException e) {
            throw new NotJson(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(), String.valueOf(e.getOriginalMessage()));
        } catch (IOException e) {
            throw new NotJson(1, String.valueOf(e.getMessage()));
        }
    }

    /** Reads a file under the product's {@code tariffs} folder. */
    public static <T> T bundled(String path, Class<T> type) {
        try (InputStream bytes = requireNonNull(Json.class.getResourceAsStream("/pl/taryfik/tariffs/" + path), path)) {
            return MAPPER.readValue(bytes, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
