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
 * the price, and only VAT follows the amount. Coefficients and the VAT rate may stand before the price. Of the ways to read a line so, one that multiplies is best.
 */
final class RowFinder {
    /** @param from where the figures start in the line's text */
    record Found(Figures figures, int from, int score) {}

    /**
     * One way to take the numbers round a quantity.
     *
     * @param lead a coefficient that stands before the quantity
     * @param vat the VAT rate, where it stands before the price
     */
    private record Way(
            @Nullable Token lead,
            List<BigDecimal> factors,
            @Nullable BigDecimal vat) {}

    private static final int MAX_NUMBERS = 18;
    private static final int MAX_FACTORS = 5;
    private static final int MAX_UNITS = 3;
    private static final int MAX_AFTER_AMOUNT = 4;
    private static final int MAX_TRIES = 80;
    private static final int MAX_WORDS_WITHIN = 3;
    private static final int MULTIPLIES = 100;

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
            // A number before zł/mc is the price, where the quantity follows with a unit of its own.
            boolean priced = unit.isPriceUnit()
                    && next < numbers.size()
                    && isBefore(numbers.get(next), Token.Kind.UNIT)
                    && !tokens.get(placeOf(numbers.get(next)) + 1).isPriceUnit();
            if (next > 0
                    && !priced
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

    /** The price may come before the quantity and its unit, and the VAT rate between those and the amount. */
    private void afterPrice(Token unit, List<Token> numbers, int quantity) {
        if (quantity == 0 || numbers.get(quantity - 1).value().scale() < 2) {
            return;
        }
        List<Token> usual = new ArrayList<>(numbers.subList(quantity - 1, numbers.size()));
        Collections.swap(usual, 0, 1);
        int net = usual.size() > 3 && !usual.get(2).isMoney() && RowVat.isRate(usual.get(2)) ? 3 : 2;
        if (net < usual.size() && usual.get(net).isMoney()) {
            weigh(unit, usual, 1, net);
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
        List<Token> tail = numbers.subList(net + 1, numbers.size());
        List<Way> ways = ways(first, numbers.subList(0, price), RowVat.percent(tail) == null);
        // Where no way multiplies, the likeliest stands.
        Way way = Collections.min(ways, Comparator.comparingInt(each -> {
            Figures read = figures(each, unit, numbers, price, net);
            return read.multiplies() ? (read.stray() ? 1 : 0) : 2;
        }));
        Figures read = figures(way, unit, numbers, price, net);
        Token start = way.lead() == null ? first : way.lead();
        Figures figures = read.withStray(hasStray(read, start, tail)
                || (net > price + 1 && !RowVat.explains(numbers.get(price).value(), numbers.get(price + 1))));
        int score = RowVat.tailScore(numbers.get(net), tail)
                + (way.vat() == null ? 0 : 6)
                - 4 * Math.min(3, way.factors().size())
                - 9 * (net - price - 1)
                - (int) words;
        if (figures.multiplies()) {
            offer(new Found(figures, start.at(), MULTIPLIES + score));
        } else if (words == 0
                && net == price + 1
                && score > RowVat.ODD_TAIL
                && mayBeMisprinted(figures, way.factors(), numbers, price)) {
            offer(new Found(figures, start.at(), score));
        }
    }

    /**
     * The likeliest comes first.
     *
     * @param numbers the quantity, and those between it and the price
     */
    private List<Way> ways(Token first, List<Token> numbers, boolean lacksVat) {
        Token quantity = numbers.get(0);
        List<BigDecimal> all = numbers.stream().skip(1).map(Token::value).toList();
        List<Way> ways = new ArrayList<>(List.of(new Way(null, all, null)));
        Token last = numbers.get(numbers.size() - 1);
        if (lacksVat && !all.isEmpty() && RowVat.isRate(last) && !isBefore(last, Token.Kind.UNIT)) {
            ways.add(0, new Way(null, all.subList(0, all.size() - 1), Decimals.trimmed(last.value(), 0)));
        }
        if (ways.get(0).factors().stream().limit(1).anyMatch(factor -> factor.compareTo(quantity.value()) == 0)) {
            // A product of coefficients may start with the quantity again.
            Way full = ways.get(0);
            ways.add(0, new Way(null, full.factors().subList(1, full.factors().size()), full.vat()));
        }
        int place = placeOf(quantity);
        Token lead = first.equals(quantity) && place > 0 ? tokens.get(place - 1) : null;
        if (lead == null
                || !lead.isNumber()
                || lead.value().signum() <= 0
                || (lead.value().scale() == 0
                        && (place == 1 || Words.says(tokens.get(place - 2).folded(), Cue.NUMBER_OF)))) {
            return ways;
        }
        List<Way> led = ways.stream()
                .map(way -> new Way(
                        lead,
                        Stream.concat(Stream.of(lead.value()), way.factors().stream())
                                .toList(),
                        way.vat()))
                .toList();
        boolean fraction = lead.value().scale() > 0 && lead.value().compareTo(BigDecimal.ONE) <= 0;
        ways.addAll(fraction ? 0 : ways.size(), led);
        return ways;
    }

    private Figures figures(Way way, Token unit, List<Token> numbers, int price, int net) {
        BigDecimal vat = way.vat() == null ? vatPercent(numbers, price, net) : way.vat();
        Figures figures = Figures.of(
                numbers.get(0).value(),
                way.factors(),
                unit.text(),
                numbers.get(price).value(),
                Money.of(numbers.get(net).value()),
                vat,
                false);
        boolean pricedPerMega = figures.quantity().signum() == 0
                && unit.unitName().shift() == 0
                && between(numbers.get(price), numbers.get(net))
                        .anyMatch(token -> token.isUnit(unit.unitName().unit())
                                && token.unitName().shift() > 0);
        return pricedPerMega ? figures.with(figures.quantity(), figures.rate().movePointLeft(3)) : figures;
    }

    /** The rate after the amount, or else between the price and the amount, or among the row's other VAT. */
    private @Nullable BigDecimal vatPercent(List<Token> numbers, int price, int net) {
        if (RowVat.isExempt(tokens.subList(placeOf(numbers.get(0)), tokens.size()))) {
            return BigDecimal.ZERO;
        }
        BigDecimal usual = RowVat.percent(numbers.subList(net + 1, numbers.size()));
        return usual != null
                ? usual
                : numbers.stream()
                        .skip(price + 1L)
                        .filter(number -> number.value().scale() == 0 && RowVat.isRate(number))
                        .map(Token::value)
                        .findFirst()
                        .orElse(null);
    }

    private boolean hasStray(Figures figures, Token start, List<Token> tail) {
        return Strays.inLabel(tokens.subList(0, placeOf(start)), figures)
                || Strays.inTail(tail, figures)
                || Strays.lacksFactor(figures);
    }

    /** Tells a row that does not multiply from a summary and from a meter's readings. */
    private static boolean mayBeMisprinted(Figures figures, List<BigDecimal> factors, List<Token> numbers, int price) {
        boolean perPower = figures.unit() == Unit.KW || figures.unit() == Unit.KW_MONTH;
        boolean plainFactors = perPower || factors.stream().allMatch(factor -> factor.compareTo(BigDecimal.ONE) <= 0);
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
        int score = RowVat.tailScore(net, tail);
        if (!net.isMoney()
                || rate.scale() < (net.value().signum() == 0 ? 3 : 2)
                || score == RowVat.ODD_TAIL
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
                vatPercent(numbers, 1, 2),
                false);
        // Beside a unit, only a product that cannot be chance outweighs the columns' usual order.
        boolean telling = net.value().signum() != 0 && quantity.compareTo(BigDecimal.ONE) != 0;
        if (figures.multiplies()) {
            offer(new Found(
                    figures.withStray(hasStray(figures, numbers.get(0), tail)),
                    numbers.get(0).at(),
                    score + (telling ? MULTIPLIES / 2 : -MULTIPLIES)));
        }
    }

    private int placeOf(Token token) {
        return Collections.binarySearch(tokens, token, Comparator.comparingInt(Token::at));
    }

    private boolean isBefore(Token number, Token.Kind kind) {
        int next = placeOf(number) + 1;
        return next < tokens.size() && tokens.get(next).kind() == kind;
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
