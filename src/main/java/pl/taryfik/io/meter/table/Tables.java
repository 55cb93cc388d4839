package pl.taryfik.io.meter.table;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Optional;
import pl.taryfik.calc.core.Message;

/** The tables of one source: a workbook's sheets, or the single table of a text. Each can be read again. */
public interface Tables extends Closeable {
    /** The day that a spreadsheet's serial number 0 usually stands for. */
    LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    /** One pass over a table. */
    interface Rows extends Closeable {
        /** Moves to the next row that holds anything. */
        boolean next();

        /** The current row; it is the same object all the way. */
        Row row();

        /** How far the pass has come, from 0 to 1. */
        double progress();
    }

    int count();

    Rows rows(int table) throws IOException;

    /** Whether commas part the cells, so that an unquoted decimal comma would split a number. */
    default boolean commaSeparated() {
        return false;
    }

    /** What the user should know of the file as a whole. */
    default Optional<Message> warning() {
        return Optional.empty();
    }

    default LocalDate serialZero() {
        return SERIAL_ZERO;
    }

    @Override
    default void close() throws IOException {}
}
