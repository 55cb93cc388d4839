package pl.taryfik.calc.prosumer;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.tariff.Habits;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.ZoneEnergy;

/** Net-metering: a part of each exported kWh covers import, in its own zone first and then in the others. */
public final class Bank {
    private final Prosumer prosumer;
    private final List<DateRange> months;
    private final boolean wholeKwh;
    private final List<Lot> lots;
    private final Map<Zone, BigDecimal[]> uncovered = new HashMap<>();
    private final Map<Zone, BigDecimal> covered = new TreeMap<>();
    private final BigDecimal[] used;

    /** Some kWh of a lot set against a month's import. */
    private record Draw(int lot, int month, BigDecimal kwh) {}

    private Bank(Prosumer prosumer, boolean wholeKwh) {
        this.prosumer = prosumer;
        this.months = prosumer.period().byMonth();
        this.wholeKwh = wholeKwh;
        this.lots = new ArrayList<>(prosumer.opening());
        this.used = new BigDecimal[months.size()];
        Arrays.fill(used, BigDecimal.ZERO);
        lots.sort(Lot.OLDEST_FIRST);
    }

    /** {@code zones} run from the dearest variable network rate down; both series are rounded as billed. */
    public static Ledger settle(
            Prosumer prosumer, List<Zone> zones, ZoneEnergy imported, ZoneEnergy exported, boolean wholeKwh) {
        Bank bank = new Bank(prosumer, wholeKwh);
        BigDecimal share = prosumer.law().bank().shareFor(prosumer.modulesKw());
        for (DateRange month : bank.months) {
            for (Zone zone : zones) {
                BigDecimal banked = exported.within(zone, month).multiply(share);
                bank.lots.add(new Lot(YearMonth.from(month.from()), zone, banked, banked));
            }
        }
        for (Zone zone : zones) {
            bank.uncovered.put(
                    zone,
                    bank.months.stream()
                            .map(month -> imported.within(zone, month))
                            .toArray(BigDecimal[]::new));
            bank.cover(zone, zone);
        }
        for (Zone zone : zones) {
            zones.stream().filter(other -> !other.equals(zone)).forEach(other -> bank.cover(zone, other));
        }
        return bank.ledger(month -> imported.total(zones, month), month -> exported.total(zones, month), share);
    }

    /** The bank keeps fractions, but covers whole kWh. */
    private void cover(Zone zone, Zone from) {
        BigDecimal[] open = requireNonNull(uncovered.get(zone));
        List<Draw> draws = possibleDraws(open.clone(), from);
        BigDecimal most = Decimals.sum(draws.stream().map(Draw::kwh).toList());
        BigDecimal rest = wholeKwh ? most.setScale(0, RoundingMode.DOWN) : most;
        covered.merge(zone, rest, BigDecimal::add);
        for (Draw draw : draws) {
            BigDecimal kwh = draw.kwh().min(rest);
            Lot lot = lots.get(draw.lot());
            rest = rest.subtract(kwh);
            lots.set(draw.lot(), lot.less(kwh));
            open[draw.month()] = open[draw.month()].subtract(kwh);
            // Later export covers earlier import of the same period, and is shown as used when it arrives.
            int row = Math.max(draw.month(), lot.month() == null ? 0 : row(lot.month()));
            used[row] = used[row].add(kwh);
        }
    }

    /** The oldest lot takes the earliest import, up to its own last day. */
    private List<Draw> possibleDraws(BigDecimal[] open, Zone from) {
        List<Draw> draws = new ArrayList<>();
        int month = 0;
        for (int index = 0; index < lots.size() && month < open.length; index++) {
            Lot lot = lots.get(index);
            BigDecimal left = from.equals(lot.zone()) ? lot.left() : BigDecimal.ZERO;
            while (left.signum() > 0
                    && month < open.length
                    && !months.get(month).from().isAfter(lastDay(lot))) {
                BigDecimal kwh = left.min(open[month]);
                draws.add(new Draw(index, month, kwh));
                left = left.subtract(kwh);
                open[month] = open[month].subtract(kwh);
                month += open[month].signum() == 0 ? 1 : 0;
            }
        }
        return draws;
    }

    private Ledger ledger(
            Function<DateRange, BigDecimal> imported, Function<DateRange, BigDecimal> exported, BigDecimal share) {
        BigDecimal[] lost = new BigDecimal[months.size()];
        Arrays.fill(lost, BigDecimal.ZERO);
        List<Ledger.Remainder> remaining = new ArrayList<>();
        for (Lot lot : lots.stream().filter(each -> each.left().signum() > 0).toList()) {
            LocalDate last = lastDay(lot);
            if (last.isAfter(prosumer.period().to())) {
                remaining.add(new Ledger.Remainder(lot, lot.month() == null ? null : last, BigDecimal.ZERO));
            } else {
                int row = Math.max(0, row(YearMonth.from(last)));
                lost[row] = lost[row].add(lot.left());
            }
        }
        List<Ledger.Row> rows = new ArrayList<>();
        BigDecimal left =
                Decimals.sum(prosumer.opening().stream().map(Lot::left).toList());
        for (int index = 0; index < months.size(); index++) {
            DateRange month = months.get(index);
            BigDecimal kwh = exported.apply(month);
            left = left.add(kwh.multiply(share)).subtract(used[index]).subtract(lost[index]);
            rows.add(new Ledger.Row(
                    month,
                    kwh,
                    null,
                    kwh.multiply(share),
                    imported.apply(month),
                    used[index],
                    BigDecimal.ZERO,
                    lost[index],
                    left));
        }
        return new Ledger(prosumer, List.copyOf(rows), List.copyOf(remaining), Collections.unmodifiableMap(covered));
    }

    private LocalDate lastDay(Lot lot) {
        return prosumer.lastDay(lot, Habits.PLAIN);
    }

    private int row(YearMonth month) {
        return (int) YearMonth.from(prosumer.period().from()).until(month, ChronoUnit.MONTHS);
    }
}
