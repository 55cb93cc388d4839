package pl.taryfik.cases.invoice;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.ChangeInputs;
import pl.taryfik.cases.topics.MonthInputs;
import pl.taryfik.cases.topics.OpeningInputs;
import pl.taryfik.cases.topics.PageInputs;
import pl.taryfik.cases.topics.ProsumerInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageInputs;

/**
 * Several invoices of one home, each as its case.
 *
 * @param invoices by date; of two for the same days only one stays, a correction before all
 * @param notices what was left out or is assumed
 */
public record InvoiceSeries(Library library, List<Case> invoices, List<Notice> notices) {
    // Two half-yearly readings rarely fall exactly a year apart.
    private static final int NEARLY_A_YEAR = 350;

    public static InvoiceSeries of(Library library, List<Case> cases) {
        Map<DateRange, Case> byDays =
                new TreeMap<>(Comparator.comparing(DateRange::to).thenComparing(DateRange::from));
        List<Notice> notices = new ArrayList<>();
        for (Case held : cases) {
            DateRange days = library.tryBill(held).map(Bill::period).orElse(null);
            if (days == null
                    || held.invoice() == null
                    || !held.invoice().printed().isWhole()) {
                notices.add(Notice.warning("series.incomplete"));
                continue;
            }
            if (byDays.containsKey(days)) {
                notices.add(Notice.warning("series.twice", days));
            }
            byDays.merge(
                    days,
                    held,
                    (first, second) -> requireNonNull(second.invoice()).correction() ? second : first);
        }
        return new InvoiceSeries(
                library,
                List.copyOf(byDays.values()),
                notices.stream().distinct().toList());
    }

    /** The latest, with the one before it set aside. */
    public Case change() {
        requireSeveral();
        return invoices.get(invoices.size() - 1).withEarlier(invoices.get(invoices.size() - 2));
    }

    public boolean spansYear() {
        return invoices.size() > 1 && span(lastYear()).days() >= NEARLY_A_YEAR;
    }

    /** The latest contract with the use of the last twelve months' invoices, which must follow one another in one group. */
    public Case year() {
        requireSeveral();
        List<Case> parts = lastYear();
        Case latest = parts.get(parts.size() - 1);
        for (int place = 1; place < parts.size(); place++) {
            requireFollowing(parts.get(place - 1), parts.get(place));
        }
        boolean panels = latest.has(ProsumerInputs.PROSUMER);
        boolean raw = parts.stream().allMatch(part -> part.has(ProsumerInputs.RAW_KWH));
        Map<Input<BigDecimal>, BigDecimal> sums = new HashMap<>();
        for (Case part : parts) {
            for (Zone zone : library.offers(part).zones(part.option())) {
                Map.of(UsageInputs.KWH, MonthInputs.MONTH_KWH, ProsumerInputs.EXPORT_KWH, MonthInputs.MONTH_EXPORT)
                        .forEach((total, monthly) -> part.find(total.of(zone)).ifPresent(kwh -> {
                            sums.merge(total.of(zone), kwh, BigDecimal::add);
                            if (panels) {
                                addMonths(sums, monthly, zone, days(part), kwh);
                            }
                        }));
                part.find(ProsumerInputs.RAW_KWH.of(zone))
                        .filter(any -> raw)
                        .ifPresent(kwh -> sums.merge(ProsumerInputs.RAW_KWH.of(zone), kwh, BigDecimal::add));
            }
        }
        Edits year = sums.entrySet().stream()
                .map(sum -> Edits.of(sum.getKey(), sum.getValue()))
                .reduce(Edits.flag(MonthInputs.BY_MONTH, panels), Edits::and);
        return library.relevant(latest.without(
                        PageInputs.INFERRED,
                        OpeningInputs.BANK,
                        OpeningInputs.DEPOSIT,
                        ProsumerInputs.RAW_KWH,
                        ChangeInputs.CONTRACT_START,
                        ChangeInputs.CONTRACT_END)
                .overlaidBy(parts.get(0).only(UsageInputs.FROM, OpeningInputs.BANK, OpeningInputs.DEPOSIT))
                .withExtras(List.of())
                .withInvoice(null)
                .with(year));
    }

    /** A deposit is valued month by month, so each invoice's kWh stay in its own months. */
    private static void addMonths(
            Map<Input<BigDecimal>, BigDecimal> sums,
            Input<BigDecimal> input,
            Zone zone,
            DateRange days,
            BigDecimal kwh) {
        BigDecimal before = BigDecimal.ZERO;
        for (DateRange month : days.byMonth()) {
            BigDecimal through = Decimals.trimmed(
                    Decimals.share(kwh, new DateRange(days.from(), month.to()).days(), days.days()), kwh.scale());
            sums.merge(
                    input.of(YearMonth.from(month.from()).toString()).of(zone),
                    through.subtract(before),
                    BigDecimal::add);
            before = through;
        }
    }

    /** Some sellers begin a period on the day of the last reading. */
    private void requireFollowing(Case earlier, Case later) {
        LocalDate end = days(earlier).to();
        LocalDate start = days(later).from();
        if (start.isAfter(end.plusDays(1))) {
            throw InputException.of("series.gap", new DateRange(end.plusDays(1), start.minusDays(1)));
        } else if (start.isBefore(end)) {
            throw InputException.of("series.overlap", days(earlier), days(later));
        } else if (!Stream.of(TariffInputs.DISTRIBUTION, TariffInputs.GROUP, ProsumerInputs.PROSUMER)
                .allMatch(input -> earlier.find(input).equals(later.find(input)))) {
            throw InputException.of("series.other-contract", days(earlier), days(later));
        }
    }

    private void requireSeveral() {
        if (invoices.size() < 2) {
            throw InputException.of("series.too-few");
        }
    }

    /** The fewest of the latest invoices that make a year, or else all. */
    private List<Case> lastYear() {
        int first = invoices.size() - 1;
        while (first > 0 && span(invoices.subList(first, invoices.size())).days() < NEARLY_A_YEAR) {
            first--;
        }
        return invoices.subList(first, invoices.size());
    }

    private DateRange span(List<Case> parts) {
        return new DateRange(
                days(parts.get(0)).from(), days(parts.get(parts.size() - 1)).to());
    }

    private DateRange days(Case held) {
        return requireNonNull(library.form(held).period());
    }
}
