package pl.taryfik.cases.invoice;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.prosumer.Export;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.ZoneEnergy;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.MonthInputs;
import pl.taryfik.cases.topics.OpeningInputs;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.ProsumerInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;

/** Moves a case's figures from zone to zone, as a seller would who had taken another group or swapped two registers. */
record ZoneMoves(Library library, Case held, BillRequest request, Bill bill) {
    /** Typed figures and own prices go over to as many zones in order, or are summed into one. Otherwise they cannot. */
    Optional<Edits> into(String group, List<Zone> zones) {
        List<Zone> own = bill.contract().zoneTable().zones();
        Edits changes = Edits.of(TariffInputs.GROUP, group);
        if (zones.size() == own.size()) {
            changes = isTyped() ? changes.and(moved(own, zones)) : changes;
            for (int place = 0; place < own.size(); place++) {
                Input<BigDecimal> price = PriceInputs.SALE_PRICE.of(group).of(zones.get(place));
                Optional<BigDecimal> known = held.find(
                        PriceInputs.SALE_PRICE.of(bill.contract().group()).of(own.get(place)));
                changes = known.isEmpty() || held.has(price) ? changes : changes.and(price, known.get());
            }
        } else if (isTyped()) {
            return zones.size() == 1 ? Optional.of(changes.and(summed(own, zones.get(0)))) : Optional.empty();
        }
        return Optional.of(changes);
    }

    Edits swapping(Zone one, Zone other) {
        Edits moved = moved(List.of(one, other), List.of(other, one));
        if (isTyped()) {
            return moved;
        }
        // A profile has no registers to swap, so its zone totals become typed readings.
        UnaryOperator<Zone> source = zone -> zone.equals(one) ? other : zone.equals(other) ? one : zone;
        Edits typed = InvoiceDays.typed(bill.period()).and(UsageInputs.USAGE, UsageMode.KWH);
        for (Zone zone : bill.kwh().keySet()) {
            typed = typed.and(UsageInputs.KWH.of(zone), bill.kwh().get(source.apply(zone)));
        }
        Prosumer prosumer = request.prosumer();
        return (prosumer != null && held.mode() == UsageMode.PROFILE
                        ? typed.and(exported(prosumer.export(), source))
                        : typed)
                .and(moved);
    }

    /** Export goes with the import when a profile becomes typed readings. */
    private Edits exported(Export export, UnaryOperator<Zone> source) {
        ZoneSchedule schedule = library.billing().schedule(request);
        Map<Input<BigDecimal>, ZoneEnergy> series =
                new HashMap<>(Map.of(ProsumerInputs.EXPORT_KWH, export.energy(schedule)));
        export.rawImport(schedule).ifPresent(raw -> series.put(ProsumerInputs.RAW_KWH, raw));
        return series.entrySet().stream()
                .flatMap(each -> schedule.zones().stream()
                        .map(zone -> Edits.of(
                                each.getKey().of(zone),
                                each.getValue()
                                        .within(source.apply(zone), bill.period())
                                        .setScale(0, RoundingMode.HALF_UP))))
                .reduce(Edits.NONE, Edits::and);
    }

    private boolean isTyped() {
        return !readings().isEmpty();
    }

    private List<Input<BigDecimal>> readings() {
        return switch (held.mode()) {
            case KWH -> List.of(UsageInputs.KWH);
            case REGISTERS -> List.of(UsageInputs.OPENING, UsageInputs.CLOSING);
            case PROFILE, ESTIMATE -> List.of();
        };
    }

    /** A prosumer's inputs that have a figure for each zone, with one for each month that is given. */
    private List<Input<BigDecimal>> panelFigures() {
        return Stream.concat(
                        Stream.of(ProsumerInputs.EXPORT_KWH, ProsumerInputs.RAW_KWH, OpeningInputs.BANK),
                        Stream.of(MonthInputs.MONTH_KWH, MonthInputs.MONTH_EXPORT, OpeningInputs.BANK_LEFT)
                                .flatMap(input -> held.values().parts(input).stream()))
                .toList();
    }

    private Edits moved(List<Zone> from, List<Zone> to) {
        Edits cleared = Edits.NONE;
        Edits given = Edits.NONE;
        for (int place = 0; place < from.size(); place++) {
            for (Input<BigDecimal> input : readings()) {
                given = given.and(
                        input.of(to.get(place)),
                        held.find(input.of(from.get(place))).orElse(null));
            }
            for (Input<BigDecimal> input : panelFigures()) {
                Optional<BigDecimal> kwh = held.find(input.of(from.get(place)));
                if (kwh.isPresent()) {
                    cleared = cleared.and(input.of(from.get(place)), null);
                    given = given.and(input.of(to.get(place)), kwh.get());
                }
            }
        }
        return cleared.and(given);
    }

    private Edits summed(List<Zone> own, Zone into) {
        BigDecimal total = request.usage() instanceof Readings readings ? readings.total() : bill.totalKwh();
        Edits changes = Edits.of(UsageInputs.USAGE, UsageMode.KWH).and(UsageInputs.KWH.of(into), total);
        for (Input<BigDecimal> input : panelFigures()) {
            List<Input<BigDecimal>> given =
                    own.stream().map(input::of).filter(held::has).toList();
            if (!given.isEmpty()) {
                changes = given.stream()
                        .map(each -> Edits.of(each, null))
                        .reduce(changes, Edits::and)
                        .and(
                                input.of(into),
                                Decimals.sum(given.stream()
                                        .flatMap(each -> held.find(each).stream())
                                        .toList()));
            }
        }
        return changes;
    }
}
