package pl.taryfik.io.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/** Reads with a limit, and writes so that a failure at any point leaves the earlier file whole. */
public final class SafeFiles {
    private static final int MOVE_ATTEMPTS = 5;
    private static final int MOST_LINKS = 40;

    /** Writes a file's content; it must leave the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    public static byte[] read(Path file, int mostMegabytes) {
        try {
            int most = mostMegabytes * 1024 * 1024;
            if (Files.size(file) <= most) {
                byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : upTo(most + 1, file);
                if (bytes.length <= most) {
                    return bytes;
                }
            }
            throw InputException.tooLarge("file.too-large", file.toString(), mostMegabytes);
        } catch (IOException e) {
            throw InputException.failed("file.unreadable", file.toString(), reason(file, e));
        }
    }

    // A pipe or a device tells no size, and may never end.
    private static byte[] upTo(int length, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(length);
        }
    }

    /**
     * Writes beside the target, syncs, and moves into place; with {@code backup}, the old file stays as {@code .bak}.
     * A file that the user names is written through {@link OutputFile}.
     */
    public static void write(Path target, boolean backup, Content content) {
        try {
            // A link stays a link: the file behind it is the one replaced.
            Path real = location(target);
            replace(real, real, backup, content);
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    static InputException unwritable(Path target, IOException cause) {
        return InputException.failed("file.unwritable", target.toString(), reason(target, cause));
    }

    /** Where {@link #write} keeps what the file held. */
    public static Path backupOf(Path file) {
        try {
            Path real = Files.isSymbolicLink(file) ? location(file) : file;
            return real.resolveSibling(real.getFileName() + ".bak");
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Whether both lead to one file, through any links, even if it does not exist yet. */
    public static boolean isSame(Path one, Path other) {
        try {
            return (Files.exists(one) && Files.exists(other))
                    ? Files.isSameFile(one, other)
                    : location(one).equals(location(other));
        } catch (IOException e) {
            return false;
        }
    }

    private static Path location(Path file) throws IOException {
        if (Files.exists(file)) {
            return file.toRealPath();
        }
        Path place = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(place); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("a loop of links");
            }
            place = place.resolveSibling(Files.readSymbolicLink(place));
        }
        Path folder = place.getParent();
        return folder == null ? place : folder.toRealPath().resolve(place.getFileName());
    }

    // Moving a new file into place would ignore a read-only mark, and an administrator may write anywhere.
    static void requireReplaceable(Path file) throws IOException {
        if (!Files.exists(file)) {
            return;
        } else if (!Files.isRegularFile(file)) {
            throw new IOException("not a regular file");
        }
        if (!Files.isWritable(file)
                || (isPosix(file)
                        && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                                .contains("w"))) {
            throw InputException.failed("file.unwritable", file.toString(), Message.of("file.read-only"));
        }
    }

    private static boolean isPosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** The new file takes the permissions of {@code model}, so that a private file and its backup stay private. */
    private static void replace(Path target, Path model, boolean backup, Content content) throws IOException {
        requireReplaceable(target);
        Path temporary = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyPermissions(model, temporary);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (backup && Files.exists(target)) {
                replace(backupOf(target), target, false, out -> Files.copy(target, out));
            }
            move(temporary, target);
        } finally {
            temporary.toFile().delete();
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from)
                && isPosix(from)
                && !Files.getPosixFilePermissions(from).equals(Files.getPosixFilePermissions(to))) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }

    // On Windows a virus scanner or an indexer may hold the target for a moment.
    private static void move(Path from, Path to) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException e) {
                if (attempt == MOVE_ATTEMPTS) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50L * attempt));
            }
        }
    }

    /** Why a file could not be used, in the user's language where the cause is a common one. */
    public static Message reason(Path file, IOException cause) {
        if (Files.isDirectory(file)) {
            return Message.of("file.is-folder");
        } else if (cause instanceof NoSuchFileException) {
            return Message.of("file.not-found");
        } else if (HeldOpen.explains(file, cause, System.getProperty("os.name").startsWith("Windows"))) {
            return Message.of("file.held-open");
        } else if (cause instanceof AccessDeniedException) {
            return Message.of("file.denied");
        }
        return Message.of(
                "file.other",
                String.valueOf(cause instanceof FileSystemException system ? system.getReason() : cause.getMessage()));
    }
}
