package pl.taryfik.io.invoice.reading.line;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Unit;

/**
 * Finds the quantity, price and amount among a line's figures. The quantity stands beside the unit, the amount follows
 * the price, and only VAT follows the amount. Of the ways to read a line so, one that multiplies is best.
 */
final class RowFinder {
    /** @param from where the figures start in the line's text */
    record Found(Figures figures, int from, int score) {}

    private static final int MAX_NUMBERS = 18;
    private static final int MAX_FACTORS = 3;
    private static final int MAX_UNITS = 3;
    private static final int MAX_AFTER_AMOUNT = 4;
    private static final int MAX_TRIES = 80;
    private static final int MAX_WORDS_WITHIN = 3;
    private static final int MULTIPLIES = 100;
    private static final int ODD_TAIL = -20;
    private static final BigDecimal MAX_VAT_PERCENT = BigDecimal.valueOf(25);

    private List<Token> tokens = List.of();
    private @Nullable Found best;
    private int tries;

    private RowFinder() {}

    static Optional<Found> find(Phrase line) {
        long numbers = line.tokens().stream().filter(Token::isNumber).count();
        if (numbers < 3
                || numbers > MAX_NUMBERS
                || !line.hasMoney()
                || line.says(Cue.TOTAL)
                || line.says(Cue.SETTLEMENT_TOTAL)) {
            return Optional.empty();
        }
        RowFinder finder = new RowFinder();
        line.variants().stream().takeWhile(variant -> finder.tries < MAX_TRIES).forEach(finder::search);
        return Optional.ofNullable(finder.best);
    }

    private void offer(Found found) {
        Figures figures = found.figures();
        // No kWh costs as much, but a meter's multiplier of 1 times its kWh looks so.
        boolean tooDear = figures.unit() == Unit.KWH
                && figures.amount().signum() > 0
                && figures.rate().compareTo(BigDecimal.TEN) >= 0;
        if (!tooDear && (best == null || found.score() > best.score())) {
            best = found;
        }
    }

    private void search(List<Token> variant) {
        tokens = variant;
        List<Token> numbers = tokens.stream().filter(Token::isNumber).toList();
        List<Token> units =
                tokens.stream().filter(token -> token.kind() == Token.Kind.UNIT).toList();
        List<Token> lastUnits = units.subList(Math.max(0, units.size() - MAX_UNITS), units.size());
        for (Token unit : lastUnits) {
            int next = (int)
                    numbers.stream().filter(number -> number.at() < unit.at()).count();
            if (next > 0
                    && between(numbers.get(next - 1), unit)
                            .allMatch(token -> token.kind() == Token.Kind.MARK || token.date() != null)) {
                besideUnit(unit, numbers.subList(next - 1, numbers.size()));
                afterPrice(unit, numbers, next - 1);
            }
            besideUnit(unit, numbers.subList(next, numbers.size()));
        }
        for (int first = Math.max(0, numbers.size() - 2 - MAX_AFTER_AMOUNT); first + 2 < numbers.size(); first++) {
            byArithmetic(numbers.subList(first, numbers.size()), lastUnits);
        }
    }

    /** @param numbers from the quantity on */
    private void besideUnit(Token unit, List<Token> numbers) {
        for (int price = 1; price <= 1 + MAX_FACTORS; price++) {
            // A gross price or the VAT rate may stand between the price and the amount.
            for (int net = price + 1; net <= price + 2 && net < numbers.size(); net++) {
                if (numbers.get(net).isMoney() && numbers.size() - net - 1 <= MAX_AFTER_AMOUNT) {
                    weigh(unit, numbers, price, net);
                }
            }
        }
    }

    /** The price may come before the quantity and its unit. */
    private void afterPrice(Token unit, List<Token> numbers, int quantity) {
        if (quantity > 0
                && quantity + 1 < numbers.size()
                && numbers.get(quantity - 1).value().scale() >= 2
                && numbers.get(quantity + 1).isMoney()) {
            List<Token> usual = new ArrayList<>(numbers.subList(quantity - 1, numbers.size()));
            Collections.swap(usual, 0, 1);
            weigh(unit, usual, 1, 2);
        }
    }

    private void weigh(Token unit, List<Token> numbers, int price, int net) {
        tries++;
        Token first =
                Collections.min(List.of(unit, numbers.get(0), numbers.get(price)), Comparator.comparingInt(Token::at));
        Unit counted = unit.unitName().unit();
        boolean otherUnit = between(unit, numbers.get(price))
                .anyMatch(token -> token.kind() == Token.Kind.UNIT && !token.isUnit(counted) && counted != Unit.KW);
        long words = between(first, numbers.get(net)).filter(Token::isWord).count();
        if (otherUnit
                || isPercent(numbers.get(price))
                || words > MAX_WORDS_WITHIN
                || (numbers.get(price).value().scale() == 0
                        && counted == Unit.KWH
                        && unit.unitName().shift() == 0)) {
            return;
        }
        List<BigDecimal> factors =
                numbers.subList(1, price).stream().map(Token::value).toList();
        List<Token> tail = numbers.subList(net + 1, numbers.size());
        Figures figures = Figures.of(
                numbers.get(0).value(),
                factors,
                unit.text(),
                numbers.get(price).value(),
                Money.of(numbers.get(net).value()),
                vatPercent(tail),
                false);
        if (figures.quantity().signum() == 0
                && unit.unitName().shift() == 0
                && between(numbers.get(price), numbers.get(net))
                        .anyMatch(token ->
                                token.isUnit(counted) && token.unitName().shift() > 0)) {
            figures = figures.with(figures.quantity(), figures.rate().movePointLeft(3));
        }
        int score = tailScore(numbers.get(net), tail) - 4 * factors.size() - 9 * (net - price - 1) - (int) words;
        if (figures.multiplies()) {
            offer(new Found(figures, first.at(), MULTIPLIES + score));
        } else if (words == 0 && net == price + 1 && score > ODD_TAIL && mayBeMisprinted(figures, numbers, price)) {
            offer(new Found(figures, first.at(), score));
        }
    }

    /** Tells a row that does not multiply from a summary and from a meter's readings. */
    private static boolean mayBeMisprinted(Figures figures, List<Token> numbers, int price) {
        boolean perPower = figures.unit() == Unit.KW || figures.unit() == Unit.KW_MONTH;
        boolean plainFactors = perPower
                || numbers.subList(1, price).stream()
                        .allMatch(factor -> factor.value().compareTo(BigDecimal.ONE) <= 0);
        BigDecimal rate = numbers.get(price).value();
        BigDecimal advance = rate.subtract(numbers.get(0).value()).abs();
        return plainFactors
                && rate.scale() >= 2
                && (figures.unit() != Unit.KWH
                        || advance.compareTo(figures.amount().amount()) != 0)
                && Sums.among(numbers.subList(price, numbers.size()))
                        .filter(sums -> rate.scale() == 2 && sums.net().equals(Money.of(rate)))
                        .isEmpty();
    }

    /** For columns in another order, or with no unit: two neighbours whose product is the next. */
    private void byArithmetic(List<Token> numbers, List<Token> units) {
        boolean priceFirst =
                numbers.get(0).value().scale() > numbers.get(1).value().scale();
        BigDecimal quantity = numbers.get(priceFirst ? 1 : 0).value();
        BigDecimal rate = numbers.get(priceFirst ? 0 : 1).value();
        Token net = numbers.get(2);
        List<Token> tail = numbers.subList(3, numbers.size());
        int score = tailScore(net, tail);
        if (!net.isMoney()
                || rate.scale() < (net.value().signum() == 0 ? 3 : 2)
                || score == ODD_TAIL
                || between(numbers.get(0), net).anyMatch(Token::isWord)) {
            return;
        }
        Token unit = units.isEmpty() ? null : units.get(units.size() - 1);
        Figures figures = Figures.of(
                quantity,
                List.of(),
                unit == null ? "" : unit.text(),
                rate,
                Money.of(net.value()),
                vatPercent(tail),
                false);
        // Beside a unit, only a product that cannot be chance outweighs the columns' usual order.
        boolean telling = net.value().signum() != 0 && quantity.compareTo(BigDecimal.ONE) != 0;
        if (figures.multiplies()) {
            offer(new Found(figures, numbers.get(0).at(), score + (telling ? MULTIPLIES / 2 : -MULTIPLIES)));
        }
    }

    private static @Nullable BigDecimal vatPercent(List<Token> tail) {
        if (tail.isEmpty()) {
            return null;
        }
        BigDecimal first = tail.get(0).value();
        boolean whole = first.scale() == 0
                || (tail.size() == 3 && first.stripTrailingZeros().scale() <= 0);
        return whole && first.signum() >= 0 && first.compareTo(MAX_VAT_PERCENT) <= 0
                ? Decimals.trimmed(first, 0)
                : null;
    }

    /** How well the figures after an amount pass for its VAT rate, VAT and gross. */
    private static int tailScore(Token net, List<Token> tail) {
        boolean percent = vatPercent(tail) != null;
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

    private int placeOf(Token token) {
        return Collections.binarySearch(tokens, token, Comparator.comparingInt(Token::at));
    }

    private boolean isPercent(Token number) {
        int next = placeOf(number) + 1;
        return next < tokens.size() && tokens.get(next).text().equals("%");
    }

    private Stream<Token> between(Token from, Token to) {
        int first = placeOf(from) + 1;
        return tokens.subList(first, Math.max(first, placeOf(to))).stream();
    }
}
