package pl.taryfik.calc.usage;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Zone;

/** A meter's counter for one zone; {@code digits} before the decimal mark, where it may have rolled over. */
public record Register(BigDecimal multiplier, @Nullable Integer digits) {
    /** The kWh between two readings. */
    public BigDecimal kwh(Zone zone, BigDecimal opening, BigDecimal closing) {
        BigDecimal advance = closing.subtract(opening);
        if (digits != null) {
            BigDecimal capacity = BigDecimal.TEN.pow(digits);
            if (opening.max(closing).compareTo(capacity) >= 0) {
                throw InputException.of("input.too-many-digits", opening.max(closing), digits)
                        .about(Subject.REGISTER_DIGITS);
            }
            advance = advance.signum() < 0 ? advance.add(capacity) : advance;
        }
        if (advance.signum() < 0) {
            throw InputException.of("input.closing-below-opening", closing, opening, zone)
                    .about(Subject.CLOSING_READING, zone);
        }
        return advance.multiply(multiplier);
    }
}
