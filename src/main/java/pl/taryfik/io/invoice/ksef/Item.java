package pl.taryfik.io.invoice.ksef;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Figures;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Words;

/**
 * A {@code FaWiersz} that has an amount.
 *
 * @param figures whose amount is after the row's own discount
 */
record Item(Element source, Phrase label, Figures figures) {
    /** Exempt, reverse charge, outside the tax, and the kinds of a zero rate. */
    private static final Pattern NO_VAT = Pattern.compile("(?i)(zw|oo|np( ?II?)?|0 ?%? ?(KR|WDT|EX))\\.?");

    private static final Money GROSZ = Money.of(new BigDecimal("0.01"));

    static Optional<Item> of(Element row) {
        return Optional.ofNullable(figures(row)).map(figures -> new Item(row, Phrase.of(row.text("P_7")), figures));
    }

    /** Zero for a code that bears no VAT; null where the text is no rate. */
    static @Nullable BigDecimal vatPercent(String text) {
        BigDecimal percent = NO_VAT.matcher(text).matches() ? BigDecimal.ZERO : Element.decimal(text);
        return percent == null || percent.signum() < 0 ? null : percent;
    }

    private static @Nullable Figures figures(Element row) {
        boolean gross =
                !has(row, "P_9A", "P_11") && (has(row, "P_9B", "P_11A") || !(has(row, "P_9A") || has(row, "P_11")));
        BigDecimal quantity = row.number("P_8B");
        BigDecimal rate = row.number(gross ? "P_9B" : "P_9A");
        BigDecimal amount = row.number(gross ? "P_11A" : "P_11");
        BigDecimal percent = vatPercent(row.text("P_12"));
        if (quantity == null || rate == null) {
            return amount == null ? null : Figures.lump(Money.of(amount), percent, gross);
        }
        if (amount == null) {
            BigDecimal full = Money.of(quantity.multiply(rate)).amount();
            amount = full.signum() < 0 ? full.add(discount(row)) : full.subtract(discount(row));
        }
        return Figures.of(quantity, List.of(), row.text("P_8A"), rate, Money.of(amount), percent, gross);
    }

    private static boolean has(Element row, String... fields) {
        return Stream.of(fields).noneMatch(field -> row.text(field).isEmpty());
    }

    private static BigDecimal discount(Element row) {
        return requireNonNullElse(row.number("P_10"), BigDecimal.ZERO).abs();
    }

    /** The figures with the amount's sign on the quantity, whichever of the three had a minus. */
    static Figures signed(Figures figures, Money amount) {
        BigDecimal quantity = figures.quantity().abs();
        return new Figures(
                amount.signum() < 0 ? quantity.negate() : quantity,
                figures.unit(),
                figures.rate().abs(),
                amount,
                figures.vatPercent(),
                figures.gross(),
                figures.itemised());
    }

    Item negated() {
        return new Item(source, label, signed(figures, Money.ZERO.minus(figures.amount())));
    }

    Item withPlainSigns() {
        return new Item(source, label, signed(figures, figures.amount()));
    }

    boolean isMarkedOld() {
        return source.text("StanPrzed").equals("1");
    }

    /** Whether it has a minus; one of nought may have it on its quantity or its price. */
    boolean isNegative() {
        int sign = figures.amount().signum();
        return sign < 0
                || (sign == 0
                        && (figures.quantity().signum() < 0 || figures.rate().signum() < 0));
    }

    /** A discount, a service or a deposit, whose sign does not tell whether it is taken back. */
    boolean isBesideTariff() {
        return label.says(Cue.EXTRA) || label.says(Cue.ASIDE);
    }

    boolean isCharge() {
        return !isBesideTariff() && Words.label(label.folded(), null).isPresent();
    }

    /** The row's own discount becomes a row, so that the rest of it multiplies. */
    List<Phrase> rows() {
        String text = label.text();
        if (discount(source).signum() == 0 || !figures.itemised() || figures.multiplies()) {
            return List.of(Phrase.row(text, figures));
        }
        Money discount = deducted();
        Figures full = new Figures(
                figures.quantity(),
                figures.unit(),
                figures.rate(),
                figures.amount().plus(discount),
                figures.vatPercent(),
                figures.gross(),
                true);
        Figures less = new Figures(
                BigDecimal.ONE.negate(),
                Unit.ITEM,
                discount.amount(),
                Money.ZERO.minus(discount),
                figures.vatPercent(),
                figures.gross(),
                true);
        return List.of(Phrase.row(text, full), Phrase.row(text, less));
    }

    /** {@code P_10} is the row's whole discount, unless the amount shows it to be per unit, in percent or with VAT. */
    private Money deducted() {
        BigDecimal stated = discount(source);
        Money full = Money.of(figures.quantity().multiply(figures.rate()));
        Money taken = full.minus(figures.amount());
        BigDecimal withVat = BigDecimal.ONE.add(
                requireNonNullElse(figures.vatPercent(), BigDecimal.ZERO).movePointLeft(2));
        boolean explained = Stream.of(
                        Money.of(stated),
                        Money.of(stated.multiply(requireNonNullElse(source.number("P_8B"), BigDecimal.ONE)
                                .abs())),
                        full.percent(stated),
                        Money.of(figures.gross() ? stated.multiply(withVat) : Decimals.ratio(stated, withVat)))
                .anyMatch(way -> way.minus(taken).abs().compareTo(GROSZ) <= 0);
        return explained ? taken : Money.of(stated);
    }
}
