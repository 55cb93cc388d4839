package pl.taryfik.io.meter.layout;

import java.util.List;
import java.util.regex.Pattern;
import pl.taryfik.io.meter.cell.Names;
import pl.taryfik.io.meter.cell.Numbers;
import pl.taryfik.io.meter.cell.ValueUnit;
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
    int importAmong(List<Integer> numeric) {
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

    /** The only column of numbers, if it is named as energy fed into the grid; else -1. */
    int loneExport(List<Integer> numeric) {
        String name = numeric.size() == 1 ? header.folded().get(numeric.get(0)) : "";
        boolean export = Names.mentions(name, "odda", "wprowadz", "export", "eksport")
                && !Names.mentions(name, "pob", "import", "biern", "reactive", "kvar");
        return export ? numeric.get(0) : -1;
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
                .filter(column -> rows.stream().anyMatch(row -> value(row, column) > 0))
                .filter(column -> rows.stream()
                        .allMatch(row -> Math.abs(columns.stream()
                                                .mapToLong(each -> value(row, each))
                                                .sum()
                                        - 2 * value(row, column))
                                <= ROUNDING * columns.size()))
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
        Trend trend = Trend.of(rows.stream()
                .filter(row -> columns.stream().anyMatch(column -> numbers.isNumber(row, column)))
                .mapToLong(row ->
                        columns.stream().mapToLong(column -> value(row, column)).sum())
                .toArray());
        int moves = trend.rises() + trend.falls();
        int against = Math.min(trend.rises(), trend.falls());
        if (against * 5 >= moves) {
            return Mapping.Kind.INTERVAL.id();
        }
        return against == 0 && moves > 24 ? Mapping.Kind.REGISTER.id() : "";
    }

    private long value(Row row, int column) {
        return numbers.isNumber(row, column) ? numbers.signed(row, column, ValueUnit.KWH) : 0;
    }

    private boolean named(int column, Pattern words) {
        return words.matcher(header.names().get(column)).find();
    }
}
