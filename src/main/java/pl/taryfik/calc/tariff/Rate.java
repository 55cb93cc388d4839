package pl.taryfik.calc.tariff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Message;

/**
 * One row of a rate table: the conditions under which it applies, and either one value or a value per zone.
 * A condition that is empty or null holds for everyone.
 */
public record Rate(
        List<String> groups,
        List<String> areas,
        @Nullable Integer phases,
        List<Metering> metering,
        @Nullable Integer billingMonths,
        @Nullable Boolean remoteReading,
        @Nullable Band annualKwh,
        List<Integer> months,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable BigDecimal value,
        Map<Zone, BigDecimal> zones,
        @Nullable Discount discount,
        @Nullable Trust trust) {

    /** A lower rate in one zone: on the first kWh of each month, or else on use above the reference year's. */
    public record Discount(
            Zone zone, BigDecimal value, @Nullable BigDecimal firstKwhMonthly) {}

    Rate forAnyGroup() {
        return new Rate(
                List.of(),
                areas,
                phases,
                metering,
                billingMonths,
                remoteReading,
                annualKwh,
                months,
                from,
                to,
                value,
                zones,
                discount,
                trust);
    }

    public boolean covers(String group) {
        return groups.isEmpty() || groups.contains(group);
    }

    /** Whether the row applies to this customer, by the rates of {@code day}, to use in {@code month}. */
    public boolean applies(Supply supply, LocalDate day, int month) {
        BigDecimal yearly = supply.annualKwh();
        return (areas.isEmpty() || (supply.area() != null && areas.contains(supply.area())))
                && (phases == null || phases.equals(supply.phases()))
                && (metering.isEmpty() || metering.contains(supply.metering()))
                && (billingMonths == null || billingMonths.equals(supply.billingMonths()))
                && (remoteReading == null || remoteReading == supply.remoteReading())
                && (annualKwh == null || (yearly != null && annualKwh.contains(yearly)))
                && (months.isEmpty() || months.contains(month))
                && (from == null || !day.isBefore(from))
                && (to == null || !day.isAfter(to));
    }

    public boolean rewardsGrowth() {
        return discount != null && discount.firstKwhMonthly() == null;
    }

    /** The printed figure for a zone, or the single figure. */
    public BigDecimal printed(@Nullable Zone zone) {
        return value != null ? value : requireNonNull(zones.get(zone));
    }

    /** The single figure, or those of the zones. */
    public Collection<BigDecimal> figures() {
        return value != null ? List.of(value) : zones.values();
    }

    /** The conditions other than group and area, for display. */
    public List<Message> conditions() {
        List<Message> conditions = new ArrayList<>(customerConditions());
        addCondition(conditions, "bill.when.months", months.isEmpty() ? null : new Months(months));
        addCondition(conditions, "bill.when.from", from);
        addCondition(conditions, "bill.when.to", to);
        return conditions;
    }

    /** Those of the conditions that depend on the customer, and not on the date. */
    public List<Message> customerConditions() {
        List<Message> conditions = new ArrayList<>();
        addCondition(conditions, "bill.when.phases", phases);
        addCondition(conditions, "bill.when.metering", metering.isEmpty() ? null : metering);
        addCondition(conditions, "bill.when.billing-months", billingMonths);
        if (remoteReading != null) {
            conditions.add(Message.of(remoteReading ? "bill.when.remote" : "bill.when.on-site"));
        }
        addCondition(conditions, "bill.when.annual", annualKwh == null ? null : annualKwh.describe());
        return conditions;
    }

    private static void addCondition(List<Message> conditions, String key, @Nullable Object value) {
        if (value != null) {
            conditions.add(Message.of(key, value));
        }
    }
}
