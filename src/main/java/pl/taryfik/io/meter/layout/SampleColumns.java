package pl.taryfik.io.meter.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.ColumnNames;
import pl.taryfik.io.meter.cell.Names;
import pl.taryfik.io.meter.cell.Numbers;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.cell.ZoneNames;
import pl.taryfik.io.meter.series.Trend;
import pl.taryfik.io.meter.table.Row;

/** What the names and the first values of an unknown table's columns show of the energy in them. */
final class SampleColumns {

    private static final Pattern IMPORT =
            Pattern.compile("(?iu)pob[oó]?r|import|\\bA\\+|purchas|bought|zakup|kupion|z[\\h_]sieci|from[\\h_]grid");
    private static final Pattern USE = Pattern.compile("(?iu)zu[zż]y|consum|usage|\\bload|obci[aą][zż]");
    private static final Pattern HOUSE =
            Pattern.compile("(?iu)house|home|(?<!\\p{L})dom(u|ow\\p{L}*)?(?!\\p{L})|self|autokons");
    private static final Pattern OTHER = Pattern.compile(
            "(?iu)odda|wprowadz|e(ks|x)port|produ|biern|reactive|\\bA-|feed|sold|sprzeda|genera|yield|uzysk|solar|\\bpv|batter|magazyn");
    private static final Pattern GENERATION = Pattern.compile(
            "(?iu)grid|sie[cć]|odda|wprowadz|e(ks|x)port|produ|feed|sold|genera|yield|uzysk|solar|\\bpv|batter|magazyn");
    private static final Pattern PART = Pattern.compile(
            "(?iu)(?<!\\p{L})[tlz][\\h_]?[1-7]|stref|zone|faz[ay]|phase|dzie[nń]|noc|day|night|szczyt|peak|\\.8\\.[1-7]|\\([abc]\\)");
    private static final long ROUNDING = 2000;

    private final Header header;
    private final List<Row> rows;
    private final Numbers numbers = new Numbers();

    SampleColumns(Header header, List<Row> rows) {
        this.header = header;
        this.rows = rows;
    }

    /** The one column among these that is the import beyond doubt, or -1. */
    int importAmong(List<Integer> columns) {
        List<Integer> numeric = columns.stream()
                .filter(column -> !ColumnNames.isMoney(header.names().get(column)))
                .toList();
        List<Integer> likely = numeric.stream()
                .filter(column ->
                        !named(column, OTHER) && (named(column, IMPORT) || named(column, USE) || named(column, HOUSE)))
                .toList();
        List<Integer> fitting = likely.isEmpty() ? numeric : likely;
        int column = fitting.size() == 1 ? fitting.get(0) : totalOfZones(fitting);
        if (column < 0 || named(column, OTHER) || named(column, HOUSE)) {
            return -1;
        }
        // Beside a roof's output, "consumption" is the household's load rather than what came from the grid.
        boolean mayBeLoad = !named(column, IMPORT)
                && numeric.stream().anyMatch(other -> !fitting.contains(other) && isActiveEnergy(other));
        return mayBeLoad ? -1 : column;
    }

    /**
     * The columns that are named as this series beyond doubt: a single one, the total of several, or its zones. They
     * must be balanced or not as the import is, and be counters or not as it is.
     */
    List<Integer> seriesAmong(Channel channel, List<Integer> numeric, List<Integer> imports) {
        boolean balanced = imports.stream()
                .anyMatch(column -> ColumnNames.isBalanced(header.names().get(column)));
        List<Integer> named = numeric.stream()
                .filter(column -> !imports.contains(column))
                .filter(column -> ColumnNames.series(header.names().get(column))
                        .filter(series -> series.raw() == channel)
                        .filter(series ->
                                channel != Channel.EXPORT || imports.isEmpty() || balanced == (series != channel))
                        .isPresent())
                .toList();
        int total = totalOfZones(named);
        List<Integer> chosen = total >= 0 ? List.of(total) : named.size() == 1 || areZones(named) ? named : List.of();
        String register = Mapping.Kind.REGISTER.id();
        return imports.isEmpty()
                        || kind(imports).equals(register) == kind(chosen).equals(register)
                        || isSteady(imports, chosen)
                ? chosen
                : List.of();
    }

    /** A counter of export stands still all night, so beside a counter of import it is enough that it never falls. */
    private boolean isSteady(List<Integer> imports, List<Integer> columns) {
        Trend trend = trend(columns);
        return kind(imports).equals(Mapping.Kind.REGISTER.id()) && Math.min(trend.rises(), trend.falls()) == 0;
    }

    private boolean areZones(List<Integer> columns) {
        return !ZoneNames.inOrder(columns.stream().map(header.names()::get).toList())
                .isEmpty();
    }

    /** The zones' columns of the same direction that add up to a total, or none. */
    List<Integer> zonesOf(int total, List<Integer> numeric) {
        List<Integer> zones = numeric.stream()
                .filter(column -> column != total && named(column, OTHER) == named(total, OTHER))
                .filter(column -> ZoneNames.isZone(header.names().get(column))
                        && !ColumnNames.isMoney(header.names().get(column)))
                .toList();
        return zones.size() > 1 && isSum(total, zones) ? zones : List.of();
    }

    /** The unit in a column's name, or in the names of the zones that it is the total of. */
    Optional<ValueUnit> unitOf(int column, List<Integer> numeric) {
        return Stream.concat(Stream.of(column), zonesOf(column, numeric).stream())
                .flatMap(each -> ValueUnit.statedIn(header.names().get(each)).stream())
                .findFirst();
    }

    private boolean isSum(int total, List<Integer> columns) {
        return rows.stream()
                .allMatch(row -> Math.abs(columns.stream()
                                        .filter(each -> each != total)
                                        .mapToLong(each -> value(row, each))
                                        .sum()
                                - value(row, total))
                        <= ROUNDING * (columns.size() + 1));
    }

    private boolean isActiveEnergy(int column) {
        String name = header.names().get(column);
        return named(column, GENERATION) || (ValueUnit.statedIn(name).isPresent() && !name.matches("(?i).*(/|var).*"));
    }

    /** A load is a sum too, of the import and of what was made at home, so the others must be zones or phases. */
    private int totalOfZones(List<Integer> columns) {
        int total = totalAmong(columns);
        return columns.stream().allMatch(column -> column == total || named(column, PART)) ? total : -1;
    }

    /** The column that equals the sum of the others, or -1. One that is named as a phase does so by chance. */
    int totalAmong(List<Integer> columns) {
        return columns.stream()
                .filter(column ->
                        !named(column, PART) && (columns.size() > 2 || (columns.size() == 2 && isCalledTotal(column))))
                .filter(column -> rows.stream().anyMatch(row -> value(row, column) != 0))
                .filter(column -> isSum(column, columns))
                .filter(column -> isCalledTotal(column)
                        || varies(column)
                        || columns.stream().anyMatch(each -> named(each, PART)))
                .findFirst()
                .orElse(-1);
    }

    private boolean isCalledTotal(int column) {
        return Names.mentions(header.folded().get(column), "suma", "razem", "lacznie", "ogolem", "total");
    }

    private boolean varies(int column) {
        return rows.stream().mapToLong(row -> value(row, column)).distinct().count() > 2;
    }

    /** Whether every row has every one of these, as with phases; zones leave cells empty. */
    boolean alwaysFilled(List<Integer> columns) {
        return rows.stream().allMatch(row -> columns.stream().allMatch(column -> numbers.isNumber(row, column)));
    }

    /** Values that often move both ways are no counter; the rest are asked about, unless they plainly are one. */
    String kind(List<Integer> columns) {
        Trend trend = trend(columns);
        int moves = trend.rises() + trend.falls();
        int against = Math.min(trend.rises(), trend.falls());
        if (against * 5 >= moves) {
            return Mapping.Kind.INTERVAL.id();
        }
        return against == 0 && moves > 24 ? Mapping.Kind.REGISTER.id() : "";
    }

    private Trend trend(List<Integer> columns) {
        return Trend.of(rows.stream()
                .filter(row -> columns.stream().anyMatch(column -> numbers.isNumber(row, column)))
                .mapToLong(row ->
                        columns.stream().mapToLong(column -> value(row, column)).sum())
                .toArray());
    }

    private long value(Row row, int column) {
        return numbers.isNumber(row, column) ? numbers.signed(row, column, ValueUnit.KWH) : 0;
    }

    private boolean named(int column, Pattern words) {
        return words.matcher(header.names().get(column)).find();
    }
}
