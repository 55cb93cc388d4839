package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Supply;

/** Refuses a customer whose rates cannot be picked, and fills in what may be assumed. */
final class SupplyCheck {
    private SupplyCheck() {}

    /** {@code yearlyKwh} picks the bands of a customer who has stated no yearly use. */
    static Contract complete(Contract contract, DateRange period, Settings settings, Supplier<BigDecimal> yearlyKwh) {
        if (contract.details().admits().unmetered()) {
            requirePricedAs(contract);
        }
        Needs needs = new Needs(contract);
        Supply supply = contract.supply();
        List<String> areas = needs.areas().stream().map(Area::id).toList();
        if (!areas.isEmpty() && (supply.area() == null || !areas.contains(supply.area()))) {
            throw supply.area() == null
                    ? InputException.missing(
                                    "input.missing-area",
                                    contract.leading().chosen().name(),
                                    areas)
                            .about(Subject.AREA)
                    : InputException.of("input.no-such-area", supply.area(), areas)
                            .about(Subject.AREA);
        }
        if (supply.phases() == null && needs.phases()) {
            throw InputException.missing("input.missing-phases", contract.group())
                    .about(Subject.PHASES);
        }
        if (supply.powerKw() == null && needs.power()) {
            throw InputException.missing("input.missing-power", contract.group())
                    .about(Subject.CONTRACTED_POWER);
        }
        List<Integer> offered = needs.billingMonths();
        Integer months = supply.billingMonths();
        if (!offered.isEmpty() && months == null) {
            months =
                    offered.contains(period.roundedMonths()) ? Integer.valueOf(period.roundedMonths()) : offered.get(0);
        } else if (!offered.isEmpty()
                && !offered.contains(months)
                && needs.billingMonthsFrom(requireNonNullElse(settings.ratesOn(), period.from()))) {
            throw InputException.of("input.billing-months", contract.group(), offered)
                    .about(Subject.BILLING_MONTHS);
        }
        BigDecimal yearly = supply.annualKwh();
        if (yearly == null && needs.annualKwh()) {
            yearly = yearlyKwh.get().setScale(0, RoundingMode.HALF_UP);
        }
        return contract.withSupply(supply.withBilling(months, yearly));
    }

    private static void requirePricedAs(Contract contract) {
        List<String> possible = contract.singleZoneGroups();
        String pricedAs = contract.supply().pricedAs();
        if (pricedAs == null || possible.stream().noneMatch(pricedAs::equalsIgnoreCase)) {
            throw InputException.of("input.priced-as", contract.group(), possible)
                    .about(Subject.PRICED_AS);
        }
    }
}
