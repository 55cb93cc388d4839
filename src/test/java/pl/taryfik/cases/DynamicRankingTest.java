package pl.taryfik.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.DearestMonth;
import pl.taryfik.calc.comparison.PriceAdvice;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.usage.Appliance;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.Markets;

class DynamicRankingTest {
    private static final String FIRST = "2026-07-01";
    private static final String LAST = "2026-09-30";
    private static final LoadProfile EVEN = Cases.profile(FIRST, LAST, 60, time -> 500);
    private static final MarketPrices CHEAP =
            Markets.of(FIRST, LAST, time -> time.getMonthValue() == 8 ? 20_000 : 10_000);

    private static CaseSheet sheet(String pairs) {
        return Cases.sheet(pairs + " phases=1 group=G11")
                .withMeter(MeterData.of("meter", EVEN))
                .withPrices(CHEAP);
    }

    private static Advice advice(CaseSheet sheet) {
        return new CaseComparison(Cases.LIBRARY, sheet.read())
                .advise(Rates.LATEST)
                .groups();
    }

    private static Comparison ranked(CaseSheet sheet) {
        return new CaseComparison(Cases.LIBRARY, sheet.read())
                .rank(Basis.ofAdviser(sheet.read()))
                .comparison();
    }

    @Test
    void theSellersOfferStandsBesideTheGroupsWithItsDearestMonth() {
        Advice advice = advice(sheet("sale=energa distribution=energa-operator"));
        Comparison comparison = ranked(sheet("sale=energa distribution=energa-operator"));

        assertThat(comparison.entries()).noneMatch(entry -> entry.contract().dynamic());
        assertThat(comparison.alternatives())
                .extracting(entry -> entry.option().toString())
                .contains("energa-dynamic-2026:energa-operator:G11f");
        Comparison.Entry first = comparison.rankedWithAlternatives().get(0);
        assertThat(first.contract().dynamic()).isTrue();
        assertThat(first.estimated()).isFalse();
        // August's 372 kWh at 0.2 + 0.0878, which holds the excise, and VAT.
        assertThat(DearestMonth.of(first.bill()))
                .contains(new DearestMonth(
                        YearMonth.of(2026, 8), new BigDecimal("0.3540"), Money.of(new BigDecimal("131.68"))));
        assertThat(PriceAdvice.hint(advice)).map(Message::key).contains("dynamic.hint");
        assertThat(advice.unranked()).doesNotContain("G11f");
    }

    @Test
    void anOfferWithAnUnknownFeeNeverComesFirst() {
        ObjectNode json = (ObjectNode) Bundled.json("enea-dynamic-2026");
        json.withArray("charges").remove(1);
        json.withObject("/rules/dynamicPrice").put("feeUnknown", true);
        Tariff feeless = TariffJson.read(json);
        Catalog bundled = Cases.LIBRARY.catalog();
        List<Tariff> tariffs = bundled.tariffs().stream()
                .map(tariff -> tariff.id().equals(feeless.id()) ? feeless : tariff)
                .toList();
        Library library = new Library(
                new Catalog(tariffs, bundled.statutes(), bundled.sharedZones(), bundled.firms()),
                Cases.LIBRARY.typicalDays(),
                Cases.LIBRARY.desk());
        Advice advice = new CaseComparison(
                        library, sheet("sale=enea distribution=enea-operator").read())
                .advise(Rates.LATEST)
                .groups();
        Comparison.Entry offer = advice.comparison().alternatives().get(0);

        assertThat(offer.feeUnknown()).isTrue();
        assertThat(offer.cost()).isLessThan(advice.winner().cost());
        assertThat(advice.comparison().rankedWithAlternatives().get(0).option())
                .isEqualTo(advice.winner().option());
        assertThat(PriceAdvice.hint(advice)).map(Message::key).contains("dynamic.hint-fee-unknown");
    }

    @Test
    void anOwnMarginIsRankedAgainstTheSellersTariffAndOffer() {
        Comparison comparison = advice(sheet("sale=pge distribution=pge-dystrybucja sale-margin=0.1"))
                .comparison();

        assertThat(comparison.entries())
                .allMatch(entry -> entry.contract().dynamic())
                .extracting(entry -> entry.option().group())
                .contains("G12e");
        assertThat(comparison.alternatives())
                .extracting(entry -> entry.contract().tariffId(Scope.SALE))
                .containsOnly("pge-2026-g", "pge-dynamic-2026");
    }

    @Test
    void typedUseHasOneEstimatedPriceInEveryGroup() {
        Comparison comparison = ranked(
                Cases.sheet(
                        "sale=pge-dynamic-2026 distribution=pge-dystrybucja phases=1 group=G12 from=2026-01-01 to=2026-01-31 kwh.day=50 kwh.night=400"));

        assertThat(comparison.entries()).hasSizeGreaterThan(3).allMatch(Comparison.Entry::estimated);
        assertThat(comparison.entries().stream()
                        .map(entry -> entry.net(Charge.ENERGY))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void anAppliancePaysThePriceOfItsOwnHours() {
        MarketPrices freeAtNight = Markets.of(FIRST, LAST, time -> time.getHour() < 6 ? 0 : 80_000);
        CaseSheet plain = sheet("distribution=pge-dystrybucja sale-margin=0").withPrices(freeAtNight);
        String kind = Appliance.Kind.values()[0].id();
        Comparison.Entry before = ranked(plain).entries().get(0);
        Comparison.Entry after = ranked(
                        plain.with(Map.of("appliance." + kind, "4000", "appliance-hours." + kind, "0-6")))
                .entries()
                .get(0);

        // The added kWh bear excise alone; the months' kWh and rates are rounded.
        BigDecimal excise =
                after.bill().totalKwh().subtract(before.bill().totalKwh()).multiply(new BigDecimal("0.005"));
        assertThat(after.net(Charge.ENERGY)
                        .orElseThrow()
                        .minus(before.net(Charge.ENERGY).orElseThrow())
                        .amount())
                .isCloseTo(excise, org.assertj.core.api.Assertions.within(BigDecimal.ONE));
    }

    @Property(seed = "15", tries = 12)
    void theOfferIsInTheGroupThatBillingThemAllWouldFind(@ForAll Random random) {
        String operator = List.of("pge-dystrybucja", "energa-operator", "tauron-dystrybucja", "enea-operator")
                .get(random.nextInt(4));
        String seller = Cases.LIBRARY.catalog().usualSeller(operator).orElseThrow();
        int[] hours = random.ints(24, 0, 40).map(root -> root * root).toArray();
        CaseSheet sheet = sheet("sale=" + seller + " distribution=" + operator)
                .withMeter(MeterData.of("meter", Cases.profile(FIRST, LAST, 60, time -> hours[time.getHour()])));

        Comparison fixed = advice(sheet).comparison();
        Comparison.Entry found = fixed.alternatives().get(0);

        List<String> ranked =
                fixed.entries().stream().map(entry -> entry.option().group()).toList();
        assertThat(advice(sheet.with(TariffInputs.SALE, found.option().sale()))
                        .comparison()
                        .ranked())
                .filteredOn(entry -> ranked.contains(entry.option().group())
                        || List.of("G11f", "G12e").contains(entry.option().group()))
                .first()
                .returns(found.cost(), Comparison.Entry::cost);
    }
}
