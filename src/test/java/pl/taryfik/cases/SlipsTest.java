package pl.taryfik.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfik.testing.Cases.LIBRARY;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.function.ToLongFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.UsualRates;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.topics.ProfileQuery;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.CliRun;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;
import pl.taryfik.text.Typed;

/** Unusual figures are computed as typed, questioned, and mended by the offer; ordinary ones raise no alarm. */
class SlipsTest {
    private static final String HOME = "sale=pge-2026-g distribution=pge-dystrybucja-2026 phases=3 group=G11 ";
    private static final String WINTER = HOME + "from=2026-01-01 to=2026-02-28 ";
    private static final String PLANT = "distribution=enea-2007 area=I group=B21 from=2007-06-01 to=2007-06-30 ";
    private static final Texts ENGLISH = Texts.in(Language.EN);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                HOME + "usage=estimate estimate=2.500 | estimate | 2500",
                HOME + "usage=estimate estimate=2,5 | estimate | 2500",
                HOME + "usage=estimate estimate=2500000 | estimate | 2500",
                WINTER + "kwh.all-day=1.234 | kwh.all-day | 1234",
                WINTER + "kwh.all-day=0,4 | kwh.all-day | 400",
                WINTER + "kwh.all-day=412637 | kwh.all-day | 412,637",
                WINTER + "kwh.all-day=310 annual-kwh=2,800 | annual-kwh | 2800",
                WINTER + "kwh.all-day=310 own-price sale-price.G11.all-day=45 | sale-price.G11.all-day | 0,45",
                WINTER + "kwh.all-day=310 own-price sale-price.G11.all-day=0,0062 | sale-price.G11.all-day |",
                WINTER + "kwh.all-day=310 sale-fee=1618 | sale-fee | 16,18",
                WINTER + "kwh.all-day=310 vat=0,23 | vat | 23",
                WINTER + "usage=registers opening.all-day=12.345 closing.all-day=12.655 | closing.all-day | 12655",
                WINTER + "usage=registers opening.all-day=12345 closing.all-day=126557 | closing.all-day |",
                HOME + "from=2016-01-01 to=2026-02-28 kwh.all-day=310 | to |",
                PLANT + "power=300000 kwh.all-day=80000 | power | 300",
                PLANT + "power=300 kwh.all-day=80.000 | kwh.all-day | 80000",
                PLANT + "power=300 kwh.all-day=80000 max-power=330000 | max-power | 330",
                PLANT + "power=300 kwh.all-day=80000 line-loss=add line-loss-percent=0,03 | line-loss-percent | 3"
            })
    void aSlipIsQuestionedAndMended(String pairs, String key, String meant) {
        CaseSheet sheet = Cases.sheet(pairs);
        Map<String, Query> queries = queries(sheet);
        assertThat(queries).containsOnlyKeys(key);
        assertThat(ENGLISH.of(LIBRARY.bill(sheet).notices().get(0))).contains("unusual");
        if (meant == null) {
            assertThat(queries.get(key).mend()).isNull();
            return;
        }
        CaseSheet mended = sheet.mended(queries.get(key).mend());
        assertThat(Typed.number("", mended.get(key))).isEqualByComparingTo(Typed.number("", meant));
        assertThat(queries(mended)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HOME + "usage=estimate estimate=28000",
                HOME + "from=2026-01-01 to=2026-01-31 kwh.all-day=5200 annual-kwh=31000",
                WINTER + "kwh.all-day=2158.637",
                WINTER + "kwh.all-day=412,637",
                WINTER + "kwh.all-day=0",
                WINTER + "kwh.all-day=9 vat=5 own-price sale-price.G11.all-day=1.234 sale-fee=49,99",
                WINTER + "usage=registers opening.all-day=123.456 closing.all-day=433.456",
                PLANT + "power=300 kwh.all-day=200000 max-power=420 kvarh.all-day=90000"
            })
    void ordinaryFiguresRaiseNoAlarm(String pairs) {
        assertThat(queries(Cases.sheet(pairs))).isEmpty();
    }

    @Test
    void theFigureIsStillUsedAsTypedAndTheAdviserWarnsToo() {
        CaseSheet sheet = Cases.sheet(HOME + "usage=estimate estimate=2.500 keep-fractions");
        assertThat(LIBRARY.bill(sheet).totalKwh()).isEqualByComparingTo("2.5");
        assertThat(ENGLISH.of(new CaseComparison(LIBRARY, sheet.read())
                        .advise(Rates.LATEST)
                        .groups()
                        .comparison()
                        .notices()))
                .contains("Did you mean 2\u00a0500\u00a0kWh?");
    }

    @Test
    void aPriceTooLargeToBillStillNamesItsMeaning() {
        CliRun run = CliRun.of(
                "bill --sale pge-2026-g --group G11 --from 2026-01-01 --to 2026-01-31 --kwh all-day=1 --sale-price all-day=62");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("grosze", "0.62 zł/kWh");
    }

    @Test
    void aFileThatLostItsCommasIsMendedWholeOrInPart() {
        assertThat(mendedTotal(time -> 507_000)).isEqualByComparingTo("85.176");
        assertThat(mendedTotal(time -> time.getDayOfMonth() == 2 && time.getHour() == 9 ? 1_507_000 : 507))
                .isEqualByComparingTo("86.176");
    }

    @Test
    void withoutACustomerOnlyWholeKwhAreSuspect() {
        assertThat(ProfileQuery.ofAnyCustomer(week(time -> 507_000).meter())).isPresent();
        assertThat(ProfileQuery.ofAnyCustomer(week(time -> 507_250).meter())).isEmpty();
    }

    @Property(seed = "10", tries = 50)
    void aHeatPumpAndACarRaiseNoAlarm(
            @ForAll @IntRange(max = 6000) int pumpWh, @ForAll @IntRange(max = 22_000) int carWh) {
        assertThat(queries(week(time -> 500 + pumpWh + (time.getHour() < 4 ? carWh : 0))))
                .isEmpty();
    }

    @Test
    void noBundledRateIsUnusual() {
        for (Tariff tariff : LIBRARY.catalog().tariffs()) {
            for (Group group : tariff.groups()) {
                for (Tariff.Row row : tariff.rows(group)) {
                    assertThat(row.rate().figures())
                            .allMatch(figure -> UsualRates.question(
                                            row.table(), figure, group.admits().household())
                                    .isEmpty());
                }
            }
        }
    }

    @Test
    void aRateInGroszeIsQuestionedInTheEditorAndOnTheBill() {
        ObjectNode json = (ObjectNode) Bundled.json("pge-2026-g");
        String key = "/charges/0/rates/0/" + (json.at("/charges/0/rates/0").has("value") ? "value" : "zones/all-day");
        TariffDraft draft = TariffDraft.of(json.put("id", "mine")).with(key, "49,82");
        assertThat(draft.doubt(key).orElseThrow().meant()).isEqualByComparingTo("0.4982");
        TariffStore.Loaded none = new TariffStore(Path.of("target/no-such-home")).load();
        Bill bill =
                none.with(draft.check(none).json()).library().bill(Cases.sheet(WINTER + "sale=mine kwh.all-day=310"));
        assertThat(ENGLISH.of(bill.notices())).contains("unusually high", "0.4982");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "KWH | 310 kWh | 310", "KWH | 2,5MWh | 2500", "KWH | 1.234.567 | 1234567",
                        "KWH | \ufeff1\u202f234\u200b KWH | 1234",
                "PRICE | 0,62 zł | 0.62", "PRICE | 62 gr/kWh | 0.62", "PRICE | 620 PLN/MWh | 0.62",
                        "PERCENT | 23% | 23",
                "MONTHLY_FEE | 16,18 zł/mies. | 16.18", "KW | 12 kW | 12", "BALANCE | -5,10 zł | -5.1"
            })
    void aUnitMayFollowItsFigure(Measure measure, String typed, BigDecimal value) {
        assertThat(measure.read("", typed)).isEqualByComparingTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"KWH | 310 zł", "KWH | 310 kW", "KW | 12 kWh", "PRICE | 5%", "KWH | kWh"})
    void anotherQuantitysUnitIsRefused(Measure measure, String typed) {
        assertThatThrownBy(() -> measure.read("", typed)).hasMessageContaining("not-a-number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "v", "Zielonogórski", "zielonogorski"})
    void namesMayBeSpeltAsPeopleSayThem(String area) {
        CliRun run = CliRun.of(
                "bill --json --sale ENEA-2007 --distribution Enea-2007\u200b --group g12 --phases 3 --kwh Dzień=310kWh"
                        + " --kwh nocna=240 --from 01012007 --to 28/02/07 --area " + area);
        assertThat(run.json().get("gross").asText()).isEqualTo("203.79");
    }

    @Test
    void twoNamesOfOneZoneAreRefused() {
        assertThat(CliRun.of("bill --kwh noc=1 --kwh night=2").err()).contains("twice");
    }

    private static BigDecimal mendedTotal(ToLongFunction<ZonedDateTime> wattHours) {
        CaseSheet sheet = week(wattHours);
        CaseSheet mended = sheet.mended(queries(sheet).get("usage").mend());
        assertThat(queries(mended)).isEmpty();
        return mended.meter().consumption().totalKwh();
    }

    private static Map<String, Query> queries(CaseSheet sheet) {
        return LIBRARY.form(sheet).answers().queries();
    }

    private static CaseSheet week(ToLongFunction<ZonedDateTime> wattHours) {
        return Cases.sheet(HOME).withMeter(MeterData.of("", Cases.profile("2026-02-01", "2026-02-07", 60, wattHours)));
    }
}
