package pl.taryfik.cases.topics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.billing.Term;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.dynamic.Market;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.MeteredUsage;
import pl.taryfik.calc.usage.TypicalDays;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.cases.input.Answers;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Section;

/**
 * One pass through the topics of a bill.
 *
 * @param outline the tariffs, group and meter as far as they are known; null until tariffs and group go together
 * @param period null until it can be read
 */
public record BillForm(
        Catalog catalog,
        Answers answers,
        @Nullable Contract outline,
        @Nullable DateRange period,
        Settings settings,
        Supplier<BillRequest> work) {

    public static BillForm ask(
            Interview in,
            Catalog catalog,
            TypicalDays typical,
            @Nullable MeterData loaded,
            MarketPrices market,
            List<ExtraLine> extras) {
        Offers undated = Offers.of(catalog, in, loaded);
        Contract outline = TariffInputs.ask(in, undated);
        Settings settings = ConventionInputs.ask(in, outline).with(new Market(market, typical));
        NoteInputs.ask(in);
        if (outline == null) {
            in.flag(PriceInputs.OWN_PRICE);
            DynamicInputs.ask(in, undated, undated.ownMargin());
            Topics.readRest(in);
            return new BillForm(catalog, in.answers(), null, null, settings, () -> {
                throw new IllegalStateException("A contract without an outline has a fault");
            });
        }
        UsageMode mode = UsageInputs.mode(in, outline);
        boolean typedUse = mode == UsageMode.KWH || mode == UsageMode.REGISTERS;
        MeterData meter = mode == UsageMode.PROFILE ? loaded : null;
        DateRange period =
                UsageInputs.period(in, mode, mode == UsageMode.ESTIMATE ? undated.model(undated.own()) : null, meter);
        Offers offers = period == null || settings.ratesOn() != null ? undated : undated.during(period);
        List<Zone> zones = outline.zoneTable().zones();
        UsageInputs.Consumption agreed = UnmeteredInputs.ask(in, outline);
        MeterFaultInputs.Substitute substitute = MeterFaultInputs.ask(in, outline, typedUse);
        UsageInputs.Consumption stated = agreed == null && substitute != null ? substitute.consumption() : agreed;
        UsageInputs.Consumption consumption = stated != null
                ? stated
                : UsageInputs.ask(
                        in, mode, zones, meter, typical, catalog.statutes().calendar());

        BigDecimal vat = vatOfPrices(catalog, settings, period == null ? LocalDate.MAX : period.to());
        Function<String, Contract> inGroup =
                group -> contract(in, offers, offers.own().withGroup(group), vat);
        Contract own = inGroup.apply(outline.group());
        Contract contract = substitute == null ? own : inGroup.apply(substitute.group());
        if (contract.leading().chosen().contractual()
                && contract.zoneTable().zones().size() > 1
                && !typedUse) {
            in.fail(TariffInputs.DISTRIBUTION, InputException.unsupported("input.hours-unknown"));
        }
        Term term = ChangeInputs.ask(in, offers, contract, period, typedUse, inGroup);
        // Today's households meet none of a business's charges, so their form is spared them.
        boolean plainHousehold = outline.details().admits().household()
                && catalog.firmOf(outline.leading().chosen()).isPresent();
        Adjustments adjustments = BusinessInputs.ask(in.when(!plainHousehold), catalog, own, meter, typedUse, extras);
        ProsumerInputs.Panels panels =
                ProsumerInputs.ask(in, catalog.statutes(), contract, period, meter, typedUse, market);
        UnaryOperator<BillRequest> planned = PlanInputs.askForBill(in, catalog.statutes(), typical, market);
        if (!in.isStrict()) {
            askForRivals(in.aside().under(Section.HOUSEHOLD), offers, outline);
        }
        Topics.readRest(in);

        doubt(in, own, meter, period);
        boolean estimatedBand =
                mode == UsageMode.ESTIMATE && in.typed(SupplyInputs.ANNUAL_KWH).isEmpty();
        return new BillForm(catalog, in.answers(), own, period, settings, () -> {
            Usage usage = consumption.over(beforeChange(requireNonNull(period), term));
            if (usage instanceof MeteredUsage metered) {
                usage = metered.inOwnZones(() -> own.schedule(catalog.statutes().calendar(), settings.ratesOn()));
            }
            BillRequest request = new BillRequest(contract, usage, term, settings, adjustments);
            // A yearly estimate is not what a new customer has used so far.
            BillRequest banded = estimatedBand ? request.bandedByUseSoFar() : request;
            return planned.apply(panels == null ? banded : panels.on(banded));
        });
    }

    private static void doubt(Interview in, Contract own, @Nullable MeterData meter, @Nullable DateRange period) {
        CustomerSize size =
                CustomerSize.of(own.details().admits(), own.supply().powerKw(), period == null ? 365 : period.days());
        in.doubt(size);
        if (period != null) {
            UsageDoubts.raise(in, own.zoneTable().zones(), meter, period, size);
        }
    }

    /** The days of the first readings, where a change of group has readings of its own. */
    private static DateRange beforeChange(DateRange period, Term term) {
        Term.Amendment change = term.amendment();
        return change == null || change.readings() == null
                ? period
                : new DateRange(period.from(), change.from().minusDays(1));
    }

    /** The same customer's contract under another option. */
    public static Contract contract(Offers offers, Option option, BillRequest own) {
        Interview in = offers.in().anew();
        Contract contract = contract(
                in,
                offers,
                option,
                vatOfPrices(offers.catalog(), own.settings(), own.period().to()));
        require(in.answers(), offers.catalog());
        return contract;
    }

    private static Contract contract(Interview in, Offers offers, Option option, BigDecimal vat) {
        return PriceInputs.ask(in, offers, option, SupplyInputs.ask(in, offers, option, offers.outline(option)), vat);
    }

    private static BigDecimal vatOfPrices(Catalog catalog, Settings settings, LocalDate day) {
        return requireNonNullElse(settings.vatPercent(), catalog.statutes().vatOn(day));
    }

    /** The adviser and the comparison price other contracts, whose rates may depend on more. */
    private static void askForRivals(Interview in, Offers offers, Contract outline) {
        List<Option> rivals = new ArrayList<>();
        OpenGroups.of(outline.leading().chosen(), outline.details(), null)
                .forEach(group -> rivals.add(offers.own().withGroup(group.id())));
        rivals.addAll(requireNonNullElse(
                in.under(Section.ELSEWHERE).text(ComparisonInputs.OPTION, ComparisonInputs::options), List.of()));
        for (Option rival : rivals) {
            offers.tryOutline(rival).ifPresent(other -> SupplyInputs.ask(in, offers, rival, other));
        }
    }

    public boolean asks(String key) {
        return answers.question(key).isPresent();
    }

    /** Throws the first fault that stops the bill. */
    public BillRequest request() {
        require(answers, catalog);
        return work.get();
    }

    /** An interview knows a zone that the group lacks only by its id; the catalogue has its name. */
    private static void require(Answers answers, Catalog catalog) {
        answers.obstacle().ifPresent(fault -> {
            List<Object> parts = fault.details();
            throw fault.concerns(Subject.FOREIGN_ZONE_ID) && parts.get(0) instanceof String id
                    ? InputException.at(fault.field(), "input.foreign-zone", catalog.zoneName(id), parts.get(1))
                    : fault;
        });
    }
}
