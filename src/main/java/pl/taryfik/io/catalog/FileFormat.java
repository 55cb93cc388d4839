package pl.taryfik.io.catalog;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * How a kind of stored JSON file states its name and version. Each store decides what to do with a file that it cannot
 * read.
 *
 * @param name what its {@code format} field holds; null where the format has no such field
 * @param newest the version that this release writes, and the last that it reads
 */
public record FileFormat(@Nullable String name, String versionField, int newest) {
    public static final String NAME_FIELD = "format";

    /** What a file is, going by its name and version alone. */
    public enum Standing {
        READABLE,
        /** A later release wrote it, so it must not be replaced. */
        NEWER,
        /** It is some other kind of file. */
        FOREIGN,
        /** It states no version that any release has written. */
        DAMAGED
    }

    public Standing standing(JsonNode file) {
        JsonNode version = file.path(versionField);
        if (!file.isObject() || (name != null && !file.path(NAME_FIELD).asText().equals(name))) {
            return Standing.FOREIGN;
        } else if (version.asDouble() > newest) {
            return Standing.NEWER;
        }
        return version.canConvertToExactIntegral() && version.asDouble() >= 1 ? Standing.READABLE : Standing.DAMAGED;
    }

    /**
     * Whether a file states a later version. Nothing after the version is read, since a newer format may exceed this
     * release's limits.
     */
    public boolean isNewer(InputStream file) throws IOException {
        try (JsonParser json = Json.MAPPER.createParser(file)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = json.currentName().equals(versionField);
                json.nextToken();
                if (wanted) {
                    return json.getValueAsDouble() > newest;
                }
                json.skipChildren();
            }
            return false;
        } catch (JacksonException | CharConversionException e) {
            return false;
        }
    }

    /** The version of a readable file. */
    public int version(JsonNode file) {
        return file.path(versionField).asInt();
    }

    /** The version as any file writes it, for a message. */
    public String statedVersion(JsonNode file) {
        return file.path(versionField).asText();
    }

    /** A new file, which holds only its name and version. */
    public ObjectNode blank() {
        return stamp(Json.MAPPER.createObjectNode());
    }

    /** Marks a file as this release's. */
    public ObjectNode stamp(ObjectNode file) {
        if (name != null) {
            file.put(NAME_FIELD, name);
        }
        return file.put(versionField, newest);
    }
}
