package pl.taryfik.io.invoice.reading;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.tariff.Zone;

/**
 * The kWh that an invoice lists for one direction and zone.
 *
 * @param opening the reading that they are counted from; null for a bare figure
 * @param subtracted whether they are not printed, so that nothing checks the two readings
 */
record Register(
        Meter.Flow flow,
        @Nullable Zone zone,
        List<LocalDate> dates,
        BigDecimal kwh,
        @Nullable BigDecimal opening,
        boolean subtracted) {

    Register(
            Meter.Flow flow, @Nullable Zone zone, List<LocalDate> dates, BigDecimal kwh, @Nullable BigDecimal opening) {
        this(flow, zone, dates, kwh, opening, false);
    }

    /** Two readings with no printed use count only if they are dated, rise, and are plain kWh. */
    static Optional<Register> between(
            Meter.Flow flow,
            @Nullable Zone zone,
            List<LocalDate> dates,
            BigDecimal opening,
            BigDecimal closing,
            Advance.Scale scale) {
        boolean plain = !scale.mega() && scale.multiplier().compareTo(BigDecimal.ONE) == 0;
        return plain && dates.size() >= 2 && closing.compareTo(opening) >= 0
                ? Optional.of(new Register(flow, zone, dates, closing.subtract(opening), opening, true))
                : Optional.empty();
    }

    /** Whether it is the difference of two readings. */
    boolean isRead() {
        return opening != null;
    }
}
