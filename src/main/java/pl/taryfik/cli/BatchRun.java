package pl.taryfik.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Prices files on every core and hands their rows on in order. Only a few files are in hand at any time. */
final class BatchRun {
    private static final int IN_HAND_PER_CORE = 4;
    private static final int PROGRESS_STEPS = 20;

    private final Terminal terminal;
    private final long total;
    private final BatchTable table;
    private final Deque<CompletableFuture<List<BatchRow>>> inHand = new ArrayDeque<>();
    private long done;
    private long failed;

    BatchRun(Terminal terminal, long total, BatchTable table) {
        this.terminal = terminal;
        this.total = total;
        this.table = table;
    }

    void price(BatchFiles files, Function<Path, List<BatchRow>> pricing, int cores) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(cores);
        try {
            files.forEach(file -> {
                if (inHand.size() == cores * IN_HAND_PER_CORE) {
                    passOn();
                }
                inHand.add(CompletableFuture.supplyAsync(() -> pricing.apply(file), pool));
            });
            while (!inHand.isEmpty()) {
                passOn();
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            pool.shutdownNow();
        }
        table.finish();
        terminal.out().flush();
        tell("batch.done", done, failed);
    }

    private void passOn() {
        try {
            for (BatchRow row : inHand.remove().join()) {
                table.add(row);
                failed += row.figures() == null ? 1 : 0;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (terminal.out().checkError()) {
            throw new UncheckedIOException(new IOException("standard output takes no more"));
        }
        done++;
        if (total > PROGRESS_STEPS
                && done < total
                && done * PROGRESS_STEPS / total > (done - 1) * PROGRESS_STEPS / total) {
            tell("batch.progress", done, total);
        }
    }

    private void tell(String key, Object... arguments) {
        terminal.err().println(Terminal.plain(terminal.texts().get(key, arguments)));
    }
}
