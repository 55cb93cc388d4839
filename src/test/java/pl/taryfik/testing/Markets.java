package pl.taryfik.testing;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.market.MarketPrices;

/** Made-up market prices. */
public final class Markets {

    private Markets() {}

    /** {@code grosze} gives each quarter-hour's price per MWh from its start. */
    public static MarketPrices of(String from, String to, ToIntFunction<ZonedDateTime> grosze) {
        Map<LocalDate, int[]> days = new HashMap<>();
        LocalDate.parse(from).datesUntil(LocalDate.parse(to).plusDays(1)).forEach(day -> {
            ZonedDateTime end = day.plusDays(1).atStartOfDay(Warsaw.ZONE);
            days.put(
                    day,
                    Stream.iterate(day.atStartOfDay(Warsaw.ZONE), end::isAfter, time -> time.plusMinutes(15))
                            .mapToInt(grosze)
                            .toArray());
        });
        return MarketPrices.of(days);
    }
}
