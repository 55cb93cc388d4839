package pl.taryfik.calc.whatif;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.prosumer.Export;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.prosumer.Valuation;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.Exchange;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.MeteredUsage;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.Sunlight;
import pl.taryfik.calc.usage.TypicalDays;
import pl.taryfik.calc.usage.ZoneEnergy;

/** A request's consumption by the hour, ready to take a roof and a battery. */
public final class Home {
    private final Billing billing;
    private final Sunlight sunlight;
    private final Flows flows;
    private final BillRequest source;
    private final Prosumer prosumer;
    private final boolean measured;
    private final List<Notice> remarks;

    // Import that balancing took off within the hour, which neither a roof nor a battery is taken to change.
    private final long @Nullable [] balancedAway;

    private Home(Billing billing, TypicalDays typical, BillRequest source, MarketPrices market) {
        if (source.term().amendment() != null
                || source.contract().details().admits().unmetered()) {
            throw InputException.unsupported("whatif.unfit");
        }
        this.billing = billing;
        this.sunlight = typical.sunlight();
        this.source = source;
        DateRange days = source.period();
        ZoneSchedule schedule = billing.schedule(source);
        Prosumer own = source.prosumer();
        Exchange exchange = exchange(source);
        Function<ZoneEnergy, Map<Zone, BigDecimal>> totals = energy ->
                schedule.zones().stream().collect(Collectors.toMap(zone -> zone, zone -> energy.within(zone, days)));
        this.measured = exchange != null && source.usage().intervals().isPresent();
        this.flows = exchange != null
                ? Flows.of(days, exchange.imported(), exchange.exported())
                : new LikelyHours(typical, schedule.calendar())
                        .of(
                                days,
                                schedule,
                                totals.apply(source.usage().energy(schedule)),
                                own == null
                                        ? Map.of()
                                        : totals.apply(own.export().energy(schedule)));
        this.remarks = source.usage().notices(schedule);
        // New panels have no choice of scheme.
        this.prosumer = own != null
                ? own
                : new Prosumer(
                        Scheme.RCE,
                        null,
                        days,
                        new Export.Typed(Readings.of(days, Map.of()), null),
                        List.of(),
                        new Valuation(billing.statutes(), market, null, Map.of()),
                        List.of());
        BigDecimal away = own == null
                ? BigDecimal.ZERO
                : own.export()
                        .rawImport(schedule)
                        .map(raw -> raw.total(schedule.zones(), days)
                                .subtract(flows.importedKwh())
                                .max(BigDecimal.ZERO))
                        .orElse(null);
        this.balancedAway = away == null
                ? null
                : exchange != null && exchange.raw() != null && own != null
                        ? difference(Flows.hours(days, exchange.raw()))
                        : typical.sun()
                                .shape(days, schedule.calendar())
                                .scaledTo(away)
                                .values();
    }

    public static Home of(Billing billing, TypicalDays typical, BillRequest request, MarketPrices market) {
        return new Home(billing, typical, request, market);
    }

    /** The metered hours; null where there are only totals. */
    private static @Nullable Exchange exchange(BillRequest request) {
        Prosumer own = request.prosumer();
        if (own != null) {
            return own.export() instanceof Export.Metered metered ? metered.exchange() : null;
        } else if (request.usage() instanceof MeteredUsage metered) {
            LoadProfile drawn = metered.data().consumption();
            return metered.data().exchange().orElseGet(() -> new Exchange(drawn, drawn.mapped(any -> 0), null));
        }
        return null;
    }

    private long[] difference(long[] raw) {
        return IntStream.range(0, raw.length)
                .mapToLong(hour -> Math.max(0, raw[hour] - flows.imported(hour)))
                .toArray();
    }

    /** The request that the hours were taken from. */
    BillRequest source() {
        return source;
    }

    public Flows flows() {
        return flows;
    }

    /** Whether a meter recorded the hours. */
    public boolean measured() {
        return measured;
    }

    /** With the plan's battery run for own use. */
    public Equipped equip(Plan plan) {
        long[] generated = plan.hasRoof() ? plan.roof().hours(sunlight, flows.range()) : new long[flows.size()];
        Flows roofed = flows.given(generated);
        return equipped(
                plan, generated, roofed, plan.hasBattery() ? plan.battery().forOwnUse(roofed) : new long[flows.size()]);
    }

    /** The prices that a battery follows under a request's contract. */
    public Steer steer(BillRequest request) {
        return new Steer(
                billing.hourlyPrices(request), prosumer.valuation().hourlyWorth(prosumer.scheme(), flows.range()));
    }

    /** A contract's hourly prices. Monthly rules can undo an hourly gain, so the bill has the last word. */
    public final class Steer {
        private final long[] prices;
        private final long[] worth;

        private Steer(long[] prices, long[] worth) {
            this.prices = prices;
            this.worth = worth;
        }

        /** The cheaper of following the prices and of own use. */
        public Priced price(BillRequest request, Equipped ownUse) {
            Priced plain = ownUse.priced(billing, request);
            Plan plan = ownUse.plan();
            if (!plan.followsPrices()) {
                return plain;
            }
            Priced steered = equipped(
                            plan,
                            ownUse.generated(),
                            ownUse.roofed(),
                            plan.battery().following(ownUse.roofed(), prices, worth))
                    .priced(billing, request);
            return steered.cost().compareTo(plain.cost()) < 0 ? steered : plain;
        }
    }

    /** The request with the plan carried out under its own contract. */
    public BillRequest carry(Plan plan, BillRequest request) {
        Equipped ownUse = equip(plan);
        return plan.followsPrices() ? steer(request).price(request, ownUse).request() : ownUse.on(request);
    }

    private Equipped equipped(Plan plan, long[] generated, Flows roofed, long[] battery) {
        return equipped(plan, generated, roofed, battery, plan.hasBattery() ? roofed.given(battery) : roofed);
    }

    Equipped equipped(Plan plan, long[] generated, Flows roofed, long[] battery, Flows after) {
        LoadProfile imported = after.importProfile();
        Prosumer credited = null;
        if (plan.hasRoof() || source.prosumer() != null) {
            BigDecimal kw = prosumer.modulesKw();
            credited = prosumer.exporting(
                    new Export.Metered(
                            new Exchange(imported, after.exportProfile(), raw(after, imported)), flows.range(), false),
                    kw == null ? null : kw.add(plan.roof().kwp()));
        }
        return new Equipped(this, plan, generated, roofed, battery, after, MeterData.of("", imported), credited);
    }

    private @Nullable LoadProfile raw(Flows after, LoadProfile imported) {
        long[] away = balancedAway;
        if (away == null || source.prosumer() == null) {
            return away == null ? null : imported;
        }
        long[] raw = new long[away.length];
        Arrays.setAll(raw, hour -> after.imported(hour) + away[hour]);
        return LoadProfile.of(imported.startMinute(), 60, raw);
    }

    /** What every bill of this home should say, with this plan. */
    List<Notice> notices(Plan plan) {
        // A plan with panels brings a scheme that credits the export.
        List<Notice> notices = new ArrayList<>(remarks.stream()
                .filter(notice -> !(plan.hasRoof() && notice.tells(Caveat.EXPORT_UNCREDITED)))
                .toList());
        if (plan.hasRoof() && source.prosumer() == null) {
            notices.add(Notice.info("whatif.scheme"));
        }
        if (!measured) {
            notices.add(Notice.warning("whatif.hours-estimated"));
        }
        return notices;
    }
}
