package pl.taryfik.cases;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Values;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;

/**
 * One delivery point's contract and consumption, as typed values. Code works on this, and never on the text of a {@link
 * CaseSheet}. A study, or a possible cause of a difference, is a function from one case to another:
 *
 * <pre>{@code library.bill(home.with(SupplyInputs.PHASES, 3).without(SupplyInputs.ANNUAL_KWH))}</pre>
 *
 * <p>{@link CaseSheet#read} makes a case of a sheet, and {@link CaseSheet#of(Case)} writes it back.
 *
 * @param earlier another case, kept to explain how the bill has changed since
 * @param prices the market prices at hand, which may reach beyond the period
 * @param invoice the one that the case is checked against
 */
public record Case(
        Values values,
        @Nullable MeterData meter,
        List<ExtraLine> extras,
        @Nullable Case earlier,
        MarketPrices prices,
        @Nullable Invoice invoice) {
    public static final Case EMPTY =
            new Case(Values.read(Map.of(), Topics::find), null, List.of(), null, MarketPrices.NONE, null);

    /** Null where none is given. Throws where what the user has typed for it cannot be read. */
    public <T> @Nullable T get(Input<T> input) {
        return values.get(input);
    }

    /** Empty where none is given, or where it cannot be read. */
    public <T> Optional<T> find(Input<T> input) {
        return values.find(input);
    }

    /** An id or a free text; empty where none is given. */
    public String text(Input<String> input) {
        return find(input).orElse("");
    }

    public boolean isSet(Input<YesOrNo> flag) {
        return get(flag) == YesOrNo.YES;
    }

    /** Whether it is given, or any of its items is. */
    public boolean has(Input<?> input) {
        return values.has(input);
    }

    public UsageMode mode() {
        return find(UsageInputs.USAGE).orElse(UsageMode.KWH);
    }

    /** The period, where it can be told without the tariff. */
    public @Nullable DateRange statedPeriod() {
        return UsageInputs.statedPeriod(Interview.lenient(values), meter);
    }

    /** The case's own contract, as a comparison names it. */
    public Option option() {
        return new Option(text(TariffInputs.SALE), text(TariffInputs.DISTRIBUTION), text(TariffInputs.GROUP), "");
    }

    /** The contracts chosen for side-by-side comparison. */
    public List<Option> options() {
        return ComparisonInputs.options(text(ComparisonInputs.OPTION));
    }

    /** A null value clears the input. */
    public <T> Case with(Input<T> input, @Nullable T value) {
        return with(Edits.of(input, value));
    }

    public Case with(Edits edits) {
        return withValues(values.with(edits));
    }

    /** Without these inputs and their items. */
    public Case without(Input<?>... inputs) {
        return dropping(input -> Stream.of(inputs).anyMatch(other -> other.id().equals(input.id())));
    }

    public Case dropping(Predicate<Input<?>> unwanted) {
        return withValues(
                values.retaining(key -> Topics.find(key).filter(unwanted).isEmpty()));
    }

    /** With only these inputs and their items. */
    public Case only(Input<?>... inputs) {
        return withValues(values.retaining(key -> Topics.find(key)
                .filter(input -> Stream.of(inputs).anyMatch(other -> other.id().equals(input.id())))
                .isPresent()));
    }

    /** With the other's values, where it has any, in place of its own. */
    public Case overlaidBy(Case other) {
        return withValues(values.overlaidBy(other.values));
    }

    /** With the option's tariffs and group as the case's own. */
    public Case withContract(Option option) {
        Edits contract = Edits.of(TariffInputs.SALE, option.sale())
                .and(TariffInputs.DISTRIBUTION, option.distribution())
                .and(TariffInputs.GROUP, option.group());
        return with(option.area().isEmpty() ? contract : contract.and(TariffInputs.AREA, option.area()));
    }

    /** Bills from these data, over their whole span. */
    public Case withMeter(MeterData data) {
        Values changed = values.with(Edits.of(UsageInputs.USAGE, UsageMode.PROFILE)
                .and(UsageInputs.PROFILE_FROM, null)
                .and(UsageInputs.PROFILE_TO, null));
        return new Case(changed, data, extras, earlier, prices, invoice);
    }

    public Case withExtras(List<ExtraLine> lines) {
        return new Case(values, meter, List.copyOf(lines), earlier, prices, invoice);
    }

    public Case withEarlier(@Nullable Case other) {
        return new Case(values, meter, extras, other, prices, invoice);
    }

    public Case withPrices(MarketPrices other) {
        return new Case(values, meter, extras, earlier, other, invoice);
    }

    public Case withInvoice(@Nullable Invoice other) {
        return new Case(values, meter, extras, earlier, prices, other);
    }

    Case withValues(Values others) {
        return new Case(others, meter, extras, earlier, prices, invoice);
    }
}
