package pl.taryfik.calc.fees;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/** One group's printed rates on a day; a day outside the tariff takes the nearest valid one's. */
public record GroupRates(Tariff tariff, Group group, Supply supply, LocalDate day) {
    public List<Zone> zones() {
        return tariff.zoneTable(group).zones();
    }

    /** Złoty per kWh. */
    public BigDecimal energyPrice(Zone zone) {
        return rate(Charge.ENERGY, Unit.KWH, zone);
    }

    /** Złoty per kW a month. */
    BigDecimal fixedRate() {
        return rate(Charge.NETWORK_FIXED, Unit.KW_MONTH, null);
    }

    public static boolean paysForPower(Tariff tariff, Group group) {
        return tariff.rows(group).stream().anyMatch(row -> row.table().unit().billed() == Unit.KW_MONTH);
    }

    private BigDecimal rate(Charge charge, Unit unit, @Nullable Zone zone) {
        return tariff.rows(group).stream()
                .filter(row ->
                        row.table().charge() == charge && row.table().unit().billed() == unit)
                .filter(row -> row.rate().applies(supply, tariff.validity().nearest(day), day.getMonthValue()))
                .findFirst()
                .map(row -> row.table().unit().toBilled(row.rate().printed(zone)))
                .orElseThrow(
                        () -> InputException.unsupported("input.no-rate", tariff.name(), List.of(charge), group.id())
                                .about(Subject.GROUP_RATE));
    }
}
