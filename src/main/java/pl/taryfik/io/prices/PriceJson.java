package pl.taryfik.io.prices;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.text.WrittenDates;

/** Prices as cases and the user's folder hold them: for each date, its quarter-hours in zł/MWh, parted by spaces. */
public final class PriceJson {
    private static final Pattern PRICE = Pattern.compile("-?\\d{1,5}\\.\\d\\d");

    private PriceJson() {}

    public static ObjectNode write(MarketPrices prices) {
        ObjectNode json = Json.MAPPER.createObjectNode();
        for (LocalDate day : prices.days()) {
            json.put(
                    day.toString(),
                    Arrays.stream(prices.quarters(day))
                            .mapToObj(grosze -> BigDecimal.valueOf(grosze, 2).toPlainString())
                            .collect(Collectors.joining(" ")));
        }
        return json;
    }

    /** A fault is placed at {@code path}. */
    public static MarketPrices read(JsonNode json, String path) {
        if (!json.isObject()) {
            throw InputException.at(path, "casefile.bad-value");
        }
        Map<LocalDate, int[]> days = new HashMap<>();
        for (Map.Entry<String, JsonNode> day : json.properties()) {
            try {
                LocalDate date = LocalDate.parse(day.getKey());
                int[] quarters = Stream.of(day.getValue().asText().split(" ", 101))
                        .mapToInt(PriceJson::grosze)
                        .toArray();
                if (date.getYear() < WrittenDates.FIRST_YEAR - 1
                        || date.getYear() > WrittenDates.LAST_YEAR + 1
                        || quarters.length != new DateRange(date, date).hours() * 4) {
                    throw new DateTimeException(day.getKey());
                }
                days.put(date, quarters);
            } catch (DateTimeException | NumberFormatException e) {
                throw InputException.damaged(
                                "prices.bad-day",
                                day.getKey()
                                        .substring(0, Math.min(20, day.getKey().length())))
                        .markedAt(path);
            }
        }
        return MarketPrices.of(days);
    }

    private static int grosze(String text) {
        int grosze = Integer.parseInt(text.replace(".", ""));
        if (!PRICE.matcher(text).matches() || Math.abs(grosze) > PriceCells.MOST_ZLOTY * 100) {
            throw new NumberFormatException(text);
        }
        return grosze;
    }
}
