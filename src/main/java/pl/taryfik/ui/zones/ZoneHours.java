package pl.taryfik.ui.zones;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.billing.Term;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.MeterSetup;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.cases.Library;
import pl.taryfik.ui.common.Evaluation;

/** The zone of every hour under a case's contract, a change of group included. Equal while the hours are the same. */
final class ZoneHours {
    /** Receives unbroken runs of one zone in order, as half-open epoch hours within one civil day. */
    @FunctionalInterface
    interface Visitor {
        void visit(int day, long fromHour, long toHour, Zone zone);
    }

    /** All that the hours depend on, from a day onwards. */
    record Era(
            LocalDate from,
            TariffChain chain,
            String group,
            MeterSetup meter,
            @Nullable LocalDate ratesOn) {
        /** The tariff whose zone table holds on a day. */
        Tariff tariffOn(LocalDate day) {
            return chain.having(group).on(requireNonNullElse(ratesOn, day));
        }
    }

    private final PolishCalendar calendar;
    private final List<Era> eras = new ArrayList<>();
    private final List<ZoneSchedule> schedules = new ArrayList<>();

    private ZoneHours(PolishCalendar calendar) {
        this.calendar = calendar;
    }

    static ZoneHours of(Library library, BillRequest request) {
        ZoneHours hours = new ZoneHours(library.calendar());
        LocalDate ratesOn = request.settings().ratesOn();
        hours.add(LocalDate.MIN, request.contract(), ratesOn);
        Term.Amendment change = request.term().amendment();
        if (change != null
                && !change.contract().group().equals(request.contract().group())) {
            hours.add(change.from(), change.contract(), ratesOn);
        }
        return hours;
    }

    /** Needs no bill: the tariff, the group and the meter's settings are enough. Empty where even those are wrong. */
    static Optional<ZoneHours> of(Evaluation evaluation) {
        Library library = evaluation.library();
        return evaluation
                .current()
                .map(result -> of(library, result.request()))
                .or(() -> Optional.ofNullable(evaluation.form().outline())
                        .flatMap(outline ->
                                outlined(library, outline, evaluation.form().settings())));
    }

    private static Optional<ZoneHours> outlined(Library library, Contract outline, Settings settings) {
        try {
            ZoneHours hours = new ZoneHours(library.calendar());
            hours.add(LocalDate.MIN, outline, settings.ratesOn());
            return Optional.of(hours);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private void add(LocalDate from, Contract contract, @Nullable LocalDate ratesOn) {
        eras.add(new Era(from, contract.leading(), contract.group(), contract.meter(), ratesOn));
        schedules.add(contract.schedule(calendar, ratesOn));
    }

    PolishCalendar calendar() {
        return calendar;
    }

    List<Zone> zones() {
        return schedules.stream()
                .flatMap(schedule -> schedule.zones().stream())
                .distinct()
                .toList();
    }

    Era eraOn(LocalDate day) {
        return eras.get(indexOn(day));
    }

    ZoneSchedule on(LocalDate day) {
        return schedules.get(indexOn(day));
    }

    private int indexOn(LocalDate day) {
        int last = eras.size() - 1;
        return day.isBefore(eras.get(last).from()) ? 0 : last;
    }

    void visit(DateRange range, Visitor visitor) {
        for (int era = 0; era < eras.size(); era++) {
            LocalDate last = era + 1 < eras.size() ? eras.get(era + 1).from().minusDays(1) : LocalDate.MAX;
            ZoneSchedule schedule = schedules.get(era);
            range.overlap(new DateRange(eras.get(era).from(), last)).ifPresent(days -> {
                int offset = (int) ChronoUnit.DAYS.between(range.from(), days.from());
                schedule.visit(
                        days,
                        (day, from, to, zone) -> visitor.visit(
                                offset + day, from, to, schedule.zones().get(zone)));
            });
        }
    }

    /** Receives single hours with their place on a map: 24 cells a day, by the civil clock. */
    @FunctionalInterface
    interface CellVisitor {
        void visit(int cell, long epochHour, Zone zone);
    }

    /** The hour that the clocks skip is never reported, and the one that they repeat twice. */
    void visitCells(DateRange range, CellVisitor visitor) {
        List<PolishCalendar.Day> days = calendar.days(range);
        visit(range, (index, from, to, zone) -> {
            PolishCalendar.Day day = days.get(index);
            for (long hour = from; hour < to; hour++) {
                int onClock = day.hours() == 24
                        ? (int) (hour - day.startHour())
                        : Warsaw.timeAt(hour * 60).getHour();
                visitor.visit(index * 24 + onClock, hour, zone);
            }
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ZoneHours hours && eras.equals(hours.eras);
    }

    @Override
    public int hashCode() {
        return eras.hashCode();
    }
}
