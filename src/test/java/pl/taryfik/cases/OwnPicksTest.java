package pl.taryfik.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.testing.Cases;

class OwnPicksTest {
    private static final Library LIBRARY = Cases.LIBRARY;

    private final OwnPicks picks = new OwnPicks();

    @Test
    void anyWalkThroughTheOperatorsOrSellersEndsWhereItBegan() {
        Random random = new Random(7);
        for (Tariff home : LIBRARY.catalog().offering(Scope.DISTRIBUTION)) {
            CaseSheet bare = TariffPicks.distribution(LIBRARY, CaseSheet.EMPTY, home.id());
            for (Group group : LIBRARY.offers(bare).groups()) {
                CaseSheet start = bare.with(TariffInputs.GROUP, group.id());
                OwnPicks operators = new OwnPicks();
                OwnPicks sellers = new OwnPicks();
                CaseSheet byOperator = start;
                CaseSheet bySeller = start;
                for (int step = 0; step < 4; step++) {
                    byOperator = operators.distribution(LIBRARY, byOperator, any(Scope.DISTRIBUTION, random));
                    bySeller = sellers.sale(LIBRARY, bySeller, any(Scope.SALE, random));
                }
                assertThat(operators.distribution(LIBRARY, byOperator, home.id()))
                        .isEqualTo(start);
                assertThat(sellers.sale(LIBRARY, bySeller, start.get(TariffInputs.SALE)))
                        .isEqualTo(start);
            }
        }
    }

    @Test
    void theGroupComesBackWithAnyTariffThatHasItUntilAnotherIsPicked() {
        CaseSheet sheet = Cases.sheet("sale=enea-2026-g distribution=enea-operator-2026 group=G12w");
        sheet = picks.distribution(LIBRARY, sheet, "enwos-2005");
        assertThat(sheet.get(TariffInputs.GROUP)).isEqualTo("C11");
        sheet = picks.distribution(LIBRARY, sheet, "pge-dystrybucja-2026");
        assertThat(sheet).isEqualTo(Cases.sheet("sale=pge-2026-g distribution=pge-dystrybucja-2026 group=G12w"));

        sheet = picks.group(LIBRARY, picks.distribution(LIBRARY, sheet, "enwos-2005"), "C21");
        assertThat(picks.distribution(LIBRARY, sheet, "enea-2007").get(TariffInputs.GROUP))
                .isEqualTo("C21");
    }

    @Test
    void aPickedSellerComesBackWithAnyOperatorThatGoesWithIt() {
        CaseSheet sheet = Cases.sheet("sale=enea-2026-g distribution=enea-operator-2026 group=G12");
        sheet = picks.distribution(LIBRARY, picks.sale(LIBRARY, sheet, "tauron-2026-g"), "enwos-2005");
        assertThat(sheet.get(TariffInputs.SALE)).isEqualTo("enwos-2005");

        assertThat(picks.distribution(LIBRARY, sheet, "stoen-operator-2026").get(TariffInputs.SALE))
                .isEqualTo("tauron-2026-g");
    }

    @Test
    void noGroupIsGuessedForANewCase() {
        assertThat(picks.distribution(LIBRARY, CaseSheet.EMPTY, "enea-2007"))
                .isEqualTo(Cases.sheet("sale=enea-2007 distribution=enea-2007"));
    }

    private static String any(Scope half, Random random) {
        List<Tariff> offered = LIBRARY.catalog().offering(half);
        int index = random.nextInt(offered.size() + 1);
        return index == offered.size() ? "" : offered.get(index).id();
    }
}
