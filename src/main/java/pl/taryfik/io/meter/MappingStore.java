package pl.taryfik.io.meter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.catalog.FileFormat;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.files.LockFile;
import pl.taryfik.io.files.SafeFiles;
import pl.taryfik.io.meter.layout.Mapping;

/** The column mappings that the user has confirmed, by header, in the user's folder. */
public record MappingStore(Path file) {
    /** Version 2 adds lists of columns, more series and the clock, and so reads version 1 as it stands. */
    private static final FileFormat FORMAT = new FileFormat(null, "version", 2);

    public static MappingStore in(Path appFolder) {
        return new MappingStore(appFolder.resolve("meter-mappings.json"));
    }

    /** Whatever cannot be read is simply asked again. */
    public Mapping find(String header) {
        try {
            Map<Mapping.Topic, String> answers = new EnumMap<>(Mapping.Topic.class);
            JsonNode stored = load().path("mappings").path(header);
            for (Mapping.Topic key : Mapping.Topic.values()) {
                if (stored.has(key.id())) {
                    JsonNode answer = stored.path(key.id());
                    answers.put(
                            key,
                            answer.isArray()
                                    ? Mapping.several(answer.valueStream()
                                            .map(JsonNode::asText)
                                            .toList())
                                    : answer.asText());
                }
            }
            return new Mapping(answers);
        } catch (InputException e) {
            return Mapping.NONE;
        }
    }

    /** Never writes over a file that is damaged or of a later version. */
    public void remember(String header, Mapping mapping) {
        LockFile.changing(file, () -> write(with(header, mapping)));
    }

    private ObjectNode with(String header, Mapping mapping) {
        ObjectNode root = FORMAT.stamp(load());
        ObjectNode answers = root.withObjectProperty("mappings").putObject(header);
        // Whether files are added up depends on the files chosen, not on their header.
        new TreeMap<>(mapping.without(Mapping.Topic.ADD_FILES).answers()).forEach((key, answer) -> {
            if (key.channel().isPresent()) {
                mapping.all(key).forEach(answers.putArray(key.id())::add);
            } else {
                answers.put(key.id(), answer);
            }
        });
        return root;
    }

    private ObjectNode write(ObjectNode root) {
        SafeFiles.write(
                file,
                false,
                out -> out.write(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(root)));
        return root;
    }

    private ObjectNode load() {
        if (!Files.exists(file)) {
            return FORMAT.blank();
        }
        try {
            if (Json.parse(SafeFiles.read(file, 1)) instanceof ObjectNode root
                    && FORMAT.standing(root) == FileFormat.Standing.READABLE
                    && root.path("mappings").isObject()) {
                return root;
            }
        } catch (InputException e) {
            throw e.retold("meter.in-file", file.toString(), e.reason());
        }
        throw InputException.damaged("meter.bad-mappings", file.toString());
    }
}
