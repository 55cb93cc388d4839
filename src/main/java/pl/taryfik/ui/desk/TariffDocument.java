package pl.taryfik.ui.desk;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.io.catalog.DeskFiles;
import pl.taryfik.ui.common.Evaluation;

/** A tariff with its rules for the service desk. */
record TariffDocument(Tariff tariff, DeskRules rules) {
    static TariffDocument of(Tariff tariff) {
        return new TariffDocument(tariff, DeskFiles.rules(tariff.id()));
    }

    /** The case's tariffs, the operator's first. */
    static List<TariffDocument> chosenIn(Evaluation evaluation) {
        return Stream.of(TariffInputs.DISTRIBUTION, TariffInputs.SALE)
                .map(half -> evaluation.sheet().get(half).strip())
                .distinct()
                .flatMap(id -> evaluation.library().catalog().find(id).stream())
                .map(TariffDocument::of)
                .toList();
    }
}
