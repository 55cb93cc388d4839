package pl.taryfik.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** Turns files into rows, some at once, and hands the rows on in order. Only a few files are in hand at any time. */
final class BatchRun<R> {
    private static final int IN_HAND_PER_CORE = 4;

    private final Terminal terminal;
    private final BatchTable<R> table;
    private final Deque<CompletableFuture<List<R>>> inHand = new ArrayDeque<>();

    BatchRun(Terminal terminal, BatchTable<R> table) {
        this.terminal = terminal;
        this.table = table;
    }

    void fill(BatchFiles files, Function<Path, List<R>> rows, int cores) throws IOException {
        Executor pool = terminal.background().atMost(cores);
        try {
            files.forEach(file -> {
                if (inHand.size() == cores * IN_HAND_PER_CORE) {
                    passOn();
                }
                inHand.add(CompletableFuture.supplyAsync(() -> rows.apply(file), pool));
            });
            while (!inHand.isEmpty()) {
                passOn();
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            inHand.forEach(unwanted -> unwanted.cancel(false));
        }
        table.finish();
    }

    private void passOn() {
        try {
            for (R row : nextRows()) {
                table.add(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (terminal.out().checkError()) {
            throw new UncheckedIOException(new IOException("standard output takes no more"));
        }
        table.endFile();
    }

    /** A failure keeps its type, by which the command line words it. */
    private List<R> nextRows() {
        try {
            return inHand.remove().join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
