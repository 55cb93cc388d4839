package pl.taryfik.calc.whatif;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.comparison.LastingCost;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.calc.usage.ZoneEnergy;

/** A home's hours once a plan is carried out, as the consumption of a bill. */
public final class Equipped implements Usage {
    private final Home home;
    private final Plan plan;
    private final long[] generated;
    private final Flows roofed;
    private final long[] battery;
    private final Flows flows;
    private final MeterData meter;
    private final @Nullable Prosumer prosumer;
    private final long generatedSum;

    /** One hour in kWh: {@code lacking} is the import before the plan, and {@code battery} negative while it charges. */
    public record Hour(
            LocalTime start,
            BigDecimal lacking,
            BigDecimal generated,
            BigDecimal battery,
            BigDecimal imported,
            BigDecimal exported) {}

    Equipped(
            Home home,
            Plan plan,
            long[] generated,
            Flows roofed,
            long[] battery,
            Flows flows,
            MeterData meter,
            @Nullable Prosumer prosumer) {
        this.home = home;
        this.plan = plan;
        this.generated = generated;
        this.roofed = roofed;
        this.battery = battery;
        this.flows = flows;
        this.meter = meter;
        this.prosumer = prosumer;
        long sum = 0;
        for (int hour = 0; hour < generated.length; hour++) {
            sum += flows.has(hour) ? generated[hour] : 0;
        }
        this.generatedSum = sum;
    }

    public Home home() {
        return home;
    }

    public Plan plan() {
        return plan;
    }

    public Flows flows() {
        return flows;
    }

    long[] generated() {
        return generated;
    }

    Flows roofed() {
        return roofed;
    }

    /** The added roof's output in the hours that have data. */
    public BigDecimal generatedKwh() {
        return LoadProfile.toKwh(generatedSum).setScale(0, RoundingMode.HALF_UP);
    }

    public List<Hour> day(LocalDate day) {
        DateRange hours = new DateRange(day, day);
        return LongStream.range(hours.startHour(), hours.endHour())
                .mapToObj(epochHour -> {
                    int hour = (int) (epochHour - period().startHour());
                    return new Hour(
                            Warsaw.timeAt(epochHour * 60).toLocalTime(),
                            LoadProfile.toKwh(home.flows().imported(hour)),
                            LoadProfile.toKwh(generated[hour]),
                            LoadProfile.toKwh(battery[hour]),
                            LoadProfile.toKwh(flows.imported(hour)),
                            LoadProfile.toKwh(flows.exported(hour)));
                })
                .toList();
    }

    /**
     * The same plan in a home that uses less of its own energy, and so exports more and buys more back.
     *
     * @param missed the part of that home's import which these hours lack; at most half of what the plan spares is lost
     */
    public Equipped usingLessAtHome(double missed) {
        Flows unplanned = home.flows();
        double spared = unplanned.importedKwh().subtract(flows.importedKwh()).doubleValue();
        if (spared <= 0 || prosumer == null) {
            return this;
        }
        double lost = Math.min(0.5, flows.importedKwh().doubleValue() * missed / (1 - missed) / spared);
        long[] imported = new long[flows.size()];
        long[] exported = new long[flows.size()];
        for (int hour = 0; hour < imported.length; hour++) {
            long back = Math.round(lost * Math.max(0, unplanned.imported(hour) - flows.imported(hour)));
            imported[hour] = flows.imported(hour) + back;
            exported[hour] = flows.exported(hour) + back;
        }
        return home.equipped(plan, generated, roofed, battery, new Flows(period(), imported, exported));
    }

    public BillRequest on(BillRequest request) {
        return request.with(this).crediting(prosumer);
    }

    /** A battery that follows prices follows those of this request's contract. */
    public BillRequest steeredFor(BillRequest request) {
        return plan.followsPrices() ? home.carry(plan, request) : request;
    }

    public Priced priced(Billing billing, BillRequest request) {
        BillRequest equipped = on(request);
        Bill bill = billing.bill(equipped);
        return new Priced(this, equipped, bill, LastingCost.of(bill));
    }

    @Override
    public DateRange period() {
        return flows.range();
    }

    @Override
    public ZoneEnergy energy(ZoneSchedule schedule) {
        return meter.consumption().byZone(schedule, period());
    }

    @Override
    public List<Notice> notices(ZoneSchedule schedule) {
        List<Notice> notices = new ArrayList<>();
        if (plan.hasRoof()) {
            notices.add(Caveat.ROOF_ADDED.notice(
                    plan.roof().kwp(), plan.roof().direction(), plan.roof().tilt(), generatedKwh()));
        }
        if (plan.hasBattery()) {
            notices.add(Caveat.BATTERY_ADDED.notice(
                    plan.battery().kwh(), plan.battery().strategy()));
        }
        notices.addAll(home.notices(plan));
        return notices;
    }

    @Override
    public Optional<MeterData> intervals() {
        return Optional.of(meter);
    }
}
