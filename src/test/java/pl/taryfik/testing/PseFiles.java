package pl.taryfik.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Price files in PSE's layout, in which the nth quarter-hour of a day costs n złote and 25 grosze, less 10 złote. */
public final class PseFiles {
    public static final String HEADER =
            "Doba handlowa;Doba;OREB [Jednostka czasu od-do];RCE [zł/MWh];Data publikacji\n";

    private PseFiles() {}

    public static int[] grosze(int quarters) {
        return IntStream.range(0, quarters)
                .map(quarter -> quarter * 100 + 25 - 1000)
                .toArray();
    }

    public static String csv(String... days) {
        return HEADER + Stream.of(days).flatMap(day -> rows(day).stream()).collect(Collectors.joining());
    }

    public static List<String> rows(String day) {
        List<String> marks = new ArrayList<>(IntStream.rangeClosed(0, 96)
                .mapToObj(mark -> String.format(Locale.ROOT, "%02d:%02d", mark / 4, mark % 4 * 15))
                .toList());
        if (day.equals("2025-10-26")) {
            marks.addAll(13, List.of("02a:15", "02a:30", "02a:45", "03a:00"));
        } else if (day.equals("2026-03-29")) {
            marks.subList(9, 13).clear();
        }
        int[] prices = grosze(marks.size() - 1);
        return IntStream.range(0, prices.length)
                .mapToObj(row -> "\"" + day + "\";\"" + day + "\";\"" + marks.get(row) + " - " + marks.get(row + 1)
                        + "\";" + BigDecimal.valueOf(prices[row], 2) + ";\"2025-01-01 14:00\"\n")
                .toList();
    }

    /** A meter's 2 March 2026, with 1000 kWh exported from 12:00 to 13:00, whose mean price is 39.75 zł/MWh. */
    public static String meterDay() {
        return IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> "2026-03-02 " + hour + ":00;" + (hour == 13 ? "0" : "1") + ";pobór;\n2026-03-02 "
                        + hour + ":00;" + (hour == 13 ? "1000" : "0") + ";oddanie;\n")
                .collect(Collectors.joining("", "Data; Wartość kWh;Rodzaj;\n", ""));
    }
}
