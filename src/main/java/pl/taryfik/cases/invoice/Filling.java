package pl.taryfik.cases.invoice;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.billing.PartMonths;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.market.ProsumerLaw;
import pl.taryfik.calc.tariff.Band;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.CapacityInputs;
import pl.taryfik.cases.topics.ChangeInputs;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.cases.topics.OpeningInputs;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.PrintedInputs;
import pl.taryfik.cases.topics.ProsumerInputs;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.text.Texts;

/** Makes a case of an invoice. What the invoice leaves unsaid gets the value under which most of its rows are right. */
public final class Filling {
    /** How badly a bill fits the invoice. */
    private record Misfit(long charges, Money amount) {
        static final Misfit WORST = new Misfit(Long.MAX_VALUE, Money.ZERO);
        static final Comparator<Misfit> ORDER =
                Comparator.comparingLong(Misfit::charges).thenComparing(Misfit::amount);
    }

    private final Library library;
    private final Invoice invoice;
    private final CaseSheet given;
    private final Map<String, String> inferred = new HashMap<>();
    private PrintedBill printed;
    private CaseSheet sheet = CaseSheet.EMPTY;

    private Filling(Library library, Invoice invoice, CaseSheet given) {
        this.library = library;
        this.invoice = invoice;
        this.given = given;
        this.printed = invoice.printed();
    }

    public static CaseSheet of(Library library, Invoice invoice) {
        return of(library, invoice, CaseSheet.EMPTY);
    }

    /** The values of {@code given} overrule the invoice. A case that cannot be billed yet still holds what was read. */
    public static CaseSheet of(Library library, Invoice invoice, CaseSheet given) {
        Filling filling = new Filling(library, invoice, given);
        filling.fill();
        CaseSheet filled = filling.sheet.with(given.values());
        BillForm form = library.form(filled);
        return filled.retaining(key -> form.period() == null
                        || form.asks(key)
                        || given.values().containsKey(key))
                .with(filling.inferred)
                .with(PrintedInputs.values(filling.printed))
                .with(PrintedInputs.CORRECTION, invoice.correction() ? CaseSheet.YES : "");
    }

    private void fill() {
        if (invoice.period() != null) {
            set(UsageInputs.FROM, invoice.period().from());
            set(UsageInputs.TO, invoice.period().to());
        }
        set(TariffInputs.SALE, invoice.seller());
        set(TariffInputs.DISTRIBUTION, invoice.operator());
        set(TariffInputs.GROUP, invoice.group());
        DateRange period = library.offers(sheet.with(given.values())).days();
        addParties(requireNonNullElse(period, new DateRange(LocalDate.MAX, LocalDate.MAX)));
        addStated();
        Contract outline = library.form(sheet.with(given.values())).outline();
        if (outline == null) {
            return;
        }
        List<Zone> zones = outline.zoneTable().zones();
        PrintedUse use = new PrintedUse(library.catalog(), zones);
        printed = use.zoned(printed);
        List<Map<String, String>> uses =
                use.ways(invoice, printed, library.catalog().statutes().prosumers());
        Map<String, String> prices = ownPrices(outline.group(), zones);
        sheet = sheet.with(uses.get(0)).with(prices).with(ownFee());
        if (period != null) {
            addBusiness(period);
            choose(uses);
            choose(ways(monthCounts()));
            inferSupply(new Needs(outline), period);
            choose(ways(monthCounts()));
            preferTariff(prices);
            addHabits();
            addDeposit();
        }
        addExtras();
    }

    private void addParties(DateRange period) {
        Parties parties = Parties.of(library.catalog(), invoice, given, period);
        set(TariffInputs.SALE, bills(Scope.SALE) ? parties.seller() : "");
        set(TariffInputs.DISTRIBUTION, bills(Scope.DISTRIBUTION) ? parties.operator() : "");
        set(TariffInputs.GROUP, parties.group());
        set(PriceInputs.OWN_PRICE, printed.of(Charge.ENERGY).isEmpty() ? "" : CaseSheet.YES);
        if (!parties.group().equalsIgnoreCase(invoice.group())) {
            noteInferred(TariffInputs.GROUP);
        }
        if (!parties.operator().equals(invoice.operator())
                && !library.catalog().usualSeller(parties.operator()).equals(Optional.of(parties.seller()))) {
            noteInferred(TariffInputs.DISTRIBUTION);
        }
    }

    // A bank that covers all the energy may leave the invoice no row for it.
    private boolean bills(Scope half) {
        return invoice.panels() != null || printed.rows().stream().anyMatch(row -> RowCheck.half(row.charge()) == half);
    }

    private void addStated() {
        Invoice.Stated stated = invoice.stated();
        set(SupplyInputs.PHASES, requireNonNullElse(stated.phases(), 1));
        set(SupplyInputs.POWER, stated.powerKw());
        set(SupplyInputs.ANNUAL_KWH, stated.bandKwh() == null ? printed.yearlyKwh() : stated.bandKwh());
        Invoice.Panels panels = invoice.panels();
        if (panels != null) {
            set(ProsumerInputs.PROSUMER, panels.scheme().id());
            set(ProsumerInputs.ISSUED, invoice.issued());
            ProsumerLaw.BankRules rules =
                    library.catalog().statutes().prosumers().bank();
            if (panels.share() != null && panels.share().compareTo(rules.largeShare()) == 0) {
                set(ProsumerInputs.PV_KW, rules.largeAboveKw().add(BigDecimal.ONE));
                noteInferred(ProsumerInputs.PV_KW);
            }
        }
    }

    private Map<String, String> ownPrices(String group, List<Zone> zones) {
        Map<String, String> prices = new HashMap<>();
        List<PrintedRow> all = printed.of(Charge.ENERGY);
        for (Zone zone : all.isEmpty() ? List.<Zone>of() : zones) {
            List<PrintedRow> rows =
                    all.stream().filter(row -> zone.equals(row.zone())).toList();
            prices.put(
                    PriceInputs.SALE_PRICE.key(group, zone),
                    Query.typed(RowCheck.meanRate(rows.isEmpty() ? all : rows)));
        }
        return prices;
    }

    private Map<String, String> ownFee() {
        List<PrintedRow> rows = printed.of(Charge.TRADE_FEE);
        return Map.of(PriceInputs.SALE_FEE.id(), rows.isEmpty() ? "" : Query.typed(RowCheck.meanRate(rows)));
    }

    private void addBusiness(DateRange period) {
        set(CapacityInputs.CAPACITY_KWH, RowCheck.quantity(printed.of(Charge.CAPACITY_ENERGY)));
        List<PrintedRow> fixed = printed.of(Charge.NETWORK_FIXED);
        if (!sheet.has(SupplyInputs.POWER) && fixed.stream().anyMatch(row -> row.unit() != Unit.MONTH)) {
            set(
                    SupplyInputs.POWER,
                    Decimals.trimmed(Decimals.share(RowCheck.quantity(fixed), 1, period.roundedMonths()), 2));
            noteInferred(SupplyInputs.POWER);
        }
    }

    private static Map<Input, List<String>> monthCounts() {
        List<String> flag = List.of("", CaseSheet.YES);
        Map<Input, List<String>> choices = new LinkedHashMap<>();
        choices.put(ChangeInputs.CONTRACT_END, flag);
        choices.put(ChangeInputs.CONTRACT_START, flag);
        choices.put(
                ConventionInputs.PART_MONTHS,
                Stream.of(PartMonths.values())
                        .map(way -> way == PartMonths.WHOLE ? "" : way.id())
                        .sorted()
                        .toList());
        choices.put(ConventionInputs.WHOLE_MONTHS_AT_CHANGE, flag);
        return choices;
    }

    private void inferSupply(Needs needs, DateRange period) {
        Invoice.Stated stated = invoice.stated();
        if (stated.phases() == null) {
            infer(Map.of(SupplyInputs.PHASES, List.of("1", "3")));
        }
        boolean statedPeriod = needs.billingMonths().stream().anyMatch(months -> months.equals(stated.billingMonths()));
        if (statedPeriod) {
            set(SupplyInputs.BILLING_MONTHS, stated.billingMonths());
        }
        Map<Input, List<String>> reading =
                new LinkedHashMap<>(Map.of(SupplyInputs.REMOTE_READING, List.of("", CaseSheet.YES)));
        if (!statedPeriod
                && !printed.of(Charge.SUBSCRIPTION).isEmpty()
                && !needs.billingMonths().isEmpty()) {
            reading.put(
                    SupplyInputs.BILLING_MONTHS,
                    needs.billingMonths().stream()
                            .sorted(Comparator.comparing(months -> Math.abs(months - period.roundedMonths())))
                            .map(String::valueOf)
                            .toList());
        }
        infer(reading);
        inferBand(needs.annualBands());
    }

    /** The stated yearly use, or else the period's, stands where it gives the invoice's rate. */
    private void inferBand(List<Band> bands) {
        BigDecimal labelled = invoice.stated().bandKwh();
        BigDecimal scaled = bill(sheet.with(SupplyInputs.ANNUAL_KWH, ""))
                .map(bill -> bill.contract().supply().annualKwh())
                .orElse(null);
        List<String> uses = Stream.concat(
                        Stream.of(printed.yearlyKwh(), scaled, labelled),
                        bands.stream().flatMap(band -> band.edges().filter(band::contains)))
                .filter(kwh -> kwh != null
                        && (labelled == null
                                || bands.stream().allMatch(band -> band.contains(kwh) == band.contains(labelled))))
                .map(Query::typed)
                .distinct()
                .toList();
        if (uses.isEmpty()) {
            return;
        }
        choose(ways(Map.of(SupplyInputs.ANNUAL_KWH, uses)));
        List<Finding> capacity = findings(sheet).stream()
                .filter(finding -> finding.charge() == Charge.CAPACITY)
                .toList();
        boolean byRate = !capacity.isEmpty() && capacity.stream().noneMatch(Finding::differs);
        if (!byRate
                && (printed.yearlyKwh() != null
                        || bill(sheet).filter(Audit::isCovered).isEmpty())) {
            set(SupplyInputs.ANNUAL_KWH, uses.get(0));
        } else if (!capacity.isEmpty() && labelled == null) {
            noteInferred(SupplyInputs.ANNUAL_KWH);
        }
    }

    /** The seller's tariff takes the place of the printed prices and fee, each where it has those very rates. */
    private void preferTariff(Map<String, String> prices) {
        Map<String, String> cleared = new HashMap<>(Map.of(PriceInputs.OWN_PRICE.id(), ""));
        prices.keySet().forEach(key -> cleared.put(key, ""));
        if (sheet.has(TariffInputs.SALE) && hasRates(sheet.with(cleared), Charge.ENERGY)) {
            sheet = sheet.with(cleared);
            if (hasRates(sheet.with(PriceInputs.SALE_FEE, ""), Charge.TRADE_FEE)) {
                set(PriceInputs.SALE_FEE, "");
            } else if (!sheet.has(PriceInputs.SALE_FEE)) {
                set(PriceInputs.SALE_FEE, BigDecimal.ZERO);
            }
        }
    }

    private boolean hasRates(CaseSheet trial, Charge charge) {
        List<PrintedRow> rows = printed.of(charge).stream()
                .filter(row -> row.quantity().signum() != 0)
                .toList();
        return bill(trial)
                .map(bill -> bill.lines().stream()
                        .filter(line ->
                                line.charge() == charge && line.quantity().signum() != 0)
                        .toList())
                .filter(lines -> rows.stream().allMatch(row -> lines.stream().anyMatch(line -> prices(line, row)))
                        && lines.stream()
                                .allMatch(line -> rows.stream().anyMatch(row -> prices(line, row))
                                        || (charge == Charge.ENERGY && rows.isEmpty())))
                .isPresent();
    }

    private static boolean prices(BillLine line, PrintedRow row) {
        return row.hasRate(line.rate()) && (row.zone() == null || row.zone().equals(line.zone()));
    }

    /** The ways of rounding under which the Bill tab shows the invoice's own total. */
    private void addHabits() {
        List<String> habit = List.of("", CaseSheet.YES, YesOrNo.NO.id());

        List<Map<String, String>> ways =
                ways(Map.of(ConventionInputs.LEVIES_BY_ZONE, habit, ConventionInputs.VAT_PER_LINE, habit));
        ways.stream()
                .sorted(Comparator.comparing(way ->
                        way.values().stream().filter(value -> !value.isEmpty()).count()))
                .filter(way -> bill(sheet.with(way))
                        .filter(bill -> bill.net().equals(printed.net())
                                && (printed.vat() == null || bill.vat().equals(printed.vat())))
                        .isPresent())
                .findFirst()
                .ifPresent(way -> sheet = sheet.with(way));
    }

    /** The deposit must have held at least what it paid beyond the period's own export. */
    private void addDeposit() {
        Money used = invoice.panels() == null ? null : invoice.panels().depositUsed();
        if (used != null) {
            sheet = sheet.with(Map.of(InvoiceCheck.DEPOSIT, PrintedInputs.typed(used)));
            bill(sheet)
                    .flatMap(InvoiceCheck::paid)
                    .map(used::minus)
                    .filter(more -> more.signum() > 0)
                    .ifPresent(more -> {
                        set(OpeningInputs.DEPOSIT, PrintedInputs.typed(more));
                        noteInferred(OpeningInputs.DEPOSIT);
                    });
        }
    }

    /** What cannot be checked goes on the bill as printed, so that the totals are comparable. */
    private void addExtras() {
        sheet = sheet.withExtras(findings(sheet).stream()
                .filter(finding -> finding.verdict() == Verdict.UNCHECKED
                        && bill(sheet).filter(Audit::isCovered).isPresent())
                .flatMap(finding -> finding.rows().stream().map(printed.rows()::get))
                .map(row -> new ExtraLine(
                        Texts.both(texts -> texts.capitalized(
                                row.charge() == Charge.EXTRA ? Message.of("audit.extra") : row.charge())),
                        Texts.both(texts -> texts.get("audit.as-printed")),
                        row.net(),
                        row.vatPercent() == null || row.vatPercent().signum() > 0,
                        "",
                        "",
                        "",
                        row.vatPercent(),
                        ""))
                .toList());
    }

    /** Every combination, the first choices first. */
    private static List<Map<String, String>> ways(Map<Input, List<String>> choices) {
        List<Map<String, String>> ways = List.of(Map.of());
        for (Map.Entry<Input, List<String>> choice : choices.entrySet()) {
            ways = ways.stream()
                    .flatMap(way -> choice.getValue().stream().map(value -> {
                        Map<String, String> longer = new HashMap<>(way);
                        longer.put(choice.getKey().id(), value);
                        return longer;
                    }))
                    .toList();
        }
        return ways;
    }

    private void infer(Map<Input, List<String>> choices) {
        if (choose(ways(choices))) {
            choices.keySet().forEach(this::noteInferred);
        }
    }

    /** Takes the first of the ways that fit best, and tells whether any fits worse. */
    private boolean choose(List<Map<String, String>> ways) {
        List<Misfit> misfits = ways.stream().map(way -> misfit(sheet.with(way))).toList();
        sheet = sheet.with(ways.get(misfits.indexOf(Collections.min(misfits, Misfit.ORDER))));
        return misfits.stream().distinct().count() > 1;
    }

    private Misfit misfit(CaseSheet trial) {
        return bill(trial)
                .map(bill -> RowCheck.of(printed, bill).stream()
                        .filter(Finding::differs)
                        .toList())
                .map(wrong -> new Misfit(
                        wrong.size(),
                        Money.sum(wrong, finding -> finding.difference().abs())))
                .orElse(Misfit.WORST);
    }

    private List<Finding> findings(CaseSheet trial) {
        return bill(trial).map(bill -> RowCheck.of(printed, bill)).orElse(List.of());
    }

    private Optional<Bill> bill(CaseSheet trial) {
        return Audit.billOf(library, trial.with(given.values()));
    }

    private void noteInferred(Input input) {
        if (!given.has(input)) {
            inferred.put(PrintedInputs.INFERRED.key(input.id()), sheet.get(input));
        }
    }

    private void set(Input input, @Nullable Object value) {
        sheet = sheet.with(
                input, value instanceof BigDecimal figure ? Query.typed(figure) : Objects.toString(value, ""));
    }
}
