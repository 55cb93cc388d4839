package pl.taryfik.io.invoice.reading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Token;
import pl.taryfik.io.invoice.reading.line.Words;

/** What some lines say of the contract. Each fact is null where they do not say. */
record Facts(
        @Nullable String group,
        @Nullable DateRange period,
        @Nullable Integer phases,
        @Nullable Integer billingMonths,
        @Nullable BigDecimal powerKw,
        @Nullable BigDecimal yearlyKwh) {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal MORE_THAN_MONTHS = BigDecimal.valueOf(30);

    static Facts of(List<Phrase> lines, Catalog catalog) {
        return new Facts(
                group(lines, catalog),
                Dates.period(lines),
                phases(lines),
                billingMonths(lines),
                power(lines),
                yearlyKwh(lines));
    }

    Facts or(Facts other) {
        return new Facts(
                group == null ? other.group : group,
                period == null ? other.period : period,
                phases == null ? other.phases : phases,
                billingMonths == null ? other.billingMonths : billingMonths,
                powerKw == null ? other.powerKw : powerKw,
                yearlyKwh == null ? other.yearlyKwh : yearlyKwh);
    }

    /** Without what cannot hold for each of several points. */
    Facts shared() {
        return new Facts(group, period, null, billingMonths, null, null);
    }

    private static @Nullable String group(List<Phrase> lines, Catalog catalog) {
        Predicate<Token> isSymbol =
                token -> token.kind() == Token.Kind.WORD && Words.says(token.folded(), Cue.GROUP_SYMBOL);
        Optional<Token> found =
                values(lines, Cue.GROUP).flatMap(List::stream).filter(isSymbol).findFirst();
        if (found.isEmpty()) {
            // With no heading, a symbol counts only if it is the only one, and not such as a flat's number could be.
            List<Token> loose = lines.stream()
                    .flatMap(line -> line.tokens().stream())
                    .filter(isSymbol.and(token -> Words.says(token.folded(), Cue.HOUSEHOLD_GROUP)))
                    .toList();
            found = loose.stream().map(Token::folded).distinct().count() == 1 ? Optional.of(loose.get(0)) : found;
        }
        return found.map(token -> catalog.tariffs().stream()
                        .flatMap(tariff -> tariff.findGroup(token.text()).stream())
                        .map(Group::id)
                        .filter(token.text()::equalsIgnoreCase)
                        .findFirst()
                        .orElse(token.text()))
                .orElse(null);
    }

    /** For each line with the cue, the tokens after it and on the lines under it. */
    private static Stream<List<Token>> values(List<Phrase> lines, Cue cue) {
        return IntStream.range(0, lines.size())
                .filter(place -> lines.get(place).says(cue))
                .mapToObj(place -> Stream.concat(
                                lines.get(place).after(cue).stream(),
                                Dates.under(lines, place).flatMap(line -> line.plain().stream()))
                        .toList());
    }

    static @Nullable Integer phases(List<Phrase> lines) {
        boolean one = lines.stream().anyMatch(line -> line.says(Cue.ONE_PHASE));
        if (one == lines.stream().anyMatch(line -> line.says(Cue.THREE_PHASES))) {
            return null;
        }
        return one ? 1 : 3;
    }

    private static @Nullable Integer billingMonths(List<Phrase> lines) {
        for (Phrase line : lines) {
            Matcher found =
                    Words.matcher(Cue.BILLING_MONTHS, Phrase.of(line.label()).folded());
            if (found.find() && !line.says(Cue.FORECAST) && !line.says(Cue.YEARLY_USE)) {
                int months = Integer.parseInt(found.group(1));
                return months >= 1 && months <= 12 ? months : null;
            }
        }
        return null;
    }

    private static @Nullable BigDecimal power(List<Phrase> lines) {
        return values(lines, Cue.POWER)
                .flatMap(tokens -> counted(tokens, Unit.KW).stream())
                // Few connections have thousands of kW, so a dot marks them only where the rows say so.
                .map(token -> token.isDotted() && token.value().scale() == 0
                        ? token.otherDot().value()
                        : token.value())
                .findFirst()
                .orElse(null);
    }

    /** The contracted power, taken for thousands where it has three decimals and is billed as many times more. */
    @Nullable
    BigDecimal powerFor(List<PrintedRow> fixed) {
        boolean thousands = powerKw != null
                && powerKw.scale() == 3
                && fixed.stream()
                        .anyMatch(row -> row.unit() == Unit.KW_MONTH
                                && row.quantity().compareTo(powerKw.multiply(MORE_THAN_MONTHS)) > 0);
        return powerKw != null && thousands ? powerKw.movePointRight(3) : powerKw;
    }

    private static @Nullable BigDecimal yearlyKwh(List<Phrase> lines) {
        for (int place = 0; place < lines.size(); place++) {
            Phrase line = lines.get(place);
            if (line.says(Cue.YEARLY_USE) && !line.says(Cue.NOT_YEARLY_USE) && !line.isRow()) {
                Optional<Phrase> next = Dates.under(lines, place)
                        .limit(1)
                        .filter(each -> !each.hasWords())
                        .findFirst();
                Optional<Token> found = counted(line.after(Cue.YEARLY_USE), Unit.KWH)
                        .or(() -> next.flatMap(each -> counted(each.plain(), Unit.KWH)));
                if (found.isPresent()) {
                    return found.get().value();
                }
            }
        }
        return null;
    }

    /** The first number that stands before this unit, or after it where the unit ends a heading. */
    static Optional<Token> counted(List<Token> tokens, Unit unit) {
        for (int place = 0; place < tokens.size(); place++) {
            if (tokens.get(place).isUnit(unit) && tokens.get(place).unitName().shift() == 0) {
                if (place > 0 && tokens.get(place - 1).isNumber()) {
                    return Optional.of(tokens.get(place - 1));
                }
                if (place == 0 && tokens.size() > 1 && tokens.get(1).isNumber()) {
                    return Optional.of(tokens.get(1));
                }
            }
        }
        return Optional.empty();
    }

    /** A yearly use within the band that a label names. */
    static @Nullable BigDecimal band(Phrase label) {
        List<BigDecimal> bounds = label.plain().stream()
                .filter(Token::isNumber)
                .map(token -> token.value().abs())
                .filter(value -> value.compareTo(Decimals.HUNDRED) >= 0
                        && value.precision() <= 4
                        && value.remainder(Decimals.HUNDRED).compareTo(BigDecimal.ONE) <= 0)
                .toList();
        if (bounds.size() == 2) {
            return bounds.get(0).add(bounds.get(1)).divide(TWO, 0, RoundingMode.HALF_UP);
        }
        if (bounds.size() != 1 || !(label.says(Cue.ABOVE) || label.says(Cue.BELOW))) {
            return null;
        }
        return bounds.get(0).add(label.says(Cue.ABOVE) ? BigDecimal.ONE : BigDecimal.ONE.negate());
    }
}
