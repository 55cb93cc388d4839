package pl.taryfik.cases.invoice;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.billing.PartMonths;
import pl.taryfik.calc.comparison.Saving;
import pl.taryfik.calc.comparison.Uncertainty;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.invoice.Aspect;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.Flaw;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.RowFlaw;
import pl.taryfik.calc.invoice.Total;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.whatif.Year;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.ChangeInputs;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.cases.topics.OpeningInputs;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.ProsumerInputs;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageMode;

/** What a reader of the verdict should know besides it. */
record AuditNotices(Library library, Case held, Invoice invoice, Bill bill) {
    private PrintedBill printed() {
        return invoice.printed();
    }

    /** What a verdict on these findings covers. */
    Set<Aspect> checked(List<Finding> findings) {
        Set<Aspect> checked = EnumSet.noneOf(Aspect.class);
        if (findings.stream().flatMap(finding -> finding.lines().stream()).anyMatch(line -> !line.contractual())) {
            checked.add(Aspect.RATES);
        }
        if (printed().isItemised() && unexplained().isEmpty()) {
            checked.add(Aspect.ARITHMETIC);
        }
        if (followsReadings()) {
            checked.add(Aspect.READINGS);
        }
        if (findings.stream().anyMatch(Finding::isVat)) {
            checked.add(Aspect.VAT);
        }
        if (printed().yearlyKwh() != null && !printed().of(Charge.CAPACITY).isEmpty() && band().isEmpty()) {
            checked.add(Aspect.CAPACITY_BAND);
        }
        return Collections.unmodifiableSet(checked);
    }

    /** Whether the bill has the kWh of the readings. A prosumer's may be fewer, after hourly balancing. */
    private boolean followsReadings() {
        Map<Zone, BigDecimal> metered = new PrintedUse(
                        library.catalog(), List.copyOf(bill.kwh().keySet()))
                .byZone(invoice.stated().metered());
        return held.mode() == UsageMode.REGISTERS
                || (metered.keySet().equals(bill.kwh().keySet())
                        && metered.entrySet().stream().allMatch(reading -> {
                            BigDecimal more = requireNonNull(bill.kwh().get(reading.getKey()))
                                    .subtract(reading.getValue());
                            return (bill.ledger() == null ? more.abs() : more).compareTo(BigDecimal.ONE) < 0;
                        }));
    }

    /** A number that does not enter a row's amount may be a coefficient that should have. */
    private List<PrintedRow> unexplained() {
        return printed().rows().stream()
                .filter(row -> !printed().confirmed() && row.flaws().contains(RowFlaw.STRAY_NUMBER))
                .toList();
    }

    /** What was seen on the invoice and did not enter the verdict. */
    private void addUnread(List<Finding> findings, List<Notice> notices) {
        unexplained()
                .forEach(row -> notices.add(Notice.warning("audit.row-flaw.stray-number", row.name(), row.amount())));
        if (!invoice.operator().isEmpty() && isInferred(TariffInputs.DISTRIBUTION)) {
            notices.add(Notice.warning(
                    "audit.other-operator",
                    library.catalog().firm(invoice.operator()).map(Firm::name).orElse(invoice.operator()),
                    bill.contract().leading().chosen().name()));
        }
        Set<Flaw> flaws = printed().flaws();
        Map<Zone, BigDecimal> metered = invoice.stated().metered();
        if (!metered.isEmpty() && !followsReadings()) {
            notices.add(Notice.warning(
                    "audit.other-readings", Decimals.trimmed(Decimals.sum(metered.values()), 3), bill.totalKwh()));
        }
        Stream.of(Flaw.UNREAD_READINGS, Flaw.UNREAD_GROSS, Flaw.UNREAD_PANELS)
                .filter(flaws::contains)
                .filter(flaw -> flaw != Flaw.UNREAD_GROSS
                        || printed().gross() == null
                        || findings.stream().noneMatch(Finding::isVat))
                .forEach(flaw -> notices.add(Notice.warning("audit.flaw." + flaw.id())));
    }
    /** Warnings first. Amounts are compared only where the invoice could be {@code checked}. */
    List<Notice> of(List<Finding> findings, boolean checked) {
        List<Notice> notices = new ArrayList<>();
        if (printed().estimated()) {
            notices.add(Notice.warning("audit.estimated"));
        }
        if (checked) {
            if (!bill.readFromInvoice().isEmpty()) {
                notices.add(Notice.warning("successor.notice.audit", bill.readFromInvoice()));
            }
            band().ifPresent(notices::add);
            marketPrice().ifPresent(notices::add);
            billingPeriod().ifPresent(notices::add);
            deposit().ifPresent(notices::add);
            Stream.of(ChangeInputs.CONTRACT_START, ChangeInputs.CONTRACT_END)
                    .filter(this::isInferred)
                    .forEach(edge -> notices.add(Notice.warning("audit.months." + edge.id())));
            addUnproven(findings, notices);
            addUnread(findings, notices);
        } else if (!printed().addsUp() && !printed().confirmed()) {
            List<Charge> absent = Finding.absent(findings);
            if (!absent.isEmpty()) {
                notices.add(Notice.warning("audit.absent", absent));
            }
        }
        if (invoice.correction() && printed().isWhole()) {
            notices.add(Notice.info("audit.correction"));
        }
        List<Message> facts = inferred();
        if (!facts.isEmpty()) {
            notices.add(Notice.info("audit.inferred", facts));
        }
        return notices.stream().sorted(Comparator.comparing(Notice::level)).toList();
    }

    private void addUnproven(List<Finding> findings, List<Notice> notices) {
        List<Finding> unchecked = findings.stream()
                .filter(finding -> finding.verdict() == Verdict.UNCHECKED)
                .toList();
        if (!unchecked.isEmpty()) {
            notices.add(Notice.warning(
                    "audit.left-out",
                    unchecked.stream().map(Finding::name).toList(),
                    Money.sum(unchecked, Finding::invoiced)));
        }
        List<Finding> byReading = findings.stream()
                .filter(finding -> finding.verdict() == Verdict.AGREES && finding.reason() != null)
                .toList();
        if (!byReading.isEmpty()) {
            notices.add(Notice.info(
                    "audit.by-reading",
                    Money.sum(byReading, Finding::invoiced),
                    Money.sum(byReading, finding -> Money.sum(finding.lines(), BillLine::net))));
        }
        if (findings.stream()
                .filter(Finding::differs)
                .flatMap(finding -> finding.lines().stream())
                .anyMatch(line -> line.citation().trust() == Trust.SECOND_HAND
                        || line.citation().trust() == Trust.DOUBTFUL)) {
            notices.add(Notice.warning("audit.second-hand"));
        }
    }

    private Optional<Notice> band() {
        BigDecimal yearly = printed().yearlyKwh();
        Money charged = net(bill, Set.of(Charge.CAPACITY, Charge.TRANSITIONAL));
        return Optional.ofNullable(yearly)
                .flatMap(kwh -> library.tryBill(held.with(SupplyInputs.ANNUAL_KWH, kwh)))
                .map(other -> charged.minus(net(other, Set.of(Charge.CAPACITY, Charge.TRANSITIONAL))))
                .filter(more -> more.signum() != 0)
                .map(more -> Notice.warning(
                        more.signum() > 0 ? "audit.band-high" : "audit.band-low",
                        requireNonNull(yearly),
                        withVat(more.abs())));
    }

    /** A year of the contract's prices against the seller's tariff, or for another seller the area's usual one. */
    private Optional<Notice> marketPrice() {
        if (bill.lines().stream().noneMatch(BillLine::contractual)) {
            return Optional.empty();
        }
        String seller = held.has(TariffInputs.SALE)
                ? held.text(TariffInputs.SALE)
                : library.catalog()
                        .usualSeller(held.text(TariffInputs.DISTRIBUTION))
                        .orElse("");
        Case regulated = held.with(TariffInputs.SALE, seller)
                .without(PriceInputs.OWN_PRICE, PriceInputs.SALE_FEE, PriceInputs.SALE_PRICE);
        // By days, so that a month's fee counts twelve times in the year.
        Function<Case, Optional<Bill>> byDays =
                each -> library.tryBill(each.with(ConventionInputs.PART_MONTHS, PartMonths.DAYS));
        Optional<Bill> tariff =
                byDays.apply(regulated).filter(other -> other.contract().sale() != null);
        if (tariff.isEmpty()) {
            return Optional.of(Notice.info("audit.market-alone"));
        }
        Set<Charge> sold = Set.of(Charge.ENERGY, Charge.TRADE_FEE);
        Money excise = bill.ledger() == null ? Money.sum(printed().of(Charge.EXCISE), PrintedRow::net) : Money.ZERO;
        Money more = net(byDays.apply(held).orElse(bill), sold).plus(excise).minus(net(tariff.get(), sold));
        Saving yearly = yearlyExtra(regulated, sold, excise);
        String name = requireNonNull(tariff.get().contract().sale()).chosen().name();
        if (more.signum() > 0 && tariff.get().has(Caveat.UNDER_CAP)) {
            return Optional.of(Notice.warning("audit.market-capped", withVat(more), name, yearly.describe()));
        }
        return Optional.of(
                yearly.amount().signum() > 0
                        ? Notice.warning(
                                "audit.market-dearer", yearly.describe(), yearly.qualify(Message.of("bill.text", name)))
                        : Notice.info(
                                "audit.market-cheaper",
                                yearly.abs().describe(),
                                yearly.abs().qualify(Message.of("bill.text", name))));
    }

    /** What a year of this use costs beyond the regulated tariff, with VAT. */
    private Saving yearlyExtra(Case regulated, Set<Charge> sold, Money excise) {
        Year year = Year.of(
                library.billing(), library.typicalDays(), library.form(held).request());
        BillRequest request = year.request();
        // Days that were filled in have no rates of their own.
        LocalDate ratesOn =
                year.completed() ? bill.period().to() : request.settings().ratesOn();
        BillRequest priced = request.with(request.settings().forComparison(ratesOn, null));
        Bill tariff = library.billing()
                .bill(priced.with(library.form(regulated).request().contract()));
        Money more = withVat(net(library.billing().bill(priced), sold)
                .plus(Money.of(excise.amount().multiply(year.scale())))
                .minus(net(tariff, sold)));
        return year.completed()
                ? Saving.around(
                        more,
                        new Uncertainty(
                                        library.billing(),
                                        year.knownDays(),
                                        year.days().days())
                                .byUse(more))
                : Saving.measured(more);
    }

    private Optional<Notice> billingPeriod() {
        Integer months = bill.contract().supply().billingMonths();
        return Optional.ofNullable(months)
                .filter(each -> isInferred(SupplyInputs.BILLING_MONTHS)
                        && 2 * each <= bill.period().roundedMonths())
                .map(each -> Notice.warning(
                        "audit.billing-period", each, bill.period().roundedMonths()));
    }

    private Optional<Notice> deposit() {
        Money printedUse = Total.DEPOSIT.on(invoice);
        return bill.depositPaid()
                .filter(paid -> printedUse != null && !paid.equals(printedUse))
                .map(paid -> Notice.warning("audit.deposit", requireNonNull(printedUse), paid));
    }

    private List<Message> inferred() {
        Supply supply = bill.contract().supply();
        Map<Input<?>, Supplier<Message>> facts = new LinkedHashMap<>();
        facts.put(
                TariffInputs.DISTRIBUTION,
                () -> Message.of(
                        "audit.fact.operator",
                        bill.contract().leading().chosen().name()));
        facts.put(
                TariffInputs.SALE,
                () -> Message.of(
                        "audit.fact.seller",
                        requireNonNull(bill.contract().sale()).chosen().name()));
        facts.put(
                TariffInputs.GROUP,
                () -> Message.of("invoice.cause.group", bill.contract().group()));
        facts.put(
                SupplyInputs.PHASES,
                () -> Message.of("invoice.cause.phases", requireNonNull(held.get(SupplyInputs.PHASES))));
        facts.put(
                SupplyInputs.POWER, () -> Message.of("audit.fact.power", requireNonNull(held.get(SupplyInputs.POWER))));
        facts.put(
                SupplyInputs.BILLING_MONTHS,
                () -> Message.of(
                        "invoice.cause.billing-months", requireNonNull(held.get(SupplyInputs.BILLING_MONTHS))));
        facts.put(SupplyInputs.REMOTE_READING, () -> Message.of("bill.when.remote"));
        new Needs(bill.contract())
                .annualBands().stream()
                        .filter(band -> supply.annualKwh() != null && band.contains(supply.annualKwh()))
                        .reduce((earlier, later) -> later)
                        .ifPresent(band -> facts.put(
                                SupplyInputs.ANNUAL_KWH, () -> Message.of("invoice.cause.band", band.describe())));

        facts.put(
                ProsumerInputs.PV_KW,
                () -> Message.of(
                        "audit.fact.large",
                        library.catalog().statutes().prosumers().bank().largeAboveKw()));
        facts.put(
                OpeningInputs.DEPOSIT,
                () -> Message.of("audit.fact.deposit", requireNonNull(held.get(OpeningInputs.DEPOSIT))));
        return facts.entrySet().stream()
                .filter(fact -> isInferred(fact.getKey()))
                .map(fact -> fact.getValue().get())
                .toList();
    }

    private boolean isInferred(Input<?> input) {
        return Inferred.holds(held, input);
    }

    private static Money net(Bill bill, Set<Charge> charges) {
        return Money.sum(
                bill.lines().stream()
                        .filter(line -> charges.contains(line.charge()))
                        .toList(),
                BillLine::net);
    }

    private Money withVat(Money net) {
        return net.plus(
                net.percent(library.catalog().statutes().vatOn(bill.period().to())));
    }
}
