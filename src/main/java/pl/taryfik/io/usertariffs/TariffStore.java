package pl.taryfik.io.usertariffs;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.offer.OfferRates;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.Library;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.io.files.LockFile;
import pl.taryfik.io.files.OutputFile;
import pl.taryfik.io.files.SafeFiles;

/** A folder of the user's own tariff files, laid over the bundled ones. A broken file stops nothing else. */
public final class TariffStore {
    static final int MEGABYTE = 1024 * 1024;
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
            if (tariff.id().equals(OfferRates.CONTRACT_ID) || Bundled.isReserved(tariff.id())) {
                throw InputException.at("id", "catalog.id-taken", tariff.id());
            }
            Map<String, JsonNode> all = new LinkedHashMap<>(own);
            all.put(tariff.id(), json);
            Library more = library.with(tariff);
            Succession.require(more.catalog(), tariff);
            return new Loaded(more, all, problems);
        }

        /** A copy of any tariff's JSON, the user's or a bundled one. */
        public JsonNode json(String id) {
            JsonNode json = own.get(id);
            return json == null ? Bundled.json(id) : json.deepCopy();
        }

        Loaded without(String id) {
            Map<String, JsonNode> rest = new LinkedHashMap<>(own);
            rest.remove(id);
            Library left = Bundled.library();
            for (String kept : rest.keySet()) {
                left = left.with(library.catalog().find(kept).orElseThrow());
            }
            return new Loaded(left, rest, problems);
        }
    }

    /** The tariffs in use after a save, and the id that the saved one was given. */
    public record Saved(Loaded inUse, String id) {}

    public TariffStore(Path folder) {
        this.folder = folder;
    }

    public static TariffStore in(Path appFolder) {
        return new TariffStore(appFolder.resolve("tariffs"));
    }

    public Path folder() {
        return folder;
    }

    public Loaded load() {
        return load(new HashMap<>());
    }

    /** The ids that the folder holds, unlike those of tariffs that came inside a case. */
    public Set<String> storedIds() {
        return load().own().keySet();
    }

    /**
     * Stores a tariff, and adds it to those in use. The file that it replaces stays as {@code .bak}.
     *
     * @param original the version that was edited, or null for a new tariff. A new one whose id has been taken
     *     meanwhile gets another, unless both succeed the same tariff
     * @param mayReplace asked before any version but the original is replaced; the result is empty if it declines
     */
    public Optional<Saved> save(
            Loaded inUse, JsonNode json, @Nullable JsonNode original, Predicate<List<String>> mayReplace) {
        while (true) {
            Loaded stored = load();
            JsonNode named = original == null ? withFreeId(json, stored, inUse) : json;
            Loaded changed = inUse.with(named);
            // It must also load beside the folder's own tariffs, for which an open case's may be standing in.
            stored.with(named);
            List<String> clashes = new TariffArchive(List.of(named)).clashes(stored);
            boolean unseen = !Objects.equals(stored.own().get(idOf(named)), original);
            if (unseen && !clashes.isEmpty() && !mayReplace.test(clashes)) {
                return Optional.empty();
            } else if (writeUnlessChanged(stored, List.of(named))) {
                return Optional.of(new Saved(changed, idOf(named)));
            }
        }
    }

    private static JsonNode withFreeId(JsonNode json, Loaded stored, Loaded inUse) {
        JsonNode holder = stored.own().getOrDefault(idOf(json), inUse.own().get(idOf(json)));
        // A tariff has only one successor, so a second could not stand beside the first.
        if (holder == null
                || (json.hasNonNull("succeeds") && json.path("succeeds").equals(holder.path("succeeds")))) {
            return json;
        }
        Predicate<String> taken = id -> Stream.of(stored, inUse)
                .anyMatch(present -> present.library().catalog().find(id).isPresent());
        return json.<ObjectNode>deepCopy().put("id", TariffCopies.unusedId(taken, idOf(json)));
    }

    /**
     * Stores all of an archive's tariffs or none. Where some would replace different ones, {@code mayReplace} is given
     * the names of those; the result is empty if it declines.
     */
    public Optional<Loaded> install(Loaded inUse, TariffArchive archive, Predicate<List<String>> mayReplace) {
        while (true) {
            Loaded stored = load();
            archive.over(stored);
            Loaded changed = archive.over(inUse);
            List<String> clashes = Stream.of(stored, inUse)
                    .flatMap(present -> archive.clashes(present).stream())
                    .distinct()
                    .toList();
            if (!clashes.isEmpty() && !mayReplace.test(clashes)) {
                return Optional.empty();
            } else if (writeUnlessChanged(stored, archive.tariffs())) {
                return Optional.of(changed);
            }
        }
    }

    /** The user is asked outside the lock, so the answer holds only if the folder is still as it was {@code seen}. */
    private boolean writeUnlessChanged(Loaded seen, List<JsonNode> tariffs) {
        return locked(() -> {
            Map<String, Path> fileById = new HashMap<>();
            Map<String, JsonNode> stored = load(fileById).own();
            if (!stored.equals(seen.own())) {
                return false;
            }
            write(
                    tariffs.stream()
                            .filter(json -> !json.equals(stored.get(idOf(json))))
                            .toList(),
                    fileById);
            return true;
        });
    }

    // One lock guards all the files. It is inside the folder, which several users may reach by a link.
    private <T> T locked(Supplier<T> change) {
        return LockFile.changing(folder.resolve("tariffs"), change);
    }

    /** Where one cannot be written, those before it are put back. */
    private void write(List<JsonNode> tariffs, Map<String, Path> fileById) {
        List<Runnable> undoings = new ArrayList<>();
        try {
            for (JsonNode json : tariffs) {
                Path earlier = fileById.get(idOf(json));
                Path file = requireNonNullElse(earlier, unusedFile(idOf(json)));
                SafeFiles.write(file, true, out -> out.write(bytes(json)));
                undoings.add(
                        earlier == null
                                ? () -> file.toFile().delete()
                                : () -> SafeFiles.write(file, false, out -> Files.copy(SafeFiles.backupOf(file), out)));
            }
        } catch (InputException e) {
            undoings.forEach(Runnable::run);
            throw e;
        }
    }

    static void requireStorable(JsonNode json) {
        if (bytes(json).length > MOST_MEGABYTES * MEGABYTE) {
            throw InputException.tooLarge("file.too-large", idOf(json) + ".json", MOST_MEGABYTES);
        }
    }

    /** Writes the folder's tariffs as one archive; returns them, with the broken files that were left out. */
    public Loaded exportAll(Path target) {
        Loaded stored = load();
        if (SafeFiles.isSame(target.toAbsolutePath().resolveSibling("."), folder)) {
            throw InputException.of("tariffs.archive.in-folder", folder.toString());
        }
        TariffArchive.of(stored).write(target, files(new ArrayList<>()));
        return stored;
    }

    /** Takes a tariff out of use, and renames its file to {@code .bak}. Refuses a version that is not the one in use. */
    public Loaded delete(Loaded inUse, String id) {
        return locked(() -> setAside(inUse, id));
    }

    private Loaded setAside(Loaded inUse, String id) {
        Map<String, Path> fileById = new HashMap<>();
        JsonNode stored = load(fileById).own().get(id);
        if (stored != null && !stored.equals(inUse.own().get(id))) {
            throw InputException.of("tariffs.not-deleted", stored.path("name").asText());
        }
        Path file = fileById.get(id);
        if (file != null) {
            try {
                Files.move(file, file.resolveSibling(file.getFileName() + ".bak"), StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                throw InputException.failed("file.unwritable", file.toString(), SafeFiles.reason(file, e));
            }
        }
        return inUse.without(id);
    }

    /** A tariff file's JSON, not yet checked as a tariff. */
    public static JsonNode read(Path file) {
        return Json.parse(SafeFiles.read(file, MOST_MEGABYTES));
    }

    public static String idOf(JsonNode tariff) {
        return tariff.path("id").asText();
    }

    /** The folder's own files are inputs: another tariff would be lost under the exported one. */
    public void export(JsonNode json, Path target) {
        new OutputFile(target, Message.of("file.kind.tariff"), TariffStore::isTariff)
                .sparing(files(new ArrayList<>()))
                .write(out -> out.write(bytes(json)));
    }

    private static boolean isTariff(Path file) {
        try {
            TariffJson.read(read(file));
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    static byte[] bytes(JsonNode json) {
        return (json.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8);
    }

    // A file that could not be read is never overwritten: its owner may yet mend it.
    private Path unusedFile(String id) {
        Path file = folder.resolve(id + ".json");
        for (int number = 2; Files.exists(file); number++) {
            file = folder.resolve(id + "-" + number + ".json");
        }
        return file;
    }

    private Loaded load(Map<String, Path> fileById) {
        List<Message> problems = new ArrayList<>();
        Loaded loaded = new Loaded(Bundled.library(), Map.of(), problems);
        for (Path file : files(problems)) {
            try {
                JsonNode json = read(file);
                if (json.has("tariffs")) {
                    throw InputException.of("tariffs.archive.misplaced");
                }
                Loaded more = loaded.with(json);
                if (loaded.own().containsKey(idOf(json))) {
                    throw InputException.at("id", "catalog.id-taken", idOf(json));
                }
                loaded = more;
                fileById.put(idOf(json), file);
            } catch (InputException e) {
                problems.add(problem(file, e));
            } catch (RuntimeException e) {
                // Not even a fault that the checks have missed may stop the bills on other tariffs.
                problems.add(problem(
                        file,
                        InputException.of("catalog.bad-value", e.getClass().getSimpleName())));
            }
        }
        return loaded;
    }

    /** Names the file, the field and the cause. */
    private static Message problem(Path file, InputException fault) {
        String name = String.valueOf(file.getFileName());
        return fault.field().isEmpty()
                ? Message.of("catalog.broken-file", name, PlainFaults.of(fault))
                : Message.of("catalog.broken-field", name, fault.field(), PlainFaults.of(fault));
    }

    private List<Path> files(List<Message> problems) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".json"))
                    // macOS leaves a "._" twin beside each file on a shared drive.
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("._"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            problems.add(Message.of("file.unreadable", folder.toString(), String.valueOf(e.getMessage())));
            return List.of();
        }
    }
}
