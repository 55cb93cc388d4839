package pl.taryfik.io.meter.layout;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.io.meter.cell.Names;
import pl.taryfik.io.meter.cell.ValueUnit;

/** A row taken as column names; {@code folded} holds them as {@link Names#fold} leaves them. */
public record Header(List<String> names, List<String> folded) {
    public static Header of(List<String> names) {
        return new Header(names, names.stream().map(Spelling::joined).toList());
    }

    /** The first column with one of these folded names, or -1. */
    public int named(String... wanted) {
        return first(List.of(wanted)::contains);
    }

    /** Stems stop short of accented letters, which a wrong encoding may have mangled. */
    public int starting(String stem) {
        return first(name -> name.startsWith(stem));
    }

    public int first(Predicate<String> test) {
        List<Integer> found = all(test);
        return found.isEmpty() ? -1 : found.get(0);
    }

    public List<Integer> all(Predicate<String> test) {
        return IntStream.range(0, folded.size())
                .filter(column -> test.test(folded.get(column)))
                .boxed()
                .toList();
    }

    /** The column that names each row's tariff zone, or -1. A numbered one holds a zone's energy instead. */
    int zoneColumn() {
        return first(name -> name.matches("strefa(czasowa|taryf.*|rozlicz.*|doby)?|(tariff)?zone"));
    }

    /** The unit that a column's name states, else kWh. */
    public ValueUnit unit(int column) {
        return ValueUnit.statedIn(names.get(column)).orElse(ValueUnit.KWH);
    }

    /** The one column that a user's text names or counts from 1, or -1. */
    int only(String name) {
        if (name.matches("[0-9]{1,3}")) {
            return Integer.parseInt(name) <= names.size() ? Integer.parseInt(name) - 1 : -1;
        }
        List<String> signed = names.stream().map(Header::signed).toList();
        int column = signed.indexOf(signed(name));
        return column == signed.lastIndexOf(signed(name)) ? column : -1;
    }

    // A+ is import and A- export, so folding alone would confuse them.
    private static String signed(String name) {
        return Spelling.joined(name) + name.replaceAll("[^-+]", "");
    }

    /** Stands for these column names without revealing them. */
    public String signature() {
        String joined = names.stream().map(Header::signed).collect(Collectors.joining(","));
        return UUID.nameUUIDFromBytes(joined.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
