package pl.taryfik.cases;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.input.Values;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;

/**
 * A case exactly as typed, for the form, undo and the saved file. Texts are keyed by {@link Input}. Everything else works
 * on the {@link Case} that it is {@linkplain #read read} into.
 *
 * @param earlier another case, kept to explain how the bill has changed since
 * @param prices the market prices at hand, which may reach beyond the period
 * @param invoice the one that the case is checked against, as it was read or typed in; it holds none of its words
 */
public record CaseSheet(
        Map<String, String> values,
        @Nullable MeterData meter,
        List<ExtraLine> extras,
        @Nullable CaseSheet earlier,
        MarketPrices prices,
        @Nullable Invoice invoice) {
    /** The value of a flag that is set. */
    public static final String YES = "yes";

    public static final CaseSheet EMPTY = of(Map.of());

    public CaseSheet {
        // It stays a sorted map, which the next sheet copies without comparing its keys.
        SortedMap<String, String> filled = new TreeMap<>(values);
        filled.values().removeIf(String::isEmpty);
        values = Collections.unmodifiableSortedMap(filled);
        extras = List.copyOf(extras);
    }

    public CaseSheet(
            Map<String, String> values,
            @Nullable MeterData meter,
            List<ExtraLine> extras,
            @Nullable CaseSheet earlier) {
        this(values, meter, extras, earlier, MarketPrices.NONE, null);
    }

    public static CaseSheet of(Map<String, String> values) {
        return new CaseSheet(values, null, List.of(), null);
    }

    /** The one way from a case back to text. */
    public static CaseSheet of(Case read) {
        return new CaseSheet(
                read.values().written(),
                read.meter(),
                read.extras(),
                read.earlier() == null ? null : of(read.earlier()),
                read.prices(),
                read.invoice());
    }

    /** Never throws: a text that cannot be read stops only the results that need it. */
    public Case read() {
        return new Case(
                Values.read(values, Topics::find),
                meter,
                extras,
                earlier == null ? null : earlier.read(),
                prices,
                invoice);
    }

    /** The text of a field; empty where nothing is typed. */
    public String get(String key) {
        return values.getOrDefault(key, "");
    }

    public String get(Input<?> field) {
        return get(field.key());
    }

    /** Null where nothing is typed. */
    public @Nullable BigDecimal number(Input<?> field) {
        return has(field) ? field.readNumber(get(field)) : null;
    }

    public boolean has(Input<?> field) {
        return !get(field).isBlank() || (field.keyed() && !items(field.key("")).isEmpty());
    }

    /** What follows the prefix in each key that has a value. */
    public List<String> items(String prefix) {
        return values.keySet().stream()
                .filter(key -> key.startsWith(prefix) && !get(key).isBlank())
                .map(key -> key.substring(prefix.length()))
                .toList();
    }

    public UsageMode mode() {
        return Identified.find(UsageMode.class, get(UsageInputs.USAGE)).orElse(UsageMode.KWH);
    }

    /** The case's own contract, as a comparison names it. */
    public Option option() {
        return new Option(get(TariffInputs.SALE), get(TariffInputs.DISTRIBUTION), get(TariffInputs.GROUP), "");
    }

    /** The contracts chosen for side-by-side comparison. */
    public List<Option> options() {
        return ComparisonInputs.options(get(ComparisonInputs.OPTION));
    }

    public CaseSheet with(Input<?> field, String value) {
        return with(Map.of(field.key(), value));
    }

    /** An empty value clears its field. */
    public CaseSheet with(Map<String, String> changes) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.putAll(changes);
        return withOnly(changed);
    }

    /** With these values in place of all its own. */
    public CaseSheet withOnly(Map<String, String> others) {
        boolean sameUse = get(UsageInputs.USAGE).equals(others.getOrDefault(UsageInputs.USAGE.id(), ""));
        return new CaseSheet(others, meter, extras, earlier, prices, sameUse ? invoice : datedInvoice());
    }

    /** A typed invoice follows the form's dates until the consumption is given in another way, and then keeps them. */
    private @Nullable Invoice datedInvoice() {
        return invoice == null || invoice.period() != null
                ? invoice
                : invoice.during(UsageInputs.statedPeriod(Interview.lenient(values), meter));
    }

    /** With the option's tariffs and group as the case's own. */
    public CaseSheet withContract(Option option) {
        return with(Map.of(
                TariffInputs.SALE.id(),
                option.sale(),
                TariffInputs.DISTRIBUTION.id(),
                option.distribution(),
                TariffInputs.GROUP.id(),
                option.group(),
                TariffInputs.AREA.id(),
                option.area().isEmpty() ? get(TariffInputs.AREA) : option.area()));
    }

    public CaseSheet withOptions(List<Option> options) {
        return with(
                ComparisonInputs.OPTION, options.stream().map(Option::toString).collect(Collectors.joining(" ")));
    }

    /** Bills from these data from now on, over their whole span. An invoice keeps the days that it had. */
    public CaseSheet withMeter(MeterData data) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.put(UsageInputs.USAGE.id(), UsageMode.PROFILE.id());
        changed.remove(UsageInputs.PROFILE_FROM.id());
        changed.remove(UsageInputs.PROFILE_TO.id());
        return new CaseSheet(changed, data, extras, earlier, prices, datedInvoice());
    }

    public CaseSheet withInvoice(@Nullable Invoice other) {
        return new CaseSheet(values, meter, extras, earlier, prices, other);
    }

    public CaseSheet withPrices(MarketPrices other) {
        return new CaseSheet(values, meter, extras, earlier, other, invoice);
    }

    public CaseSheet mended(Query.Mend mend) {
        return new CaseSheet(
                        values, mend.meter() == null ? meter : mend.meter().get(), extras, earlier, prices, invoice)
                .with(mend.changes());
    }

    public CaseSheet withExtras(List<ExtraLine> lines) {
        return new CaseSheet(values, meter, lines, earlier, prices, invoice);
    }

    public CaseSheet withEarlier(@Nullable CaseSheet other) {
        return new CaseSheet(values, meter, extras, other, prices, invoice);
    }

    public CaseSheet retaining(Predicate<String> wanted) {
        Map<String, String> kept = new TreeMap<>(values);
        kept.keySet().removeIf(wanted.negate());
        return withOnly(kept);
    }
}
