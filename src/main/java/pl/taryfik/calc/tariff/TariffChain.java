package pl.taryfik.calc.tariff;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/** A chosen tariff with those that it succeeds and that succeed it, oldest first. */
public record TariffChain(Tariff chosen, List<Tariff> tariffs) {
    public static TariffChain of(Tariff tariff) {
        return new TariffChain(tariff, List.of(tariff));
    }

    /** The tariff in force on a day: the last to have begun, or else the first. */
    public Tariff on(LocalDate day) {
        Tariff found = tariffs.get(0);
        for (Tariff tariff : tariffs) {
            if (!tariff.validity().from().isAfter(day)) {
                found = tariff;
            }
        }
        return found;
    }

    /** The day whose rates are the newest in the chain. */
    public LocalDate latestDay() {
        Tariff last = tariffs.get(tariffs.size() - 1);
        LocalDate end = last.validity().to();
        if (end != null) {
            return end;
        }
        return last.charges().stream()
                .flatMap(table -> table.rates().stream())
                .map(rate -> requireNonNullElse(rate.from(), last.validity().from()))
                .max(Comparator.naturalOrder())
                .orElse(last.validity().from());
    }

    /** The chain without the tariffs that lack a group. */
    public TariffChain having(String group) {
        return new TariffChain(
                chosen,
                tariffs.stream()
                        .filter(tariff -> tariff.findGroup(group).isPresent())
                        .toList());
    }
}
