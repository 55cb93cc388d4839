package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.market.ProsumerLaw;
import pl.taryfik.calc.prosumer.Bank;
import pl.taryfik.calc.prosumer.Deposit;
import pl.taryfik.calc.prosumer.Earning;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Habits;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.ZoneEnergy;

/** Sets a prosumer's export against a bill: kWh that the bank covers, or gross energy that the deposit pays. */
final class ProsumerCredit {
    private static final Set<Charge> SPARED =
            Set.of(Charge.ENERGY, Charge.NETWORK_VARIABLE, Charge.QUALITY, Charge.SYSTEM);

    private final Prosumer prosumer;
    private final Leg leg;
    private final Habits habits;
    private final @Nullable Ledger bank;
    private final Leg uncovered;
    private final @Nullable ZoneEnergy excised;

    ProsumerCredit(Prosumer prosumer, Legs legs) {
        if (legs.byGroup().size() > 1) {
            throw InputException.unsupported("prosumer.fault.group-change").about(Subject.PROSUMER_SCHEME);
        }
        this.prosumer = prosumer;
        this.leg = legs.byGroup().get(0);
        this.habits = leg.settings().habits(leg.contract());
        this.bank = prosumer.scheme().hasDeposit()
                ? null
                : Bank.settle(
                        prosumer,
                        dearestFirst(leg),
                        leg.rounded(),
                        prosumer.export().energy(leg.schedule()).rounded(leg.settings()::round),
                        !leg.settings().keepFractions());
        Leg billed = bank == null ? leg : withoutCovered(leg, bank.covered());
        this.uncovered = billed;
        this.excised = prosumer.export()
                .rawImport(leg.schedule())
                .filter(any -> habits.exciseOnRawImport() && sellsEnergy(billed))
                .map(raw -> raw.rounded(billed.settings()::round)
                        .plus(billed.rounded().times(BigDecimal.ONE.negate())))
                .orElse(null);
    }

    private static boolean sellsEnergy(Leg leg) {
        return leg.books().stream().anyMatch(book -> book.covers(Scope.SALE));
    }

    private static List<Zone> dearestFirst(Leg leg) {
        return leg.zones().stream()
                .sorted(Comparator.comparing((Zone zone) -> leg.runs(Charge.NETWORK_VARIABLE, zone).stream()
                                .reduce((earlier, later) -> later)
                                .map(run -> run.price().rate(zone))
                                .orElse(BigDecimal.ZERO))
                        .reversed())
                .toList();
    }

    /** Across a change of rate, what stays uncovered is shared as the import is. */
    private static Leg withoutCovered(Leg leg, Map<Zone, BigDecimal> covered) {
        ZoneEnergy rest = (zone, day) -> {
            BigDecimal whole = leg.kwh(zone, leg.period());
            BigDecimal open = whole.subtract(covered.getOrDefault(zone, BigDecimal.ZERO));
            return Decimals.ratio(open.multiply(leg.rounded().through(zone, day)), whole);
        };
        return leg.billing(rest);
    }

    /** The charges per kWh. Covered kWh still pay the renewables and cogeneration charges. */
    List<BillLine> energyLines(Adjustments adjustments) {
        List<BillLine> lines = new ArrayList<>(EnergyCharge.lines(leg, adjustments));
        if (bank != null && Decimals.sum(bank.covered().values()).signum() > 0) {
            lines.removeIf(line -> SPARED.contains(line.charge()));
            lines.replaceAll(line -> line.after(Message.of("prosumer.working.still-due")));
            for (BillLine line : EnergyCharge.lines(uncovered, adjustments)) {
                if (SPARED.contains(line.charge()) && line.quantity().signum() > 0) {
                    BigDecimal drawn = leg.kwh(line.zone(), line.period());
                    BigDecimal spared = drawn.subtract(uncovered.kwh(line.zone(), line.period()));
                    lines.add(
                            spared.signum() == 0
                                    ? line
                                    : line.after(Message.of("prosumer.working.covered", drawn, spared)));
                }
            }
        }
        if (excised != null) {
            for (Zone zone : leg.zones()) {
                lines.addAll(exciseLines(zone, excised));
            }
        }
        return lines;
    }

    /** A line for each VAT rate. */
    private List<BillLine> exciseLines(Zone zone, ZoneEnergy energy) {
        List<RateBook.Span> spans = leg.books().stream()
                .filter(book -> book.covers(Scope.SALE))
                .findFirst()
                .orElseThrow()
                .spans();
        List<BillLine> lines = new ArrayList<>();
        LocalDate first = leg.period().from();
        for (int index = 0; index < spans.size(); index++) {
            RateBook.Span span = spans.get(index);
            if (index + 1 < spans.size() && spans.get(index + 1).vatPercent().compareTo(span.vatPercent()) == 0) {
                continue;
            }
            DateRange days = new DateRange(first, span.range().to());
            first = days.to().plusDays(1);
            BigDecimal kwh = energy.within(zone, days);
            BigDecimal billed = uncovered.kwh(zone, days);
            if (kwh.signum() > 0) {
                lines.add(new BillLine(
                        Charge.EXCISE,
                        zone,
                        null,
                        days,
                        Fraction.of(kwh),
                        Unit.KWH,
                        prosumer.law().excisePerKwh(),
                        span.vatPercent(),
                        new Citation(span.tariff().id(), span.tariff().name(), "", null, Trust.SECOND_HAND),
                        List.of(Message.of("prosumer.working.excise", billed.add(kwh), billed))));
            }
        }
        return lines;
    }

    Ledger ledger(List<BillLine> lines) {
        if (bank != null) {
            return bank;
        }
        List<BillLine> energy = lines.stream()
                .filter(line -> line.charge() == Charge.ENERGY || line.charge() == Charge.EXCISE)
                .toList();
        MonthlyEnergy months = new MonthlyEnergy(leg.period(), habits.vatPerLine());
        for (BillLine line : energy) {
            months.add(
                    line,
                    line.charge() == Charge.EXCISE && excised != null ? excised : leg.rounded(),
                    line.zone() == null ? leg.zones() : List.of(line.zone()));
        }
        return Deposit.settle(
                prosumer,
                habits,
                months.gross(Money.sum(
                        Billing.vat(energy, habits.vatPerLine()),
                        sum -> sum.net().plus(sum.vat()))));
    }

    List<Notice> notices(Ledger ledger) {
        List<Notice> notices = new ArrayList<>(prosumer.export().notices());
        if (habits.exciseOnRawImport() && sellsEnergy(leg) && excised == null) {
            notices.add(Notice.warning("prosumer.notice.no-raw"));
        }
        if (bank != null && prosumer.modulesKw() == null) {
            ProsumerLaw.BankRules rules = prosumer.law().bank();
            notices.add(Notice.warning(
                    "prosumer.notice.size-assumed", rules.largeAboveKw(), rules.share(), rules.largeShare()));
        }
        if (bank == null && !sellsEnergy(leg)) {
            notices.add(Caveat.DEPOSIT_WITHOUT_ENERGY.notice());
        }
        List<YearMonth> untouched = prosumer.opening().stream()
                .filter(lot -> bank == null && lot.left().compareTo(lot.whole()) == 0)
                .flatMap(lot -> Stream.ofNullable(lot.month()))
                .filter(month -> ledger.rows().stream()
                        .anyMatch(row -> row.lost().signum() > 0
                                && row.days()
                                        .to()
                                        .equals(Prosumer.lastDay(month, prosumer.scheme(), habits, prosumer.law()))))
                .toList();
        if (!untouched.isEmpty()) {
            notices.add(Notice.warning("prosumer.notice.refund-basis", untouched));
        }
        prosumer.earnings().stream()
                .filter(earning -> earning.basis().estimated() && earning.kwh().signum() > 0)
                .collect(Collectors.groupingBy(
                        Earning::basis, TreeMap::new, Collectors.mapping(Earning::month, Collectors.toList())))
                .forEach((basis, months) -> notices.add(Notice.warning(
                        "prosumer.estimate." + basis.id(),
                        months.size() > 3
                                ? Message.of(
                                        "prosumer.months", months.size(), months.get(0), months.get(months.size() - 1))
                                : months)));
        return notices;
    }
}
