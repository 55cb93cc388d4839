package pl.taryfik.io.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.Tariff;

/** Refuses a tariff that would take too long to check, since the user's tariffs are checked before every bill. */
final class TariffSize {
    private static final int ENTRIES = 500;
    private static final int ZONE_TABLES = 200;
    private static final int VALUES = 50_000;
    private static final double TRIALS = 20_000_000;

    private TariffSize() {}

    static void requireSmall(JsonNode json) {
        if (json.path("zoneTables").size() > ZONE_TABLES) {
            throw InputException.tooLarge("catalog.limit.entries", ZONE_TABLES).markedAt("zoneTables");
        } else if (values(json, "") > VALUES) {
            throw InputException.tooLarge("catalog.limit.values", VALUES);
        }
    }

    private static int values(JsonNode node, String path) {
        if (node.size() > ENTRIES) {
            throw InputException.tooLarge("catalog.limit.entries", ENTRIES).markedAt(path.replaceFirst("^/", ""));
        }
        int count = 1;
        for (int index = 0; node.isArray() && index < node.size(); index++) {
            count += values(node.get(index), path + "/" + index);
        }
        return count
                + node.propertyStream()
                        .mapToInt(field -> values(field.getValue(), path + "/" + field.getKey()))
                        .sum();
    }

    /** Checking tries every row on every combination of the conditions that its charge uses, and those multiply. */
    static void requireCheckable(Tariff tariff) {
        double trials = 0;
        for (Group group : tariff.groups()) {
            for (List<Rate> rates : tariff.rows(group).stream()
                    .collect(Collectors.groupingBy(
                            row -> row.table().charge(), Collectors.mapping(Tariff.Row::rate, Collectors.toList())))
                    .values()) {
                trials += combinations(tariff, rates)
                        * rates.stream()
                                .mapToInt(rate -> 1
                                        + rate.areas().size()
                                        + rate.metering().size())
                                .sum();
            }
            if (trials > TRIALS) {
                throw InputException.tooLarge("catalog.limit.conditions").markedAt("charges");
            }
        }
    }

    private static double combinations(Tariff tariff, List<Rate> rates) {
        return (rates.stream().allMatch(rate -> rate.areas().isEmpty())
                        ? 1
                        : Math.max(1, tariff.areas().size()))
                * (rates.stream().allMatch(rate -> rate.months().isEmpty()) ? 1 : 12)
                * (rates.stream().allMatch(rate -> rate.metering().isEmpty()) ? 1 : 3)
                * cases(rates, rate -> Stream.ofNullable(rate.phases()))
                * cases(rates, rate -> Stream.ofNullable(rate.remoteReading()))
                * cases(rates, rate -> Stream.ofNullable(rate.billingMonths()))
                * cases(
                        rates,
                        rate -> Stream.concat(
                                Stream.ofNullable(rate.from()),
                                Stream.ofNullable(rate.to()).map(day -> day.plusDays(1))))
                * cases(
                        rates,
                        rate -> rate.annualKwh() == null
                                ? Stream.empty()
                                : rate.annualKwh().edges());
    }

    private static double cases(List<Rate> rates, Function<Rate, Stream<?>> named) {
        return 1.0 + rates.stream().flatMap(named).distinct().count();
    }
}
