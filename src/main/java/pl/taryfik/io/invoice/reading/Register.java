package pl.taryfik.io.invoice.reading;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.tariff.Zone;

/**
 * The kWh that an invoice lists for one direction and zone.
 *
 * @param opening the reading that they are counted from; null for a bare figure
 */
record Register(
        Meter.Flow flow,
        @Nullable Zone zone,
        List<LocalDate> dates,
        BigDecimal kwh,
        @Nullable BigDecimal opening) {

    /** Whether it is the difference of two readings. */
    boolean isRead() {
        return opening != null;
    }
}
