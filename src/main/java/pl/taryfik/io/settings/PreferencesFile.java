package pl.taryfik.io.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.catalog.FileFormat;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.files.LockFile;
import pl.taryfik.io.files.SafeFiles;
import pl.taryfik.text.Language;

/** Keeps the preferences in the user's folder. Whatever cannot be read falls back to its default. */
public final class PreferencesFile {
    private static final FileFormat FORMAT = new FileFormat(null, "formatVersion", 2);

    private final Path file;

    public PreferencesFile(Path appFolder) {
        this.file = appFolder.resolve("preferences.json");
    }

    public Preferences load() {
        return bind(tree());
    }

    /**
     * Changes what the file holds now, so that two windows keep each other's changes. A newer release's file is left
     * alone.
     *
     * @return whether the change was stored
     */
    public boolean update(UnaryOperator<Preferences> change) {
        try {
            return LockFile.changing(file, () -> rewrite(change));
        } catch (InputException e) {
            return false;
        }
    }

    private boolean rewrite(UnaryOperator<Preferences> change) {
        JsonNode old = tree();
        if (FORMAT.standing(old) == FileFormat.Standing.NEWER) {
            return false;
        }
        String text = json(change.apply(bind(old))).toPrettyString() + System.lineSeparator();
        SafeFiles.write(file, !old.isObject(), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return true;
    }

    /** Whether there is a file that cannot be read at all. The next change replaces it, and keeps it as a backup. */
    public boolean isDamaged() {
        return Files.isRegularFile(file) && !tree().isObject();
    }

    private JsonNode tree() {
        try {
            return Files.isRegularFile(file) ? Json.parse(SafeFiles.read(file, 1)) : MissingNode.getInstance();
        } catch (InputException e) {
            return MissingNode.getInstance();
        }
    }

    private static Preferences bind(JsonNode json) {
        if (FORMAT.standing(json) == FileFormat.Standing.NEWER) {
            return Preferences.DEFAULT;
        }
        return new Preferences(
                Identified.find(Language.class, json.path("language").asText().strip())
                        .orElse(null),
                json.path("theme").asText().strip().equalsIgnoreCase("dark"),
                frame(json.path("window")),
                json.path("recent").valueStream().flatMap(PreferencesFile::path).toList(),
                tariffs(json.path("lastTariffs")),
                json.path("marketPrices")
                        .propertyStream()
                        .filter(price -> price.getValue().isTextual())
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, price -> price.getValue().asText())));
    }

    private static @Nullable LastTariffs tariffs(JsonNode json) {
        return json.isObject()
                ? new LastTariffs(
                        json.path("sale").asText(""),
                        json.path("distribution").asText(""),
                        json.path("area").asText(""))
                : null;
    }

    private static Preferences.@Nullable Frame frame(JsonNode json) {
        return Stream.of("x", "y", "width", "height")
                        .allMatch(name -> json.path(name).canConvertToInt())
                ? new Preferences.Frame(
                        json.path("x").asInt(),
                        json.path("y").asInt(),
                        json.path("width").asInt(),
                        json.path("height").asInt(),
                        json.path("maximized").asBoolean())
                : null;
    }

    private static Stream<Path> path(JsonNode json) {
        try {
            return Stream.ofNullable(json.textValue()).filter(text -> !text.isBlank()).map(Path::of).toList().stream();
        } catch (InvalidPathException e) {
            return Stream.empty();
        }
    }

    private static ObjectNode json(Preferences preferences) {
        ObjectNode json = FORMAT.blank()
                .put(
                        "language",
                        preferences.language() == null
                                ? null
                                : preferences.language().id())
                .put("theme", preferences.dark() ? "dark" : "light");
        Preferences.Frame frame = preferences.frame();
        if (frame != null) {
            json.putObject("window")
                    .put("x", frame.x())
                    .put("y", frame.y())
                    .put("width", frame.width())
                    .put("height", frame.height())
                    .put("maximized", frame.maximized());
        }
        LastTariffs tariffs = preferences.tariffs();
        if (tariffs != null) {
            json.putObject("lastTariffs")
                    .put("sale", tariffs.sale())
                    .put("distribution", tariffs.distribution())
                    .put("area", tariffs.area());
        }
        ObjectNode prices = json.putObject("marketPrices");
        preferences.marketPrices().forEach(prices::put);
        ArrayNode recent = json.putArray("recent");
        preferences.recent().forEach(path -> recent.add(path.toString()));
        return json;
    }
}
