package pl.taryfik.io.invoice.ksef;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Money;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Figures;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Sums;

/** The totals that an invoice's {@code Fa} gives in fields of its own. */
record Amounts(Element invoice) {
    private static final Pattern NET = Pattern.compile("P_13_\\d\\d?(_\\d)?");
    private static final Pattern TAXED_NET = Pattern.compile("P_13_[1-5]");
    private static final Pattern NET_AT_OTHER_RATES = Pattern.compile("P_13_(?!1$)\\d\\d?(_\\d)?");
    // The fields that end in W repeat the VAT in złote for another currency.
    private static final Pattern VAT = Pattern.compile("P_14_\\d");

    /** For a correction they are its differences, and after advances what is left to pay. */
    @Nullable
    Sums stated(boolean correction) {
        Money net = sum(NET);
        Money vat = sum(VAT);
        Money gross = invoice.text("P_15").isEmpty() ? null : amount(invoice, "P_15");
        if (net == null) {
            // A correction that changes no amount may leave them out.
            return correction && gross != null && gross.signum() == 0 ? new Sums(gross, gross, gross) : null;
        }
        return new Sums(net, vat == null && gross != null ? gross.minus(net) : vat, gross);
    }

    /**
     * The totals of a {@code ROZ} invoice with its advances. It only refers to those, so they are what its rows come to
     * beyond the stated net. Each was rounded on its own, so a few grosze in the VAT that is left prove nothing.
     */
    @Nullable
    Sums withAdvances(List<Figures> rows) {
        Sums left = stated(false);
        Money net = Money.sum(rows, Figures::net);
        Money leeway = Money.of(BigDecimal.valueOf(
                rows.size() + (long) invoice.all("FakturaZaliczkowa").size(), 2));
        if (rows.isEmpty() || (left != null && left.net().minus(net).compareTo(leeway) > 0)) {
            return rows.isEmpty() ? null : left;
        }
        Money leftVat = left == null ? null : left.vat();
        if (left != null && leftVat != null && left.net().equals(net)) {
            // Some take the advances off P_15 alone.
            Money vat = requireNonNullElse(sum(VAT), vatOf(byRate(rows)));
            return new Sums(net, vat, net.plus(vat));
        }
        if (rows.stream().anyMatch(row -> row.vatPercent() == null)) {
            return Sums.netOnly(net);
        }
        Map<BigDecimal, List<Figures>> byRate = byRate(rows);
        List<BigDecimal> rates =
                byRate.keySet().stream().filter(rate -> rate.signum() > 0).toList();
        Money fault = rates.size() == 1 && leftVat != null
                ? leftVat.minus(requireNonNullElse(sum(TAXED_NET), Money.ZERO).percent(rates.get(0)))
                : Money.ZERO;
        Money vat = vatOf(byRate).plus(fault.abs().compareTo(leeway) > 0 ? fault : Money.ZERO);
        return new Sums(net, vat, net.plus(vat));
    }

    private static Map<BigDecimal, List<Figures>> byRate(List<Figures> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row ->
                        requireNonNullElse(row.vatPercent(), BigDecimal.ZERO).stripTrailingZeros()));
    }

    private static Money vatOf(Map<BigDecimal, List<Figures>> byRate) {
        return Money.sum(
                byRate.entrySet(),
                rate -> Money.sum(rate.getValue(), Figures::net).percent(rate.getKey()));
    }

    /** Whether some of the net bears less than the basic rate of VAT. */
    boolean hasOtherRates() {
        return requireNonNullElse(sum(NET_AT_OTHER_RATES), Money.ZERO).signum() != 0;
    }

    /** What a prosumer's deposit paid; null where no deduction names it. */
    @Nullable
    Money deposit() {
        List<Element> deposits = invoice.at("Rozliczenie").all("Odliczenia").stream()
                .filter(each -> Phrase.of(each.text("Powod")).says(Cue.DEPOSIT))
                .toList();
        return deposits.isEmpty()
                ? null
                : Money.sum(deposits, each -> amount(each, "Kwota")).abs();
    }

    private @Nullable Money sum(Pattern fields) {
        List<String> names = invoice.children().stream()
                .map(Element::name)
                .filter(fields.asMatchPredicate())
                .distinct()
                .toList();
        return names.isEmpty() ? null : Money.sum(names, name -> amount(invoice, name));
    }

    private static Money amount(Element parent, String field) {
        return Money.of(requireNonNullElse(parent.number(field), BigDecimal.ZERO));
    }
}
