package pl.taryfik.io.usertariffs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;

/**
 * Which of a tariff's rates still stand as they were carried over. Each row is known by its mark: the JSON pointer of
 * its {@code trust}.
 *
 * @param typed what a draft has typed over the tariff
 */
public record CarriedRates(Tariff tariff, Map<String, String> typed) {
    public static final String REACTIVE_MARK = "/rules/reactive/priceTrust";

    public static CarriedRates of(Tariff tariff) {
        return new CarriedRates(tariff, Map.of());
    }

    public static String mark(int table, int row) {
        return TariffDraft.figureKey(table, row, "trust");
    }

    static boolean isMark(String key) {
        return key.equals(REACTIVE_MARK) || (key.startsWith("/charges/") && key.endsWith("/trust"));
    }

    /** The marks of the wanted rows that are left. A charge that has ended bills nothing, and has none. */
    public List<String> left(Predicate<Tariff.Row> wanted) {
        List<String> marks = new ArrayList<>();
        for (int position = 0; position < tariff.charges().size(); position++) {
            RateTable table = tariff.charges().get(position);
            boolean billed = !table.endedBy(tariff.validity().from()) || isTyped(TariffDraft.untilKey(position));
            for (int index = 0; billed && index < table.rates().size(); index++) {
                Tariff.Row row = new Tariff.Row(table, table.rates().get(index));
                if (tariff.trustOf(row) == Trust.CARRIED && wanted.test(row)) {
                    marks.add(mark(position, index));
                }
            }
        }
        return marks.stream().filter(mark -> !settled(mark)).toList();
    }

    /** The marks of all that is left, the price of reactive energy included. */
    public List<String> left() {
        Rules.Reactive reactive = tariff.rules().reactive();
        boolean price = reactive != null && reactive.priceTrust() == Trust.CARRIED && !settled(REACTIVE_MARK);
        return Stream.concat(left(row -> true).stream(), price ? Stream.of(REACTIVE_MARK) : Stream.empty())
                .toList();
    }

    /** Whether the row is confirmed, or any of its figures retyped. */
    public boolean settled(String mark) {
        return keysOf(mark).stream().anyMatch(this::isTyped);
    }

    /** What has been typed in a mark's row. */
    List<String> keysOf(String mark) {
        String row = mark.substring(0, mark.lastIndexOf('/') + 1);
        return typed.keySet().stream().filter(key -> key.startsWith(row)).toList();
    }

    private boolean isTyped(String key) {
        return !typed.getOrDefault(key, "").isBlank();
    }
}
