package pl.taryfik.calc.usage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.ZoneSchedule;

/**
 * Consumption with a part of its dear hours moved into cheap ones, and appliances added at their own hours.
 *
 * @param shift from 0 to 1
 */
public record WhatIfUsage(Usage base, BigDecimal shift, List<LoadProfile> appliances) implements Usage {
    @Override
    public DateRange period() {
        return base.period();
    }

    @Override
    public ZoneEnergy energy(ZoneSchedule schedule) {
        ZoneEnergy energy = base.energy(schedule).shifted(schedule.zones(), shift);
        for (LoadProfile appliance : appliances) {
            energy = energy.plus(appliance.byZone(schedule, period()));
        }
        return energy;
    }

    @Override
    public List<Notice> notices(ZoneSchedule schedule) {
        return base.notices(schedule);
    }

    /** The shift names no hours, so it is not in them. */
    @Override
    public List<LoadProfile> hours() {
        return base.hours().isEmpty()
                ? List.of()
                : Stream.concat(base.hours().stream(), appliances.stream()).toList();
    }

    @Override
    public boolean sirens() {
        return base.sirens();
    }

    @Override
    public Optional<MeterData> intervals() {
        return base.intervals();
    }
}
