package pl.taryfik.cases.topics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.EstimatedUsage;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.MeteredUsage;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.Register;
import pl.taryfik.calc.usage.TypicalDays;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;

/** The period and the consumption, in whichever way they are given. */
public final class UsageInputs {
    static final Topic TOPIC = new Topic(Section.USAGE);
    public static final Input<UsageMode> USAGE = TOPIC.add(Input.choice("usage", UsageMode.values())
            .orElse(UsageMode.KWH)
            .shownAs(Input.Look.SEGMENTS)
            .withoutOption());
    public static final Input<LocalDate> FROM = TOPIC.add(Input.date("from"));
    public static final Input<LocalDate> TO = TOPIC.add(Input.date("to"));
    public static final Input<LocalDate> PROFILE_FROM =
            TOPIC.add(Input.date("profile-from").withoutOption().blamedFor(Subject.METERED_PERIOD));
    public static final Input<LocalDate> PROFILE_TO =
            TOPIC.add(Input.date("profile-to").withoutOption());
    public static final Input<BigDecimal> KWH = TOPIC.add(Input.number("kwh", Measure.KWH)
            .byItem()
            .usually(CustomerSize::part)
            .blamedFor(Subject.ZONE_VALUE));
    public static final Input<BigDecimal> OPENING = TOPIC.add(reading("opening"));
    public static final Input<BigDecimal> CLOSING = TOPIC.add(reading("closing").blamedFor(Subject.CLOSING_READING));
    public static final Input<BigDecimal> MULTIPLIER = TOPIC.add(Input.number("multiplier", Measure.FACTOR)
            .aboveZero()
            .usually(size -> Usual.of("1", size.household() ? "200" : "1000000"))
            .blamedFor(Subject.MULTIPLIER));
    public static final Input<BigDecimal> DIGITS =
            TOPIC.add(Input.number("digits", Measure.COUNT).atMost(12).blamedFor(Subject.REGISTER_DIGITS));
    public static final Input<BigDecimal> ESTIMATE =
            TOPIC.add(Input.number("estimate", Measure.KWH).usually(CustomerSize::yearly));

    // Apart from FROM and TO, which an estimate's case may still hold from the readings typed before it.
    public static final Input<LocalDate> ESTIMATE_FROM =
            TOPIC.add(Input.date("estimate-from").withoutOption());
    public static final Input<LocalDate> ESTIMATE_TO =
            TOPIC.add(Input.date("estimate-to").withoutOption());

    private static final int MOST_YEARS = 30;

    /** Consumption, once the days that it covers are known. */
    interface Consumption {
        Usage over(DateRange days);
    }

    private UsageInputs() {}

    // A register's state can be anything, so it is the advance that is questioned.
    private static Input<BigDecimal> reading(String id) {
        return Input.number(id, Measure.KWH).byItem().shownAs(Input.Look.HALF).usually(any -> null);
    }

    static UsageMode mode(Interview in, Contract outline) {
        return requireNonNullElse(
                in.when(!outline.details().admits().unmetered()).choice(USAGE, UsageMode.class), UsageMode.KWH);
    }

    /** The period where it can be told without the tariff. */
    public static @Nullable DateRange statedPeriod(Interview in, @Nullable MeterData meter) {
        return period(in, requireNonNullElse(in.choice(USAGE, UsageMode.class), UsageMode.KWH), null, meter);
    }

    /** A profile's period defaults to its span, and an estimate's to the year with which the tariff begins. */
    static @Nullable DateRange period(
            Interview in, UsageMode mode, @Nullable Tariff tariff, @Nullable MeterData meter) {
        if (mode == UsageMode.PROFILE) {
            if (meter == null) {
                in.fail(USAGE, InputException.missing("input.missing-profile"));
                return null;
            }
            DateRange span = meter.consumption().span();
            LocalDate from = requireNonNullElse(in.date(PROFILE_FROM), span.from());
            return range(
                    in,
                    from,
                    requireNonNullElse(in.date(PROFILE_TO), span.to().isBefore(from) ? from : span.to()),
                    PROFILE_TO);
        }
        if (mode == UsageMode.ESTIMATE && hasEstimateDates(in)) {
            return typedPeriod(in, ESTIMATE_FROM, ESTIMATE_TO);
        }
        Interview dates = in.when(mode != UsageMode.ESTIMATE);
        if (mode == UsageMode.ESTIMATE && !dates.given(FROM) && !dates.given(TO)) {
            return tariff == null ? null : DateRange.yearFrom(tariff.validity().from());
        }
        return typedPeriod(dates, FROM, TO);
    }

    private static boolean hasEstimateDates(Interview in) {
        return !in.typed(ESTIMATE_FROM).isEmpty() || !in.typed(ESTIMATE_TO).isEmpty();
    }

    /** The input that holds the last day of a period without meter data. */
    static Input<?> lastDay(Interview in) {
        return in.typed(USAGE).equalsIgnoreCase(UsageMode.ESTIMATE.id()) && hasEstimateDates(in) ? ESTIMATE_TO : TO;
    }

    private static @Nullable DateRange typedPeriod(Interview in, Input<?> first, Input<?> last) {
        LocalDate from = in.required(first, in.date(first), LocalDate.MIN);
        LocalDate to = in.required(last, in.date(last), LocalDate.MIN);
        return from.equals(LocalDate.MIN) || to.equals(LocalDate.MIN) ? null : range(in, from, to, last);
    }

    private static @Nullable DateRange range(Interview in, LocalDate from, LocalDate to, Input<?> last) {
        if (to.isAfter(from.plusYears(MOST_YEARS))) {
            in.fail(last, InputException.tooLarge("input.period-too-large", MOST_YEARS));
            return null;
        }
        return in.attempt(last, () -> new DateRange(from, to));
    }

    static Consumption ask(
            Interview in,
            UsageMode mode,
            List<Zone> zones,
            @Nullable MeterData meter,
            TypicalDays typical,
            PolishCalendar calendar) {
        return switch (mode) {
            case KWH -> {
                Map<Zone, BigDecimal> kwh = in.zones(KWH, zones);
                yield days -> Readings.of(days, kwh);
            }
            case REGISTERS -> registers(in, zones);
            case PROFILE -> days -> new MeteredUsage(requireNonNull(meter), days);
            case ESTIMATE -> {
                BigDecimal yearly = in.required(ESTIMATE);
                yield days -> EstimatedUsage.fromYearly(yearly, days, typical, calendar);
            }
        };
    }

    private static Consumption registers(Interview in, List<Zone> zones) {
        // Asked zone by zone first, so that each zone's two readings stand together.
        zones.forEach(zone -> Stream.of(OPENING, CLOSING).forEach(reading -> in.number(reading.of(zone))));
        Map<Zone, BigDecimal> opening = in.zones(OPENING, zones);
        Map<Zone, BigDecimal> closing = in.zones(CLOSING, zones);
        Register register = new Register(requireNonNullElse(in.number(MULTIPLIER), BigDecimal.ONE), in.count(DIGITS));
        return days -> {
            Map<Zone, BigDecimal> kwh = new TreeMap<>();
            List<Notice> working = new ArrayList<>();
            closing.forEach((zone, last) -> {
                BigDecimal first = requireNonNull(opening.get(zone));
                BigDecimal used = register.kwh(zone, first, last);
                kwh.put(zone, used);
                if (last.compareTo(first) < 0) {
                    working.add(Notice.warning("bill.notice.rolled-over", zone, first, last, used));
                }
            });
            return new Readings(days, kwh, working);
        };
    }
}
