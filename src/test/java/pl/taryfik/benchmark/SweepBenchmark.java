package pl.taryfik.benchmark;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.State;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.whatif.Battery;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Rates;
import pl.taryfik.cases.payoff.PayoffStudy;
import pl.taryfik.cases.topics.PlanInputs;
import pl.taryfik.testing.Cases;

/** The chart of savings by size, from the case as typed, with the installed app's compiler and collector. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@Fork(jvmArgsAppend = {"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms48m"})
public class SweepBenchmark {
    private final long[] hours = Workload.values(1, 60);

    @Benchmark
    public List<PayoffStudy.Size> sweepForOwnUse() {
        return sweep(Battery.Strategy.OWN_USE);
    }

    @Benchmark
    public List<PayoffStudy.Size> sweepFollowingPrices() {
        return sweep(Battery.Strategy.PRICES);
    }

    private List<PayoffStudy.Size> sweep(Battery.Strategy strategy) {
        CaseSheet sheet = Cases.sheet(Workload.CONTRACT)
                .with(PlanInputs.BATTERY_USE, strategy.id())
                .withMeter(MeterData.of("benchmark", LoadProfile.of(Workload.START_MINUTE, 60, hours)));
        return PayoffStudy.of(Cases.LIBRARY, sheet.read()).sweep();
    }

    /** How many contracts each size is priced under. */
    static int contracts() {
        return (int) new CaseComparison(Cases.LIBRARY, Workload.sheet(1, 60).read())
                        .rank(new Basis(Rates.LATEST, Basis.Contracts.OPEN_GROUPS_AND_OFFERS))
                        .priced()
                        .rankedWithAlternatives()
                        .stream()
                        .filter(entry -> !entry.feeUnknown())
                        .count();
    }
}
