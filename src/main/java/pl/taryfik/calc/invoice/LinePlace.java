package pl.taryfik.calc.invoice;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;

/**
 * Names a line of a bill in a way that outlasts a change of its figures.
 *
 * @param zone {@link Zone#ALL_DAY} for a line without one
 * @param ordinal its place among the lines of the same charge and zone, from 1
 */
public record LinePlace(Charge charge, Zone zone, int ordinal) {
    /** One for each of the bill's lines, in their order. */
    public static List<LinePlace> of(Bill bill) {
        Map<List<Object>, Integer> seen = new HashMap<>();
        List<LinePlace> places = new ArrayList<>();
        for (BillLine line : bill.lines()) {
            Zone zone = requireNonNullElse(line.zone(), Zone.ALL_DAY);
            places.add(new LinePlace(line.charge(), zone, seen.merge(List.of(line.charge(), zone), 1, Integer::sum)));
        }
        return places;
    }

    public String id() {
        return charge.id() + "-" + zone.id() + "-" + ordinal;
    }
}
