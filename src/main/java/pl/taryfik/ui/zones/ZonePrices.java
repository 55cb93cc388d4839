package pl.taryfik.ui.zones;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.billing.Term;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.Library;
import pl.taryfik.ui.common.Evaluation;

/**
 * What one more kWh costs in each zone under a bill's contract, VAT included.
 *
 * @param changes the days of the bill on which a rate per kWh may differ from the day before's
 */
record ZonePrices(
        Library library,
        Contract contract,
        Term.@Nullable Amendment amendment,
        Settings settings,
        NavigableSet<LocalDate> changes) {
    static ZonePrices of(Library library, Evaluation.Result result) {
        // The bill has already been cut at every change of a rate, of VAT and of group.
        NavigableSet<LocalDate> changes = new TreeSet<>();
        for (BillLine line : result.bill().lines()) {
            if (line.unit() == Unit.KWH) {
                changes.add(line.period().from());
                changes.add(line.period().to().plusDays(1));
            }
        }
        BillRequest request = result.request();
        return new ZonePrices(
                library, result.bill().contract(), request.term().amendment(), request.settings(), changes);
    }

    /** Empty where the tariff has no rate for this customer on that day. */
    Map<Zone, BigDecimal> on(LocalDate day) {
        try {
            return library.billing().grossPrices(inForce(day), settings, day);
        } catch (InputException e) {
            return Map.of();
        }
    }

    /** Each hour's price from the first day's midnight, at that day's rates; empty as {@link #on} is. */
    List<BigDecimal> hours(DateRange days) {
        try {
            return Arrays.stream(library.billing().hourlyPrices(inForce(days.from()), settings, days))
                    .mapToObj(price -> BigDecimal.valueOf(price, 4))
                    .toList();
        } catch (InputException e) {
            return List.of();
        }
    }

    /** What a day's prices hold and, where they follow the market, what they rest on. */
    Message basis(LocalDate day) {
        if (!contract.dynamic()) {
            return Message.of("dynamic.zones.fixed");
        }
        return Message.of(settings.market().prices().has(day) ? "dynamic.zones.market" : "dynamic.zones.usual");
    }

    private Contract inForce(LocalDate day) {
        return amendment == null || day.isBefore(amendment.from()) ? contract : amendment.contract();
    }

    /** The first day of the run of one price that a day of the bill falls in. */
    LocalDate runStart(LocalDate day) {
        return requireNonNullElse(changes.floor(day), day);
    }
}
