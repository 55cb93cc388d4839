package pl.taryfik.io.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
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
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/** Reads with a limit, and writes so that a failure at any point leaves the earlier file whole. */
public final class SafeFiles {
    private static final int MOVE_ATTEMPTS = 5;

    /** Writes a file's content; it must leave the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    public static byte[] read(Path file, int mostMegabytes) {
        try {
            if (Files.size(file) > mostMegabytes * 1024L * 1024) {
                throw InputException.of("file.too-large", file.toString(), mostMegabytes);
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw InputException.of("file.unreadable", file.toString(), reason(file, e));
        }
    }

    /** Writes beside the target, syncs, and moves into place; with {@code backup}, the old file stays as {@code .bak}. */
    public static void write(Path target, boolean backup, Content content) {
        try {
            // A link stays a link: the file behind it is the one replaced.
            Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
            replace(real, real, backup, content);
        } catch (IOException e) {
            throw InputException.of("file.unwritable", target.toString(), reason(target, e));
        }
    }

    /** The new file takes the permissions of {@code model}, so that a private file and its backup stay private. */
    private static void replace(Path target, Path model, boolean backup, Content content) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException("not a regular file");
        }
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
                replace(
                        target.resolveSibling(target.getFileName() + ".bak"),
                        target,
                        false,
                        out -> Files.copy(target, out));
            }
            move(temporary, target);
        } finally {
            temporary.toFile().delete();
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from)
                && from.getFileSystem().supportedFileAttributeViews().contains("posix")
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
        } else if (cause instanceof AccessDeniedException) {
            return Message.of("file.denied");
        }
        return Message.of(
                "file.other",
                String.valueOf(cause instanceof FileSystemException system ? system.getReason() : cause.getMessage()));
    }
}
