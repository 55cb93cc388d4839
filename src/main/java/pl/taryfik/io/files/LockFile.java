package pl.taryfik.io.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/**
 * Gives one thread of one process the use of a file. The system lifts the lock when the process dies.
 *
 * <p>The lock is on an empty file beside the guarded one. On Windows a lock on the file itself would keep its readers
 * out, and on other systems it would stay with the old file when a new one is moved into place.
 */
public final class LockFile implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration PAUSE = Duration.ofMillis(20);
    private static final int MOST_FAILURES = 10;

    // On POSIX systems, closing any channel to a file lifts the process's lock on it, so no second one is opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel channel;

    private LockFile(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    /** Where the lock that guards a file is. */
    public static Path of(Path guarded) {
        return guarded.resolveSibling(guarded.getFileName() + ".lock");
    }

    /** Empty while anyone else holds it. The guarded file's folder must exist. */
    public static Optional<LockFile> tryTake(Path guarded) throws IOException {
        Path path = folderOf(guarded).toRealPath().resolve(of(guarded).getFileName());
        if (!HELD.add(path)) {
            return Optional.empty();
        }
        boolean taken = false;
        try {
            FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                taken = channel.tryLock() != null;
            } finally {
                if (!taken) {
                    channel.close();
                }
            }
            return taken ? Optional.of(new LockFile(path, channel)) : Optional.empty();
        } finally {
            if (!taken) {
                HELD.remove(path);
            }
        }
    }

    /**
     * Makes the file's folder, waits for its turn, and runs a change that reads the file and writes it back. The change
     * must not wait for the user. The lock's file stays, since two processes could otherwise lock two files of one name.
     */
    public static <T> T changing(Path guarded, Supplier<T> change) {
        return changing(guarded, PATIENCE, change);
    }

    static <T> T changing(Path guarded, Duration patience, Supplier<T> change) {
        Optional<LockFile> lock = await(guarded, patience);
        try {
            return change.get();
        } finally {
            lock.ifPresent(LockFile::close);
        }
    }

    /** Empty where no lock can be had at all, as on some network drives; that must not keep work from being saved. */
    private static Optional<LockFile> await(Path guarded, Duration patience) {
        Path folder = folderOf(guarded);
        try {
            // The folder may be a link to one, which createDirectories can refuse.
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw SafeFiles.unwritable(folder, e);
        }
        long start = System.nanoTime();
        int failures = 0;
        while (System.nanoTime() - start < patience.toNanos()) {
            try {
                Optional<LockFile> lock = tryTake(guarded);
                if (lock.isPresent()) {
                    return lock;
                }
            } catch (IOException e) {
                // On Windows a virus scanner may hold a new file for a moment.
                if (++failures == MOST_FAILURES) {
                    return Optional.empty();
                }
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        throw InputException.failed("file.unwritable", guarded.toString(), Message.of("file.busy"));
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().getParent());
    }

    @Override
    public void close() {
        if (!channel.isOpen()) {
            return;
        }
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(path);
        }
    }
}
