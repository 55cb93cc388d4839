package pl.taryfik.text;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.market.ProsumerLaw;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;

/** A prosumer's credit in words, the same in the window, the statements and the command line. */
public record LedgerTexts(Bill bill, Ledger ledger, Texts texts) {
    /** The id of the entry for the covered kWh or the deposit's payment. */
    public static final String CREDIT = "credit";

    /**
     * A row of the bill that is no charge, with what a clerk reads out for it.
     *
     * @param amount null for covered kWh, which are not priced
     * @param clause the article of the renewables act, or empty
     */
    public record Entry(
            String id,
            String label,
            String quantity,
            @Nullable Money amount,
            String clause,
            String sentence,
            String working,
            String basis) {
        public String amountIn(Texts texts) {
            return amount == null ? "" : texts.of(amount);
        }

        public String explanation() {
            return String.join(" ", sentence, working, basis).strip();
        }
    }

    /** Empty for a customer without panels. */
    public static Optional<LedgerTexts> of(Bill bill, Texts texts) {
        return Optional.ofNullable(bill.ledger()).map(ledger -> new LedgerTexts(bill, ledger, texts));
    }

    /** What follows the bill's lines: under net-metering, the covered kWh. */
    public static List<Entry> afterLines(Bill bill, Texts texts) {
        return of(bill, texts).filter(words -> !words.deposit()).map(LedgerTexts::covered).stream()
                .toList();
    }

    /** What follows the gross: under net-billing, the deposit's payment and what is left to pay. */
    public static List<Entry> afterGross(Bill bill, Texts texts) {
        return of(bill, texts)
                .filter(LedgerTexts::deposit)
                .map(words -> List.of(words.paid(), words.due()))
                .orElse(List.of());
    }

    public static List<Entry> entries(Bill bill, Texts texts) {
        return Stream.concat(afterLines(bill, texts).stream(), afterGross(bill, texts).stream())
                .toList();
    }

    public boolean deposit() {
        return ledger.scheme().hasDeposit();
    }

    /** The message {@code ledger.deposit.KEY} or {@code ledger.bank.KEY}, by the scheme. */
    public String worded(String key, Object... arguments) {
        return texts.get((deposit() ? "ledger.deposit." : "ledger.bank.") + key, arguments);
    }

    /** With its unit. */
    public String amount(BigDecimal value) {
        return deposit() ? texts.of(Money.of(value)) : kwh(value);
    }

    private String kwh(BigDecimal value) {
        return texts.of(Decimals.trimmed(value, 3)) + "\u00a0" + texts.of(Unit.KWH);
    }

    /** What stands beside the amount due. */
    public String besideDue() {
        return deposit()
                ? worded("beside", bill.gross(), ledger.paid())
                : worded("beside", kwh(ledger.total(Ledger.Row::used)));
    }

    /** From the opening amount to the closing one. */
    public String balance() {
        List<Message> steps = new ArrayList<>();
        steps.add(Message.of("ledger.step.opening", amount(ledger.opening())));
        steps.add(Message.of("ledger.step.credited", amount(ledger.total(Ledger.Row::credited))));
        steps.add(Message.of("ledger.step.used", amount(ledger.total(Ledger.Row::used))));
        if (ledger.total(Ledger.Row::refunded).signum() > 0) {
            steps.add(Message.of("ledger.step.refunded", amount(ledger.total(Ledger.Row::refunded))));
        }
        if (ledger.total(Ledger.Row::lost).signum() > 0) {
            steps.add(Message.of("ledger.step.lost", amount(ledger.total(Ledger.Row::lost))));
        }
        return worded("balance", steps, amount(ledger.closing()));
    }

    /** How export becomes credit. */
    public String crediting() {
        ProsumerLaw law = ledger.prosumer().law();
        if (!deposit()) {
            return worded("crediting", law.bank().shareFor(ledger.prosumer().modulesKw()));
        }
        YearMonth from = law.deposit().multipliedFrom();
        if (YearMonth.from(bill.period().to()).isBefore(from)) {
            return worded("crediting");
        }
        return worded("crediting-multiplied", from.atDay(1), law.deposit().multiplier());
    }

    /** What becomes of credit that is not used. */
    public String expiry() {
        return worded(
                "expiry",
                ledger.prosumer().law().lifeMonths(),
                ledger.prosumer().refundPercent());
    }

    /** What expires first; empty where nothing that is left has a date. */
    public String nextExpiry() {
        return ledger.remaining().stream()
                .map(Ledger.Remainder::lastDay)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .map(day -> texts.get(
                        "ledger.next-expiry",
                        day,
                        amount(Decimals.sum(ledger.remaining().stream()
                                .filter(rest -> day.equals(rest.lastDay()))
                                .map(rest -> rest.lot().left())
                                .toList()))))
                .orElse("");
    }

    private Entry covered() {
        BigDecimal covered = ledger.total(Ledger.Row::used);
        List<String> steps = new ArrayList<>(List.of(texts.get("ledger.covered.still-due")));
        if (bill.lines().stream().anyMatch(line -> line.charge() == Charge.EXCISE)) {
            steps.add(texts.get("ledger.covered.excise"));
        }
        if (ledger.covered().size() > 1) {
            steps.add(texts.get(
                    "ledger.covered.zones",
                    ledger.covered().entrySet().stream()
                            .map(zone -> texts.of(zone.getKey()) + " " + kwh(zone.getValue()))
                            .toList()));
        }
        steps.add(balance());
        return new Entry(
                CREDIT,
                texts.get("ledger.covered.label"),
                kwh(covered),
                null,
                worded("clause"),
                texts.get("ledger.covered.sentence", kwh(ledger.total(Ledger.Row::payable)), kwh(covered)),
                String.join(" ", steps),
                crediting());
    }

    private Entry paid() {
        List<String> steps = new ArrayList<>(List.of(balance()));
        if (unpaidEnergy().signum() > 0 && ledger.closing().signum() > 0) {
            steps.add(texts.get("ledger.paid.in-order"));
        }
        if (ledger.rows().size() > 1) {
            steps.add(texts.get("ledger.paid.rounded"));
        }
        return new Entry(
                CREDIT,
                texts.get("prosumer.total.paid"),
                "",
                Money.ZERO.minus(ledger.paid()),
                worded("clause"),
                texts.get("ledger.paid.sentence", ledger.paid(), energy()),
                String.join(" ", steps),
                crediting());
    }

    private Entry due() {
        Money others = bill.gross().minus(energy());
        List<String> steps = new ArrayList<>();
        // A one-off credit can outweigh the other charges, and then the amount due has no such parts.
        if (others.signum() >= 0) {
            steps.add(texts.get("ledger.due.others", others));
            if (unpaidEnergy().signum() > 0) {
                steps.add(texts.get("ledger.due.energy", unpaidEnergy()));
            }
        }
        steps.add(texts.get("ledger.due.payment"));
        if (ledger.total(Ledger.Row::refunded).signum() > 0) {
            steps.add(texts.get("ledger.due.refund", Money.of(ledger.total(Ledger.Row::refunded))));
        }
        return new Entry(
                "due",
                texts.get("prosumer.total.due"),
                "",
                bill.due(),
                "",
                texts.get("ledger.due.sentence", bill.gross(), ledger.paid(), bill.due()),
                String.join(" ", steps),
                "");
    }

    private Money energy() {
        return Money.of(ledger.total(Ledger.Row::payable));
    }

    private Money unpaidEnergy() {
        return energy().minus(ledger.paid());
    }
}
