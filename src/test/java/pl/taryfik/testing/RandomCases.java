package pl.taryfik.testing;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;

/** Random cases over the whole catalogue, for property tests. */
public final class RandomCases {
    private RandomCases() {}

    /** Any metered group of any tariff, on a random profile that begins near the tariff's own dates. */
    public static CaseSheet withProfile(Random random, int mostDays) {
        Tariff tariff = any(random, Cases.LIBRARY.catalog().tariffs());
        Group group = any(
                random,
                tariff.groups().stream()
                        .filter(each -> !each.admits().unmetered())
                        .toList());
        LocalDate from = tariff.validity().from().plusDays(random.nextInt(500) - 100);
        CaseSheet sheet = Cases.sheet("area=" + any(random, List.of("I", "II", "III", "IV", "V"))
                        + " phases=3 power=30 clock=" + any(random, List.of("local", "winter")))
                .withContract(new Option(
                        tariff.offers(Scope.SALE) ? tariff.id() : "",
                        tariff.offers(Scope.DISTRIBUTION) ? tariff.id() : "",
                        group.id(),
                        ""));
        return sheet.withMeter(MeterData.of(
                "random",
                Cases.profile(
                        from.toString(),
                        from.plusDays(random.nextInt(mostDays)).toString(),
                        any(random, List.of(15, 60)),
                        time -> random.nextInt(2000))));
    }

    /** Such a case with its profile's dates typed, and with any way of giving consumption picked. */
    public static CaseSheet inAnyMode(Random random, int mostDays) {
        CaseSheet sheet = withProfile(random, mostDays);
        DateRange span = sheet.meter().consumption().span();
        return sheet.with(UsageInputs.FROM, span.from().toString())
                .with(UsageInputs.TO, span.to().toString())
                .with(
                        UsageInputs.USAGE,
                        any(random, List.of(UsageMode.values())).id());
    }

    public static <T> T any(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
