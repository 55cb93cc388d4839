package pl.taryfik.ui.zones;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Validity;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.text.Typed;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Evaluation;

/** The moment that is asked about, and the zones around it. */
final class HoursViewModel {
    static final String DATE = "date";
    static final String TIME = "time";
    private static final Pattern CLOCK = Pattern.compile("([01]?\\d|2[0-3])(?:[:.]([0-5]\\d))?");

    /** {@code prices} is null while there is no current bill. */
    record State(
            ZoneHours hours, LocalDateTime moment, @Nullable ZonePrices prices) {

        /** Each zone's price on the moment's day; none where every hour has its own. */
        Map<Zone, BigDecimal> zonePrices() {
            return prices == null || prices.contract().dynamic() ? Map.of() : prices.on(moment.toLocalDate());
        }

        /** A day's 23 to 25 hours. */
        List<PriceBars.Hour> day(LocalDate date) {
            DateRange day = new DateRange(date, date);
            List<BigDecimal> known = prices == null ? List.of() : prices.hours(day);
            ZoneSchedule schedule = hours.on(date);
            return IntStream.range(0, (int) day.hours())
                    .mapToObj(place -> new PriceBars.Hour(
                            day.startHour() + place,
                            schedule.at(day.startHour() + place).zone(),
                            known.isEmpty() ? null : known.get(place)))
                    .toList();
        }

        PriceBars.Hour at(long epochHour) {
            return among(day(Warsaw.timeAt(epochHour * 60).toLocalDate()), epochHour);
        }

        private static PriceBars.Hour among(List<PriceBars.Hour> day, long epochHour) {
            return day.get((int) (epochHour - day.get(0).epochHour()));
        }

        /** The moment's first occurrence among the hours of its day. */
        PriceBars.Hour asked(List<PriceBars.Hour> day) {
            return among(day, moment.atZone(Warsaw.ZONE).toEpochSecond() / 3600);
        }

        DateRange week() {
            LocalDate monday = moment.toLocalDate().with(DayOfWeek.MONDAY);
            return new DateRange(monday, monday.plusDays(6));
        }

        DateRange year() {
            return new DateRange(LocalDate.of(moment.getYear(), 1, 1), LocalDate.of(moment.getYear(), 12, 31));
        }
    }

    private final Context context;
    private final StringProperty date = new SimpleStringProperty("");
    private final StringProperty time = new SimpleStringProperty("");
    private final ObjectProperty<Map<String, Message>> faults = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<Optional<State>> state = new SimpleObjectProperty<>(Optional.empty());
    private LocalDateTime moment;
    private boolean asked;
    private boolean writing;

    HoursViewModel(Context context) {
        this.context = context;
        this.moment = now();
        for (StringProperty typed : List.of(date, time)) {
            typed.addListener((property, before, after) -> {
                if (!writing) {
                    read();
                }
            });
        }
        context.watchCase(evaluation -> refresh());
    }

    StringProperty dateProperty() {
        return date;
    }

    StringProperty timeProperty() {
        return time;
    }

    /** Why the typed {@link #DATE} or {@link #TIME} cannot be read; the last answer stays meanwhile. */
    ReadOnlyObjectProperty<Map<String, Message>> faultsProperty() {
        return faults;
    }

    /** Empty until the tariff, the group and the meter's settings go together. */
    ReadOnlyObjectProperty<Optional<State>> stateProperty() {
        return state;
    }

    void ask(LocalDateTime other) {
        write(other);
        read();
    }

    void askNow() {
        ask(now());
    }

    void move(Period by) {
        ask(moment.plus(by));
    }

    private LocalDateTime now() {
        return LocalDateTime.ofInstant(context.workspace().clock().instant(), Warsaw.ZONE)
                .truncatedTo(ChronoUnit.MINUTES);
    }

    private void write(LocalDateTime shown) {
        writing = true;
        date.set(context.texts().of(shown.toLocalDate()));
        time.set(context.texts().of(shown.toLocalTime()));
        writing = false;
    }

    private void read() {
        asked = true;
        Map<String, Message> found = new HashMap<>();
        Matcher clock = CLOCK.matcher(time.get().strip());
        if (!clock.matches()) {
            found.put(TIME, Message.of("zones.ask.not-a-time"));
        }
        try {
            LocalDate day = Typed.date(DATE, date.get());
            if (found.isEmpty()) {
                moment = day.atTime(
                        Integer.parseInt(clock.group(1)), Integer.parseInt(requireNonNullElse(clock.group(2), "0")));
            }
        } catch (InputException e) {
            found.put(DATE, e.reason());
        }
        faults.set(found);
        refresh();
    }

    private void refresh() {
        Evaluation evaluation = context.model().evaluation();
        Optional<ZoneHours> hours = ZoneHours.of(evaluation);
        if (!asked && hours.isPresent()) {
            // Until something is asked, the page shows today, or else the tariff's first working day.
            LocalDate today = context.workspace().today();
            Validity validity = hours.get().eraOn(today).chain().chosen().validity();
            PolishCalendar calendar = hours.get().calendar();
            LocalDate day = validity.includes(today)
                    ? today
                    : Stream.iterate(validity.from(), each -> each.plusDays(1))
                            .filter(each -> calendar.day(each).kind() == DayKind.WORKING)
                            .findFirst()
                            .orElseThrow();
            moment = day.atTime(moment.toLocalTime());
            write(moment);
        }
        ZonePrices prices = evaluation
                .current()
                .map(result -> ZonePrices.of(evaluation.library(), result))
                .orElse(null);
        state.set(hours.map(known -> new State(known, moment, prices)));
    }
}
