package pl.taryfik.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.cases.topics.MeterFaultInputs;
import pl.taryfik.cases.topics.PlanInputs;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;

/**
 * What options mean where there is no form to ask with, as on the command line and in the library. A form has a switch
 * for the way of giving consumption, and dates and prices for each way and group. Options have to imply these.
 */
public final class GivenOptions {
    private GivenOptions() {}

    /** The way of giving consumption that the options imply, if any. */
    public static Optional<UsageMode> mode(Case given, boolean meterFile) {
        Map<UsageMode, Boolean> implied = new EnumMap<>(Map.of(
                UsageMode.KWH,
                given.has(UsageInputs.KWH) || given.has(MeterFaultInputs.TOTAL_KWH),
                UsageMode.REGISTERS,
                given.has(UsageInputs.OPENING) || given.has(UsageInputs.CLOSING),
                UsageMode.PROFILE,
                meterFile,
                UsageMode.ESTIMATE,
                given.has(UsageInputs.ESTIMATE)));
        implied.values().removeIf(present -> !present);
        if (implied.size() > 1) {
            throw InputException.of("cli.one-usage");
        }
        return implied.keySet().stream().findFirst();
    }

    /** The first and the last day are those of whichever way the consumption is given in. */
    public static Case dated(Case given, UsageMode mode) {
        return switch (mode) {
            case KWH, REGISTERS -> given;
            case PROFILE, ESTIMATE ->
                moved(
                        moved(given, UsageInputs.FROM, dates(mode).get(0)),
                        UsageInputs.TO,
                        dates(mode).get(1));
        };
    }

    /** The key that an option sets. */
    public static String keyOf(String option, UsageMode mode) {
        int place = List.of(UsageInputs.FROM.id(), UsageInputs.TO.id()).indexOf(option);
        return place < 0 ? option : dates(mode).get(place).id();
    }

    private static List<Input<LocalDate>> dates(UsageMode mode) {
        return switch (mode) {
            case KWH, REGISTERS -> List.of(UsageInputs.FROM, UsageInputs.TO);
            case PROFILE -> List.of(UsageInputs.PROFILE_FROM, UsageInputs.PROFILE_TO);
            case ESTIMATE -> List.of(UsageInputs.ESTIMATE_FROM, UsageInputs.ESTIMATE_TO);
        };
    }

    /** The option that gave a key, where {@link #dated} has moved it. */
    public static String asGiven(String key) {
        return key.replaceFirst("^(profile|estimate)-(?=(from|to)$)", "");
    }

    private static Case moved(Case given, Input<LocalDate> from, Input<LocalDate> to) {
        try {
            return given.has(from) ? given.with(Edits.of(from, null).and(to, given.get(from))) : given;
        } catch (InputException e) {
            throw new InputException(to.key(), e.reason());
        }
    }

    /** A roof or a battery that is given is meant for the bill. */
    public static Case planned(Case given) {
        return given.has(PlanInputs.ROOF_KWP) || given.has(PlanInputs.BATTERY_KWH)
                ? given.with(PlanInputs.ON_BILL, YesOrNo.YES)
                : given;
    }

    /** A price given by zone alone goes to the case's group, and to every other group that has a price for all its zones. */
    public static Case withOwnPrices(Case given, Catalog catalog) {
        Map<String, BigDecimal> prices = new TreeMap<>();
        given.values().items(PriceInputs.SALE_PRICE).stream()
                .filter(item -> !item.contains("."))
                .forEach(zone -> prices.put(zone, given.get(PriceInputs.SALE_PRICE.of(zone))));
        Set<String> unused = new TreeSet<>(prices.keySet());
        Edits changes = prices.keySet().stream()
                .map(zone -> Edits.of(PriceInputs.SALE_PRICE.of(zone), null))
                .reduce(Edits.NONE, Edits::and);
        for (Tariff tariff : namedBy(given, catalog)) {
            for (Group group : tariff.groups()) {
                List<String> needed =
                        tariff.zoneTable(group).zones().stream().map(Zone::id).toList();
                boolean own = group.isCalled(given.option().group());
                // One price serves all the zones of the case's own group.
                boolean single = own && prices.keySet().equals(Set.of(Zone.ALL_DAY.id()));
                for (String zone : own || prices.keySet().containsAll(needed) ? needed : List.<String>of()) {
                    String source = single ? Zone.ALL_DAY.id() : zone;
                    if (prices.containsKey(source)) {
                        changes = changes.and(
                                PriceInputs.SALE_PRICE.of(group.id()).of(zone), prices.get(source));
                        unused.remove(source);
                    }
                }
            }
        }
        if (!unused.isEmpty()) {
            throw InputException.at(
                    PriceInputs.SALE_PRICE.id(),
                    "cli.unused-price",
                    unused.stream().map(catalog::zoneName).toList());
        }
        return given.with(
                prices.isEmpty() && given.has(TariffInputs.SALE)
                        ? changes
                        : changes.and(PriceInputs.OWN_PRICE, YesOrNo.YES));
    }

    /** The tariffs of the case and of its comparison; all of them where it names none. */
    private static List<Tariff> namedBy(Case given, Catalog catalog) {
        Set<String> named = Stream.concat(Stream.of(given.option()), given.options().stream())
                .flatMap(option -> Stream.of(option.sale(), option.distribution()))
                .filter(id -> !id.isEmpty())
                .map(id -> catalog.find(id).map(Tariff::id).orElse(id))
                .collect(Collectors.toSet());
        return catalog.tariffs().stream()
                .filter(tariff -> named.isEmpty() || named.contains(tariff.id()))
                .toList();
    }
}
