package pl.taryfik.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.Money;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.Markets;
import pl.taryfik.testing.OwnTariffs;

class CaseTariffsTest {
    private static final CaseSheet MARCH =
            Cases.sheet("sale=mine group=G11 kwh.all-day=100 from=2026-03-01 to=2026-03-31");
    private static final JsonNode MINE = OwnTariffs.priced("mine", 2026, "0.50");
    private static final JsonNode NEXT = OwnTariffs.priced("next", 2027, "0.70").put("succeeds", "mine");

    @Test
    void aCaseCarriesTheChainsThatItOrItsComparisonsNameAndNoOthers() {
        TariffStore.Loaded own = OwnTariffs.loaded(
                MINE,
                NEXT,
                OwnTariffs.priced("rival", 2026, "0.45"),
                OwnTariffs.priced("after-bundled", 2010, "0.30").put("succeeds", "enea-2009-g"),
                OwnTariffs.priced("unrelated", 2026, "0.99"));
        CaseSheet sheet = MARCH.with(TariffInputs.SALE, "next")
                .with(ComparisonInputs.OPTION, "unreadable rival::G11")
                .withEarlier(Cases.sheet("sale=enea-2009-g"));

        assertThat(SavedCase.of(sheet, own).tariffs().stream().map(TariffStore::idOf))
                .containsExactly("mine", "next", "rival", "after-bundled");
    }

    @Test
    void aCopyOfAnOffersEarlierTermsOpensWithThoseTerms() {
        ObjectNode copy = ((ObjectNode) Bundled.json("enea-dynamic-2026")).put("id", "mine");
        copy.withArray("charges").remove(1);
        copy.withObject("/rules/dynamicPrice").put("feeUnknown", true);
        CaseSheet sheet = Cases.sheet("sale=mine group=G11 kwh.all-day=100 from=2026-07-01 to=2026-07-31")
                .withPrices(Markets.of("2026-07-01", "2026-07-31", time -> 41_300));

        OpenedCase opened = SavedCase.of(sheet, OwnTariffs.loaded(copy)).open(OwnTariffs.loaded());

        // 100 kWh at 0.413 + 0.082 + 0.005, and VAT.
        assertThat(gross(opened)).isEqualTo("61.50");
        assertThat(opened.tariffs().library().bill(sheet).has(Caveat.FEE_UNKNOWN))
                .isTrue();
    }

    @Test
    void theCasesTariffWinsOverALocalOneWithItsId() {
        OpenedCase opened = SavedCase.of(MARCH, OwnTariffs.loaded(MINE))
                .open(OwnTariffs.loaded(
                        OwnTariffs.priced("mine", 2026, "0.90"), OwnTariffs.priced("other", 2026, "0.10")));

        assertThat(gross(opened)).isEqualTo("61.50");
        assertThat(Cases.noticeKeys(opened.notices())).containsExactly("casefile.set-aside");
        assertThat(opened.tariffs().own()).containsKey("other");
    }

    @Test
    void aLocalSuccessorIsSetAsideOnlyWhereItWouldChangeTheBill() {
        CaseSheet later = MARCH.with(Map.of("from", "2027-03-01", "to", "2027-03-31"));
        OpenedCase changed = SavedCase.of(later, OwnTariffs.loaded(MINE)).open(OwnTariffs.loaded(MINE, NEXT));
        OpenedCase unchanged = SavedCase.of(MARCH, OwnTariffs.loaded(MINE)).open(OwnTariffs.loaded(MINE, NEXT));

        assertThat(gross(changed)).isEqualTo("61.50");
        assertThat(Cases.noticeKeys(changed.notices())).containsExactly("casefile.set-aside");
        assertThat(unchanged.notices()).isEmpty();
        assertThat(unchanged.tariffs().own()).containsKey("next");
    }

    @Test
    void aCarriedSuccessorWinsOverALocalRival() {
        CaseSheet later = MARCH.with(Map.of("from", "2027-03-01", "to", "2027-03-31"));
        OpenedCase opened = SavedCase.of(later, OwnTariffs.loaded(MINE, NEXT))
                .open(OwnTariffs.loaded(
                        MINE, OwnTariffs.priced("rival", 2027, "0.10").put("succeeds", "mine")));

        assertThat(gross(opened)).isEqualTo("86.10");
    }

    @Test
    void aTariffThatIsBundledByNowGivesWayAndTheMovedTotalIsTold() {
        CaseSheet sheet = Cases.sheet("sale=enea-2009-g group=G11 kwh.all-day=100 from=2009-03-01 to=2009-03-31");
        OpenedCase opened = new SavedCase(
                        sheet,
                        List.of(OwnTariffs.priced("enea-2009-g", 2009, "0.50")),
                        Money.of(new BigDecimal("61.00")))
                .open(OwnTariffs.loaded());

        assertThat(gross(opened)).isEqualTo("29.18");
        assertThat(Cases.noticeKeys(opened.notices()))
                .containsExactly("casefile.tariff-left-out", "casefile.total-moved");
    }

    private static String gross(OpenedCase opened) {
        return opened.tariffs().library().bill(opened.sheet()).gross().toString();
    }
}
