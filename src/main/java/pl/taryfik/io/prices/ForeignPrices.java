package pl.taryfik.io.prices;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.UnknownTable;
import pl.taryfik.io.meter.portal.Layouts;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.io.meter.table.Tables;

/** Recognises tables of prices whose layout is not known, so that they are never taken for readings. */
final class ForeignPrices {
    private static final int HEAD_ROWS = 50;

    private ForeignPrices() {}

    /** Whether some table holds prices, and none holds anything else that has times and numbers. */
    static boolean fill(Tables tables) throws IOException {
        boolean prices = false;
        for (int table = 0; table < tables.count(); table++) {
            List<Row> head = new ArrayList<>();
            try (Tables.Rows rows = tables.rows(table)) {
                while (head.size() < HEAD_ROWS && rows.next()) {
                    head.add(Row.of(rows.row().line(), rows.row().texts()));
                    if (Layouts.namesEnergy(Header.of(rows.row().texts()))) {
                        return false;
                    }
                }
            }
            UnknownTable unknown = new UnknownTable(head);
            if (unknown.hasData() && !unknown.holdsPrices()) {
                return false;
            }
            prices |= unknown.hasData();
        }
        return prices;
    }
}
