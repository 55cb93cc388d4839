package pl.taryfik.calc.invoice;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Charge;

/**
 * Looks for a way of reading an invoice under which its differences would be ours, and not the seller's. Billing
 * systems seldom apply a wrong rate, so while there is such a way, nobody is accused.
 */
public final class OtherReadings {
    private static final BigDecimal NEARLY_THOUSAND = BigDecimal.valueOf(950);
    private static final BigDecimal OVER_THOUSAND = BigDecimal.valueOf(1050);

    private final PrintedBill printed;
    private final Bill bill;
    private final List<Finding> findings;
    private final List<Finding> wrong;

    private OtherReadings(PrintedBill printed, Bill bill, List<Finding> findings) {
        this.printed = printed;
        this.bill = bill;
        this.findings = findings;
        this.wrong = findings.stream()
                .filter(finding -> finding.differs() && finding.charge() != null)
                .toList();
    }

    /** The first suspicion, in words; empty where the differences can only be the invoice's own. */
    public static Optional<Message> suspected(PrintedBill printed, Bill bill, List<Finding> findings) {
        OtherReadings others = new OtherReadings(printed, bill, findings);
        return others.outByThousand()
                .or(others::columnsSwapped)
                .or(others::rateOfAnotherCharge)
                .or(others::zonesMixedUp)
                .or(others::absentBesideSurplus)
                .or(others::otherPeriod)
                .or(others::unseenPanels)
                .or(others::otherBank)
                .or(others::changedWithin)
                .or(others::misreadPrice);
    }

    private Optional<Message> first(Predicate<Finding> suspect, String key) {
        return wrong.stream().filter(suspect).findFirst().map(finding -> Message.of(key, finding.name()));
    }

    /** MWh taken for kWh, or a thousands mark for a decimal one. */
    private Optional<Message> outByThousand() {
        return first(
                finding -> isThousandfold(
                                finding.invoiced().amount(), finding.expected().amount())
                        || isThousandfold(RowCheck.quantity(finding.rowsOf(printed)), RowCheck.ours(finding.lines())),
                "audit.suspect.thousand");
    }

    // The smaller figure is rounded, so a small one may be far from a thousandth of the other.
    private static boolean isThousandfold(BigDecimal one, BigDecimal other) {
        BigDecimal least = one.abs().min(other.abs());
        BigDecimal most = one.abs().max(other.abs());
        BigDecimal rounding = new BigDecimal("0.5")
                .movePointLeft(Math.max(0, least.stripTrailingZeros().scale()));
        return least.signum() > 0
                && most.compareTo(least.subtract(rounding).multiply(NEARLY_THOUSAND)) >= 0
                && most.compareTo(least.add(rounding).multiply(OVER_THOUSAND)) <= 0;
    }

    /** Arithmetic cannot tell a quantity from a price, so the price may be the figure that was taken for the quantity. */
    private Optional<Message> columnsSwapped() {
        return first(
                finding -> !RowCheck.hasQuantity(finding.rowsOf(printed), finding.lines())
                        && finding.rowsOf(printed).stream().anyMatch(row -> looksSwapped(row, finding)),
                "audit.suspect.columns");
    }

    /** A contract's own price was itself taken from the row, so there only the quantity can tell. */
    private boolean looksSwapped(PrintedRow row, Finding finding) {
        // A row in MWh has had its quantity multiplied by 1000, and its rate divided.
        List<PrintedRow> swapped = IntStream.of(0, 6)
                .mapToObj(shift -> row.priced(
                        row.rate().movePointRight(shift), row.quantity().movePointLeft(shift), row.amount()))
                .toList();
        if (finding.lines().stream().noneMatch(BillLine::contractual)) {
            return swapped.stream().anyMatch(other -> isTariffs(other, row.charge(), false))
                    && !isTariffs(row, row.charge(), false);
        }
        // Months are not counted to two decimals, as a fee is.
        boolean feeForMonths = row.perMonth()
                && row.rate().compareTo(RowCheck.ours(finding.lines())) < 0
                && row.quantity().stripTrailingZeros().scale() == 2;
        return feeForMonths
                || swapped.stream().anyMatch(other -> RowCheck.hasQuantity(List.of(other), finding.lines()));
    }

    /** What a bank covered depends on figures and on rules that the invoice does not give in full. */
    private Optional<Message> otherBank() {
        Set<Charge> spared = Set.of(Charge.ENERGY, Charge.NETWORK_VARIABLE, Charge.QUALITY);
        long miscounted = wrong.stream()
                .filter(finding -> spared.contains(finding.charge()) && finding.fault() != Fault.RATE)
                .map(Finding::charge)
                .distinct()
                .count();
        return bill.ledger() != null && !bill.ledger().scheme().hasDeposit() && miscounted > 1
                ? Optional.of(Message.of("audit.suspect.bank"))
                : Optional.empty();
    }

    /** A charge is wrong or absent, while its rate stands on a row that has another label. */
    private Optional<Message> rateOfAnotherCharge() {
        for (Finding finding : wrong) {
            Charge charge = requireNonNull(finding.charge());
            for (PrintedRow row : printed.rows()) {
                if (row.charge() != charge
                        && row.amount().signum() > 0
                        && isTariffs(row, charge, false)
                        && !isTariffs(row, row.charge(), false)) {
                    return Optional.of(Message.of("audit.suspect.other-charge", row.name(), charge));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the row's rate is one that the bill, or the operator's tariff for any supply, has for a charge. */
    private boolean isTariffs(PrintedRow row, Charge charge, boolean anyGroup) {
        if (bill.lines().stream()
                .anyMatch(line -> line.charge() == charge && !line.contractual() && row.hasRate(line.rate()))) {
            return true;
        }
        return bill.contract().leading().used().stream()
                .anyMatch(tariff -> tariff.groups().stream()
                        .filter(group ->
                                anyGroup || group.isCalled(bill.contract().group()))
                        .anyMatch(group -> row.as(charge).hasRateIn(tariff, group)));
    }

    /** Every zone's rate is there and the kWh add up, but not under the labels that were read. */
    private Optional<Message> zonesMixedUp() {
        return first(
                        finding -> {
                            List<PrintedRow> rows = printed.of(requireNonNull(finding.charge()));
                            List<BillLine> lines = linesOf(finding.charge());
                            return lines.stream().map(BillLine::zone).distinct().count() > 1
                                    && finding.fault() != Fault.QUANTITY
                                    && finding.fault() != Fault.SHARING
                                    && RowCheck.hasQuantity(rows, lines)
                                    && rows.stream()
                                            .allMatch(row -> row.multiplies()
                                                    && lines.stream().anyMatch(line -> row.hasRate(line.rate())))
                                    && lines.stream()
                                            .allMatch(line -> rows.stream().anyMatch(row -> row.hasRate(line.rate())));
                        },
                        "audit.suspect.zones")
                .or(() -> first(this::swappedWithAnotherZone, "audit.suspect.zones"));
    }

    /** The row has the kWh of another zone, and that zone's row has its kWh. */
    private boolean swappedWithAnotherZone(Finding finding) {
        return wrong.stream()
                .anyMatch(other -> other.charge() == finding.charge()
                        && !other.equals(finding)
                        && RowCheck.hasQuantity(finding.rowsOf(printed), other.lines())
                        && RowCheck.hasQuantity(other.rowsOf(printed), finding.lines()));
    }

    private List<BillLine> linesOf(Charge charge) {
        return bill.lines().stream()
                .filter(line -> line.charge() == charge && line.quantity().signum() != 0)
                .toList();
    }

    /** What is lacking in one place may be what is too much, or not understood, in another. */
    private Optional<Message> absentBesideSurplus() {
        // A row of nothing is not absent: the seller has printed it, and charged nothing.
        List<Charge> absent = Finding.absent(wrong.stream()
                .filter(finding -> printed.of(requireNonNull(finding.charge())).stream()
                        .noneMatch(row -> row.amount().signum() == 0))
                .toList());
        boolean unnamed = findings.stream()
                .anyMatch(finding -> finding.verdict() == Verdict.UNCHECKED
                        && finding.invoiced().signum() > 0);
        boolean surplus =
                wrong.stream().anyMatch(finding -> finding.difference().signum() > 0);
        if (absent.size() > 1 || (!absent.isEmpty() && (surplus || unnamed))) {
            return Optional.of(Message.of("audit.suspect.absent", absent));
        }
        return first(
                finding -> unnamed
                        && finding.fault() == Fault.QUANTITY
                        && finding.difference().signum() < 0,
                "audit.suspect.short");
    }

    /** A seller that counts the months of every charge alike is likelier right than our reading of the dates. */
    private Optional<Message> otherPeriod() {
        List<Finding> monthly = findings.stream()
                .filter(finding -> !finding.rows().isEmpty()
                        && !finding.lines().isEmpty()
                        && finding.charge() != Charge.TRADE_FEE
                        && finding.rowsOf(printed).stream().allMatch(PrintedRow::perMonth))
                .toList();
        long miscounted = monthly.stream()
                .filter(finding -> finding.differs() && !RowCheck.hasQuantity(finding.rowsOf(printed), finding.lines()))
                .count();
        boolean divided = wrong.stream()
                        .filter(finding -> finding.fault() == Fault.SHARING)
                        .count()
                > 1;
        return miscounted > 1 || divided
                ? Optional.of(Message.of("audit.suspect.period", bill.period()))
                : Optional.empty();
    }

    /** A prosumer's bank spares the energy and the network charges, but not the two levies. */
    private Optional<Message> unseenPanels() {
        Set<Charge> levies = Set.of(Charge.RENEWABLES, Charge.COGENERATION);
        List<Finding> due = findings.stream()
                .filter(finding -> finding.charge() != null && levies.contains(finding.charge()))
                .filter(finding -> finding.expected().signum() > 0)
                .toList();

        boolean onMore = due.stream().map(Finding::charge).distinct().count() == levies.size()
                && due.stream()
                        .allMatch(finding -> finding.fault() == Fault.QUANTITY
                                && finding.difference().signum() > 0);
        boolean alone = wrong.stream()
                .noneMatch(
                        finding -> finding.charge() == Charge.QUALITY || finding.charge() == Charge.NETWORK_VARIABLE);
        return onMore && alone ? Optional.of(Message.of("audit.suspect.panels")) : Optional.empty();
    }

    /** A charge has rows at our rate and at the tariff's rate for another group, supply or band. */
    private Optional<Message> changedWithin() {
        return first(
                finding -> {
                    Charge charge = requireNonNull(finding.charge());
                    List<PrintedRow> rows = printed.of(charge);
                    List<BillLine> lines = linesOf(charge);
                    Predicate<PrintedRow> ours = row -> lines.stream().anyMatch(line -> row.hasRate(line.rate()));
                    return rows.size() > lines.size()
                            && rows.stream().anyMatch(ours)
                            && !rows.stream().allMatch(ours)
                            && rows.stream().allMatch(row -> row.multiplies() && isTariffs(row, charge, true));
                },
                "audit.suspect.changed");
    }

    /** No tariff confirms a contract's own price, so a price that one character would mend may be misread. */
    private Optional<Message> misreadPrice() {
        return first(
                finding -> finding.fault() == Fault.ARITHMETIC
                        && finding.lines().get(0).contractual()
                        && finding.rowsOf(printed).stream()
                                .anyMatch(row -> !row.multiplies()
                                        && slipsOf(row.unit().shown(row.rate()))
                                                .anyMatch(rate -> row.priced(row.quantity(), rate, row.amount())
                                                        .multiplies())),
                "audit.suspect.price");
    }

    /** The figure with one other digit, or with its decimal mark elsewhere. */
    private static Stream<BigDecimal> slipsOf(BigDecimal figure) {
        Stream<BigDecimal> digits = IntStream.rangeClosed(0, figure.scale())
                .boxed()
                .flatMap(place -> {
                    int digit = figure.abs()
                            .movePointRight(place)
                            .toBigInteger()
                            .mod(BigInteger.TEN)
                            .intValue();
                    return IntStream.range(0, 10)
                            .mapToObj(other -> figure.add(BigDecimal.valueOf((long) other - digit, place)));
                });
        return Stream.concat(digits, IntStream.rangeClosed(-4, 4).mapToObj(figure::movePointLeft));
    }
}
