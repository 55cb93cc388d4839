package pl.taryfik.ui.tariffs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.io.usertariffs.CarriedRates;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.text.Texts;

/**
 * One rate table in words, the same for reading and for editing.
 *
 * @param position the table's place in the tariff
 */
record RateSection(int position, RateTable table, List<Figure> figures) {
    /**
     * One printed figure.
     *
     * @param mark its row's mark in {@link CarriedRates}
     * @param who the groups and conditions of its row, which {@code opensRow} for the row's first figure
     * @param what its zone, or what makes it a lower rate; may be empty
     */
    record Figure(String key, String mark, String who, boolean opensRow, String what, BigDecimal value, Trust trust) {}

    /** The tables that have a figure to show; {@code kept} holds for the keys of those that no filter may hide. */
    static List<RateSection> of(Tariff tariff, Filter filter, Predicate<String> kept, Texts texts) {
        List<RateSection> sections = new ArrayList<>();
        for (int position = 0; position < tariff.charges().size(); position++) {
            RateTable table = tariff.charges().get(position);
            List<Figure> figures = new ArrayList<>();
            for (int row = 0; row < table.rates().size(); row++) {
                List<Figure> ofRow = figures(tariff, filter, position, row, texts);
                if (filter.admits(tariff, new Tariff.Row(table, table.rates().get(row)))
                        || ofRow.stream().map(Figure::key).anyMatch(kept)) {
                    figures.addAll(ofRow);
                }
            }
            if (!figures.isEmpty()) {
                sections.add(new RateSection(position, table, figures));
            }
        }
        return sections;
    }

    List<String> marks() {
        return figures.stream().map(Figure::mark).distinct().toList();
    }

    /** How the table's rate meets another's on a bill; empty where it is a line of its own. */
    String merging(Tariff tariff, Texts texts) {
        List<Charge> addends = tariff.charges().stream()
                .filter(other -> other.billedWith() == table.charge())
                .map(RateTable::charge)
                .distinct()
                .toList();
        if (table.billedWith() != null) {
            return texts.get("tariffs.billed-with", table.billedWith());
        }
        return addends.isEmpty() ? "" : texts.get("tariffs.without", addends);
    }

    /** A long list is cut to the groups on show. */
    private static Object groups(Rate rate, List<Group> shown) {
        List<String> named = shown.stream().map(Group::id).filter(rate::covers).toList();
        int others = rate.groups().size() - named.size();
        return named.isEmpty() || others < 4 ? rate.groups() : Message.of("tariffs.more-groups", named, others);
    }

    private static List<Figure> figures(Tariff tariff, Filter filter, int position, int row, Texts texts) {
        RateTable table = tariff.charges().get(position);
        Rate rate = table.rates().get(row);
        List<Object> terms = new ArrayList<>();
        if (!rate.groups().isEmpty()) {
            terms.add(groups(rate, filter.groups(tariff)));
        }
        if (!rate.areas().isEmpty()) {
            terms.add(Message.of("tariffs.areas", rate.areas(), rate.areas().size()));
        }
        terms.addAll(rate.conditions());
        String who = terms.isEmpty()
                ? texts.get("tariffs.all-groups")
                : texts.capitalized(terms.stream().map(texts::of).collect(Collectors.joining(" · ")));
        String mark = CarriedRates.mark(position, row);
        Trust trust = tariff.trustOf(new Tariff.Row(table, rate));
        List<Figure> figures = new ArrayList<>();
        if (rate.value() != null) {
            figures.add(new Figure(
                    TariffDraft.figureKey(position, row, "value"), mark, who, true, "", rate.value(), trust));
        }
        rate.zones()
                .forEach((zone, value) -> figures.add(new Figure(
                        TariffDraft.figureKey(position, row, "zones/" + zone.id()),
                        mark,
                        who,
                        figures.isEmpty(),
                        texts.of(zone),
                        value,
                        trust)));
        Rate.Discount discount = rate.discount();
        if (discount != null) {
            String what = discount.firstKwhMonthly() == null
                    ? texts.get("tariffs.discount.growth", discount.zone())
                    : texts.get("tariffs.discount.first", discount.firstKwhMonthly());
            figures.add(new Figure(
                    TariffDraft.figureKey(position, row, "discount/value"),
                    mark,
                    who,
                    false,
                    what,
                    discount.value(),
                    trust));
        }
        return figures;
    }
}
