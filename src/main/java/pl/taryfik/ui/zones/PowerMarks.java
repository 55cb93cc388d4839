package pl.taryfik.ui.zones;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Term;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.ui.common.Evaluation;

/**
 * What a timeline shows of the contracted power.
 *
 * @param contractedKw by the epoch minute from which it holds
 * @param excesses the charged hours, in order
 */
record PowerMarks(
        NavigableMap<Long, BigDecimal> contractedKw, List<Bill.Excess> excesses, List<Adjustments.Outage> exempt) {
    static PowerMarks of(Evaluation.Result result) {
        BillRequest request = result.request();
        NavigableMap<Long, BigDecimal> kw = new TreeMap<>();
        Optional.ofNullable(request.contract().supply().powerKw()).ifPresent(power -> kw.put(0L, power));
        Term.Amendment change = request.term().amendment();
        if (change != null) {
            Optional.ofNullable(change.contract().supply().powerKw())
                    .ifPresent(power -> kw.put(Warsaw.startMinute(change.from()), power));
        }
        return new PowerMarks(
                kw, result.bill().excesses(), request.adjustments().power().exempt());
    }

    Optional<BigDecimal> contractedAt(long minute) {
        return Optional.ofNullable(contractedKw.floorEntry(minute)).map(Map.Entry::getValue);
    }

    /** The position of the first charged hour that is not before this one. */
    int indexFrom(long epochHour) {
        int found = Collections.binarySearch(
                excesses,
                new Bill.Excess(epochHour, BigDecimal.ZERO),
                Comparator.comparingLong(Bill.Excess::epochHour));
        return found < 0 ? -found - 1 : found;
    }

    /** The charged hours that a slice touches. */
    List<Bill.Excess> in(Slice slice) {
        return excesses.subList(indexFrom(slice.from() / 60), indexFrom((slice.to() + 59) / 60));
    }

    boolean exempts(Slice slice) {
        return exempt.stream()
                .anyMatch(outage -> outage.fromHour() * 60 < slice.to() && outage.toHour() * 60 > slice.from());
    }
}
