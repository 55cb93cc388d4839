package pl.taryfik.io.invoice.reading;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Words;

/** Finds the seller and the operator, as ids of the catalogue's firms; an id is empty where none is named. */
final class Firms {
    private Firms() {}

    static String seller(List<Phrase> lines, Catalog catalog) {
        for (int place = 0; place < lines.size(); place++) {
            if (lines.get(place).says(Cue.SELLER)) {
                String name = Stream.concat(
                                Stream.of(Phrase.fold(lines.get(place).after(Cue.SELLER))),
                                Dates.under(lines, place)
                                        .takeWhile(line -> !line.says(Cue.CUSTOMER))
                                        .map(Phrase::folded))
                        .collect(Collectors.joining(" "));
                // The customer's name may follow, in the next column.
                Matcher form = Words.matcher(Cue.LEGAL_FORM, name);
                if (form.find()) {
                    String id = named(Words.DATA.sellers(), name.substring(0, form.start()), catalog);
                    if (!id.isEmpty() || form.start() < 60) {
                        return id;
                    }
                }
            }
        }
        return first(Words.DATA.sellers(), lines, catalog);
    }

    static String seller(String name, Catalog catalog) {
        return named(Words.DATA.sellers(), Spelling.fold(name), catalog);
    }

    static String operator(List<Phrase> lines, Catalog catalog) {
        return first(Words.DATA.operators(), lines, catalog);
    }

    private static String first(Map<String, String> firms, List<Phrase> lines, Catalog catalog) {
        boolean underCustomer = false;
        for (Phrase line : lines) {
            Matcher customer = Words.matcher(Cue.CUSTOMER, line.folded());
            String text = customer.find() ? line.folded().substring(0, customer.start()) : line.folded();
            String id = underCustomer ? "" : named(firms, text, catalog);
            if (!id.isEmpty()) {
                return id;
            }
            underCustomer = text.isEmpty() && line.tokens().size() == 1 && line.says(Cue.CUSTOMER);
        }
        return "";
    }

    private static String named(Map<String, String> firms, String folded, Catalog catalog) {
        return firms.entrySet().stream()
                .filter(firm -> Words.matcher(firm.getValue(), folded).find())
                .flatMap(firm ->
                        catalog.firm(firm.getKey()).or(() -> catalog.firm(firm.getKey() + Catalog.DISPLACED)).stream())
                .map(Firm::id)
                .findFirst()
                .orElse("");
    }
}
