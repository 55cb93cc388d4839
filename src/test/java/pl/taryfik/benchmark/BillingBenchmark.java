package pl.taryfik.benchmark;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import pl.taryfik.api.BillQuery;
import pl.taryfik.api.BillResult;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.MeteredUsage;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.testing.Cases;

/** Each bill builds its profile from the raw values, so nothing about the profile is cached. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
public class BillingBenchmark {
    private final Billing billing = Cases.LIBRARY.billing();
    private final long[] hours = Workload.values(1, 60);
    private final long[] wattHours =
            LongStream.of(hours).map(value -> value / 1000).toArray();
    private final long[] tenYearsOfHours = Workload.values(10, 60);
    private final long[] quarterHours = Workload.values(1, 15);
    private final BillRequest request = Cases.LIBRARY.request(Workload.sheet(1, 60));
    private final List<Contract> households = households();
    private final byte[] zoneOfHour = new byte[hours.length];

    public BillingBenchmark() {
        ZoneSchedule schedule = billing.schedule(request);
        for (int hour = 0; hour < hours.length; hour++) {
            zoneOfHour[hour] = (byte) schedule.zones()
                    .indexOf(schedule.at(Workload.START_MINUTE / 60 + hour).zone());
        }
    }

    /** Every household group of every operator, with its seller where that has a price, and of every other seller. */
    static List<Contract> households() {
        List<Tariff> tariffs = Cases.LIBRARY.catalog().tariffs();
        CaseSheet customer = Workload.sheet(1, 60).with(TariffInputs.AREA, "I");
        List<Contract> contracts = new ArrayList<>();
        for (Tariff tariff : tariffs) {
            boolean billedWithOperator =
                    tariffs.stream().anyMatch(other -> tariff.id().equals(other.usualSeller()));
            for (Group group : tariff.groups()) {
                if (group.admits().household() && !billedWithOperator) {
                    String seller = Cases.LIBRARY
                            .catalog()
                            .find(tariff.offers(Scope.SALE) ? tariff.id() : String.valueOf(tariff.usualSeller()))
                            .filter(sale -> sale.findGroup(group.id()).isPresent())
                            .map(Tariff::id)
                            .orElse("");
                    contracts.add(Cases.LIBRARY
                            .request(customer.withContract(new Option(
                                    seller, tariff.offers(Scope.DISTRIBUTION) ? tariff.id() : "", group.id(), "")))
                            .contract());
                }
            }
        }
        return contracts;
    }

    @Benchmark
    public long[] bareLoop() {
        long[] zones = new long[2];
        for (int hour = 0; hour < hours.length; hour++) {
            zones[zoneOfHour[hour]] += hours[hour];
        }
        return zones;
    }

    /** All that a user of the library does, from an empty query to the figures of every line. */
    @Benchmark
    public BigDecimal publicApi(Blackhole sink) {
        BillResult bill = query().bill();
        for (BillResult.Line line : bill.lines()) {
            sink.consume(line.charge());
            sink.consume(line.zone());
            sink.consume(line.quantity());
            sink.consume(line.rate());
            sink.consume(line.net());
        }
        return bill.gross();
    }

    BillQuery query() {
        return BillQuery.create()
                .with("sale", Workload.SALE)
                .with("distribution", Workload.DISTRIBUTION)
                .with("group", Workload.GROUP)
                .with("phases", "3")
                .withProfile(Instant.ofEpochSecond(Workload.START_MINUTE * 60), 60, wattHours);
    }

    @Benchmark
    public Bill year() {
        return billing.bill(request.with(usage(hours, 60)));
    }

    @Benchmark
    public Bill tenYears() {
        return billing.bill(request.with(usage(tenYearsOfHours, 60)));
    }

    @Benchmark
    public List<Money> ranking() {
        BillRequest compared = request.with(usage(quarterHours, 15)).with(Settings.DEFAULT.forComparison(null, null));
        return households.stream()
                .map(contract -> billing.bill(compared.with(contract)).gross())
                .sorted()
                .toList();
    }

    private static Usage usage(long[] values, int stepMinutes) {
        LoadProfile profile = LoadProfile.of(Workload.START_MINUTE, stepMinutes, values);
        return new MeteredUsage(MeterData.of("", profile), profile.span());
    }
}
