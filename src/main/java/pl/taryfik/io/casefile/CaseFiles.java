package pl.taryfik.io.casefile;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.catalog.FileFormat;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.catalog.NotJson;
import pl.taryfik.io.files.OutputFile;
import pl.taryfik.io.files.SafeFiles;

/** Reads and writes {@code .taryfik} files. A file that cannot be read is refused by name, and is never replaced. */
public final class CaseFiles {
    public static final String EXTENSION = ".taryfik";

    private static final String BACKUP = ".bak";
    private static final int MOST_MEGABYTES = 128;
    private static final Message KIND = Message.of("file.kind.case");

    private CaseFiles() {}

    /** Whether the name is a case's. */
    public static boolean isCase(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** Whether the name is that of the copy that saving keeps. */
    public static boolean isBackup(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION + BACKUP);
    }

    public static SavedCase read(Path file) {
        try {
            return bind(file, tree(file));
        } catch (OutOfMemoryError e) {
            // The largest case within the limits needs more than a small heap has.
            throw InputException.tooLarge("casefile.out-of-memory", file.toString());
        }
    }

    /** Replaces the file at once, and keeps what it held as {@code .bak}. */
    public static void write(Path file, SavedCase saved) {
        requireWritable(file, List.of());
        write(file, at(file).holdsData(), CaseJson.write(saved));
    }

    /** Refuses a save that would cost a file: its own, or the one where its backup goes. */
    public static void requireWritable(Path file, List<Path> inputs) {
        if (at(file).sparing(inputs).holdsData()) {
            // A backup that has been damaged is of no use, and must not block saving.
            new OutputFile(
                            SafeFiles.backupOf(file),
                            KIND,
                            old -> OutputFile.start(old).contains(CaseJson.FORMAT_NAME) || opens(old))
                    .sparing(inputs);
        }
    }

    private static OutputFile at(Path file) {
        return new OutputFile(file, KIND, CaseFiles::opens);
    }

    /** Throws where it does not, to tell why. */
    private static boolean opens(Path file) {
        try {
            read(file);
            return true;
        } catch (InputException e) {
            throw e.retold("casefile.not-overwritten", e.reason());
        }
    }

    static void write(Path file, boolean backup, JsonNode json) {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(lines)
                .withArrayIndenter(lines);
        SafeFiles.write(file, backup, out -> {
            byte[] bytes = Json.MAPPER.writer(layout).writeValueAsBytes(json);
            if (bytes.length >= MOST_MEGABYTES * 1024 * 1024) {
                throw InputException.tooLarge("file.too-large", file.toString(), MOST_MEGABYTES);
            }
            try {
                CaseSize.require(new Place(Json.parse(bytes), ""));
            } catch (InputException e) {
                throw e.retold("casefile.not-saved", file.toString(), located(e));
            }
            out.write(bytes);
            out.write('\n');
        });
    }

    static JsonNode tree(Path file) {
        byte[] bytes = SafeFiles.read(file, MOST_MEGABYTES);
        // Zero bytes are dropped so that UTF-16 shows the same start.
        String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1).replace("\0", "");
        if (bytes.length == 0 || (bytes.length < 200 && start.isBlank())) {
            throw InputException.missing("casefile.empty", file.toString());
        }
        try {
            return Json.parse(bytes);
        } catch (InputException e) {
            throw start.replaceFirst("^[^\\x21-\\x7e]*", "").startsWith("{")
                    ? damaged(
                            file,
                            e instanceof NotJson syntax ? Message.of("casefile.not-json", syntax.line()) : located(e))
                    : InputException.unsupported("casefile.foreign", file.toString());
        }
    }

    static SavedCase bind(Path file, JsonNode json) {
        FileFormat format = CaseJson.FORMAT;
        Place root = new Place(json, "");
        return switch (format.standing(json)) {
            case FOREIGN -> throw InputException.unsupported("casefile.foreign", file.toString());
            case NEWER ->
                throw InputException.unsupported(
                        "casefile.newer", file.toString(), format.statedVersion(json), format.newest());
            case DAMAGED ->
                throw damaged(file, located(root.get(format.versionField()).fault()));
            case READABLE -> contents(file, root);
        };
    }

    private static SavedCase contents(Path file, Place root) {
        try {
            return CaseJson.read(root);
        } catch (InputException e) {
            throw damaged(file, located(e));
        }
    }

    private static Message located(InputException fault) {
        return fault.field().isEmpty() ? fault.reason() : Message.of("casefile.at", fault.field(), fault.reason());
    }

    private static InputException damaged(Path file, Message cause) {
        Path backup = file.resolveSibling(file.getFileName() + BACKUP);
        return Files.isRegularFile(backup)
                ? InputException.damaged("casefile.damaged-with-backup", file.toString(), cause, backup.toString())
                : InputException.damaged("casefile.damaged", file.toString(), cause);
    }
}
