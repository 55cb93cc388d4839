package pl.taryfik.io.meter.layout;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.io.meter.cell.ColumnNames;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.table.Row;

/** Tells a table of prices, of any origin, from one of readings. */
final class PriceSigns {
    private static final Pattern COUNTING = Pattern.compile(
            "|lp|nr|no|id|index|(nr)?(rok|year|miesiac|month|dzien|day|godz.*|hour.*|kwadrans.*|okres.*|period|position|sequence)"
                    + "|(unix)?time(stamp)?|.*(date|data|publi[ck]).*");

    /** A title may quote the customer's own rate above a meter's readings. */
    private static final Pattern QUOTED_RATE = Pattern.compile("(?iu)\\d[.,]\\d+\\h*(z[lł]|pln|gr)");

    private PriceSigns() {}

    /**
     * @param numeric the columns of numbers
     * @param above the titles and the header
     * @param first the first row of data, whose cells may name a unit or a sensor
     */
    static boolean shownBy(Header header, List<Integer> numeric, List<Row> above, Row first) {
        List<String> names = numeric.stream().map(header.names()::get).toList();
        List<String> others = names.stream()
                .filter(name -> !ColumnNames.isMoney(name) && !ColumnNames.isVolume(name))
                .toList();
        if (names.stream().anyMatch(ColumnNames::isPrice)) {
            return others.stream()
                    .allMatch(name -> COUNTING.matcher(Spelling.joined(name)).matches());
        }
        List<String> around = Stream.concat(above.stream(), Stream.of(first))
                .flatMap(row -> row.texts().stream())
                .filter(text -> !QUOTED_RATE.matcher(text).find() && !ColumnNames.isVolume(text))
                .toList();
        return around.stream().anyMatch(ColumnNames::isPrice)
                && others.stream().noneMatch(ColumnNames::isEnergy)
                && around.stream()
                        .filter(text -> !ColumnNames.isMoney(text))
                        .noneMatch(text -> ValueUnit.statedIn(text).isPresent()
                                || ColumnNames.series(text).isPresent());
    }
}
