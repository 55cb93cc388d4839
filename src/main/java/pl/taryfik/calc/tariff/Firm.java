package pl.taryfik.calc.tariff;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A seller or an operator, whose id stands for the tariff in force on each day.
 *
 * @param tariffs the ids of its bundled tariffs, oldest first
 * @param offers the ids of its offers with a dynamic price
 * @param usualSeller the id of the firm that most of an operator's customers buy from
 */
public record Firm(
        String id,
        String name,
        List<String> tariffs,
        List<String> offers,
        @Nullable String usualSeller,
        @Nullable Habits habits) {

    Firm renaming(UnaryOperator<String> ids) {
        return new Firm(
                ids.apply(id),
                name,
                tariffs.stream().map(ids).toList(),
                offers.stream().map(ids).toList(),
                usualSeller == null ? null : ids.apply(usualSeller),
                habits);
    }
}
