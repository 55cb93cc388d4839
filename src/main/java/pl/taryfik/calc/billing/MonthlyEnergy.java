package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.ZoneEnergy;

/** Divides a bill's energy lines among its calendar months, each rounded as if it were billed alone. */
final class MonthlyEnergy {
    private final YearMonth first;
    private final boolean vatPerLine;
    private final BigDecimal[] net;
    private final BigDecimal[] vat;

    MonthlyEnergy(DateRange period, boolean vatPerLine) {
        this.first = YearMonth.from(period.from());
        this.vatPerLine = vatPerLine;
        this.net = new BigDecimal[index(period.to()) + 1];
        Arrays.fill(net, BigDecimal.ZERO);
        this.vat = net.clone();
    }

    /** A line for only a part of its zones' kWh is divided as they are. */
    void add(BillLine line, ZoneEnergy energy, List<Zone> zones) {
        BigDecimal whole = energy.total(zones, line.period());
        BigDecimal quantity = line.quantity().numerator();
        BigDecimal vatRate = line.vatPercent().movePointLeft(2);
        BigDecimal before = energy.through(zones, line.period().from().minusDays(1));
        int month = index(line.period().from());
        for (DateRange days : line.period().byMonth()) {
            BigDecimal after = energy.through(zones, days.to());
            BigDecimal kwh = after.subtract(before);
            BigDecimal part = quantity.compareTo(whole) == 0 ? kwh : Decimals.ratio(quantity.multiply(kwh), whole);
            BigDecimal amount = Money.of(part.multiply(line.rate())).amount();
            BigDecimal tax = amount.multiply(vatRate);
            net[month] = net[month].add(amount);
            vat[month] = vat[month].add(vatPerLine ? Money.of(tax).amount() : tax);
            before = after;
            month++;
        }
    }

    /** Rounded apart, the months could pass the bill's own gross energy by a grosz; {@code most} prevents that. */
    List<Money> gross(Money most) {
        List<Money> months = new ArrayList<>();
        BigDecimal rest = most.amount();
        for (int month = 0; month < net.length; month++) {
            Money gross = Money.of(net[month].add(vat[month]).min(rest).max(BigDecimal.ZERO));
            months.add(gross);
            rest = rest.subtract(gross.amount());
        }
        return months;
    }

    private int index(LocalDate day) {
        return (day.getYear() - first.getYear()) * 12 + day.getMonthValue() - first.getMonthValue();
    }
}
