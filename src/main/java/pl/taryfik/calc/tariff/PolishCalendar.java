package pl.taryfik.calc.tariff;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Warsaw;

/** Working days, days off and clock changes, worked out once for each year. */
public final class PolishCalendar {
    /** One civil day: its kind, the epoch hour at which it begins, its length, and whether it begins in summer time. */
    public record Day(LocalDate date, DayOfWeek weekday, DayKind kind, long startHour, int hours, boolean summerTime) {}

    private final List<Holiday> holidays;
    private final Map<Integer, List<Day>> years = new ConcurrentHashMap<>();

    public PolishCalendar(List<Holiday> holidays) {
        this.holidays = List.copyOf(holidays);
    }

    public Optional<Holiday> holiday(LocalDate date) {
        return holidays.stream()
                .filter(holiday ->
                        holiday.in(date.getYear()).filter(date::equals).isPresent())
                .findFirst();
    }

    public Day day(LocalDate date) {
        return year(date.getYear()).get(date.getDayOfYear() - 1);
    }

    public List<Day> days(DateRange range) {
        if (range.from().getYear() == range.to().getYear()) {
            return year(range.from().getYear())
                    .subList(range.from().getDayOfYear() - 1, range.to().getDayOfYear());
        }
        List<Day> days = new ArrayList<>(range.days());
        for (int year = range.from().getYear(); year <= range.to().getYear(); year++) {
            List<Day> all = year(year);
            int first = year == range.from().getYear() ? range.from().getDayOfYear() - 1 : 0;
            int end = year == range.to().getYear() ? range.to().getDayOfYear() : all.size();
            days.addAll(all.subList(first, end));
        }
        return days;
    }

    private List<Day> year(int year) {
        // computeIfAbsent may lock even where the year is there.
        List<Day> known = years.get(year);
        return known != null ? known : years.computeIfAbsent(year, this::workOut);
    }

    private List<Day> workOut(int year) {
        Set<LocalDate> free =
                holidays.stream().flatMap(holiday -> holiday.in(year).stream()).collect(Collectors.toSet());
        List<Day> days = new ArrayList<>();
        for (LocalDate date = LocalDate.of(year, 1, 1); date.getYear() == year; date = date.plusDays(1)) {
            DayKind kind = free.contains(date)
                    ? DayKind.HOLIDAY
                    : switch (date.getDayOfWeek()) {
                        case SATURDAY -> DayKind.SATURDAY;
                        case SUNDAY -> DayKind.SUNDAY;
                        default -> DayKind.WORKING;
                    };
            long start = Warsaw.startHour(date);
            boolean summer = date.toEpochDay() * 24 - start == 2;
            days.add(new Day(
                    date,
                    date.getDayOfWeek(),
                    kind,
                    start,
                    (int) (Warsaw.startHour(date.plusDays(1)) - start),
                    summer));
        }
        return List.copyOf(days);
    }
}
