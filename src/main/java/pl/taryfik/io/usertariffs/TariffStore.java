package pl.taryfik.io.usertariffs;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.OwnContract;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.Library;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.io.files.SafeFiles;

/** A folder of the user's own tariff files, laid over the bundled ones. A broken file stops nothing else. */
public final class TariffStore {
    private static final int MOST_MEGABYTES = 2;

    private final Path folder;

    /**
     * What the folder held.
     *
     * @param own the JSON of each of the user's tariffs, by id
     * @param problems one for each file that was left out
     */
    public record Loaded(Library library, Map<String, JsonNode> own, List<Message> problems) {
        public List<Notice> notices() {
            return problems.stream()
                    .map(problem -> new Notice(Notice.Level.WARNING, problem))
                    .toList();
        }

        /** With one more of the user's tariffs, which replaces any of its id. */
        public Loaded with(JsonNode json) {
            Tariff tariff = TariffJson.read(json);
            if (tariff.id().equals(OwnContract.ID)
                    || Bundled.library().catalog().find(tariff.id()).isPresent()) {
                throw InputException.at("id", "catalog.id-taken", tariff.id());
            }
            Map<String, JsonNode> all = new LinkedHashMap<>(own);
            all.put(tariff.id(), json);
            return new Loaded(library.with(tariff), all, problems);
        }
    }

    public TariffStore(Path folder) {
        this.folder = folder;
    }

    public static TariffStore in(Path appFolder) {
        return new TariffStore(appFolder.resolve("tariffs"));
    }

    public Loaded load() {
        List<Message> problems = new ArrayList<>();
        Loaded loaded = new Loaded(Bundled.library(), Map.of(), problems);
        for (Path file : files(problems)) {
            try {
                JsonNode json = Json.parse(SafeFiles.read(file, MOST_MEGABYTES));
                if (loaded.own().containsKey(json.path("id").asText())) {
                    throw InputException.at(
                            "id", "catalog.id-taken", json.path("id").asText());
                }
                loaded = loaded.with(json);
            } catch (InputException e) {
                problems.add(problem(file, e));
            }
        }
        return loaded;
    }

    /** Names the file, the field and the cause. */
    public static Message problem(Path file, InputException fault) {
        String name = String.valueOf(file.getFileName());
        return fault.field().isEmpty()
                ? Message.of("catalog.broken-file", name, fault.reason())
                : Message.of("catalog.broken-field", name, fault.field(), fault.reason());
    }

    private List<Path> files(List<Message> problems) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".json"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            problems.add(Message.of("file.unreadable", folder.toString(), String.valueOf(e.getMessage())));
            return List.of();
        }
    }
}
