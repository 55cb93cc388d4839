package pl.taryfik.io.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Recognizes a file that another program holds open on Windows. The JDK has no exception for that: a sharing violation
 * is a bare {@link FileSystemException} in the system's language, and a move onto such a file is denied.
 */
final class HeldOpen {
    private static final Pattern WORDING = Pattern.compile("another process|inny proces");

    private HeldOpen() {}

    static boolean explains(Path file, IOException cause, boolean windows) {
        if (WORDING.matcher(String.valueOf(cause.getMessage())).find()) {
            return true;
        }
        if (!windows || !Files.isRegularFile(file) || !(cause instanceof FileSystemException system)) {
            return false;
        }
        boolean moving = system.getOtherFile() != null;
        return system instanceof AccessDeniedException
                ? moving
                : system.getClass() == FileSystemException.class
                        && (moving || file.toString().equals(system.getFile()));
    }
}
