package pl.taryfik.io.casefile;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.usertariffs.TariffStore;

/** Picks the user's tariffs that travel with a case, and gives them precedence where the case is opened. */
public final class CaseTariffs {

    private CaseTariffs() {}

    /** The user's tariffs that the case, its comparison or its earlier case names, with their chains. */
    public static List<JsonNode> neededBy(CaseSheet sheet, TariffStore.Loaded loaded) {
        Set<String> ids = chained(sheet, loaded.library().catalog());
        return loaded.own().values().stream()
                .filter(json -> ids.contains(TariffStore.idOf(json)))
                .toList();
    }

    /** The carried tariffs, and every local one that leaves the case's figures as they are. */
    static TariffStore.Loaded over(
            TariffStore.Loaded local, List<JsonNode> carried, CaseSheet sheet, List<Notice> notices) {
        if (carried.equals(neededBy(sheet, local))) {
            return local;
        }
        TariffStore.Loaded alone = new TariffStore.Loaded(Bundled.library(), Map.of(), local.problems());
        for (JsonNode json : carried) {
            alone = carry(alone, json, notices);
        }
        TariffStore.Loaded merged = join(alone, local, Set.of());
        Set<String> intruders = chained(sheet, merged.library().catalog());
        intruders.retainAll(local.own().keySet());
        intruders.removeAll(alone.own().keySet());
        if (!intruders.isEmpty() && changesFigures(sheet, alone.library(), merged.library())) {
            merged = join(alone, local, intruders);
        }
        List<String> setAside = setAside(local, merged);
        if (!setAside.isEmpty()) {
            notices.add(Caveat.TARIFFS_SET_ASIDE.notice(setAside));
        }
        return merged;
    }

    /** This computer's tariffs, and of those in use only the ones that have no counterpart here. */
    public static TariffStore.Loaded under(TariffStore.Loaded local, TariffStore.Loaded inUse) {
        return join(local, inUse, Set.of());
    }

    private static List<String> setAside(TariffStore.Loaded local, TariffStore.Loaded merged) {
        return local.own().values().stream()
                .filter(json -> !json.equals(merged.own().get(TariffStore.idOf(json))))
                .map(json -> json.path("name").asText())
                .toList();
    }

    // A later release may bundle a tariff with the same id, or another successor of the same tariff.
    private static TariffStore.Loaded carry(TariffStore.Loaded loaded, JsonNode json, List<Notice> notices) {
        try {
            return loaded.with(json);
        } catch (InputException e) {
            notices.add(
                    Notice.warning("casefile.tariff-left-out", json.path("name").asText(), e.reason()));
            return loaded;
        }
    }

    private static TariffStore.Loaded join(TariffStore.Loaded first, TariffStore.Loaded more, Set<String> except) {
        TariffStore.Loaded all = first;
        for (JsonNode json : more.own().values()) {
            if (!all.own().containsKey(TariffStore.idOf(json)) && !except.contains(TariffStore.idOf(json))) {
                all = carry(all, json, new ArrayList<>());
            }
        }
        return all;
    }

    private static boolean changesFigures(CaseSheet sheet, Library before, Library after) {
        return withEarlier(sheet).anyMatch(each -> {
            List<Money> figures = figures(before, each);
            return !figures.isEmpty() && !figures.equals(figures(after, each));
        });
    }

    /** The totals of the bill and of the contracts beside it, as far as they can be computed. */
    private static List<Money> figures(Library library, CaseSheet typed) {
        List<Money> totals = new ArrayList<>();
        try {
            CaseSheet sheet = library.relevant(typed);
            totals.add(library.bill(sheet).due());
            new CaseComparison(library, sheet.read())
                    .rank(Basis.sideBySide(sheet.read()))
                    .priced()
                    .entries()
                    .forEach(entry -> totals.add(entry.gross()));
            return totals;
        } catch (InputException e) {
            return totals;
        }
    }

    private static Set<String> chained(CaseSheet sheet, Catalog catalog) {
        Set<String> ids = new HashSet<>();
        withEarlier(sheet)
                .flatMap(CaseTariffs::named)
                .distinct()
                .flatMap(id -> catalog.find(id).stream())
                .flatMap(tariff -> catalog.firmOf(tariff).map(catalog::tariffsOf).orElse(List.of(tariff)).stream())
                .forEach(tariff -> {
                    // Whole chains, whichever half each link prices: a link left out would cut off those beyond it.
                    for (Tariff link = tariff;
                            link != null;
                            link = catalog.successor(link).orElse(null)) {
                        ids.add(link.id());
                    }
                    Set<String> seen = new HashSet<>();
                    for (String id = tariff.succeeds(); id != null && seen.add(id); ) {
                        ids.add(id);
                        id = catalog.find(id).map(Tariff::succeeds).orElse(null);
                    }
                });
        return ids;
    }

    // Split by hand, so that one option that cannot be read hides no other's tariffs.
    private static Stream<String> named(CaseSheet sheet) {
        Option own = sheet.option();
        return Stream.concat(
                Stream.of(own.sale(), own.distribution()),
                Pattern.compile("[\\s:]+").splitAsStream(sheet.get(ComparisonInputs.OPTION)));
    }

    private static Stream<CaseSheet> withEarlier(CaseSheet sheet) {
        return Stream.iterate(sheet, Objects::nonNull, CaseSheet::earlier);
    }
}
