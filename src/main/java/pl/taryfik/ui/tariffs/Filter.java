package pl.taryfik.ui.tariffs;

import java.util.List;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.Tariff;

/** Which of a tariff's rates are on show: one group's or, with an empty one, all; and always one area's. */
record Filter(String group, String area) {
    /** What the tariff lacks gives way to all its groups and its first area. */
    Filter within(Tariff tariff) {
        return new Filter(
                tariff.findGroup(group).map(Group::id).orElse(""),
                tariff.findArea(area)
                        .or(() -> tariff.areas().stream().findFirst())
                        .map(Area::id)
                        .orElse(""));
    }

    boolean admits(Rate rate) {
        return (group.isEmpty() || rate.covers(group))
                && (rate.areas().isEmpty() || rate.areas().contains(area));
    }

    List<Group> groups(Tariff tariff) {
        return tariff.groups().stream()
                .filter(each -> group.isEmpty() || each.id().equals(group))
                .toList();
    }
}
