package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;

/** Says which days are priced by rates that were not in force on them, which rates are unusual and which charges have ended. */
final class RateNotices {
    private record Borrowing(Caveat caveat, LocalDate rateDay) {}

    private RateNotices() {}

    static List<Notice> of(List<RateBook> books, Settings settings) {
        Map<Borrowing, Set<String>> tariffs = new LinkedHashMap<>();
        List<Notice> ended = new ArrayList<>();
        List<Notice> unusual = new ArrayList<>();
        List<Notice> cautions = new ArrayList<>();
        for (RateBook book : books) {
            for (RateBook.Span span : book.spans()) {
                Tariff tariff = span.tariff();
                borrowing(span, settings)
                        .ifPresent(each -> tariffs.computeIfAbsent(each, any -> new LinkedHashSet<>())
                                .add(tariff.name()));
                span.prices().values().forEach(price -> unusual.addAll(price.doubts(book.household())));
                addCautions(span, cautions);
                for (RateTable table : tariff.charges()) {
                    if (table.endedBy(span.rateDay()) && book.covers(table.scope())) {
                        ended.add(Notice.info(
                                "bill.notice.charge-ended",
                                table.charge(),
                                tariff.name(),
                                requireNonNull(table.until())));
                    }
                }
            }
        }
        // A seller and an operator with the same dates share one notice.
        List<Notice> notices = new ArrayList<>(unusual);
        tariffs.forEach((each, names) -> notices.add(each.caveat().notice(String.join(" + ", names), each.rateDay())));
        notices.addAll(cautions);
        notices.addAll(ended);
        return notices;
    }

    private static void addCautions(RateBook.Span span, List<Notice> notices) {
        Localized caution = span.tariff().rules().caution();
        if (caution != null) {
            notices.add(Notice.warning("bill.text", caution));
        }
        Price energy = span.prices().get(Charge.ENERGY);
        if (energy != null && energy.cap() != null) {
            Rules.PriceCap cap = energy.cap().rule();
            notices.add(Caveat.UNDER_CAP.notice(cap.price()));
            if (cap.trust() == Trust.DOUBTFUL && energy.row().rate().figures().size() > 1) {
                notices.add(Notice.info("bill.notice.cap-assumed"));
            }
        }
        Price capacity = span.prices().get(Charge.CAPACITY);
        if (capacity != null && capacity.rate(null).signum() == 0) {
            notices.add(Caveat.WITHOUT_CAPACITY.notice());
        }
    }

    private static Optional<Borrowing> borrowing(RateBook.Span span, Settings settings) {
        LocalDate day = span.rateDay();
        if (span.tariff().contractual()) {
            return Optional.empty();
        } else if (settings.ratesOn() != null) {
            return Optional.of(new Borrowing(Caveat.RATES_OF_ONE_DAY, day));
        } else if (day.equals(span.range().from())) {
            return Optional.empty();
        }
        Caveat outside = day.isAfter(span.range().from()) ? Caveat.BEFORE_VALIDITY : Caveat.AFTER_VALIDITY;
        return Optional.of(new Borrowing(outside, day));
    }
}
