package pl.taryfik.calc.billing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.MeterClock;
import pl.taryfik.calc.tariff.MeterSetup;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.ZoneLabels;

/** Holds a bill's zones against the meter file's own labels, and looks for the setting of the meter that fits them. */
final class ZoneLabelCheck {

    /** A setting of the meter, how it differs from the bill's, and the hours in which the labels contradict it. */
    private record Trial(List<Message> changes, int hours) {}

    private ZoneLabelCheck() {}

    static List<Notice> of(BillRequest request, List<Leg> legs) {
        return request.usage().intervals().map(MeterData::zoneLabels).stream()
                .filter(ZoneLabels.class::isInstance)
                .map(ZoneLabels.class::cast)
                .flatMap(labels -> legs.stream().flatMap(leg -> check(labels, leg).stream()))
                .toList();
    }

    private static Optional<Notice> check(ZoneLabels labels, Leg leg) {
        int hours = leg.zones().size() == 1 ? 0 : labels.hoursAgainst(leg.schedule(), leg.period());
        if (hours == 0) {
            return Optional.empty();
        }
        return Optional.of(settings(leg)
                .flatMap(setup -> trial(labels, leg, setup).stream())
                .filter(trial -> trial.hours() * 10 <= hours)
                .min(Comparator.comparingInt(Trial::hours)
                        .thenComparingInt(trial -> trial.changes().size()))
                .map(best -> Notice.warning("meter.labels.fit", leg.contract().group(), hours, best.changes()))
                .orElse(Caveat.LABELS_FIT_NO_SETTING.notice()));
    }

    /** The bill's own hours come first, so that another clock is preferred to other hours. */
    private static Stream<MeterSetup> settings(Leg leg) {
        MeterSetup given = leg.contract().meter();
        ZoneTable.Choice choice = leg.contract().zoneTable().choice();
        return Stream.concat(
                        Stream.of(given.cheapHours()), choice == null ? Stream.empty() : choice.placings().stream())
                .flatMap(hours -> Stream.of(MeterClock.values())
                        .flatMap(clock ->
                                Stream.of(false, true).map(weekdays -> new MeterSetup(clock, hours, weekdays))));
    }

    private static Optional<Trial> trial(ZoneLabels labels, Leg leg, MeterSetup setup) {
        ZoneSchedule schedule;
        try {
            schedule = leg.contract()
                    .withMeter(setup)
                    .schedule(leg.schedule().calendar(), leg.settings().ratesOn());
        } catch (InputException e) {
            // Another year's tariff does not allow these hours.
            return Optional.empty();
        }
        List<Message> changes = new ArrayList<>();
        if (schedule.clock() != leg.schedule().clock()) {
            changes.add(Message.of("meter.labels.clock." + schedule.clock().id()));
        }
        if (!setup.cheapHours().equals(leg.contract().meter().cheapHours())) {
            changes.add(Message.of("meter.labels.hours", setup.cheapHours()));
        }
        if (setup.weekdaysOnly() != leg.contract().meter().weekdaysOnly()) {
            changes.add(Message.of(setup.weekdaysOnly() ? "meter.labels.no-days-off" : "meter.labels.days-off"));
        }
        return Optional.of(new Trial(changes, labels.hoursAgainst(schedule, leg.period())));
    }
}
