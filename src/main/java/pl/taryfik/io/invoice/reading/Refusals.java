package pl.taryfik.io.invoice.reading;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;

/** Refuses a document that is no settlement for electricity, by what it is. */
final class Refusals {
    /** Gas and water have a subscription and network charges too, but not these. */
    private static final Set<Charge> ONLY_ELECTRICITY = EnumSet.of(
            Charge.QUALITY,
            Charge.RENEWABLES,
            Charge.COGENERATION,
            Charge.CAPACITY,
            Charge.CAPACITY_ENERGY,
            Charge.TRANSITIONAL);

    private Refusals() {}

    /** @param rows those found in the document's settlement */
    static void check(List<Phrase> lines, Parts parts, List<Row> rows) {
        List<Row> charged = rows.stream()
                .filter(row -> row.counts() && row.printed().charge() != Charge.EXTRA)
                .toList();
        long electricity = count(lines, Cue.ELECTRICITY);
        boolean surely = charged.stream()
                .anyMatch(row -> ONLY_ELECTRICITY.contains(row.printed().charge())
                        || (row.printed().charge() == Charge.ENERGY
                                && row.label().says(Cue.ELECTRICITY)));
        long gas = count(lines, Cue.GAS);
        if (!surely
                && gas > 0
                && (gas >= electricity
                        || rows.stream().anyMatch(row -> row.label().says(Cue.GAS)))) {
            throw InputException.unsupported("reading.gas");
        }
        boolean forecast = parts.isOnlyForecast()
                || (charged.isEmpty()
                        && (parts.forecast(lines).stream().anyMatch(Phrase::isRow)
                                || (rows.stream().anyMatch(row -> row.standing() == Row.Standing.FORECAST)
                                        && count(lines, Cue.SETTLEMENT_TOTAL) == 0)));
        if (forecast) {
            throw InputException.unsupported("reading.forecast");
        }
        if (!surely && electricity == 0) {
            throw InputException.unsupported("reading.other");
        }
        if (charged.isEmpty()) {
            boolean billsElse = lines.stream().anyMatch(Phrase::isRow)
                    && rows.stream()
                            .noneMatch(row -> row.label().says(Cue.ELECTRICITY)
                                    || row.label().says(Cue.DISTRIBUTION))
                    && parts.replaced(lines).isEmpty();
            boolean invoice = count(lines, Cue.INVOICE) > 0 && lines.stream().anyMatch(Phrase::hasMoney);
            throw InputException.unsupported(invoice && !billsElse ? "reading.no-rows" : "reading.other");
        }
    }

    private static long count(List<Phrase> lines, Cue cue) {
        return lines.stream().filter(line -> line.says(cue)).count();
    }
}
