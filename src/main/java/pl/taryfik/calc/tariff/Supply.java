package pl.taryfik.calc.tariff;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The facts about a customer that rates may depend on; each is null where it is not known.
 *
 * @param lastYearKwh use in the same period of the reference year, for groups that reward using more
 * @param pricedAs the group whose rates an unmetered customer pays
 */
public record Supply(
        @Nullable String area,
        @Nullable Integer phases,
        Metering metering,
        @Nullable BigDecimal powerKw,
        @Nullable Integer billingMonths,
        boolean remoteReading,
        @Nullable BigDecimal annualKwh,
        @Nullable BigDecimal lastYearKwh,
        int meters,
        @Nullable String pricedAs) {

    public Supply withPower(BigDecimal kw) {
        return new Supply(
                area, phases, metering, kw, billingMonths, remoteReading, annualKwh, lastYearKwh, meters, pricedAs);
    }

    public Supply withLastYear(@Nullable BigDecimal kwh) {
        return new Supply(
                area, phases, metering, powerKw, billingMonths, remoteReading, annualKwh, kwh, meters, pricedAs);
    }

    public Supply withBilling(@Nullable Integer months, @Nullable BigDecimal yearlyKwh) {
        return new Supply(
                area, phases, metering, powerKw, months, remoteReading, yearlyKwh, lastYearKwh, meters, pricedAs);
    }
}
