package pl.taryfik.io.catalog;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffCheck;
import pl.taryfik.calc.tariff.ZoneTable;

/** Turns a tariff file's JSON into a checked tariff. A fault's field is its path in the file. */
public final class TariffJson {
    public static final FileFormat FORMAT = new FileFormat(null, "formatVersion", 2);

    private TariffJson() {}

    /** Checks the version, the schema and the tariff's own consistency. */
    public static Tariff read(JsonNode json) {
        // The schema says more exactly what is wrong with a foreign or a damaged file.
        if (FORMAT.standing(json) == FileFormat.Standing.NEWER) {
            throw InputException.unsupported("catalog.newer-format", FORMAT.statedVersion(json), FORMAT.newest())
                    .markedAt(FORMAT.versionField());
        }
        TariffSize.requireSmall(json);
        TariffSchema.require(json);
        if (json.has("zones") && FORMAT.version(json) < 2) {
            throw InputException.at("zones", "catalog.needs-format", 2);
        }
        Tariff tariff = bind(json);
        TariffSize.requireCheckable(tariff);
        TariffCheck.require(tariff);
        return tariff;
    }

    /** The season at a JSON pointer, in a tariff whose other parts may be faulty. */
    public static ZoneTable.Season season(JsonNode json, String pointer) {
        try {
            return ZoneJson.reader(json).treeToValue(json.at(pointer), ZoneTable.Season.class);
        } catch (JsonProcessingException e) {
            throw InputException.of("catalog.bad-value", e.getOriginalMessage());
        }
    }

    /** Leaves out the schema and the checks, which would slow every start; tests hold the bundled files to them. */
    static Tariff bind(JsonNode json) {
        ObjectNode fields = Json.MAPPER.createObjectNode().setAll((ObjectNode) json);
        fields.remove(List.of("$schema", FORMAT.versionField(), "zones"));
        fields.putIfAbsent("rules", Json.MAPPER.createObjectNode());
        try {
            return ZoneJson.reader(json).treeToValue(fields, Tariff.class);
        } catch (JsonMappingException e) {
            String path = e.getPath().stream()
                    .map(step -> requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex())))
                    .collect(Collectors.joining("/"));
            throw e.getCause() instanceof InputException cause
                    ? cause.markedAt(path)
                    : InputException.at(path, "catalog.bad-value", e.getOriginalMessage());
        } catch (JsonProcessingException e) {
            throw InputException.of("catalog.bad-value", e.getOriginalMessage());
        }
    }
}
