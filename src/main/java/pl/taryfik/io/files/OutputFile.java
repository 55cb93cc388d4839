package pl.taryfik.io.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/**
 * A file that the user names for a result. It replaces only an empty file or an earlier result of its kind, and never
 * an input or a read-only file.
 *
 * @param kind what such a result is called
 */
public record OutputFile(Path path, Message kind, Recognizer recognizer) {
    private static final int START_BYTES = 512;

    /** Tells by its content whether Taryfik wrote a file, as this kind of result. */
    @FunctionalInterface
    public interface Recognizer {
        boolean wrote(Path file) throws IOException;
    }

    /** Refuses at once what writing would refuse, and any of the inputs under whatever name. */
    public OutputFile sparing(Collection<Path> inputs) {
        if (inputs.stream().anyMatch(input -> SafeFiles.isSame(path, input))) {
            throw InputException.of("file.is-input", path.toString());
        }
        try {
            SafeFiles.requireReplaceable(path);
            if (holdsData() && !recognizer.wrote(path)) {
                throw InputException.of("file.foreign", path.toString(), kind);
            }
        } catch (IOException e) {
            throw SafeFiles.unwritable(path, e);
        }
        return this;
    }

    public void write(SafeFiles.Content content) {
        sparing(List.of());
        SafeFiles.write(path, false, content);
    }

    public boolean holdsData() {
        return Files.isRegularFile(path) && path.toFile().length() > 0;
    }

    /** How a file begins, as UTF-8 with any byte-order mark. */
    public static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(START_BYTES), StandardCharsets.UTF_8);
        }
    }
}
