package pl.taryfik.io.invoice.reading;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;

/** Sets aside the parts of a document that are not its settlement: forecasts, and what a correction replaces. */
final class Parts {
    private enum Part {
        SETTLEMENT,
        FORECAST,
        REPLACED
    }

    private static final int MAX_HEADING_TOKENS = 18;

    private final Map<Phrase, Part> parts = new HashMap<>();
    private final boolean correction;
    private boolean onlyForecast;

    Parts(List<Phrase> lines) {
        boolean corrected = lines.stream().anyMatch(line -> line.says(Cue.AFTER_CORRECTION));
        this.correction = corrected || lines.stream().anyMatch(line -> line.says(Cue.CORRECTION) && isHeading(line));
        markForecasts(lines);
        if (corrected) {
            markReplaced(lines);
        }
    }

    private void markForecasts(List<Phrase> lines) {
        boolean settled = false;
        boolean rowsSeen = false;
        boolean inForecast = false;
        for (Phrase line : lines) {
            if ((line.says(Cue.FORECAST_HEADING) || line.says(Cue.FORECAST_TITLE)) && isHeading(line)) {
                onlyForecast |= !settled && !rowsSeen && !followsSettlement(line, lines);
                settled = true;
                inForecast = true;
            } else if (line.says(Cue.SETTLED) || line.says(Cue.SETTLEMENT_TOTAL) || line.says(Cue.AFTER_CORRECTION)) {
                settled = true;
                // A forecast that follows the rows has their headings too.
                inForecast &= rowsSeen
                        && (line.says(Cue.SALE) || line.says(Cue.DISTRIBUTION))
                        && !line.says(Cue.SETTLEMENT_TOTAL);
            } else if (line.says(Cue.POINT) || (line.says(Cue.SECTION) && !rowsSeen)) {
                inForecast = false;
            }
            rowsSeen |= line.isRow() && !inForecast;
            parts.put(line, inForecast ? Part.FORECAST : Part.SETTLEMENT);
        }
    }

    /** Whether the document also has a period that ends before the forecast's. */
    private static boolean followsSettlement(Phrase heading, List<Phrase> lines) {
        DateRange period = Dates.period(lines);
        List<LocalDate> days = heading.dates();
        return period != null
                && (heading.says(Cue.NEXT_PERIOD)
                        || (days.size() == 2 && !period.to().isAfter(days.get(0))));
    }

    private void markReplaced(List<Phrase> lines) {
        // Where the corrected figures have a heading, those before it are old ones, or differences.
        boolean replaced = lines.stream().anyMatch(line -> line.says(Cue.AFTER_CORRECTION) && !line.hasMoney());
        for (Phrase line : lines) {
            boolean old = line.says(Cue.BEFORE_CORRECTION) || line.says(Cue.DIFFERENCE);
            boolean marks = old || line.says(Cue.AFTER_CORRECTION);
            if (marks && !line.hasMoney()) {
                replaced = old;
            }
            if (marks ? old : replaced) {
                parts.put(line, Part.REPLACED);
            }
        }
    }

    private static boolean isHeading(Phrase line) {
        return !line.hasMoney()
                && line.tokens().size() <= MAX_HEADING_TOKENS
                && !Character.isLowerCase(line.text().charAt(0))
                && (!line.text().endsWith(".") || line.text().endsWith("r."));
    }

    boolean isCorrection() {
        return correction;
    }

    /** Whether the document is headed as a forecast. */
    boolean isOnlyForecast() {
        return onlyForecast;
    }

    List<Phrase> settlement(List<Phrase> lines) {
        return of(lines, Part.SETTLEMENT);
    }

    List<Phrase> forecast(List<Phrase> lines) {
        return of(lines, Part.FORECAST);
    }

    List<Phrase> replaced(List<Phrase> lines) {
        return of(lines, Part.REPLACED);
    }

    private List<Phrase> of(List<Phrase> lines, Part part) {
        return lines.stream().filter(line -> parts.get(line) == part).toList();
    }
}
