package pl.taryfik.cases.invoice;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Fault;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.Flaw;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.OtherReadings;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.topics.UsageMode;

/** What a verdict needs. Each method gives the first thing that is missing, or nothing. */
final class Evidence {
    private Evidence() {}

    /** One whole bill in złoty, whose rows add up. The user may type in any part of one. */
    static Optional<Obstacle> ofDocument(PrintedBill printed) {
        Optional<Obstacle> notOneBill = Stream.of(Flaw.values())
                .filter(flaw -> flaw.barsVerdict() && printed.flaws().contains(flaw))
                .findFirst()
                .map(flaw -> Obstacle.of(Obstacle.Kind.NOT_ONE_BILL, "audit.flaw." + flaw.id()));
        Money net = printed.net();
        if (notOneBill.isPresent() || printed.confirmed() || printed.addsUp()) {
            return notOneBill;
        } else if (net == null) {
            return Optional.of(Obstacle.of(Obstacle.Kind.ROWS_MISSING, "audit.none.no-total"));
        }
        return Optional.of(new Obstacle(Obstacle.Kind.ROWS_MISSING, gap(printed, net)));
    }

    static Message gap(PrintedBill printed, Money net) {
        Money gap = net.minus(printed.rowsNet());
        return Message.of(
                gap.signum() > 0 ? "audit.none.missing" : "audit.none.surplus", printed.rowsNet(), net, gap.abs());
    }

    static Optional<Obstacle> ofDays(Invoice invoice, Bill bill) {
        return Optional.ofNullable(invoice.period())
                .filter(days -> !days.equals(bill.period()))
                .map(days -> Obstacle.of(Obstacle.Kind.OTHER_DAYS, "audit.none.other-days", days, bill.period()));
    }

    /** Tariffs that cover the invoice's own days and its group. */
    static Optional<Obstacle> ofTariffs(PrintedBill printed, Bill bill) {
        if (bill.contract().distribution() == null
                && printed.rows().stream().anyMatch(row -> RowCheck.half(row.charge()) == Scope.DISTRIBUTION)) {
            return Optional.of(Obstacle.of(Obstacle.Kind.CASE_INCOMPLETE, "audit.none.no-operator"));
        } else if (!isCovered(bill)) {
            return Optional.of(
                    isInForce(bill.contract().leading(), bill)
                            ? Obstacle.of(
                                    Obstacle.Kind.NO_TARIFF,
                                    "audit.none.no-group",
                                    bill.contract().group(),
                                    bill.period())
                            : Obstacle.of(Obstacle.Kind.NO_TARIFF, "audit.none.uncovered", bill.period()));
        }
        return bill.carried().isEmpty()
                ? Optional.empty()
                : Optional.of(Obstacle.of(Obstacle.Kind.NO_TARIFF, "audit.none.carried", bill.carried()));
    }

    /** Whether the operator, or without one the seller, has a tariff with the group on every day of the bill. */
    static boolean isCovered(Bill bill) {
        return isInForce(bill.contract().leading().having(bill.contract().group()), bill);
    }

    private static boolean isInForce(TariffChain chain, Bill bill) {
        return !chain.tariffs().isEmpty()
                && bill.period()
                        .from()
                        .datesUntil(bill.period().to().plusDays(1))
                        .allMatch(day -> chain.on(day).validity().includes(day));
    }

    /** What only "differs" needs of the case: the real use, and the contract's own prices. */
    static Optional<Obstacle> ofCase(Case held, List<Finding> findings) {
        if (held.mode() == UsageMode.ESTIMATE) {
            return Optional.of(Obstacle.of(Obstacle.Kind.CASE_INCOMPLETE, "audit.none.estimate"));
        }
        Set<Fault> ofPrice = Set.of(Fault.RATE, Fault.AMOUNT, Fault.NOT_DUE);
        return findings.stream()
                .filter(finding -> finding.charge() == Charge.ENERGY || finding.charge() == Charge.TRADE_FEE)
                .filter(finding -> finding.fault() != null && ofPrice.contains(finding.fault()))
                .filter(finding -> finding.lines().stream().noneMatch(BillLine::contractual))
                .findFirst()
                .map(finding -> Obstacle.of(Obstacle.Kind.CASE_INCOMPLETE, "audit.none.own-price", finding.name()));
    }

    /** What only "differs" needs of a reader: nothing guessed, and no other way to read the same figures. */
    static Optional<Obstacle> ofReading(PrintedBill printed, Bill bill, List<Finding> findings) {
        if (printed.confirmed()) {
            return Optional.empty();
        }
        return Stream.of(Flaw.UNCLEAR_PERIOD, Flaw.SPECIAL_METERING, Flaw.UNREAD_PANELS)
                .filter(printed.flaws()::contains)
                .findFirst()
                .map(flaw -> Message.of("audit.flaw." + flaw.id()))
                .or(() -> printed.rows().stream()
                        .flatMap(row -> row.flaws().stream()
                                .sorted()
                                .map(flaw -> Message.of("audit.row-flaw." + flaw.id(), row.name(), row.amount())))
                        .findFirst())
                .or(() -> OtherReadings.suspected(printed, bill, findings))
                .map(Evidence::inDoubt);
    }

    static Obstacle inDoubt(Message suspicion) {
        return Obstacle.of(Obstacle.Kind.READING_IN_DOUBT, "audit.none.in-doubt", suspicion);
    }
}
