package pl.taryfik.calc.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfik.testing.Cases.LIBRARY;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.comparison.BillChange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Total;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** Firms that follow the dates, the price cap, the capacity charge and sellers' habits. */
class SinceJuly2024Test {
    private static final String HOME = " phases=3 billing-months=2 annual-kwh=3000 group=G11 kwh.all-day=620 ";
    private static final String PLANT = "distribution=enea-operator group=C21 power=60 ";

    @ParameterizedTest
    @CsvSource({
        "pge-dystrybucja, 2025-03-01, 2025-04-30, pge-dystrybucja-2025, false",
        "pge-dystrybucja, 2024-12-01, 2026-01-31, pge-dystrybucja-2024 pge-dystrybucja-2025 pge-dystrybucja-2026, false",
        "pge-dystrybucja, 2027-01-01, 2027-02-28, pge-dystrybucja-2026, true",
        "pge-dystrybucja-2026, 2025-03-01, 2025-04-30, pge-dystrybucja-2026, true",
        "pge-dystrybucja-2026, 2025-12-01, 2026-01-31, pge-dystrybucja-2025 pge-dystrybucja-2026, false",
        "pge-dystrybucja-2025, 2026-03-01, 2026-04-30, pge-dystrybucja-2025, true"
    })
    void theDatesPickTheDecisionUnlessItIsPinned(String id, String from, String to, String used, boolean whatIf) {
        Bill bill = Cases.bill("distribution=" + id + HOME + "from=" + from + " to=" + to);
        assertThat(bill.contract().distribution().used()).extracting(Tariff::id).containsExactly(used.split(" "));
        assertThat(Cases.noticeKeys(bill.notices()).stream().anyMatch(key -> key.endsWith("-validity")))
                .isEqualTo(whatIf);
        assertThat(new BillTexts(Texts.in(Language.EN)).tariffs(bill.contract()))
                .contains(bill.contract().distribution().used().stream()
                        .map(Tariff::name)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pge", "pge-2024-g"})
    void aUsersTariffKeepsItsIdAgainstANewBundledOne(String id) {
        ObjectNode own = ((ObjectNode) Bundled.json("enea-2009-g")).put("id", id);
        Library library =
                new TariffStore(Path.of("target/no-such-home")).load().with(own).library();
        String rest = " group=G11 kwh.all-day=100 from=2025-03-01 to=2025-03-31";
        assertThat(library.bill(Cases.sheet("sale=" + id + rest)).net())
                .isEqualTo(Cases.bill("sale=enea-2009-g" + rest).net());
        assertThat(library.bill(Cases.sheet("sale=" + id + "-bundled" + rest)).net())
                .hasToString("50.50");
    }

    @Property(seed = "2024", tries = 200)
    void noHouseholdPaysMoreThanTheCapOnAverage(
            @ForAll @IntRange(min = 1, max = 2000) int day, @ForAll @IntRange(max = 2000) int night) {
        for (String seller : List.of("enea", "tauron", "pge", "energa")) {
            Bill bill = Cases.bill("sale=" + seller + " group=G12 from=2025-02-01 to=2025-02-28 kwh.day=" + day
                    + " kwh.night=" + night);
            assertThat(bill.net().amount())
                    .isLessThanOrEqualTo(new BigDecimal("0.505")
                            .multiply(BigDecimal.valueOf(day + night))
                            .add(new BigDecimal("0.01")));
        }
    }

    @Test
    void theCapsAverageIsEachMonthsOwn() {
        // February is used by night and March by day.
        LoadProfile profile = Cases.profile(
                "2025-02-01",
                "2025-03-31",
                60,
                time -> time.getHour() == (time.getMonthValue() == 2 ? 2 : 10) ? 10_000 : 0);
        Bill bill = LIBRARY.bill(Cases.sheet("sale=tauron group=G12").withMeter(MeterData.of("", profile)));
        assertThat(Cases.lines(bill)).contains("energy night 280 x 0.467 = 130.76", "energy day 310 x 0.505 = 156.55");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from=2025-06-15 to=2025-08-14 | capacity 2 x 16.01 = 32.02",
                "from=2025-12-17 to=2026-02-14 | capacity 0.4839 x 16.01 = 7.75;capacity 1.5 x 24.05 = 36.08",
                "from=2025-12-17 to=2026-02-14 whole-months-at-change | capacity 2 x 24.05 = 48.10",
                "from=2026-04-16 to=2026-05-31 part-months=fixed-by-days | subscription 1 x 2.25 = 2.25;capacity 1.5 x 24.05 = 36.08"
            })
    void monthsAreCountedInEachWay(String options, String lines) {
        assertThat(Cases.lines(Cases.bill("distribution=pge-dystrybucja" + HOME + options)))
                .contains(lines.split(";"));
    }

    @Test
    void eachWorkingDayHasItsOwnCoefficient() {
        // Monday is flat; Tuesday, Wednesday and Friday rise by 5, 10 and 15%; Thursday is Corpus Christi.
        long[] daytime = {10_000, 10_500, 11_000, 50_000, 11_500, 50_000, 50_000};
        LoadProfile profile = Cases.profile(
                "2026-06-01",
                "2026-06-07",
                60,
                time -> time.getHour() >= 7 && time.getHour() < 22 ? daytime[time.getDayOfMonth() - 1] : 10_000);
        assertThat(Cases.lines(LIBRARY.bill(Cases.sheet(PLANT).withMeter(MeterData.of("", profile)))))
                .filteredOn(line -> line.startsWith("capacity"))
                .containsExactly(
                        "capacity-energy 150 x 0.037298 = 5.59",
                        "capacity-energy 158 x 0.1097 = 17.33",
                        "capacity-energy 165 x 0.182102 = 30.05",
                        "capacity-energy 173 x 0.2194 = 37.96");
    }

    @ParameterizedTest
    @CsvSource({
        "'', capacity-kwh",
        "capacity-kwh=1001, capacity-kwh",
        "capacity-kwh=500 kvarh.all-day=900, market-price",
        "capacity-kwh=500 group=C11 power=16, capacity-kwh"
    })
    void whatABusinessBillLacksIsAskedForAtItsField(String options, String field) {
        assertThatThrownBy(() -> Cases.bill(PLANT + "kwh.all-day=1000 from=2026-06-01 to=2026-06-30 " + options))
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(Topics.located(fault).field()).isEqualTo(field));
    }

    @Test
    void theBestPowerMayBeTheLastThatPaysCapacityByTheMonth() {
        // 16 kW pays 24.05 zł and ten excesses of 1 kW; 17 kW pays for some 5600 kWh at 0.2194.
        LoadProfile profile = Cases.profile(
                "2026-06-01", "2026-06-30", 60, time -> time.getHour() >= 7 && time.getHour() < 22 ? 17_000 : 1000);
        BillRequest request =
                LIBRARY.request(Cases.sheet(PLANT + "group=C11 power=30").withMeter(MeterData.of("", profile)));
        assertThat(PowerAdvice.of(LIBRARY.billing(), request).orElseThrow().kw())
                .isEqualByComparingTo("16");
    }

    @Test
    void theInvoiceCheckFindsTwoHabitsTogether() {
        // By zone and line, this bill is 329.52 zł net and 405.30 zł gross.
        CaseSheet sheet = Cases.sheet(
                "sale=tauron distribution=tauron-dystrybucja" + HOME
                        + "group=G12 kwh.day=214 kwh.night=131 from=2026-05-01 to=2026-06-30 levies-by-zone=no vat-per-line=no");
        assertThat(Cases.check(sheet, Total.GROSS, Money.of(new BigDecimal("405.30")))
                        .causes())
                .extracting(cause -> LIBRARY.bill(
                                LIBRARY.relevant(sheet.with(cause.changes().written())))
                        .gross()
                        .toString())
                .containsOnly("405.30");
    }

    @ParameterizedTest
    @CsvSource({"phases=3 power=14, G11", "'', G11", "power=14, C11"})
    void withNoGroupNamedAContractedPowerAloneMeansABusiness(String supply, String group) {
        CaseSheet sheet = Cases.sheet(("distribution=energa-operator-2026 kwh.all-day=100 " + supply).strip());
        assertThat(CaseComparison.anchored(LIBRARY, sheet.read()).option().group())
                .isEqualTo(group);
    }

    @Test
    void aChangeOfBillNamesTheChangesOfLaw() {
        String contract = "sale=enea distribution=enea-operator" + HOME;
        Bill spring = Cases.bill(contract + "from=2025-03-01 to=2025-04-30");
        Bill autumn = Cases.bill(contract + "from=2025-09-01 to=2025-10-31");
        Bill next = Cases.bill(contract + "from=2026-03-01 to=2026-04-30");
        assertThat(BillChange.between(spring, autumn).laws())
                .extracting(Message::key)
                .containsExactly("change.law.capacity-returned");
        assertThat(Texts.in(Language.EN).of(BillChange.between(autumn, next).laws()))
                .contains("cap ended on 31.12.2025")
                .doesNotContain("capacity");
        assertThat(BillChange.between(spring, next).laws()).hasSize(2);
    }
}
