package pl.taryfik.io.invoice.reading.line;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;

/** What a line's other figures say of its VAT. */
public final class RowVat {
    static final int ODD_TAIL = -20;

    private static final BigDecimal MAX_PERCENT = BigDecimal.valueOf(25);
    private static final BigDecimal LEEWAY = new BigDecimal("0.02");

    private RowVat() {}

    /** The rate on a line that has only an amount; null where it does not say. */
    public static @Nullable BigDecimal ofLump(Phrase line) {
        List<Token> fromAmount =
                line.plain().stream().dropWhile(token -> !token.isMoney()).toList();
        if (isExempt(fromAmount)) {
            return BigDecimal.ZERO;
        }
        BigDecimal printed =
                percent(fromAmount.stream().filter(Token::isNumber).skip(1).toList());
        return printed != null
                ? printed
                : Sums.in(line)
                        .flatMap(sums -> rates().filter(
                                        rate -> sums.net().percent(rate).equals(sums.vat()))
                                .findFirst())
                        .orElse(null);
    }

    static boolean isExempt(List<Token> tokens) {
        return tokens.stream().anyMatch(token -> !token.isNumber() && Words.says(token.folded(), Cue.NO_VAT));
    }

    /** Whether a number could be nothing but a rate of VAT or a small count. */
    static boolean isRate(Token number) {
        return Words.DATA.vatRates().stream().anyMatch(rate -> rate.compareTo(number.value()) == 0);
    }

    /** The rate that the figures after an amount start with. */
    static @Nullable BigDecimal percent(List<Token> tail) {
        if (tail.isEmpty()) {
            return null;
        }
        BigDecimal first = tail.get(0).value();
        boolean whole = first.scale() == 0
                || (tail.size() == 3 && first.stripTrailingZeros().scale() <= 0);
        return whole && first.signum() >= 0 && first.compareTo(MAX_PERCENT) <= 0 ? Decimals.trimmed(first, 0) : null;
    }

    /** How well the figures after an amount pass for its VAT rate, VAT and gross. */
    static int tailScore(Token net, List<Token> tail) {
        boolean percent = percent(tail) != null;
        List<Token> amounts = tail.subList(percent ? 1 : 0, tail.size());
        if (amounts.size() > 2 || !amounts.stream().allMatch(Token::isMoney)) {
            return ODD_TAIL;
        }
        boolean adds = amounts.size() == 2
                && net.value()
                                .add(amounts.get(0).value())
                                .compareTo(amounts.get(1).value())
                        == 0;
        return (percent ? 6 : -amounts.size()) + (adds ? 10 : 0);
    }

    /** Whether a number is a rate of VAT, or a figure's VAT, or that figure with or without it. */
    static boolean explains(BigDecimal figure, Token number) {
        BigDecimal value = number.value();
        return isRate(number)
                || rates().anyMatch(rate -> {
                    BigDecimal net = withoutVat(figure, rate);
                    BigDecimal vat = figure.multiply(rate).movePointLeft(2);
                    return Stream.of(vat, figure.add(vat), net, figure.subtract(net))
                            .anyMatch(each -> isNear(each, value));
                });
    }

    /** Whether a number is the row's VAT or gross at the rate that the row prints, even if no law has that rate. */
    static boolean followsFrom(Figures figures, Token number) {
        BigDecimal percent = figures.vatPercent();
        if (percent == null) {
            return false;
        }
        BigDecimal net = figures.amount().amount();
        BigDecimal vat = net.multiply(percent).movePointLeft(2);
        return isNear(vat, number.value()) || isNear(net.add(vat), number.value());
    }

    /** Whether one of two amounts is the other with the usual VAT. */
    static boolean parts(BigDecimal one, BigDecimal other) {
        return isNear(withoutVat(one.max(other), Words.DATA.vatRates().get(0)), one.min(other));
    }

    private static BigDecimal withoutVat(BigDecimal gross, BigDecimal rate) {
        return gross.divide(BigDecimal.ONE.add(rate.movePointLeft(2)), 6, RoundingMode.HALF_UP);
    }

    private static boolean isNear(BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs().compareTo(LEEWAY) <= 0;
    }

    private static Stream<BigDecimal> rates() {
        return Stream.concat(Words.DATA.vatRates().stream(), Stream.of(BigDecimal.ZERO));
    }
}
