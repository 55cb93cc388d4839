package pl.taryfik.io.invoice.reading.line;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads a row whose quantity stands before its label, or whose amount stands before its quantity and price. The columns
 * are put in the usual order, and the result counts only if it multiplies and leaves no number over.
 */
final class ColumnOrders {
    record Labelled(String label, Figures figures) {}

    private static final int MAX_CUTS = 5;

    private ColumnOrders() {}

    static Optional<Labelled> read(Phrase line, boolean dotGroups) {
        Optional<Labelled> usual = RowFinder.find(line)
                .map(found ->
                        new Labelled(line.text().substring(0, found.from()).strip(), found.figures()));
        if (!line.hasMoney() || line.tokens().stream().noneMatch(token -> token.kind() == Token.Kind.UNIT)) {
            return usual;
        }
        return quantityFirst(line, dotGroups)
                .or(() -> usual.filter(row -> row.figures().multiplies()))
                .or(() -> amountFirst(line, dotGroups))
                .or(() -> usual);
    }

    private static Optional<Labelled> quantityFirst(Phrase line, boolean dotGroups) {
        List<Token> rest = line.tokens().stream().dropWhile(Token::isNumber).toList();
        if (rest.size() == line.tokens().size()
                || rest.size() < 2
                || rest.get(0).kind() != Token.Kind.UNIT
                || !rest.get(1).isWord()) {
            return Optional.empty();
        }
        String text = line.text();
        int label = rest.get(1).at();
        // An ordinal may stand before the quantity.
        Stream<Token> starts = line.tokens().stream().takeWhile(Token::isNumber).limit(2);
        return starts.flatMap(quantity -> line.plain().stream()
                        .filter(price -> price.at() > label && price.value().scale() >= 2)
                        .limit(1)
                        .flatMap(price -> proven(
                                text.substring(label, price.at()),
                                text.substring(quantity.at(), label) + "  " + text.substring(price.at()),
                                dotGroups)
                                .stream()))
                .findFirst();
    }

    private static Optional<Labelled> amountFirst(Phrase line, boolean dotGroups) {
        String text = line.text();
        return line.plain().stream()
                .filter(Token::isMoney)
                .limit(1)
                .flatMap(amount -> line.tokens().stream()
                        .filter(cut -> cut.isNumber() && cut.at() > amount.at())
                        .limit(MAX_CUTS)
                        .flatMap(cut -> proven(
                                text.substring(0, amount.at()),
                                text.substring(cut.at()) + "  " + text.substring(amount.at(), cut.at()),
                                dotGroups)
                                .filter(row -> row.figures().amount().amount().compareTo(amount.value()) == 0)
                                .stream()))
                .findFirst();
    }

    private static Optional<Labelled> proven(String label, String figures, boolean dotGroups) {
        String words = label.replace('|', ' ').strip();
        Phrase moved = Phrase.unread(words + "  " + figures, dotGroups);
        return RowFinder.find(moved)
                .filter(found -> moved.text().substring(0, found.from()).strip().equals(words))
                .map(RowFinder.Found::figures)
                .filter(read -> read.multiplies() && !read.stray() && read.unit() != null)
                .map(read -> new Labelled(label.strip(), read));
    }
}
