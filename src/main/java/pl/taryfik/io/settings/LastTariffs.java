package pl.taryfik.io.settings;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.TariffInputs;

/** All that a new case takes over from the one before it. Each may be empty. */
public record LastTariffs(String sale, String distribution, String area) {
    public static LastTariffs of(CaseSheet sheet) {
        return new LastTariffs(
                sheet.get(TariffInputs.SALE), sheet.get(TariffInputs.DISTRIBUTION), sheet.get(TariffInputs.AREA));
    }

    /** Where a tariff is gone, both are left to be picked, since the other alone would bill only its half. */
    public CaseSheet emptyCase(Catalog catalog) {
        List<String> ids =
                Stream.of(sale, distribution).filter(id -> !id.isEmpty()).toList();
        List<Tariff> found =
                ids.stream().flatMap(id -> catalog.find(id).stream()).toList();
        if (found.size() < ids.size()) {
            return CaseSheet.EMPTY;
        }
        boolean hasAreas = found.stream().anyMatch(tariff -> !tariff.areas().isEmpty());
        return CaseSheet.EMPTY
                .with(TariffInputs.SALE, sale)
                .with(TariffInputs.DISTRIBUTION, distribution)
                .with(TariffInputs.AREA, hasAreas ? area : "");
    }

    /** Whether a case holds nothing but its tariffs and area. */
    public static boolean isEmptyCase(CaseSheet sheet) {
        return sheet.with(TariffInputs.SALE, "")
                .with(TariffInputs.DISTRIBUTION, "")
                .with(TariffInputs.AREA, "")
                .withPrices(MarketPrices.NONE)
                .equals(CaseSheet.EMPTY);
    }
}
