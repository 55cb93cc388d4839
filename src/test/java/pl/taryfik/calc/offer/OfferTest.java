package pl.taryfik.calc.offer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.DynamicPrice;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.calc.tariff.Habits;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.Rates;
import pl.taryfik.invoices.Invoices;
import pl.taryfik.testing.Cases;

class OfferTest {
    private static final Catalog CATALOG = Cases.LIBRARY.catalog();
    private static final Tariff OPERATOR =
            CATALOG.find("tauron-dystrybucja-2026").orElseThrow();

    @Test
    void anyOfferButATariffBorrowsTheOperatorsGroupAndHours() {
        Map<Zone, BigDecimal> prices =
                Map.of(Cases.zone("peak"), BigDecimal.ONE, Cases.zone("off-peak"), BigDecimal.TEN);
        for (Offer offer : List.of(
                Offer.of(CATALOG.chain(Scope.SALE, "pge-dynamic-2026")),
                new Offer(new Offer.Fixed(prices), null, Habits.PLAIN),
                new Offer(
                        new Offer.Indexed(BigDecimal.ONE, DynamicPrice.UNLIMITED, BigDecimal.ZERO),
                        null,
                        Habits.PLAIN))) {
            Tariff sold = offer.soldIn(OPERATOR, "G12w").chosen();

            assertThat(sold.zoneTable(sold.group("G12w"))).isEqualTo(OPERATOR.zoneTable(OPERATOR.group("G12w")));
            assertThat(sold.contractual()).isEqualTo(!(offer.price() instanceof Offer.Published));
        }
    }

    @Test
    void aFeeOfTheCustomersOwnIsContractualBesideTheTariffsPrice() {
        Bill bill = Cases.bill("sale=eon group=G11 from=2026-03-01 to=2026-03-31 kwh.all-day=100 sale-fee=5");

        assertThat(bill.lines())
                .extracting(line -> line.charge().id() + " " + line.contractual())
                .containsExactly("energy false", "trade-fee true");
        assertThat(bill.lines().get(1).net()).hasToString("5.00");
    }

    @Test
    void eachOfAFirmsOffersStandsBesideItsTariff() {
        Tariff second = CATALOG.find("pge-dynamic-2026").orElseThrow();
        List<Firm> firms = CATALOG.firms().stream()
                .map(firm -> firm.id().equals("tauron")
                        ? new Firm(
                                firm.id(),
                                firm.name(),
                                firm.tariffs(),
                                List.of("tauron-dynamic-2026", "second"),
                                firm.usualSeller(),
                                firm.habits())
                        : firm)
                .toList();
        Catalog more = CATALOG.with(second.with("second", second.charges()));
        Library library = new Library(
                new Catalog(more.tariffs(), more.statutes(), more.sharedZones(), firms),
                Cases.LIBRARY.typicalDays(),
                Cases.LIBRARY.desk());

        assertThat(new CaseComparison(library, Invoices.HOUSEHOLD.read())
                        .advise(Rates.LATEST)
                        .groups()
                        .comparison()
                        .alternatives())
                .extracting(entry -> entry.option().sale())
                .contains("tauron-dynamic-2026", "second");
    }
}
