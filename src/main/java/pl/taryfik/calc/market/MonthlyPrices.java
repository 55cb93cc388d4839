package pl.taryfik.calc.market;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** RCEm in zł/MWh: for each month, its figures by the day of publication, since PSE corrects them for up to a year. */
public record MonthlyPrices(Map<YearMonth, Map<LocalDate, BigDecimal>> published) {
    /** A figure, the month that it is for, and the day on which it appeared. */
    public record Publication(YearMonth month, LocalDate day, BigDecimal perMwh) {}

    /**
     * The figure known on the invoice's date, or else the latest. A month with none gets the same month's of an
     * earlier year.
     */
    public Optional<Publication> of(YearMonth month, @Nullable LocalDate issued) {
        return published.keySet().stream()
                .filter(known -> known.getMonth() == month.getMonth() && !known.isAfter(month))
                .max(Comparator.naturalOrder())
                .map(known -> {
                    NavigableMap<LocalDate, BigDecimal> figures = new TreeMap<>(requireNonNull(published.get(known)));
                    Map.Entry<LocalDate, BigDecimal> figure =
                            requireNonNullElse(issued == null ? null : figures.floorEntry(issued), figures.lastEntry());
                    return new Publication(known, figure.getKey(), figure.getValue());
                });
    }
}
