package pl.taryfik.calc.whatif;

import java.math.BigDecimal;

/** What is added to a home; a size of zero adds nothing. */
public record Plan(Roof roof, Battery battery) {
    public boolean hasRoof() {
        return roof.kwp().signum() > 0;
    }

    public boolean hasBattery() {
        return battery.kwh().signum() > 0;
    }

    public boolean followsPrices() {
        return hasBattery() && battery.strategy() == Battery.Strategy.PRICES;
    }

    public Plan sized(BigDecimal kwp, BigDecimal kwh) {
        return new Plan(roof.sized(kwp), new Battery(kwh, battery.strategy()));
    }
}
