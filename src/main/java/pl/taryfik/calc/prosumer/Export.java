package pl.taryfik.calc.prosumer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.Exchange;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.calc.usage.ZoneEnergy;

/** What a prosumer fed into the grid in a period, after balancing. */
public interface Export {
    ZoneEnergy energy(ZoneSchedule schedule);

    /** The whole kWh of some days, summed over the zones before rounding. */
    BigDecimal wholeKwh(DateRange days);

    /** The import before balancing, where it is known. */
    Optional<ZoneEnergy> rawImport(ZoneSchedule schedule);

    /** The measured hours, where there are any. */
    Optional<LoadProfile> hours();

    /** What a credit from it should say about it. */
    List<Notice> notices();

    /** The same export beside another import, which the raw import follows. */
    default Export beside(Usage before, Usage after) {
        return new Carried(
                this,
                this::energy,
                schedule -> rawImport(schedule)
                        .map(raw -> raw.plus(after.energy(schedule))
                                .plus(before.energy(schedule).times(BigDecimal.ONE.negate()))));
    }

    /** An export as a compared contract sees it; its months, and so its worth, stay the source's. */
    record Carried(
            Export source,
            Function<ZoneSchedule, ZoneEnergy> exported,
            Function<ZoneSchedule, Optional<ZoneEnergy>> raw)
            implements Export {
        @Override
        public ZoneEnergy energy(ZoneSchedule schedule) {
            return exported.apply(schedule);
        }

        @Override
        public BigDecimal wholeKwh(DateRange days) {
            return source.wholeKwh(days);
        }

        @Override
        public Optional<ZoneEnergy> rawImport(ZoneSchedule schedule) {
            return raw.apply(schedule);
        }

        @Override
        public Optional<LoadProfile> hours() {
            return source.hours();
        }

        @Override
        public List<Notice> notices() {
            return source.notices();
        }
    }

    /** Figures from an invoice. */
    record Typed(Readings exported, @Nullable Readings raw) implements Export {
        @Override
        public ZoneEnergy energy(ZoneSchedule schedule) {
            return exported.energy(schedule);
        }

        // Where a total is shared by days, running totals are rounded, so that the months sum to the figure typed.
        @Override
        public BigDecimal wholeKwh(DateRange days) {
            BigDecimal before = through(days.from().minusDays(1));
            return exported.monthly().isEmpty()
                    ? whole(through(days.to())).subtract(whole(before))
                    : whole(through(days.to()).subtract(before));
        }

        private static BigDecimal whole(BigDecimal kwh) {
            return kwh.setScale(0, RoundingMode.HALF_UP);
        }

        private BigDecimal through(LocalDate day) {
            return Decimals.sum(exported.kwh().keySet().stream()
                    .map(zone -> exported.through(zone, day))
                    .toList());
        }

        @Override
        public Optional<ZoneEnergy> rawImport(ZoneSchedule schedule) {
            return Optional.ofNullable(raw).map(drawn -> drawn.energy(schedule));
        }

        @Override
        public Optional<LoadProfile> hours() {
            return Optional.empty();
        }

        @Override
        public List<Notice> notices() {
            return exported.remarks();
        }
    }

    /** {@code spread} where the files held daily or monthly totals. */
    record Metered(Exchange exchange, DateRange period, boolean spread) implements Export {
        @Override
        public ZoneEnergy energy(ZoneSchedule schedule) {
            return exchange.exported().byZone(schedule, period);
        }

        @Override
        public BigDecimal wholeKwh(DateRange days) {
            return LoadProfile.toKwh(exchange.exported().sumHours(days.startHour(), days.endHour()))
                    .setScale(0, RoundingMode.HALF_UP);
        }

        @Override
        public Optional<ZoneEnergy> rawImport(ZoneSchedule schedule) {
            return Optional.ofNullable(exchange.raw()).map(drawn -> drawn.byZone(schedule, period));
        }

        @Override
        public Optional<LoadProfile> hours() {
            return spread ? Optional.empty() : Optional.of(exchange.exported());
        }

        @Override
        public List<Notice> notices() {
            long lacking =
                    exchange.exported().missingIn(period) * exchange.exported().stepMinutes() / 60;
            return lacking == 0
                    ? List.of()
                    : List.of(Notice.warning("prosumer.notice.export-gap", lacking, period.hours()));
        }
    }
}
