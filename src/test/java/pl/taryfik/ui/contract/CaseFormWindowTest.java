package pl.taryfik.ui.contract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.WindowTest;

class CaseFormWindowTest extends WindowTest {
    @Test
    void aSlipIsMendedWithOneClick() {
        open(Cases.sheet("sale=pge-2026-g distribution=pge-dystrybucja-2026 phases=3 group=G11 usage=estimate"));
        enter("#estimate", "2.500");
        assertThat(texts(".doubt")).singleElement().asString().contains("Did you mean 2 500 kWh?");
        clickOn(".mend");
        assertThat(workspace.model().sheet().get("estimate")).isEqualTo("2500");
        assertThat(texts(".doubt")).isEmpty();
    }

    @Test
    void theDatesPickTheDecisionWhichCanBePinned() {
        enter("#from", "01.03.2025");
        enter("#to", "30.04.2025");
        assertThat(text("#pin")).contains("Enea Operator 2025");
        clickOn("#pin");
        assertThat(workspace.model().sheet().get(TariffInputs.DISTRIBUTION)).isEqualTo("enea-operator-2025");
        clickOn("#pin");
        assertThat(workspace.model().sheet().get(TariffInputs.SALE)).isEqualTo("enea");
    }

    @Test
    void anOperatorBringsItsUsualSeller() {
        pick("#distribution", "pge-dystrybucja-2026");
        assertThat(workspace.model().sheet().get(TariffInputs.SALE)).isEqualTo("pge-2026-g");

        pick("#distribution", "stoen-operator");
        assertThat(workspace.model().sheet().get(TariffInputs.SALE)).isEqualTo("eon");
        pick("#sale", "");
        assertThat(texts(".notice-warning")).anyMatch(notice -> notice.contains("distribution only"));
    }

    @Test
    void aGroupWithoutAKnownPriceAsksForOne() {
        pick("#group", "G12as");
        assertThat(texts(".fault")).isEmpty();
        assertThat(texts(".stale-banner .label")).singleElement().asString().contains("no price for group G12as");

        enter("#sale-price-G12as-day", "0,6");
        enter("#sale-price-G12as-night", "0,3");
        assertThat(workspace
                        .model()
                        .evaluation()
                        .current()
                        .orElseThrow()
                        .bill()
                        .netByCategory()
                        .get(Charge.Category.ENERGY))
                .hasToString("249.00");
    }

    @Test
    void aValueOfAnotherGroupIsKeptButDoesNotCount() {
        open(
                Cases.sheet(
                        "distribution=enea-2007 area=I group=C11 power=10 phases=1 max-power=20 from=2007-01-01 to=2007-01-31 kwh.all-day=100"));
        String withExcess = text("#total");
        pick("#group", "G11");
        assertThat(text("#total")).isEqualTo("25.67 zł");

        pick("#group", "C11");
        assertThat(text("#total")).isEqualTo(withExcess);
    }

    @Test
    void aPeriodOutsideTheTariffCanBeMovedIntoIt() {
        assertThat(texts(".hyperlink")).noneMatch(link -> link.contains("ended on"));
        pick("#sale", "enea-2009-g");
        assertThat(texts(".hyperlink")).anyMatch(link -> link.startsWith("ENEA 2009 G ended on 31.12.2009"));
        clickOn("This period is outside the tariff. Move it to 01.03.2009–30.04.2009");
        assertThat(workspace.model().sheet().get(UsageInputs.FROM)).isEqualTo("01.03.2009");
        assertThat(texts(".hyperlink")).noneMatch(link -> link.contains("ended on"));
    }
}
