package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Zone;

/**
 * One invoice for one period.
 *
 * @param contract as billed, with what was assumed filled in
 * @param kwh the energy billed in each zone
 * @param excesses the hours that are charged for exceeding the contracted power
 * @param ledger null for a customer without panels
 */
public record Bill(
        Contract contract,
        DateRange period,
        List<BillLine> lines,
        List<VatSum> vatSums,
        Map<Zone, BigDecimal> kwh,
        List<Excess> excesses,
        @Nullable Ledger ledger,
        List<Notice> notices) {

    /** The lines at one VAT rate, and the tax on them. */
    public record VatSum(BigDecimal percent, Money net, Money vat) {}

    /** By how many kW an hour exceeded the contracted power. */
    public record Excess(long epochHour, BigDecimal kw) {}

    /** With more notices ahead of its own. */
    public Bill noting(List<Notice> first) {
        return new Bill(
                contract,
                period,
                lines,
                vatSums,
                kwh,
                excesses,
                ledger,
                Stream.concat(first.stream(), notices.stream()).toList());
    }

    /** What the bill rests on or lacks. Each has its wording among the notices. */
    public Set<Caveat> caveats() {
        return Caveat.among(notices);
    }

    public boolean has(Caveat caveat) {
        return caveats().contains(caveat);
    }

    /** The charges whose rates were carried over from an earlier tariff. */
    public Set<Charge> carried() {
        return marked(lines, Trust.CARRIED);
    }

    /** The charges whose rates were read from an invoice. */
    public Set<Charge> readFromInvoice() {
        return marked(lines, Trust.INVOICE);
    }

    static Set<Charge> marked(List<BillLine> lines, Trust trust) {
        return lines.stream()
                .filter(line -> line.citation().trust() == trust)
                .map(BillLine::charge)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public Money net() {
        return Money.sum(vatSums, VatSum::net);
    }

    public Money vat() {
        return Money.sum(vatSums, VatSum::vat);
    }

    public Money gross() {
        return net().plus(vat());
    }

    /** The deposit is a payment: it lowers this, and neither the net nor the VAT. */
    public Money due() {
        return ledger == null ? gross() : gross().minus(ledger.paid());
    }

    /** What a prosumer's deposit paid; empty where there is no deposit. */
    public Optional<Money> depositPaid() {
        return Optional.ofNullable(ledger)
                .filter(kept -> kept.scheme().hasDeposit())
                .map(Ledger::paid);
    }

    public BigDecimal totalKwh() {
        return Decimals.sum(kwh.values());
    }

    public boolean hasOneOffs() {
        return lines.stream().anyMatch(line -> line.charge() == Charge.EXTRA);
    }

    /** Everything but one-off items included; empty where nothing was used. */
    public Optional<BigDecimal> grossPerKwh() {
        Money oneOffs = Money.sum(
                lines.stream().filter(line -> line.charge() == Charge.EXTRA).toList(),
                line -> line.net().plus(line.net().percent(line.vatPercent())));
        return totalKwh().signum() == 0
                ? Optional.empty()
                : Optional.of(gross().minus(oneOffs).amount().divide(totalKwh(), 4, RoundingMode.HALF_UP));
    }

    public Map<Charge.Category, Money> netByCategory() {
        Map<Charge.Category, Money> sums = new EnumMap<>(Charge.Category.class);
        lines.forEach(line -> sums.merge(line.charge().category(), line.net(), Money::plus));
        return sums;
    }
}
