package pl.taryfik.io.invoice.reading.line;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Money;

/** A net amount, with its VAT and gross where they are known. */
public record Sums(Money net, @Nullable Money vat, @Nullable Money gross) {
    public static Sums netOnly(Money net) {
        return new Sums(net, null, null);
    }

    /** Three amounts of a line of which one is the sum of the other two. */
    public static Optional<Sums> in(Phrase line) {
        return line.tokens().stream().filter(Token::isMoney).count() < 3
                ? Optional.empty()
                : line.variants().stream()
                        .map(Sums::among)
                        .flatMap(Optional::stream)
                        .findFirst();
    }

    static Optional<Sums> among(List<Token> tokens) {
        List<Money> amounts = amounts(tokens);
        for (int first = 0; first + 2 < amounts.size(); first++) {
            Money net = amounts.get(first);
            // The VAT rate may be printed like an amount.
            int last = amounts.get(first + 1).amount().stripTrailingZeros().scale() <= 0 ? first + 2 : first + 1;
            for (int next = first + 1; next <= last && next + 1 < amounts.size(); next++) {
                Sums usual = new Sums(net, amounts.get(next), amounts.get(next + 1));
                Sums swapped = new Sums(net, amounts.get(next + 1), amounts.get(next));
                if (usual.holds() || swapped.holds()) {
                    return Optional.of(usual.holds() ? usual : swapped);
                }
            }
        }
        return Optional.empty();
    }

    public static List<Money> amounts(List<Token> tokens) {
        return tokens.stream()
                .filter(Token::isMoney)
                .map(token -> Money.of(token.value()))
                .toList();
    }

    /** Whether net + VAT = gross, with a VAT that could be one. */
    public boolean holds() {
        return vat != null && net.plus(vat).equals(gross) && vat.plus(vat).abs().compareTo(net.abs()) <= 0;
    }

    public Sums plus(Sums other) {
        return new Sums(
                net.plus(other.net),
                vat == null || other.vat == null ? null : vat.plus(other.vat),
                gross == null || other.gross == null ? null : gross.plus(other.gross));
    }
}
