package pl.taryfik.io.usertariffs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.catalog.FileFormat;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.io.files.OutputFile;
import pl.taryfik.io.files.SafeFiles;

/** Several of a user's tariffs in one file, so that one person can prepare them for others. */
public record TariffArchive(List<JsonNode> tariffs) {
    private static final FileFormat FORMAT = new FileFormat("taryfik-tariffs", "formatVersion", 1);
    private static final List<String> FIELDS = List.of(FileFormat.NAME_FIELD, FORMAT.versionField(), "tariffs");
    private static final int MOST_MEGABYTES = 16;
    private static final int MOST_TARIFFS = 200;

    public static TariffArchive of(TariffStore.Loaded loaded) {
        return new TariffArchive(List.copyOf(loaded.own().values()));
    }

    /** Reads an archive, or a single tariff's file as an archive of one. Each tariff is checked on its own. */
    public static TariffArchive read(Path file) {
        return parse(SafeFiles.read(file, MOST_MEGABYTES));
    }

    private static TariffArchive parse(byte[] bytes) {
        JsonNode json = Json.parse(bytes);
        if (!json.has(FileFormat.NAME_FIELD) && !json.has("tariffs")) {
            TariffJson.read(json);
            return new TariffArchive(List.of(json));
        }
        requireEnvelope(json);
        Set<String> ids = new HashSet<>();
        for (JsonNode tariff : json.path("tariffs")) {
            try {
                if (!ids.add(TariffJson.read(tariff).id())) {
                    throw InputException.at("id", "catalog.id-taken", TariffStore.idOf(tariff));
                }
            } catch (InputException e) {
                throw named(tariff, ids.size() + 1, e);
            }
        }
        return new TariffArchive(json.path("tariffs").valueStream().toList());
    }

    private static void requireEnvelope(JsonNode json) {
        switch (FORMAT.standing(json)) {
            case FOREIGN -> throw InputException.unsupported("tariffs.archive.other-kind");
            case NEWER ->
                throw InputException.unsupported("catalog.newer-format", FORMAT.statedVersion(json), FORMAT.newest());
            case DAMAGED -> throw InputException.at(FORMAT.versionField(), "tariffs.fault.choice", FORMAT.newest());
            case READABLE -> {}
        }
        if (!json.path("tariffs").isArray() || json.path("tariffs").isEmpty()) {
            throw InputException.missing("tariffs.archive.empty");
        } else if (json.path("tariffs").size() > MOST_TARIFFS) {
            throw InputException.tooLarge("catalog.limit.entries", MOST_TARIFFS).markedAt("tariffs");
        }
        json.propertyStream()
                .filter(field -> !FIELDS.contains(field.getKey()))
                .findFirst()
                .ifPresent(field -> {
                    throw InputException.of("catalog.field-unknown", field.getKey());
                });
    }

    /** The names of the present tariffs that share an id with a different one of these. */
    public List<String> clashes(TariffStore.Loaded present) {
        return tariffs.stream()
                .flatMap(json -> Stream.ofNullable(present.own().get(TariffStore.idOf(json)))
                        .filter(other -> !other.equals(json)))
                .map(TariffArchive::nameOf)
                .toList();
    }

    public List<String> names() {
        return tariffs.stream().map(TariffArchive::nameOf).toList();
    }

    /** The present tariffs with all of these, which replace any of their ids. */
    TariffStore.Loaded over(TariffStore.Loaded present) {
        // Those replaced go first, since a new link need not fit an old one that is about to go.
        TariffStore.Loaded all = present;
        for (JsonNode json : tariffs) {
            String id = TariffStore.idOf(json);
            all = all.own().containsKey(id) ? all.without(id) : all;
        }
        for (int index = 0; index < tariffs.size(); index++) {
            try {
                all = all.with(tariffs.get(index));
                TariffStore.requireStorable(tariffs.get(index));
            } catch (InputException e) {
                throw named(tariffs.get(index), index + 1, e);
            }
        }
        return all;
    }

    /** Refuses to write what could not be read back. */
    void write(Path target, List<Path> spared) {
        if (tariffs.isEmpty()) {
            throw InputException.missing("tariffs.archive.none-own");
        }
        ObjectNode json = FORMAT.blank();
        json.putArray("tariffs").addAll(tariffs);
        byte[] bytes = TariffStore.bytes(json);
        if (bytes.length > MOST_MEGABYTES * TariffStore.MEGABYTE) {
            throw InputException.tooLarge("file.too-large", target.toString(), MOST_MEGABYTES);
        }
        parse(bytes);
        new OutputFile(target, Message.of("tariffs.archive.kind"), TariffArchive::isArchive)
                .sparing(spared)
                .write(out -> out.write(bytes));
    }

    private static boolean isArchive(Path file) {
        try {
            requireEnvelope(Json.parse(SafeFiles.read(file, MOST_MEGABYTES)));
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    /** Says that nothing was imported, and why. */
    public static Message refusal(Path file, InputException fault) {
        return Message.of("tariffs.archive.refused", String.valueOf(file.getFileName()), located(fault));
    }

    private static InputException named(JsonNode tariff, int number, InputException fault) {
        String name = nameOf(tariff);
        return fault.retold("tariffs.archive.in-tariff", name.isBlank() ? number : name, located(fault));
    }

    private static Message located(InputException fault) {
        return fault.field().isEmpty()
                ? PlainFaults.of(fault)
                : Message.of("tariffs.archive.in-field", fault.field(), PlainFaults.of(fault));
    }

    private static String nameOf(JsonNode tariff) {
        return TariffCopies.cut(tariff.path("name").asText(), TariffDraft.LONGEST_NAME);
    }
}
