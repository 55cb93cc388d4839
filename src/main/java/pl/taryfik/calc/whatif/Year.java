package pl.taryfik.calc.whatif;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.billing.Term;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.prosumer.Export;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.EstimatedUsage;
import pl.taryfik.calc.usage.Exchange;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeteredUsage;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.TypicalDays;
import pl.taryfik.calc.usage.UnmeteredUsage;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.calc.usage.ZoneEnergy;

/**
 * A year of a customer's use, made out of whatever data there is. Every yearly figure is the cost of this year.
 *
 * <p>The year ends on the last day of the data. Of more than a year, the last twelve months count. Days that are
 * missing are filled in season by season, as {@link LikelyHours#year} does. The use keeps its kind, so typed readings
 * stay readings and a meter's hours stay hours.
 *
 * @param request the same contract, for the year's use
 * @param knownDays how many of the year's days the data cover
 * @param scale the year's kWh over the kWh of the data, for figures that were given for their period
 */
public record Year(BillRequest request, int knownDays, BigDecimal scale) {
    private static final int DAYS = 365;
    private static final int HOURS_A_DAY = 24;

    /** A year that lacks less than a day is returned as it is. */
    public static Year of(Billing billing, TypicalDays typical, BillRequest given) {
        MarketPrices prices = given.settings().market().prices();
        if (given.usage() instanceof Equipped planned) {
            Year plain = of(billing, typical, planned.home().source());
            if (plain.request().equals(planned.home().source())) {
                return whole(given);
            }
            BillRequest carried = Home.of(billing, typical, plain.request(), prices)
                    .carry(planned.plan(), plain.request().with(given.contract()));
            return new Year(carried, plain.knownDays(), plain.scale());
        }
        DateRange period = given.usage().period();
        boolean yearLong = period.days() == DAYS || period.days() == DAYS + 1;
        if (yearLong && !lacksADay(given.usage())) {
            return whole(given);
        }
        // A change of contract, and the other events of one period, say nothing of a year.
        BillRequest running = new BillRequest(
                given.contract(), given.usage(), Term.RUNNING, given.settings(), given.adjustments(), given.prosumer());
        ZoneSchedule schedule = billing.schedule(running);
        if (given.contract().details().admits().unmetered()) {
            return even(running, schedule);
        }
        Flows known = Home.of(billing, typical, running, prices).flows();
        Flows filled = new LikelyHours(typical, schedule.calendar()).year(known);
        DateRange days = filled.range();
        Flows last = Flows.of(days, known.importProfile(), known.exportProfile());
        int lacking = (int) IntStream.range(0, last.size())
                        .filter(hour -> !last.has(hour))
                        .count()
                / HOURS_A_DAY;
        boolean cut = lacking == 0 && !days.from().isBefore(period.from());
        return made(
                running.with(usage(running.usage(), filled, cut, schedule))
                        .crediting(prosumer(running.prosumer(), filled, cut, schedule)),
                running,
                days.days() - lacking,
                schedule);
    }

    /** The days of the year. */
    public DateRange days() {
        return request.usage().period();
    }

    /** Whether a day or more was filled in. */
    public boolean completed() {
        return knownDays < days().days();
    }

    private static Year whole(BillRequest request) {
        return new Year(request, request.usage().period().days(), BigDecimal.ONE);
    }

    private static boolean lacksADay(Usage usage) {
        if (!(usage instanceof MeteredUsage metered)) {
            return false;
        }
        LoadProfile profile = metered.data().consumption();
        return profile.missingIn(usage.period()) * profile.stepMinutes() >= HOURS_A_DAY * 60;
    }

    /** Use that is agreed without a meter has no seasons. */
    private static Year even(BillRequest given, ZoneSchedule schedule) {
        DateRange period = given.usage().period();
        DateRange days = DateRange.yearTo(period.to());
        ZoneEnergy energy = given.usage().energy(schedule);
        Map<Zone, BigDecimal> kwh = new TreeMap<>();
        schedule.zones()
                .forEach(
                        zone -> kwh.put(zone, Decimals.share(energy.within(zone, period), days.days(), period.days())));
        Readings readings = Readings.of(days, kwh);
        Usage usage = given.usage() instanceof UnmeteredUsage agreed
                ? new UnmeteredUsage(readings, agreed.sirens())
                : readings;
        return made(given.with(usage).crediting(null), given, Math.min(period.days(), days.days()), schedule);
    }

    private static Year made(BillRequest year, BillRequest given, int knownDays, ZoneSchedule schedule) {
        BigDecimal scale = Decimals.ratio(kwh(year.usage(), schedule), kwh(given.usage(), schedule));
        return new Year(year.with(year.adjustments().times(scale)), knownDays, scale);
    }

    private static BigDecimal kwh(Usage usage, ZoneSchedule schedule) {
        return usage.energy(schedule).total(schedule.zones(), usage.period());
    }

    /** {@code cut} where the data hold the whole year, so that nothing needs to be filled in. */
    private static Usage usage(Usage given, Flows year, boolean cut, ZoneSchedule schedule) {
        if (given instanceof MeteredUsage metered) {
            return cut
                    ? new MeteredUsage(metered.data(), year.range(), metered.counted())
                    : metered.with(year.importProfile(), year.range());
        }
        return given instanceof Readings typed
                ? readings(typed, year.importProfile(), year.range(), cut, schedule)
                : new EstimatedUsage(year.importProfile(), year.range());
    }

    private static @Nullable Prosumer prosumer(
            @Nullable Prosumer given, Flows year, boolean cut, ZoneSchedule schedule) {
        if (given == null) {
            return null;
        }
        DateRange days = year.range();
        // What balancing took off the raw import is a few złoty of excise, and is not estimated.
        boolean raw = given.export().rawImport(schedule).isPresent();
        LoadProfile imported = year.importProfile();
        Export export;
        if (given.export() instanceof Export.Typed typed) {
            export = new Export.Typed(readings(typed.exported(), year.exportProfile(), days, cut, schedule), null);
        } else if (cut && given.export() instanceof Export.Metered metered) {
            export = new Export.Metered(metered.exchange(), days, metered.spread());
        } else {
            export = new Export.Metered(
                    new Exchange(imported, year.exportProfile(), raw ? imported : null),
                    days,
                    given.export().hours().isEmpty());
        }
        return new Prosumer(given.scheme(), given.modulesKw(), days, export, List.of(), given.valuation(), List.of())
                .exporting(export, given.modulesKw());
    }

    /** Month by month. Months that were typed are better than any estimate of their hours. */
    private static Readings readings(
            Readings typed, LoadProfile likely, DateRange days, boolean cut, ZoneSchedule schedule) {
        ZoneEnergy energy = cut && !typed.monthly().isEmpty() ? typed.energy(schedule) : likely.byZone(schedule, days);
        Map<Zone, BigDecimal> kwh = new TreeMap<>();
        Map<Zone, List<BigDecimal>> monthly = new TreeMap<>();
        for (Zone zone : schedule.zones()) {
            List<BigDecimal> months = days.byMonth().stream()
                    .map(month -> Decimals.trimmed(energy.within(zone, month), 3))
                    .toList();
            monthly.put(zone, months);
            kwh.put(zone, Decimals.sum(months));
        }
        return new Readings(days, kwh, monthly, typed.remarks());
    }
}
