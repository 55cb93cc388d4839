package pl.taryfik.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.files.SafeFiles;

/**
 * The files of a batch, each folder's in the order of their names. A folder is listed anew for each page of names, so
 * that memory does not grow with its size.
 *
 * @param except a file to pass over, such as the batch's own table
 */
record BatchFiles(List<Path> given, @Nullable Path except, int pageSize) {
    // What systems and office programs leave in a folder: hidden, lock and temporary files, backups and thumbnails.
    private static final Pattern CLUTTER = Pattern.compile(
            "(\\.|~\\$).*|.*(\\.bak|\\.tmp|~|Zone\\.Identifier)|desktop\\.ini|(eh)?thumbs(_vista)?\\.db(:encryptable)?|Icon\r",
            Pattern.CASE_INSENSITIVE);

    /** How many files there are, and the length of the longest name. */
    IntSummaryStatistics survey() {
        IntSummaryStatistics lengths = new IntSummaryStatistics();
        for (Path path : given) {
            list(path, file -> lengths.accept(name(file).length()));
        }
        return lengths;
    }

    /** A single folder's files go by their bare names. */
    String name(Path file) {
        return SystemText.of(given.size() == 1 ? requireNonNullElse(file.getFileName(), file) : file);
    }

    void forEach(Consumer<Path> action) {
        for (Path path : given) {
            NavigableSet<Path> page = pageAfter(path, null);
            page.forEach(action);
            while (page.size() == pageSize) {
                page = pageAfter(path, page.last());
                page.forEach(action);
            }
        }
    }

    private NavigableSet<Path> pageAfter(Path path, @Nullable Path last) {
        NavigableSet<Path> page = new TreeSet<>();
        list(path, file -> {
            if ((last == null || file.compareTo(last) > 0) && page.add(file) && page.size() > pageSize) {
                page.pollLast();
            }
        });
        return page;
    }

    private void list(Path path, Consumer<Path> action) {
        if (!Files.isDirectory(path)) {
            action.accept(path);
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path, this::isInput)) {
            files.forEach(action);
        } catch (IOException | DirectoryIteratorException e) {
            throw InputException.failed("batch.unlistable", path.toString());
        }
    }

    private boolean isInput(Path file) {
        return !CLUTTER.matcher(String.valueOf(file.getFileName())).matches()
                && (Files.isRegularFile(file) || Files.notExists(file))
                && (except == null || !SafeFiles.isSame(file, except));
    }
}
