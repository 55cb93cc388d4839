package pl.taryfik.ui.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Evaluation;

class ZonedUsageTest {
    // Energy alone: 0.1987 zł/kWh by day and 0.0831 by night (11.1), the night being 22–6 and 13–15.
    private static final String G12 = "sale=enea-2007 group=G12";

    private record Billed(ZonedUsage usage, ZonePrices prices, Evaluation.Result result) {
        static Billed of(String pairs, LoadProfile profile) {
            return of(pairs, MeterData.of("meter", profile));
        }

        static Billed of(String pairs, MeterData meter) {
            BillRequest request = Cases.LIBRARY.request(Cases.sheet(pairs).withMeter(meter));
            Evaluation.Result result =
                    new Evaluation.Result(request, Cases.LIBRARY.billing().bill(request));
            return new Billed(
                    ZonedUsage.of(Cases.LIBRARY, request).orElseThrow(), ZonePrices.of(Cases.LIBRARY, result), result);
        }

        List<String> tips(Grain grain) {
            Costing costing = new Costing(usage, prices);
            return grain.bars(usage, usage.startMinute(), usage.endMinute()).stream()
                    .map(bar -> SliceTexts.describe(bar, costing, PowerMarks.of(result), Texts.in(Language.EN))
                            .replace('\u00a0', ' '))
                    .toList();
        }
    }

    @Test
    void exportIsDrawnAsMeteredWithoutASchemeAndBalancedWithOne() {
        LoadProfile drawn = Cases.profile("2026-06-01", "2026-06-01", 15, time -> 100);
        LoadProfile fed = Cases.profile("2026-06-01", "2026-06-01", 60, time -> time.getHour() == 12 ? 1000 : 0);
        MeterData meter = new MeterData("meter", drawn, fed, null, null, false, List.of(), List.of(), null);
        String contract = "distribution=tauron-dystrybucja-2026 group=G11 phases=1 billing-months=1 annual-kwh=2000";

        Billed plain = Billed.of(contract, meter);
        Billed credited = Billed.of(contract + " prosumer=net-metering pv-kw=5", meter);

        assertThat(plain.usage().stepMinutes()).isEqualTo(60);
        assertThat(plain.tips(Grain.HOUR).get(12)).contains(": 0.4 kWh ×", "Fed into the grid: 1 kWh");
        assertThat(credited.tips(Grain.HOUR).get(12)).contains(": 0 kWh ×", "Fed into the grid: 0.6 kWh");
        Rhythm.AverageDay day = new Rhythm(credited.usage(), credited.usage().period()).working();
        assertThat(List.of(day.exportedKwh(11), day.exportedKwh(12), day.deepest()))
                .containsExactly(0.0, 0.6, 0.6);
    }

    @Property(seed = "20070101", tries = 40)
    void barsOfAnyLengthAddUpToTheBill(
            @ForAll @IntRange(max = 364) int start,
            @ForAll @IntRange(min = 1, max = 70) int days,
            @ForAll @IntRange(max = 4) int grain,
            @ForAll boolean changesGroup,
            @ForAll long seed) {
        LocalDate from = LocalDate.of(2007, 1, 1).plusDays(start);
        Random random = new Random(seed);
        LoadProfile profile =
                Cases.profile(from.toString(), from.plusDays(days).toString(), 15, time -> random.nextInt(500) - 5);
        Billed billed = Billed.of(
                G12 + " keep-fractions"
                        + (changesGroup ? " new-group=G12w change-on=" + from.plusDays(days / 2 + 1) : ""),
                profile);

        List<Slice> bars = List.of(Grain.QUARTER, Grain.HOUR, Grain.DAY, Grain.WEEK, Grain.MONTH)
                .get(grain)
                .bars(
                        billed.usage(),
                        billed.usage().startMinute(),
                        billed.usage().endMinute());

        assertThat(billed.usage().hours().zones())
                .containsExactlyElementsOf(billed.result().bill().kwh().keySet());
        billed.result()
                .bill()
                .kwh()
                .forEach((zone, kwh) -> assertThat(LoadProfile.toKwh(
                                bars.stream().mapToLong(bar -> bar.in(zone)).sum()))
                        .isEqualByComparingTo(kwh));
        assertThat(bars.stream().mapToLong(Slice::missingMinutes).sum())
                .isEqualTo(15
                        * Arrays.stream(profile.values())
                                .filter(value -> value == LoadProfile.MISSING)
                                .count());
    }

    @Property(seed = "20070102", tries = 200)
    void aViewStaysInsideThePeriodWithFewerBarsThanPixels(
            @ForAll @DoubleRange(min = 0.01, max = 3) double zoom,
            @ForAll @DoubleRange(min = -50, max = 50) double pan) {
        long first = Warsaw.startMinute(LocalDate.of(2007, 1, 1));
        long last = Warsaw.startMinute(LocalDate.of(2017, 1, 1));

        Viewport view =
                Viewport.whole(first, last).zoomed(zoom, 0.3).zoomed(zoom, 0.9).panned(pan);
        long[] edges = Grain.fitting(view.span(), 400, 15).edges(view.firstMinute(), view.endMinute());

        assertThat(view.firstMinute()).isGreaterThanOrEqualTo(first).isGreaterThanOrEqualTo(edges[0]);
        assertThat(view.endMinute()).isLessThanOrEqualTo(last).isLessThanOrEqualTo(edges[edges.length - 1]);
        assertThat(edges).hasSizeBetween(2, 403);
    }

    @Test
    void aTipGivesTheRangeEnergyZonePriceAndCost() {
        Billed billed =
                Billed.of(G12, Cases.profile("2007-01-16", "2007-01-16", 15, time -> time.getHour() == 7 ? -1 : 500));

        assertThat(billed.tips(Grain.QUARTER).get(25))
                .isEqualTo("Tuesday 16.01.2007, 06:15–06:30\nDay: 0.5 kWh × 0.2424 zł/kWh = 0.12 zł");
        assertThat(billed.tips(Grain.HOUR).get(7)).isEqualTo("Tuesday 16.01.2007, 07:00–08:00\nNo data");
        assertThat(billed.tips(Grain.DAY).get(0).lines())
                .containsExactly(
                        "Tuesday 16.01.2007",
                        "Day: 26 kWh × 0.2424 zł/kWh = 6.30 zł",
                        "Night: 20 kWh × 0.1014 zł/kWh = 2.03 zł",
                        "Total: 46 kWh, 8.33 zł",
                        "No data for 1 h");
    }

    @Test
    void theRepeatedHourIsTwoBarsAndTheSkippedHourNone() {
        List<String> autumn = Billed.of(G12, Cases.profile("2007-10-28", "2007-10-28", 60, time -> 1000))
                .tips(Grain.HOUR);
        Billed spring = Billed.of(G12, Cases.profile("2007-03-25", "2007-03-25", 60, time -> 1000));

        assertThat(autumn).hasSize(25);
        assertThat(autumn.get(2)).contains("02:00–03:00 summer time");
        assertThat(autumn.get(3)).contains("02:00–03:00 winter time");
        assertThat(spring.tips(Grain.HOUR)).hasSize(23);
        Rhythm rhythm = new Rhythm(spring.usage(), spring.usage().period());
        assertThat(rhythm.kwh(2)).isNaN();
        assertThat(rhythm.kwh(23)).isEqualTo(1);
    }

    @Test
    void eachDayIsPricedAtItsOwnVat() {
        Billed billed = Billed.of(
                G12, Cases.profile("2010-12-31", "2011-01-01", 60, time -> time.getHour() == 10 ? 100_000 : 0));

        assertThat(MonthRow.all(billed.usage(), billed.prices()))
                .extracting(row -> row.in(Cases.zone("day")).zloty().toPlainString())
                .containsExactly("24.24", "24.44", "48.68");
        assertThat(billed.tips(Grain.WEEK).get(0)).contains("Day: 200 kWh × 0.2434 zł/kWh = 48.68 zł");
    }

    @Test
    void averagesCountHolidaysAsDaysOffAndSkipGaps() {
        // Monday 30 April to Friday 4 May; the 1st and the 3rd are holidays, and the 4th has no data.
        Billed billed =
                Billed.of(G12, Cases.profile("2007-04-30", "2007-05-04", 60, time -> switch (time.getDayOfMonth()) {
                    case 30 -> 1000;
                    case 2 -> 2000;
                    case 4 -> -1;
                    default -> 5000;
                }));

        Rhythm rhythm = new Rhythm(billed.usage(), billed.usage().period());

        assertThat(rhythm.working().kwh(9)).isEqualTo(1.5);
        assertThat(rhythm.dayOff().kwh(9)).isEqualTo(5);
        // The meter keeps winter time, so in May the night ends at 7.
        assertThat(rhythm.working().share(Cases.zone("night"), 6)).isEqualTo(1);
        assertThat(rhythm.working().share(Cases.zone("night"), 7)).isZero();
    }
}
