package pl.taryfik.io.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.Objects;
import java.util.stream.Stream;

/** Records where the program failed. An exception's message may quote the user's data, so none is written. */
public final class ErrorLog {
    private static final long MOST_BYTES = 256 * 1024;
    private static final int MOST_CAUSES = 8;
    private static final int MOST_FRAMES = 60;

    private final Path folder;
    private final Clock clock;
    private String last = "";

    public ErrorLog(Path appFolder, Clock clock) {
        this.folder = appFolder;
        this.clock = clock;
    }

    public Path file() {
        return folder.resolve("errors.log");
    }

    /** Adds the fault, unless it repeats the last one; false where the log cannot be written. */
    public synchronized boolean add(Throwable fault) {
        String trace = trace(fault);
        if (trace.equals(last)) {
            return true;
        }
        String heading = String.join(
                " | ",
                clock.instant().toString(),
                "Taryfik " + Version.current().orElse("dev"),
                "Java " + Runtime.version(),
                System.getProperty("os.name"));
        try {
            Files.createDirectories(folder);
            if (file().toFile().length() > MOST_BYTES) {
                Files.move(file(), folder.resolve("errors.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(
                    file(), heading + "\n" + trace + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            last = trace;
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static String trace(Throwable fault) {
        StringBuilder text = new StringBuilder();
        Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .forEach(cause -> {
                    text.append(text.isEmpty() ? "" : "Caused by: ")
                            .append(cause.getClass().getName())
                            .append('\n');
                    Stream.of(cause.getStackTrace())
                            .limit(MOST_FRAMES)
                            .forEach(frame -> text.append("\tat ").append(frame).append('\n'));
                });
        return text.toString();
    }
}
