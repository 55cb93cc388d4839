package pl.taryfik.calc.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.RandomCases;

class BillingPropertiesTest {
    @Property(seed = "20070101")
    void zonesSumToTheTotalAndLinesToTheNet(@ForAll long seed) {
        Random random = new Random(seed);
        CaseSheet sheet = RandomCases.withProfile(random, 400).with(ConventionInputs.KEEP_FRACTIONS, CaseSheet.YES);
        Bill bill = Cases.LIBRARY.bill(sheet);
        assertThat(bill.totalKwh())
                .isEqualByComparingTo(sheet.meter().consumption().totalKwh());
        assertThat(Money.sum(bill.lines(), BillLine::net)).isEqualTo(bill.net());
        assertThat(bill.net().plus(bill.vat())).isEqualTo(bill.gross());
    }

    @Property(seed = "20090117")
    void splittingAChargeLosesNoKilowattHour(@ForAll long seed) {
        Bill bill = Cases.LIBRARY.bill(RandomCases.withProfile(new Random(seed), 400));
        for (Charge charge : List.of(Charge.ENERGY, Charge.NETWORK_VARIABLE, Charge.QUALITY)) {
            List<BigDecimal> parts = bill.lines().stream()
                    .filter(line -> line.charge() == charge)
                    .map(BillLine::decimalQuantity)
                    .toList();
            assertThat(parts.isEmpty() ? bill.totalKwh() : Decimals.sum(parts)).isEqualByComparingTo(bill.totalKwh());
        }
    }

    @Property(seed = "20150301")
    void consecutiveBillsChargeEachMonthOnce(
            @ForAll @IntRange(min = 0, max = 99) int start,
            @ForAll @IntRange(min = 0, max = 99) int first,
            @ForAll @IntRange(min = 1, max = 99) int second) {
        LocalDate from = LocalDate.of(2007, 1, 1).plusDays(start);
        LocalDate cut = from.plusDays(first);
        String contract = "distribution=enea-2007 area=I group=C11 power=30 kwh.all-day=0 ";
        Bill whole = Cases.bill(contract + "contract-start contract-end from=" + from + " to=" + cut.plusDays(second));
        Bill opening = Cases.bill(contract + "contract-start from=" + from + " to=" + cut);
        Bill closing = Cases.bill(contract + "contract-end from=" + cut.plusDays(1) + " to=" + cut.plusDays(second));
        // The first bill cannot know that the contract will end in the month in which it began.
        Assume.that(!YearMonth.from(from).equals(YearMonth.from(cut.plusDays(second))));
        assertThat(opening.net().plus(closing.net())).isEqualTo(whole.net());
    }

    @Property(seed = "20181001")
    void theFastWalkAgreesWithAskingHourByHour(@ForAll long seed) {
        CaseSheet sheet =
                RandomCases.withProfile(new Random(seed), 250).with(ConventionInputs.KEEP_FRACTIONS, CaseSheet.YES);
        ZoneSchedule schedule = Cases.LIBRARY.billing().schedule(Cases.LIBRARY.request(sheet));
        LoadProfile profile = sheet.meter().consumption();
        Map<Zone, Long> sums = new TreeMap<>();
        for (int index = 0; index < profile.size(); index++) {
            sums.merge(
                    schedule.at((profile.startMinute() + (long) index * profile.stepMinutes()) / 60)
                            .zone(),
                    profile.value(index),
                    Long::sum);
        }
        Cases.LIBRARY
                .bill(sheet)
                .kwh()
                .forEach((zone, kwh) ->
                        assertThat(kwh).isEqualByComparingTo(LoadProfile.toKwh(sums.getOrDefault(zone, 0L))));
    }
}
