package pl.taryfik.io.invoice.ksef;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.io.invoice.reading.line.Figures;

/**
 * A correction's rows, parted into the old and the new. The schema lets it mark the old ones with {@code StanPrzed},
 * enter them again with a minus, or give only the differences.
 *
 * @param old as the corrected invoice had them, without the minus that takes them back
 */
record Correction(List<Item> old, List<Item> current) {
    /** @param totalsOnly whether the charges are in the attachment, so that a minus may be a total's difference */
    static Correction of(List<Item> items, boolean totalsOnly) {
        List<Item> marked = items.stream().filter(Item::isMarkedOld).toList();
        if (marked.isEmpty()) {
            return bySigns(items, totalsOnly);
        }
        boolean minus = marked.stream().noneMatch(item -> !item.isBesideTariff() && isPositive(item))
                && marked.stream().anyMatch(item -> !item.isBesideTariff() && item.isNegative());
        return new Correction(
                minus ? marked.stream().map(Item::negated).toList() : marked,
                items.stream()
                        .filter(item -> !item.isMarkedOld())
                        .map(Item::withPlainSigns)
                        .toList());
    }

    private static Correction bySigns(List<Item> items, boolean totalsOnly) {
        boolean oldFirst = items.stream()
                .filter(item -> !item.isBesideTariff())
                .findFirst()
                .filter(Item::isNegative)
                .isPresent();
        Set<Integer> back = twinsTakenBack(items, oldFirst);
        Set<String> entered = new HashSet<>();
        items.stream()
                .filter(Correction::isPositive)
                .forEach(item -> entered.add(item.label().folded()));
        List<Item> old = new ArrayList<>();
        List<Item> current = new ArrayList<>();
        for (int place = 0; place < items.size(); place++) {
            Item item = items.get(place);
            boolean reversed = item.isBesideTariff()
                    ? back.contains(place)
                    : item.isNegative()
                            && (!totalsOnly || entered.contains(item.label().folded()));
            if (reversed) {
                old.add(item.negated());
            } else {
                current.add(item.withPlainSigns());
            }
        }
        return new Correction(old, current);
    }

    /** Of a discount or a service that stands with both signs, the old one is where the old charges are. */
    private static Set<Integer> twinsTakenBack(List<Item> items, boolean oldFirst) {
        Set<Integer> back = new HashSet<>();
        Map<String, Integer> single = new HashMap<>();
        for (int place = 0; place < items.size(); place++) {
            String label = items.get(place).label().folded();
            Integer twin = single.remove(label);
            if (twin != null && items.get(twin).isNegative() != items.get(place).isNegative()) {
                back.add(oldFirst ? twin : place);
            } else {
                single.put(label, place);
            }
        }
        return back;
    }

    private static boolean isPositive(Item item) {
        return item.figures().amount().signum() > 0;
    }

    /** Whether it takes charges back and enters none. */
    boolean onlyLowers() {
        return old.stream().anyMatch(Item::isCharge) && current.stream().noneMatch(Item::isCharge);
    }

    /** Whether what it takes back can be a whole bill, and not the differences that happen to be negative. */
    boolean replacesBill() {
        List<Figures> figures = oldFigures();
        return old.stream().anyMatch(item -> !item.figures().itemised() && !item.isBesideTariff())
                || figures.stream().anyMatch(each -> each.unit() != Unit.KWH);
    }

    List<Figures> oldFigures() {
        return old.stream().map(Item::figures).toList();
    }

    /** One that lists only what changed would not repeat a charge as it was. */
    boolean repeatsCharge() {
        Set<List<Object>> before = new HashSet<>();
        old.stream().filter(item -> item.isCharge() && isPositive(item)).forEach(item -> before.add(essence(item)));
        return current.stream().map(Correction::essence).anyMatch(before::contains);
    }

    private static List<Object> essence(Item item) {
        return List.of(
                item.label().folded(),
                item.figures().quantity().stripTrailingZeros(),
                item.figures().amount());
    }
}
