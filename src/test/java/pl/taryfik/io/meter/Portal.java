package pl.taryfik.io.meter;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a profile as each portal does, in cells, sharing no code with the readers. */
enum Portal {
    PLAIN,
    TAURON_CHART,
    TAURON_DATA,
    TAURON_REPORT,
    TAURON_XLSX,
    ENEA_CSV,
    ENEA_STARTS,
    ENEA_XLSX,
    PGE,
    HOME_ENERGY,
    HOME_HISTORY,
    SUPLA,
    SUPLA_GAINS;

    /** One interval to be billed; the raw import that some layouts add is 70 Wh higher. */
    record Interval(ZonedDateTime start, int minutes, long wattHours) {
        LocalDateTime endLabel() {
            return start.toLocalDateTime().plusMinutes(minutes);
        }

        boolean secondOfTwo() {
            return !start.equals(start.withEarlierOffsetAtOverlap());
        }
    }

    /** How a spreadsheet spelt dates and numbers. */
    record Spelling(String datePattern, boolean seconds, char decimalMark, boolean dayEndsAt24) {
        String date(LocalDate day) {
            return DateTimeFormatter.ofPattern(datePattern, Locale.US).format(day);
        }

        String time(LocalDateTime time) {
            return date(time.toLocalDate()) + " " + time.toLocalTime() + (seconds ? ":00" : "");
        }

        String end(Interval interval, String sameDate) {
            boolean midnight = interval.endLabel().toLocalTime().equals(LocalTime.MIDNIGHT);
            return midnight && dayEndsAt24
                    ? date(interval.start().toLocalDate()) + " " + sameDate
                    : time(interval.endLabel());
        }

        String kwh(long wattHours) {
            return BigDecimal.valueOf(wattHours, 3).toPlainString().replace('.', decimalMark);
        }
    }

    private static final String POINT = "590000000000000001";

    /** The header comes first. */
    List<List<String>> rows(List<Interval> intervals, Spelling spelling) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(header(intervals));
        switch (this) {
            case PGE -> addDays(rows, intervals, spelling);
            case HOME_ENERGY -> {
                rows.add(
                        across("sensor.a,grid_consumption,kWh", intervals, each -> spelling.kwh(each.wattHours() / 2)));
                rows.add(across(
                        "sensor.b,grid_consumption,kWh", intervals, each -> spelling.kwh((each.wattHours() + 1) / 2)));
                rows.add(across("sensor.c,solar_production,kWh", intervals, each -> "3"));
            }
            case HOME_HISTORY, SUPLA -> addStates(rows, intervals, spelling);
            default -> {
                intervals.forEach(each -> rows.add(row(each, spelling, false)));
                if (this == TAURON_DATA || this == TAURON_REPORT) {
                    intervals.forEach(each -> rows.add(row(each, spelling, true)));
                }
            }
        }
        return rows;
    }

    private List<String> header(List<Interval> intervals) {
        String names = switch (this) {
            case PLAIN -> "start;kwh";
            case TAURON_CHART -> "Data, godzina;Pobór energii [kWh];Oddanie [kWh]";
            case TAURON_DATA -> "Data; Wartość kWh;Rodzaj";
            case TAURON_REPORT ->
                "Nr platnika;Nr punktu poboru energii;Rodzaj energii;Data i godzina;Strefa;Wartosc[kWh/kvar];Kompletnosc[%]";
            case TAURON_XLSX -> "PPE;Godz.;Godz dodat;Przed - ECP kWh;Po - ECBP kWh";
            case ENEA_CSV, ENEA_STARTS ->
                "Data;Wolumen energii elektrycznej pobranej z sieci przed bilansowaniem godzinowym;"
                        + "Wolumen energii elektrycznej pobranej z sieci po bilansowaniu godzinowym";
            case ENEA_XLSX ->
                "Dzień;Energia czynna pobrana po bilansowaniu (1.8.1);Energia czynna pobrana po bilansowaniu (1.8.2);Status";
            case PGE ->
                IntStream.rangeClosed(1, 25)
                        .mapToObj(hour -> (hour < 10 ? ";H0" : ";H") + hour)
                        .collect(Collectors.joining("", "KodPP;DataOdczytu;Kierunek", ""));
            case HOME_ENERGY ->
                String.join(
                        ";",
                        across(
                                "entity_id,type,unit",
                                intervals,
                                each -> each.start().toInstant().toString()));
            case HOME_HISTORY -> "entity_id;state;last_changed";
            case SUPLA, SUPLA_GAINS -> "Timestamp;Phase 1 Forward active Energy kWh;Phase 2 Forward active Energy kWh";
        };
        return List.of(names.split(";"));
    }

    private List<String> row(Interval each, Spelling spelling, boolean balancedBlock) {
        String billed = spelling.kwh(each.wattHours());
        String raw = spelling.kwh(each.wattHours() + 70);
        String end = spelling.end(each, this == TAURON_CHART ? "00:00" : "24:00");
        return switch (this) {
            case PLAIN -> List.of(each.start().toOffsetDateTime().toString(), billed);
            case TAURON_CHART -> List.of(end, billed, "0");
            case TAURON_DATA ->
                List.of(end, balancedBlock ? billed : raw, balancedBlock ? "pobrana po zbilansowaniu" : "pobór");
            case TAURON_REPORT ->
                List.of(
                        "1",
                        POINT,
                        "energia czynna pobrana" + (balancedBlock ? " netto" : ""),
                        end,
                        "1",
                        balancedBlock ? billed : raw,
                        "100");
            case TAURON_XLSX -> {
                double serial = Duration.between(LocalDateTime.of(1899, 12, 30, 0, 0), each.endLabel())
                                .toMinutes()
                        / 1440.0;
                yield List.of(
                        POINT,
                        Double.toString(serial).replace('.', spelling.decimalMark()),
                        each.secondOfTwo() ? "1" : "0",
                        raw,
                        billed);
            }
            case ENEA_CSV -> List.of("=\"" + spelling.time(each.endLabel().minusMinutes(1)) + "\"", raw, billed);
            case ENEA_STARTS -> List.of(spelling.time(each.start().toLocalDateTime()), raw, billed);
            case ENEA_XLSX -> {
                boolean day = each.start().getHour() >= 6;
                yield List.of(
                        end + (each.secondOfTwo() ? " czasu zimowego" : ""),
                        day ? billed : "",
                        day ? "" : billed,
                        "Dane rzeczywiste");
            }
            default ->
                List.of(Long.toString(each.start().plusMinutes(each.minutes()).toEpochSecond()), billed, "0");
        };
    }

    private void addStates(List<List<String>> rows, List<Interval> intervals, Spelling spelling) {
        long state = 4_000_000;
        for (int index = 0; index <= intervals.size(); index++) {
            Instant time = intervals
                    .get(0)
                    .start()
                    .toInstant()
                    .plusSeconds(60L * index * intervals.get(0).minutes());
            rows.add(
                    this == SUPLA
                            ? List.of(
                                    Long.toString(time.getEpochSecond()),
                                    spelling.kwh(state / 2),
                                    spelling.kwh((state + 1) / 2))
                            : List.of("sensor.grid", spelling.kwh(state), time.toString()));
            state += index < intervals.size() ? intervals.get(index).wattHours() : 0;
        }
    }

    private static void addDays(List<List<String>> rows, List<Interval> intervals, Spelling spelling) {
        intervals.stream()
                .collect(Collectors.groupingBy(each -> each.start().toLocalDate(), TreeMap::new, Collectors.toList()))
                .forEach((day, hours) -> {
                    String lead = POINT + "," + day.format(DateTimeFormatter.BASIC_ISO_DATE);
                    rows.add(across(lead + ",En.Czynna Pobrana", hours, each -> spelling.kwh(each.wattHours() + 70)));
                    rows.add(across(
                            lead + ",En. Czynna zbilansowana",
                            hours,
                            each -> spelling.kwh(each.wattHours() == 0 ? -30 : each.wattHours())));
                });
    }

    private static List<String> across(String lead, List<Interval> intervals, Function<Interval, String> cell) {
        return Stream.concat(Arrays.stream(lead.split(",")), intervals.stream().map(cell))
                .toList();
    }
}
