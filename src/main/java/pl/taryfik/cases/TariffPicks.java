package pl.taryfik.cases;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageInputs;

/** Keeps seller, operator and group compatible as any one of them is picked. */
public final class TariffPicks {
    private TariffPicks() {}

    /** An operator brings its usual seller, or itself where it also sells. */
    public static CaseSheet distribution(Library library, CaseSheet sheet, String id) {
        CaseSheet picked = sheet.with(TariffInputs.DISTRIBUTION, id);
        Tariff operator = library.catalog().find(id).orElse(null);
        if (operator == null) {
            return withValidGroup(library, picked);
        }
        String seller = operator.offers(Scope.SALE)
                ? id
                : library.catalog().usualSeller(id).orElse("");
        Optional<Tariff> former = library.catalog().find(sheet.get(TariffInputs.SALE));
        boolean tiedToAnother =
                usualOperator(library.catalog(), sheet.get(TariffInputs.SALE)).isPresent();
        boolean stays = seller.isEmpty()
                && !tiedToAnother
                && former.filter(sale -> goTogether(library, sale, operator)).isPresent();
        return withValidGroup(library, stays ? picked : picked.with(TariffInputs.SALE, seller));
    }

    /** A seller keeps the operator where the two go together. */
    public static CaseSheet sale(Library library, CaseSheet sheet, String id) {
        CaseSheet picked = sheet.with(TariffInputs.SALE, id);
        Catalog catalog = library.catalog();
        Tariff seller = catalog.find(id).orElse(null);
        if (seller != null
                && catalog.find(sheet.get(TariffInputs.DISTRIBUTION))
                        .filter(operator -> goTogether(library, seller, operator))
                        .filter(operator -> serves(seller, operator, sheet.get(TariffInputs.GROUP)))
                        .isEmpty()) {

            picked = picked.with(
                    TariffInputs.DISTRIBUTION,
                    seller.offers(Scope.DISTRIBUTION)
                            ? id
                            : usualOperator(catalog, id).orElse(""));
        }
        return withValidGroup(library, picked);
    }

    /** A price list for businesses is of no use to the operator's households. */
    static boolean serves(Tariff seller, Tariff operator, String group) {
        return operator.findGroup(group).filter(own -> own.admits().household()).isEmpty()
                || seller.groups().stream().anyMatch(sold -> sold.admits().household());
    }

    private static Optional<String> usualOperator(Catalog catalog, String seller) {
        return catalog.ids(Scope.DISTRIBUTION).stream()
                .filter(operator ->
                        catalog.usualSeller(operator).filter(seller::equals).isPresent())
                .findFirst();
    }

    /** A single-zone group takes the sum of the typed zones; other zones are left for the user to fill. */
    public static CaseSheet group(Library library, CaseSheet sheet, String id) {
        CaseSheet picked = sheet.with(TariffInputs.GROUP, id);
        String total = UsageInputs.KWH.key(Zone.ALL_DAY);
        if (!sheet.get(total).isBlank() || !library.form(picked).asks(total)) {
            return picked;
        }
        Interview in = Interview.lenient(library.relevant(sheet).values());
        Map<Zone, BigDecimal> typed =
                in.someZones(UsageInputs.KWH, library.catalog().zones());
        return typed.isEmpty() || !in.usable()
                ? picked
                : picked.with(Map.of(total, Query.typed(Decimals.sum(typed.values()))));
    }

    /** A group that is yet to be picked stays so. */
    static CaseSheet withValidGroup(Library library, CaseSheet sheet) {
        List<Group> groups = library.offers(sheet).groups();
        if (groups.isEmpty()
                || !sheet.has(TariffInputs.GROUP)
                || groups.stream().anyMatch(group -> group.isCalled(sheet.get(TariffInputs.GROUP)))) {
            return sheet;
        }
        // The nearest match: the same zones, so that typed readings still fit, and then a small low-voltage customer's.
        Tariff tariff = library.offers(sheet).leading().orElseThrow();
        Set<List<Zone>> former = library.catalog().tariffs().stream()
                .flatMap(other ->
                        other
                                .findGroup(sheet.get(TariffInputs.GROUP))
                                .map(group -> other.zoneTable(group).zones())
                                .stream())
                .collect(Collectors.toSet());
        Group nearest = groups.stream()
                .min(Comparator.comparing((Group group) ->
                                !former.contains(tariff.zoneTable(group).zones()))
                        .thenComparing(group -> group.admits().size() == Group.Size.LARGE
                                || requireNonNullElse(group.admits().voltage(), Voltage.LOW) != Voltage.LOW))
                .orElseThrow();
        return sheet.with(TariffInputs.GROUP, nearest.id());
    }

    static boolean goTogether(Library library, Tariff seller, Tariff operator) {
        LocalDate start = Collections.max(
                List.of(seller.validity().from(), operator.validity().from()));
        return operator.groups().stream()
                        .anyMatch(group -> seller.findGroup(group.id()).isPresent())
                && Stream.of(
                                library.catalog().chain(Scope.SALE, seller.id()),
                                library.catalog().chain(Scope.DISTRIBUTION, operator.id()))
                        .allMatch(chain -> chain.on(start).validity().includes(start));
    }
}
