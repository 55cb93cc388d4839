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
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Query;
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
public record InvoiceSeries(Library library, List<CaseSheet> invoices, List<Notice> notices) {
    // Two half-yearly readings rarely fall exactly a year apart.
    private static final int NEARLY_A_YEAR = 350;

    public static InvoiceSeries of(Library library, List<CaseSheet> sheets) {
        Map<DateRange, CaseSheet> byDays =
                new TreeMap<>(Comparator.comparing(DateRange::to).thenComparing(DateRange::from));
        List<Notice> notices = new ArrayList<>();
        for (CaseSheet sheet : sheets) {
            DateRange days = library.tryBill(sheet).map(Bill::period).orElse(null);
            if (days == null
                    || sheet.invoice() == null
                    || !sheet.invoice().printed().isWhole()) {
                notices.add(Notice.warning("series.incomplete"));
                continue;
            }
            if (byDays.containsKey(days)) {
                notices.add(Notice.warning("series.twice", days));
            }
            byDays.merge(
                    days,
                    sheet,
                    (first, second) -> requireNonNull(second.invoice()).correction() ? second : first);
        }
        return new InvoiceSeries(
                library,
                List.copyOf(byDays.values()),
                notices.stream().distinct().toList());
    }

    /** The latest, with the one before it set aside. */
    public CaseSheet change() {
        requireSeveral();
        return invoices.get(invoices.size() - 1).withEarlier(invoices.get(invoices.size() - 2));
    }

    public boolean spansYear() {
        return invoices.size() > 1 && span(lastYear()).days() >= NEARLY_A_YEAR;
    }

    /** The latest contract with the use of the last twelve months' invoices, which must follow one another in one group. */
    public CaseSheet year() {
        requireSeveral();
        List<CaseSheet> parts = lastYear();
        CaseSheet latest = parts.get(parts.size() - 1);
        for (int place = 1; place < parts.size(); place++) {
            requireFollowing(parts.get(place - 1), parts.get(place));
        }
        Map<String, BigDecimal> sums = new TreeMap<>();
        for (CaseSheet part : parts) {
            DateRange days = days(part);
            for (Zone zone : library.offers(part).zones(part.option())) {
                for (Input<?> total : List.of(UsageInputs.KWH, ProsumerInputs.EXPORT_KWH, ProsumerInputs.RAW_KWH)) {
                    BigDecimal kwh = part.number(total.of(zone));
                    if (kwh != null) {
                        sums.merge(total.key(zone), kwh, BigDecimal::add);
                        if (latest.has(ProsumerInputs.PROSUMER) && !total.equals(ProsumerInputs.RAW_KWH)) {
                            addMonths(
                                    sums,
                                    total.equals(UsageInputs.KWH) ? MonthInputs.MONTH_KWH : MonthInputs.MONTH_EXPORT,
                                    zone,
                                    days,
                                    kwh);
                        }
                    }
                }
            }
        }
        Map<String, String> values = new HashMap<>(parts.get(0)
                .retaining(key -> isOf(key, OpeningInputs.BANK, OpeningInputs.DEPOSIT))
                .values());
        sums.forEach((key, kwh) -> values.put(key, Query.typed(kwh)));
        if (!parts.stream().allMatch(part -> part.has(ProsumerInputs.RAW_KWH))) {
            values.keySet().removeIf(key -> isOf(key, ProsumerInputs.RAW_KWH));
        }
        values.put(UsageInputs.FROM.id(), parts.get(0).get(UsageInputs.FROM));
        values.put(MonthInputs.BY_MONTH.id(), latest.has(ProsumerInputs.PROSUMER) ? CaseSheet.YES : "");
        return library.relevant(latest.retaining(key -> !isOf(
                        key,
                        PageInputs.INFERRED,
                        OpeningInputs.BANK,
                        OpeningInputs.DEPOSIT,
                        ProsumerInputs.RAW_KWH,
                        ChangeInputs.CONTRACT_START,
                        ChangeInputs.CONTRACT_END))
                .withExtras(List.of())
                .withInvoice(null)
                .with(values));
    }

    /** A deposit is valued month by month, so each invoice's kWh stay in its own months. */
    private static void addMonths(
            Map<String, BigDecimal> sums, Input<?> input, Zone zone, DateRange days, BigDecimal kwh) {
        BigDecimal before = BigDecimal.ZERO;
        for (DateRange month : days.byMonth()) {
            BigDecimal through = Decimals.trimmed(
                    Decimals.share(kwh, new DateRange(days.from(), month.to()).days(), days.days()), kwh.scale());
            sums.merge(
                    input.key(YearMonth.from(month.from()).toString(), zone),
                    through.subtract(before),
                    BigDecimal::add);
            before = through;
        }
    }

    private static boolean isOf(String key, Input<?>... inputs) {
        return Stream.of(inputs).anyMatch(input -> key.equals(input.id()) || key.startsWith(input.key("")));
    }

    /** Some sellers begin a period on the day of the last reading. */
    private void requireFollowing(CaseSheet earlier, CaseSheet later) {
        LocalDate end = days(earlier).to();
        LocalDate start = days(later).from();
        if (start.isAfter(end.plusDays(1))) {
            throw InputException.of("series.gap", new DateRange(end.plusDays(1), start.minusDays(1)));
        } else if (start.isBefore(end)) {
            throw InputException.of("series.overlap", days(earlier), days(later));
        } else if (!Stream.of(TariffInputs.DISTRIBUTION, TariffInputs.GROUP, ProsumerInputs.PROSUMER)
                .allMatch(input -> earlier.get(input).equals(later.get(input)))) {
            throw InputException.of("series.other-contract", days(earlier), days(later));
        }
    }

    private void requireSeveral() {
        if (invoices.size() < 2) {
            throw InputException.of("series.too-few");
        }
    }

    /** The fewest of the latest invoices that make a year, or else all. */
    private List<CaseSheet> lastYear() {
        int first = invoices.size() - 1;
        while (first > 0 && span(invoices.subList(first, invoices.size())).days() < NEARLY_A_YEAR) {
            first--;
        }
        return invoices.subList(first, invoices.size());
    }

    private DateRange span(List<CaseSheet> parts) {
        return new DateRange(
                days(parts.get(0)).from(), days(parts.get(parts.size() - 1)).to());
    }

    private DateRange days(CaseSheet sheet) {
        return requireNonNull(library.form(sheet).period());
    }
}
