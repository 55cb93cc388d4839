package pl.taryfik.io.prices;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Spelling;

/**
 * Where a price table keeps what; -1 for a column that it lacks.
 *
 * @param interval "00:00 - 00:15", or an hour's number
 * @param localEnd the interval's end on Poland's clock
 * @param fixing whether the prices are the exchange's Fixing I rather than RCE
 * @param pricesOnly whether no other column could hold a meter's readings
 */
record PriceColumns(
        int price,
        int day,
        int interval,
        int start,
        int utcEnd,
        int localEnd,
        int width,
        boolean fixing,
        boolean pricesOnly) {
    private static final Pattern PRICE = Pattern.compile("rce(?!m).*|plnmwh");
    private static final Pattern FIXING = Pattern.compile("(kurs|cena)?fixing(i|1)(price|kurs|cena)?((pln|zl)mwh)?");
    private static final Pattern DAY = Pattern.compile("doba|dobahandlowa|businessdate|data|date");
    private static final Pattern INTERVAL = Pattern.compile("(udtczas)?oreb.*|period|godzina");
    private static final Pattern START = Pattern.compile("start");
    private static final Pattern UTC_END = Pattern.compile("dtimeutc");
    private static final Pattern LOCAL_END = Pattern.compile("dtime|udtczas");
    private static final Pattern UNUSED = Pattern.compile("|.*publi[ck].*|fixing.*|periodutc|sourcedatetime|month|lp");

    /** Empty where these are not the names of a price table. */
    static Optional<PriceColumns> of(List<String> header) {
        List<String> names = header.stream().map(Spelling::joined).toList();
        boolean fixing = find(names, PRICE) < 0;
        int price = find(names, fixing ? FIXING : PRICE);
        if (price < 0 || header.size() < 2 || names.get(price).contains("kwh")) {
            return Optional.empty();
        }
        boolean pricesOnly = names.stream()
                .allMatch(name -> Stream.of(PRICE, DAY, INTERVAL, START, UTC_END, LOCAL_END, UNUSED)
                        .anyMatch(known -> known.matcher(name).matches()));
        // Only PSE speaks of OREB, so a column added to its report is a note unless it names energy.
        pricesOnly |= names.stream().anyMatch(name -> name.startsWith("oreb"))
                && names.stream().noneMatch(name -> name.contains("kwh"));
        PriceColumns columns = new PriceColumns(
                price,
                find(names, DAY),
                find(names, INTERVAL),
                find(names, fixing && find(names, START) < 0 && find(names, INTERVAL) < 0 ? DAY : START),
                find(names, UTC_END),
                find(names, LOCAL_END),
                names.size(),
                fixing,
                pricesOnly);
        return columns.tellsTime() || names.contains("month") ? Optional.of(columns) : Optional.empty();
    }

    boolean tellsTime() {
        return utcEnd >= 0 || start >= 0 || localEnd >= 0 || isLabelled();
    }

    boolean isLabelled() {
        return day >= 0 && interval >= 0;
    }

    private static int find(List<String> names, Pattern name) {
        return IntStream.range(0, names.size())
                .filter(column -> name.matcher(names.get(column)).matches())
                .findFirst()
                .orElse(-1);
    }
}
