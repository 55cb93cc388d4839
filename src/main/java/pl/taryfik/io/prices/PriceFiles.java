package pl.taryfik.io.prices;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.io.meter.cell.Names;
import pl.taryfik.io.meter.table.Bundle;
import pl.taryfik.io.meter.table.MeterSource;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.io.meter.table.Tables;
import pl.taryfik.io.meter.table.Unsplit;

/** Reads RCE from PSE's CSV and JSON and the exchange's Fixing I, also after a spreadsheet has saved them again. */
public final class PriceFiles {
    private static final int HEAD_ROWS = 50;

    /** Whole days of prices, and what the user should know of the rest. */
    public record Result(MarketPrices prices, List<Message> warnings) {
        public static final Result NONE = new Result(MarketPrices.NONE, List.of());
    }

    private PriceFiles() {}

    /** Where files overlap, the later in the list wins. A fault is an {@link InputException} that names its file. */
    public static Result read(List<Path> files) {
        PriceDays days = new PriceDays();
        List<Message> warnings = new ArrayList<>();
        files.forEach(file -> add(MeterSource.of(file), days, warnings));
        return new Result(days.whole(warnings), List.copyOf(warnings));
    }

    /** The stretches of days, of which only the first few are named. */
    public static Message inWords(List<DateRange> runs) {
        return PriceDays.inWords(runs);
    }

    /** Whether the file holds prices and no readings; a ZIP goes by its first file. False for what cannot be read. */
    public static boolean holdsPrices(Path file) {
        MeterSource source = MeterSource.of(file);
        try (Bundle bundle = source.bundle().orElse(null)) {
            MeterSource first = bundle == null || bundle.files().isEmpty()
                    ? source
                    : bundle.files().get(0);
            try (Tables tables = first.open()) {
                return holdsPrices(first, tables);
            }
        } catch (IOException | UncheckedIOException | InputException | OutOfMemoryError e) {
            return false;
        }
    }

    /** A column of prices would pass for one of readings. */
    public static void refuseAsMeterFile(MeterSource source, Tables tables) throws IOException {
        if (holdsPrices(source, tables)) {
            throw InputException.unsupported("prices.not-readings");
        }
    }

    private static boolean holdsPrices(MeterSource source, Tables tables) throws IOException {
        if (PseJson.namesPrices(source)) {
            return true;
        } else if (tables.count() == 0) {
            return false;
        }
        try {
            try (Tables.Rows rows = tables.rows(0)) {
                if (header(rows).filter(PriceColumns::pricesOnly).isPresent()) {
                    return true;
                }
            }
            return ForeignPrices.fill(tables);
        } catch (InputException e) {
            // The reader that takes the file will name the fault.
            return false;
        }
    }

    private static Optional<PriceColumns> header(Tables.Rows rows) {
        Optional<PriceColumns> columns = Optional.empty();
        for (int left = HEAD_ROWS; columns.isEmpty() && left > 0 && rows.next(); left--) {
            columns = PriceColumns.of(rows.row().texts());
        }
        return columns;
    }

    private static void add(MeterSource source, PriceDays days, List<Message> warnings) {
        try (Bundle bundle = named(source, () -> source.bundle().orElse(null))) {
            for (MeterSource file : bundle == null ? List.of(source) : bundle.files()) {
                days.add(requireNonNull(named(file, () -> readOne(file, warnings))));
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private interface Reading<T> {
        @Nullable
        T get() throws IOException;
    }

    private static <T> @Nullable T named(MeterSource source, Reading<T> reading) throws IOException {
        try {
            return reading.get();
        } catch (UncheckedIOException e) {
            throw source.unreadable(requireNonNull(e.getCause()));
        } catch (InputException e) {
            throw e.retold("meter.in-file", source.name(), e.reason());
        } catch (OutOfMemoryError e) {
            throw InputException.of("meter.in-file", source.name(), Message.of("meter.out-of-memory"));
        }
    }

    private static PriceDays readOne(MeterSource source, List<Message> warnings) throws IOException {
        PriceDays days = PseJson.isJson(source) ? PseJson.read(source) : readTables(source, warnings);
        if (days.isEmpty()) {
            try (Tables tables = source.open()) {
                throw InputException.unsupported(
                        holdsPrices(source, tables) ? "prices.other-layout" : "prices.not-prices");
            }
        } else if (days.seemsPerKwh()) {
            throw InputException.of("prices.per-kwh");
        }
        return days;
    }

    private static PriceDays readTables(MeterSource source, List<Message> warnings) throws IOException {
        try (Tables tables = source.open()) {
            PriceDays days = new PriceDays();
            for (int table = 0; table < tables.count(); table++) {
                days.add(readEitherWay(tables, table));
                warnOfFixing(tables, table, warnings);
            }
            Optional<InputException> unsplit = days.isEmpty() ? Unsplit.fault(tables) : Optional.empty();
            if (unsplit.isPresent()) {
                throw unsplit.get();
            }
            tables.warning().ifPresent(warnings::add);
            return days;
        }
    }

    private static void warnOfFixing(Tables tables, int table, List<Message> warnings) throws IOException {
        Message warning = Message.of("prices.fixing");
        try (Tables.Rows rows = tables.rows(table)) {
            if (header(rows).filter(PriceColumns::fixing).isPresent() && !warnings.contains(warning)) {
                warnings.add(warning);
            }
        }
    }

    /** Dates such as 01/02/2025 are read the way in which they all exist, or else the way in which they run on. */
    private static PriceDays readEitherWay(Tables tables, int table) throws IOException {
        PriceCells cells = new PriceCells(tables.serialZero(), false);
        PriceDays dayFirst;
        try {
            dayFirst = readTable(tables, table, cells);
        } catch (InputException e) {
            return (cells.orderMatters() ? monthFirst(tables, table) : Optional.<PriceDays>empty())
                    .orElseThrow(() -> e);
        }
        PriceDays other = cells.orderMatters() ? monthFirst(tables, table).orElse(dayFirst) : dayFirst;
        if (!cells.orderMatters() || other.runs() > dayFirst.runs() || other.hasDaysOf(dayFirst)) {
            return dayFirst;
        } else if (other.runs() == dayFirst.runs()) {
            throw InputException.of("prices.date-order");
        }
        return other;
    }

    private static Optional<PriceDays> monthFirst(Tables tables, int table) throws IOException {
        try {
            return Optional.of(readTable(tables, table, new PriceCells(tables.serialZero(), true)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static PriceDays readTable(Tables tables, int table, PriceCells cells) throws IOException {
        PriceRows prices = new PriceRows(cells);
        try (Tables.Rows rows = tables.rows(table)) {
            PriceColumns columns = header(rows).orElse(null);
            if (columns == null) {
                return prices.finish();
            }
            String name = rows.row().text(columns.price());
            // From the top again, since sorting can move the header among the rows.
            readRows(tables, table, columns, name, prices);
        }
        return prices.finish();
    }

    private static void readRows(Tables tables, int table, PriceColumns columns, String name, PriceRows prices)
            throws IOException {
        boolean underHeader = false;
        try (Tables.Rows rows = tables.rows(table)) {
            while (rows.next()) {
                Row row = rows.row();
                // Downloads pasted one under another repeat their header.
                if (row.text(columns.price()).equals(name)) {
                    underHeader = true;
                } else if ((underHeader || row.width() == columns.width()) && !isCaption(row)) {
                    prices.add(columns, row);
                }
            }
        }
    }

    /** A sum, or a row without a figure, such as one of units. */
    private static boolean isCaption(Row row) {
        return Names.isTotal(Spelling.joined(row.text(0)))
                || row.texts().stream().flatMapToInt(String::chars).noneMatch(Character::isDigit);
    }
}
