package pl.taryfik.calc.tariff;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import pl.taryfik.calc.core.DateRange;

/**
 * A chosen tariff with those before and after it, oldest first.
 *
 * @param used those that price the days for which the chain was made
 */
public record TariffChain(Tariff chosen, List<Tariff> tariffs, List<Tariff> used, Habits habits) {
    public static TariffChain of(Tariff tariff) {
        return new TariffChain(tariff, List.of(tariff), List.of(tariff), Habits.PLAIN);
    }

    public TariffChain with(Habits other) {
        return new TariffChain(chosen, tariffs, used, other);
    }

    public TariffChain mapped(UnaryOperator<Tariff> change) {
        return new TariffChain(
                change.apply(chosen),
                tariffs.stream().map(change).toList(),
                used.stream().map(change).toList(),
                habits);
    }

    /** The tariffs that price some days. */
    public List<Tariff> during(DateRange days) {
        return tariffs.subList(placeOn(days.from()), placeOn(days.to()) + 1);
    }

    /** The tariff in force on a day: the last to have begun, or else the first. */
    public Tariff on(LocalDate day) {
        return tariffs.get(placeOn(day));
    }

    private int placeOn(LocalDate day) {
        int place = tariffs.size() - 1;
        while (place > 0 && tariffs.get(place).validity().from().isAfter(day)) {
            place--;
        }
        return place;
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
        Predicate<Tariff> has = tariff -> tariff.findGroup(group).isPresent();
        for (Tariff tariff : tariffs) {
            if (!has.test(tariff)) {
                return new TariffChain(
                        chosen,
                        tariffs.stream().filter(has).toList(),
                        used.stream().filter(has).toList(),
                        habits);
            }
        }
        return this;
    }
}
