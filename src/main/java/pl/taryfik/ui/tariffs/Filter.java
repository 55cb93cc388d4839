package pl.taryfik.ui.tariffs;

import java.util.List;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.Tariff;

/**
 * Which of a tariff's rates are on show, always in one area.
 *
 * @param group a group's id, {@link #HOMES}, {@link #BUSINESS}, or empty for all
 */
record Filter(String group, String area) {
    // No group's id has a star.
    static final String HOMES = "*homes";
    static final String BUSINESS = "*business";
    static final Filter AT_FIRST = new Filter(HOMES, "");

    /** Whether the tariff has groups for households and for others. */
    static boolean isMixed(Tariff tariff) {
        return tariff.groups().stream()
                        .map(each -> each.admits().household())
                        .distinct()
                        .count()
                > 1;
    }

    /** What the tariff lacks gives way to its households' groups, or all, and to its first area. */
    Filter within(Tariff tariff) {
        String wider = !isMixed(tariff) || group.isEmpty() ? "" : group.equals(BUSINESS) ? BUSINESS : HOMES;
        return new Filter(
                tariff.findGroup(group).map(Group::id).orElse(wider),
                tariff.findArea(area)
                        .or(() -> tariff.areas().stream().findFirst())
                        .map(Area::id)
                        .orElse(""));
    }

    boolean admits(Tariff tariff, Tariff.Row row) {
        Rate rate = row.rate();
        boolean forHomes = row.table().charge() != Charge.CAPACITY_ENERGY || !isMixed(tariff);
        return groups(tariff).stream()
                        .anyMatch(each -> rate.covers(each.id())
                                && (forHomes || !each.admits().household()))
                && (rate.areas().isEmpty() || rate.areas().contains(area));
    }

    List<Group> groups(Tariff tariff) {
        return tariff.groups().stream()
                .filter(each -> List.of("", each.id(), each.admits().household() ? HOMES : BUSINESS)
                        .contains(group))
                .toList();
    }
}
