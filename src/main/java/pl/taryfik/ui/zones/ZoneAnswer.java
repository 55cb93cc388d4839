package pl.taryfik.ui.zones;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.MeterSetup;
import pl.taryfik.calc.tariff.Months;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.text.Texts;

/**
 * Which zone a moment falls in, and why, in sentences that a clerk can read out.
 *
 * @param zone of the moment's first occurrence
 */
record ZoneAnswer(Zone zone, String verdict, String explanation) {
    static ZoneAnswer of(
            ZoneHours hours, LocalDateTime asked, Map<Zone, BigDecimal> prices, boolean dynamic, Texts texts) {
        LocalDate date = asked.toLocalDate();
        ZoneSchedule schedule = hours.on(date);
        ZoneHours.Era era = hours.eraOn(date);
        ZonedDateTime time = asked.atZone(Warsaw.ZONE);
        ZonedDateTime repeated = time.withLaterOffsetAtOverlap();
        ZoneSchedule.Answer answer = schedule.at(time.toEpochSecond() / 3600);

        List<Message> sentences = new ArrayList<>();
        if (!time.toLocalDateTime().equals(asked)) {
            sentences.add(Message.of("zones.why.skipped", asked.toLocalTime()));
        }
        sentences.add(Message.of(
                "zones.why.zone",
                texts.capitalized(date.getDayOfWeek()),
                date,
                time.toLocalTime(),
                era.group(),
                answer.zone()));
        if (schedule.zones().size() == 1) {
            sentences.add(Message.of(dynamic ? "zones.why.one-zone-dynamic" : "zones.why.one-zone"));
        } else {
            sentences.addAll(clock(answer, time));
            sentences.addAll(kindOfDay(answer, era.meter(), hours.calendar()));
            sentences.addAll(wholeDay(answer) ? List.of() : hoursOfZone(answer, era.meter()));
        }
        if (!repeated.equals(time)) {
            sentences.add(Message.of(
                    "zones.why.repeated",
                    schedule.at(repeated.toEpochSecond() / 3600).zone()));
        }
        sentences.addAll(basis(era, answer));

        BigDecimal price = prices.get(answer.zone());
        return new ZoneAnswer(
                answer.zone(),
                price == null
                        ? texts.capitalized(answer.zone())
                        : texts.get(
                                dynamic ? "zones.verdict-hour" : "zones.verdict",
                                texts.capitalized(answer.zone()),
                                price),
                sentences.stream().map(texts::of).collect(Collectors.joining(" ")));
    }

    private static List<Message> clock(ZoneSchedule.Answer answer, ZonedDateTime time) {
        LocalDateTime meter = answer.meterTime().withMinute(time.getMinute());
        if (meter.equals(time.toLocalDateTime())) {
            return List.of();
        }
        Object shown = meter.toLocalDate().equals(time.toLocalDate()) ? meter.toLocalTime() : meter;
        String clause = answer.table().winterClockClause();
        return List.of(
                clause == null || clause.isBlank()
                        ? Message.of("zones.why.winter-clock", shown)
                        : Message.of("zones.why.winter-clock-clause", shown, clause));
    }

    private static List<Message> kindOfDay(ZoneSchedule.Answer answer, MeterSetup meter, PolishCalendar calendar) {
        if (answer.dayKind() == DayKind.WORKING) {
            return answer.table().daysOff() == null ? List.of() : List.of(Message.of("zones.why.working"));
        }
        LocalDate date = answer.meterTime().toLocalDate();
        ZoneTable.DaysOff off = answer.table().daysOff();
        // Where the table names no holidays, one that is off is so as a Saturday or a Sunday.
        boolean asWeekend = answer.dayOff() && off != null && !off.days().contains(DayKind.HOLIDAY);
        Object kind = calendar.holiday(date)
                .filter(holiday -> !asWeekend)
                .<Object>map(holiday -> Message.of("zones.why.holiday", holiday.name()))
                .orElse(date.getDayOfWeek());
        if (answer.days() != ZoneTable.Days.WORKING) {
            return List.of(Message.of(wholeDay(answer) ? "zones.why.day-off" : "zones.why.day-off-hours", kind));
        }
        boolean blind = off != null && off.meterDependent() && meter.weekdaysOnly();
        return List.of(Message.of(blind ? "zones.why.meter-blind" : "zones.why.as-usual", kind));
    }

    private static boolean wholeDay(ZoneSchedule.Answer answer) {
        return answer.dayOff()
                && answer.table()
                        .season(answer.meterTime().getMonthValue())
                        .daysOffHours()
                        .isEmpty();
    }

    private static List<Message> hoursOfZone(ZoneSchedule.Answer answer, MeterSetup meter) {
        ZoneTable table = answer.table();
        if (table.choice() != null && !meter.cheapHours().isEmpty()) {
            return List.of(Message.of("zones.why.placed", table.cheapest(), meter.cheapHours()));
        }
        ZoneTable.Season season = table.season(answer.meterTime().getMonthValue());
        List<HourRange> ranges = requireNonNull(season.hoursOn(answer.days()).get(answer.zone()));
        Message hours = season.months().isEmpty()
                ? Message.of("zones.why.hours", ranges)
                : Message.of("zones.why.season", new Months(season.months()), ranges);
        return table.choice() == null ? List.of(hours) : List.of(hours, Message.of("zones.why.may-differ"));
    }

    private static List<Message> basis(ZoneHours.Era era, ZoneSchedule.Answer answer) {
        LocalDate date = answer.meterTime().toLocalDate();
        Tariff tariff = era.tariffOn(date);
        if (tariff.contractual()) {
            return answer.table().zones().size() == 1 ? List.of() : List.of(Message.of("zones.why.no-operator"));
        }
        String clause = answer.table().clause();
        Message basis = clause.isBlank()
                ? Message.of("zones.why.basis-no-clause", tariff.name())
                : Message.of("zones.why.basis", tariff.name(), clause);
        return tariff.validity().includes(date) ? List.of(basis) : List.of(basis, Message.of("zones.why.not-in-force"));
    }
}
