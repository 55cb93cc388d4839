package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Band;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Unit;

/** Which facts about the customer a contract's rates depend on. */
public final class Needs {
    private final Contract contract;
    private final List<Tariff.Row> rows = new ArrayList<>();

    public Needs(Contract contract) {
        this.contract = contract;
        for (Scope half : contract.halves()) {
            for (Tariff tariff :
                    requireNonNull(contract.half(half)).having(contract.group()).used()) {
                for (Tariff.Row row : RateBook.rowsOf(tariff, contract)) {
                    if (row.table().scope() == half || row.table().scope() == Scope.EITHER) {
                        rows.add(row);
                    }
                }
            }
        }
    }

    /** The areas to choose from; empty where none is needed. */
    public List<Area> areas() {
        TariffChain distribution = contract.distribution();
        return distribution == null ? List.of() : distribution.chosen().areas();
    }

    public boolean phases() {
        return any(row -> row.rate().phases() != null);
    }

    public boolean metering() {
        return any(row -> !row.rate().metering().isEmpty());
    }

    public boolean power() {
        return any(row -> row.table().unit().billed() == Unit.KW_MONTH);
    }

    public boolean remoteReading() {
        return any(row -> row.rate().remoteReading() != null);
    }

    public boolean annualKwh() {
        return any(row -> row.rate().annualKwh() != null);
    }

    public boolean lastYearKwh() {
        return any(row -> row.rate().rewardsGrowth());
    }

    public boolean capacityHours() {
        return any(row -> row.table().charge() == Charge.CAPACITY_ENERGY);
    }

    public boolean resale() {
        return any(row -> row.table().charge() == Charge.RESALE_ENERGY);
    }

    /** The billing periods that have a rate, shortest first; empty where the period does not matter. */
    public List<Integer> billingMonths() {
        Set<Integer> months = new TreeSet<>();
        for (Tariff.Row row : rows) {
            if (row.rate().billingMonths() != null) {
                months.add(row.rate().billingMonths());
            }
        }
        return List.copyOf(months);
    }

    /** Whether any charge that depends on the billing period still exists on this day. */
    boolean billingMonthsFrom(LocalDate day) {
        return any(row -> row.rate().billingMonths() != null && !row.table().endedBy(day));
    }

    public List<Band> annualBands() {
        return rows.stream()
                .map(row -> row.rate().annualKwh())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private boolean any(Predicate<Tariff.Row> condition) {
        for (Tariff.Row row : rows) {
            if (condition.test(row)) {
                return true;
            }
        }
        return false;
    }
}
