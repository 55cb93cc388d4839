package pl.taryfik.cli;

import java.io.IOException;

/** Passes rows on to a table, and tells on the error stream how far a batch of bills has come. */
final class BatchProgress implements BatchTable<BatchRow> {
    private static final int STEPS = 20;

    private final Terminal terminal;
    private final long total;
    private final BatchTable<BatchRow> table;
    private long done;
    private long failed;

    BatchProgress(Terminal terminal, long total, BatchTable<BatchRow> table) {
        this.terminal = terminal;
        this.total = total;
        this.table = table;
    }

    @Override
    public void add(BatchRow row) throws IOException {
        table.add(row);
        failed += row.figures() == null ? 1 : 0;
    }

    @Override
    public void endFile() {
        table.endFile();
        done++;
        if (total > STEPS && done < total && done * STEPS / total > (done - 1) * STEPS / total) {
            tell("batch.progress", done, total);
        }
    }

    @Override
    public void finish() throws IOException {
        table.finish();
        terminal.out().flush();
        tell("batch.done", done, failed);
    }

    private void tell(String key, Object... arguments) {
        terminal.err().println(Terminal.plain(terminal.texts().get(key, arguments)));
    }
}
