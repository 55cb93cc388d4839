package pl.taryfik.io.casefile;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.files.LockFile;

/**
 * One window's copy of its unsaved work. The window holds a lock beside the copy, which the system lifts when the
 * process dies, so a copy whose lock is free was left by a crash.
 */
public final class Autosave implements AutoCloseable {
    /** The field in which a copy names the file that the work was opened from. */
    static final String ORIGIN = "origin";

    private final Path folder;
    private @Nullable Slot slot;

    /** Work left by a window that never closed. */
    public record Recovered(SavedCase saved, @Nullable Path origin, Instant time) {}

    private record Slot(Path copy, LockFile lock) {
        /** Empty while another window holds it. */
        static Optional<Slot> claim(Path copy) throws IOException {
            return LockFile.tryTake(copy).map(lock -> new Slot(copy, lock));
        }

        void release() {
            lock.close();
            if (!Files.exists(copy)) {
                LockFile.of(copy).toFile().delete();
            }
        }
    }

    public Autosave(Path appFolder) {
        this.folder = appFolder.resolve("autosave");
    }

    public synchronized void write(SavedCase saved, @Nullable Path origin) {
        try {
            if (slot == null) {
                Files.createDirectories(folder);
                slot = Slot.claim(folder.resolve(UUID.randomUUID() + CaseFiles.EXTENSION))
                        .orElseThrow();
            }
        } catch (IOException e) {
            throw InputException.failed(
                    "file.unwritable",
                    folder.toString(),
                    Message.of("file.other", e.getClass().getSimpleName()));
        }
        CaseFiles.write(
                slot.copy(), false, CaseJson.write(saved).put(ORIGIN, origin == null ? null : origin.toString()));
    }

    /** Forgets the copy: the work was saved or dropped on purpose. */
    public synchronized void clear() {
        if (slot != null) {
            slot.copy().toFile().delete();
            close();
        }
    }

    /** Leaves any copy for another window to recover. */
    @Override
    public synchronized void close() {
        if (slot != null) {
            slot.release();
            slot = null;
        }
    }

    public synchronized boolean hasAbandoned() {
        Optional<Slot> found = abandoned();
        found.ifPresent(Slot::release);
        return found.isPresent();
    }

    /** The abandoned copies that only a newer release can read. They are never recovered, moved or replaced. */
    public synchronized List<Path> ofNewerReleases() {
        List<Path> newer = new ArrayList<>();
        for (Path copy : othersCopies()) {
            claimAbandoned(copy).ifPresent(found -> {
                if (isNewer(copy).orElse(false)) {
                    newer.add(copy);
                }
                found.release();
            });
        }
        return newer;
    }

    /** Takes over the newest abandoned copy in place of this window's own. One that is damaged is moved aside. */
    public synchronized Optional<Recovered> recover() {
        return abandoned().map(found -> {
            Path copy = found.copy();
            try {
                JsonNode json = CaseFiles.tree(copy);
                Recovered work = new Recovered(
                        CaseFiles.bind(copy, json),
                        origin(json),
                        Instant.ofEpochMilli(copy.toFile().lastModified()));
                clear();
                slot = found;
                return work;
            } catch (InputException e) {
                Path aside = copy.resolveSibling(copy.getFileName() + ".unreadable");
                copy.toFile().renameTo(aside.toFile());
                found.release();
                throw InputException.damaged("casefile.not-recovered", aside.toString());
            }
        });
    }

    private static @Nullable Path origin(JsonNode json) {
        try {
            return json.path(ORIGIN).isTextual() ? Path.of(json.path(ORIGIN).asText()) : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    private Optional<Slot> abandoned() {
        for (Path copy : othersCopies()) {
            // The lock comes first: on Windows, reading a copy would keep its window from replacing it.
            Optional<Slot> found = claimAbandoned(copy);
            if (found.isPresent() && !isNewer(copy).orElse(true)) {
                return found;
            }
            found.ifPresent(Slot::release);
        }
        return Optional.empty();
    }

    /** Empty while the copy cannot be opened. */
    private static Optional<Boolean> isNewer(Path copy) {
        try (InputStream in = Files.newInputStream(copy)) {
            return Optional.of(CaseJson.FORMAT.isNewer(in));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** The newest comes first. */
    private List<Path> othersCopies() {
        File[] copies = folder.toFile().listFiles(file -> CaseFiles.isCase(file.toPath()));
        if (copies == null) {
            return List.of();
        }
        // The times are read once, since other windows are writing meanwhile.
        Map<File, Long> times = Stream.of(copies).collect(Collectors.toMap(copy -> copy, File::lastModified));
        return Stream.of(copies)
                .sorted(Comparator.<File, Long>comparing(times::get).reversed())
                .map(File::toPath)
                .filter(copy -> slot == null || !copy.equals(slot.copy()))
                .toList();
    }

    private static Optional<Slot> claimAbandoned(Path copy) {
        try {
            Optional<Slot> claimed = Slot.claim(copy);
            // Its window may have closed properly since the folder was listed.
            if (!Files.exists(copy)) {
                claimed.ifPresent(Slot::release);
                return Optional.empty();
            }
            return claimed;
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
