package pl.taryfik.io.meter.portal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.layout.Coverage;

/** One row of Home Assistant's energy table. */
record Sensor(String name, List<Value> values) {
    record Value(long stamp, Coverage coverage, BigDecimal kwh) {
        /** Numbers the hour, day or month in which the value lies. */
        long slot(Coverage size) {
            if (size == Coverage.INTERVAL) {
                return Stamp.minute(stamp) / 60;
            }
            LocalDate day = Warsaw.timeAt(Stamp.minute(stamp)).toLocalDate();
            return (size == Coverage.DAY ? day : day.withDayOfMonth(1)).toEpochDay();
        }
    }

    /** The longest stretch that one of its values covers. */
    Coverage coarsest() {
        return values.stream()
                .map(Value::coverage)
                .max(Comparator.naturalOrder())
                .orElse(Coverage.INTERVAL);
    }

    /** Its kWh in each hour, day or month. Good for comparing, not for billing. */
    Map<Long, Double> bySlot(Coverage size) {
        return values.stream()
                .collect(Collectors.groupingBy(
                        value -> value.slot(size),
                        Collectors.summingDouble(value -> value.kwh().doubleValue())));
    }

    Sensor without(Set<Long> slots, Coverage size) {
        return new Sensor(
                name,
                values.stream()
                        .filter(value -> !slots.contains(value.slot(size)))
                        .toList());
    }
}
