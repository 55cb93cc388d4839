package pl.taryfik.cases.invoice;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.invoice.VatCheck;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Habits;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.cases.topics.CapacityInputs;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.cases.topics.OpeningInputs;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.ProsumerInputs;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.text.Texts;

/** Makes a case of an invoice. What the invoice leaves unsaid gets the value under which most of its rows are right. */
public final class Filling {
    private final Library library;
    private final Invoice invoice;
    private final Case given;
    private final Trial trial;

    private Filling(Library library, Invoice invoice, Case given) {
        this.library = library;
        this.invoice = invoice;
        this.given = given;
        this.trial = new Trial(library, invoice.printed(), given);
    }

    public static Case of(Library library, Invoice invoice) {
        return of(library, invoice, Case.EMPTY);
    }

    /** The values of {@code given} overrule the invoice. A case that cannot be billed yet still holds what was read. */
    public static Case of(Library library, Invoice invoice, Case given) {
        Filling filling = new Filling(library, invoice, given);
        filling.fill();
        Case filled = filling.trial.finished().withExtras(filling.extras());
        boolean dated = invoice.period() != null || given.has(UsageInputs.FROM) || given.has(UsageInputs.PROFILE_FROM);
        DateRange days = dated ? library.offers(filled).days() : null;
        return filled.withInvoice(invoice.with(filling.trial.printed()).during(days == null ? invoice.period() : days));
    }

    private void fill() {
        DateRange stated = invoice.period();
        if (stated != null) {
            Stream.of(UsageInputs.FROM, UsageInputs.PROFILE_FROM, UsageInputs.ESTIMATE_FROM)
                    .forEach(input -> trial.set(input, stated.from()));
            Stream.of(UsageInputs.TO, UsageInputs.PROFILE_TO, UsageInputs.ESTIMATE_TO)
                    .forEach(input -> trial.set(input, stated.to()));
        }
        DateRange period = library.offers(trial.held()).days();
        addParties(period);
        addStated();
        Contract outline = library.form(trial.held()).outline();
        if (outline == null) {
            return;
        }
        List<Zone> zones = outline.zoneTable().zones();
        PrintedUse use = new PrintedUse(library.catalog(), zones);
        trial.zone(use);
        List<Edits> uses =
                use.ways(invoice, trial.printed(), library.catalog().statutes().prosumers());
        PriceFit prices = new PriceFit(trial, outline.group(), zones);
        trial.set(uses.get(0));
        prices.setAsPrinted();
        if (period != null) {
            addBusiness(period);
            trial.choose(uses);
            trial.noteInferred(ProsumerInputs.PV_KW);
            new SupplyFit(trial, invoice.stated()).fit(new Needs(outline), period);
            prices.preferTariff(library.catalog()
                    .usualSeller(trial.held().text(TariffInputs.DISTRIBUTION))
                    .orElse(""));
            trial.bill(Edits.NONE).ifPresent(this::addHabits);
            addDeposit();
        }
    }

    private void addParties(@Nullable DateRange period) {
        Parties parties = Parties.of(library.catalog(), invoice, given, period);
        trial.set(TariffInputs.SALE, bills(Scope.SALE) ? parties.seller() : "");
        trial.set(TariffInputs.DISTRIBUTION, bills(Scope.DISTRIBUTION) ? parties.operator() : "");
        trial.set(TariffInputs.GROUP, parties.group());
        trial.set(Edits.flag(
                PriceInputs.OWN_PRICE, !trial.printed().of(Charge.ENERGY).isEmpty()));
        if (!parties.group().equalsIgnoreCase(invoice.group())) {
            trial.noteInferred(TariffInputs.GROUP);
        }
        if (!parties.operator().equals(invoice.operator())
                && !library.catalog().usualSeller(parties.operator()).equals(Optional.of(parties.seller()))) {
            trial.noteInferred(TariffInputs.DISTRIBUTION);
        }
    }

    // A bank that covers all the energy may leave the invoice no row for it.
    private boolean bills(Scope half) {
        return invoice.panels() != null
                || trial.printed().rows().stream().anyMatch(row -> RowCheck.half(row.charge()) == half);
    }

    private void addStated() {
        Invoice.Stated stated = invoice.stated();
        trial.set(SupplyInputs.PHASES, requireNonNullElse(stated.phases(), 1));
        trial.set(SupplyInputs.POWER, stated.powerKw());
        trial.set(
                SupplyInputs.ANNUAL_KWH,
                stated.bandKwh() == null ? trial.printed().yearlyKwh() : stated.bandKwh());
        Invoice.Panels panels = invoice.panels();
        if (panels != null) {
            trial.set(ProsumerInputs.PROSUMER, panels.scheme());
            trial.set(ProsumerInputs.ISSUED, invoice.issued());
        }
    }

    private void addBusiness(DateRange period) {
        // A row has the coefficient in its quantity, and the case has the kWh without it.
        BigDecimal coefficient = invoice.stated().capacityCoefficient();
        trial.set(CapacityInputs.CAPACITY_COEFFICIENT, coefficient);
        BigDecimal weighted = RowCheck.quantity(trial.printed().of(Charge.CAPACITY_ENERGY));
        trial.set(
                CapacityInputs.CAPACITY_KWH,
                coefficient == null || coefficient.signum() <= 0
                        ? weighted
                        : Decimals.trimmed(Decimals.ratio(weighted, coefficient), 3));
        List<PrintedRow> fixed = trial.printed().of(Charge.NETWORK_FIXED);
        if (!trial.held().has(SupplyInputs.POWER) && fixed.stream().anyMatch(row -> row.unit() != Unit.MONTH)) {
            trial.set(
                    SupplyInputs.POWER,
                    Decimals.trimmed(Decimals.share(RowCheck.quantity(fixed), 1, period.roundedMonths()), 2));
            trial.noteInferred(SupplyInputs.POWER);
        }
    }

    /** The ways of rounding under which the Bill tab shows the invoice's own total. */
    private void addHabits(Bill bill) {
        PrintedBill printed = trial.printed();
        Habits usual = Settings.DEFAULT.habits(bill.contract());
        List<PrintedRow> quality =
                printed.of(Charge.QUALITY).isEmpty() ? printed.of(Charge.COGENERATION) : printed.of(Charge.QUALITY);
        if (bill.kwh().size() > 1 && !quality.isEmpty()) {
            overrule(
                    ConventionInputs.LEVIES_BY_ZONE,
                    usual.leviesByZone(),
                    quality.get(0).zone() != null);
        }
        VatCheck.isPerRow(printed, bill)
                .ifPresent(perRow -> overrule(ConventionInputs.VAT_PER_LINE, usual.vatPerLine(), perRow));
    }

    private void overrule(Input<YesOrNo> habit, boolean usual, boolean seen) {
        trial.set(habit, seen == usual ? null : seen ? YesOrNo.YES : YesOrNo.NO);
    }

    /** The deposit must have held at least what it paid beyond the period's own export. */
    private void addDeposit() {
        Money used = invoice.panels() == null ? null : invoice.panels().depositUsed();
        if (used != null) {

            trial.bill(Edits.NONE)
                    .flatMap(Bill::depositPaid)
                    .map(used::minus)
                    .filter(more -> more.signum() > 0)
                    .ifPresent(more -> {
                        trial.set(OpeningInputs.DEPOSIT, more.amount());
                        trial.noteInferred(OpeningInputs.DEPOSIT);
                    });
        }
    }

    /** What cannot be checked goes on the bill as printed, so that the totals are comparable. */
    private List<ExtraLine> extras() {
        return (trial.isCovered() ? trial.findings() : List.<Finding>of())
                .stream()
                        .filter(finding -> finding.verdict() == Verdict.UNCHECKED)
                        .flatMap(finding ->
                                finding.rows().stream().map(trial.printed().rows()::get))
                        .map(row -> new ExtraLine(
                                Texts.both(texts -> texts.capitalized(row.name())),
                                Texts.both(texts -> texts.get("audit.as-printed")),
                                row.net(),
                                row.vatPercent() == null || row.vatPercent().signum() > 0,
                                "",
                                "",
                                "",
                                row.vatPercent(),
                                ""))
                        .toList();
    }
}
