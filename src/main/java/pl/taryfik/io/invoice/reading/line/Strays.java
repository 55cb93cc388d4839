package pl.taryfik.io.invoice.reading.line;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.tariff.Unit;

/** Tells whether a row has a number that its reading does not account for, or lacks one that it needs. */
final class Strays {
    private static final BigDecimal MAX_COUNT_IN_LABEL = BigDecimal.valueOf(3);
    private static final MathContext ROUGHLY = new MathContext(3);

    private Strays() {}

    /** A label may hold an ordinal, a band, a count of phases, a zone's number, or the readings behind the quantity. */
    static boolean inLabel(List<Token> label, Figures figures) {
        List<BigDecimal> odd = IntStream.range(0, label.size())
                .filter(place -> label.get(place).isNumber() && !isWording(label, place))
                .mapToObj(place -> label.get(place).value())
                .toList();
        List<BigDecimal> all =
                label.stream().filter(Token::isNumber).map(Token::value).toList();
        return !odd.isEmpty()
                && IntStream.range(1, all.size())
                        .filter(place -> all.subList(place - 1, place + 1).containsAll(odd))
                        .mapToObj(place -> all.get(place).subtract(all.get(place - 1)))
                        .noneMatch(advance -> advance.abs().compareTo(figures.quantity()) == 0);
    }

    private static boolean isWording(List<Token> label, int place) {
        Token number = label.get(place);
        Token next = place + 1 < label.size() ? label.get(place + 1) : null;
        if (number.value().scale() > 0) {
            return number.value().signum() == 0
                    || number.value().compareTo(BigDecimal.ONE) == 0
                    || (next != null && (next.isUnit(Unit.KW) || (place == 0 && next.isWord())));
        }
        return place == 0
                || (next != null && (!next.isNumber() || isYear(next)))
                || isYear(number)
                || number.isIdentifier()
                || number.value().abs().compareTo(MAX_COUNT_IN_LABEL) <= 0
                || number.value().remainder(Decimals.HUNDRED).signum() == 0
                || Words.says(label.get(place - 1).folded(), Cue.NUMBER_OF);
    }

    private static boolean isYear(Token number) {
        return number.text().matches("20[1-4]\\d");
    }

    /** After its amount a row has only VAT, which is the amount's or, where that is misprinted, the product's. */
    static boolean inTail(List<Token> tail, Figures figures) {
        BigDecimal product = figures.quantity().multiply(figures.rate());
        return tail.stream()
                .skip(RowVat.percent(tail) == null ? 0 : 1)
                .anyMatch(number -> !RowVat.explains(figures.amount().amount(), number)
                        && !RowVat.explains(product, number)
                        && !RowVat.followsFrom(figures, number)
                        && !number.isIdentifier());
    }

    /** Whether a row fails to multiply by what may go unprinted: VAT, a power of ten, or the months of a charge per kW. */
    static boolean lacksFactor(Figures figures) {
        BigDecimal product = figures.quantity().multiply(figures.rate()).abs();
        BigDecimal amount = figures.amount().amount().abs();
        if (figures.multiplies() || product.signum() == 0 || amount.signum() == 0) {
            return false;
        }
        BigDecimal ratio = amount.divide(product, ROUGHLY).stripTrailingZeros();
        boolean perPower = figures.unit() == Unit.KW || figures.unit() == Unit.KW_MONTH;
        return (RowVat.parts(product, amount) && product.compareTo(BigDecimal.TEN) > 0)
                || (ratio.unscaledValue().intValue() == 1 && Math.abs(ratio.scale()) >= 2)
                || (perPower && figures.coefficient() == null && ratio.scale() <= 0 && ratio.intValue() > 1);
    }
}
