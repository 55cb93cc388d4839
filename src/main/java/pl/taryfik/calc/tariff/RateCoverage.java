package pl.taryfik.calc.tariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.InputException;

/** Checks that exactly one row of a charge applies to every customer of a group on every day. */
final class RateCoverage {
    private RateCoverage() {}

    static void require(Tariff tariff, Group group, Charge charge, List<Rate> rates) {
        List<Integer> months = rates.stream().allMatch(rate -> rate.months().isEmpty())
                ? List.of(1)
                : IntStream.rangeClosed(1, 12).boxed().toList();
        Set<LocalDate> days = days(tariff.validity(), rates);
        for (Supply supply : customers(tariff, rates)) {
            for (LocalDate day : days) {
                for (int month : months) {
                    int count = 0;
                    for (Rate rate : rates) {
                        count += rate.applies(supply, day, month) ? 1 : 0;
                    }
                    if (count != 1) {
                        throw InputException.at(
                                "charges",
                                count == 0 ? "catalog.rate-missing" : "catalog.rate-twice",
                                charge,
                                group.id(),
                                day);
                    }
                }
            }
        }
    }

    private static Set<LocalDate> days(Validity validity, List<Rate> rates) {
        Set<LocalDate> days = new TreeSet<>(List.of(validity.from()));
        for (Rate rate : rates) {
            if (rate.from() != null) {
                days.add(validity.nearest(rate.from()));
            }
            if (rate.to() != null) {
                days.add(validity.nearest(rate.to().plusDays(1)));
            }
        }
        return days;
    }

    /** One customer for each combination of the conditions that the rows use. */
    private static List<Supply> customers(Tariff tariff, List<Rate> rates) {
        Set<String> areas = new LinkedHashSet<>(
                List.of(tariff.areas().isEmpty() ? "" : tariff.areas().get(0).id()));
        Set<Integer> phases = new HashSet<>(List.of(1));
        Set<Metering> meterings = EnumSet.of(Metering.DIRECT);
        Set<Integer> periods = new HashSet<>();
        Set<Boolean> remote = new HashSet<>(List.of(false));
        Set<BigDecimal> yearly = new HashSet<>(List.of(BigDecimal.ZERO));
        for (Rate rate : rates) {
            if (!rate.areas().isEmpty()) {
                tariff.areas().forEach(area -> areas.add(area.id()));
            }
            phases.add(rate.phases() == null ? 1 : 3);
            meterings.addAll(rate.metering().isEmpty() ? List.of() : List.of(Metering.values()));
            remote.add(rate.remoteReading() != null);
            if (rate.billingMonths() != null) {
                periods.add(rate.billingMonths());
            }
            if (rate.annualKwh() != null) {
                rate.annualKwh().edges().filter(edge -> edge.signum() >= 0).forEach(yearly::add);
            }
        }
        List<Supply> customers = new ArrayList<>();
        for (String area : areas) {
            for (int phase : phases) {
                for (Metering metering : meterings) {
                    for (int period : periods.isEmpty() ? Set.of(1) : periods) {
                        for (boolean isRemote : remote) {
                            yearly.forEach(kwh -> customers.add(
                                    new Supply(area, phase, metering, null, period, isRemote, kwh, null, 1, null)));
                        }
                    }
                }
            }
        }
        return customers;
    }
}
