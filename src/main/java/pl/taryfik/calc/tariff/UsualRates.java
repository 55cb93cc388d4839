package pl.taryfik.calc.tariff;

import java.math.BigDecimal;
import java.util.Optional;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.core.Slip;
import pl.taryfik.calc.core.Usual;

/** Wide ranges around the rates that tariffs have had, to catch a figure typed in the wrong unit. */
public final class UsualRates {
    private static final Slip[] PER_KWH = {
        Slip.GROSZE, Slip.PER_THOUSAND, Slip.PER_ONE, Slip.COMMA_LATE, Slip.COMMA_EARLY
    };
    public static final Usual ENERGY = Usual.of("0.07", "2.5", PER_KWH);
    public static final Usual MONTHLY = Usual.of("0.01", "500", Slip.GROSZE, Slip.COMMA_LATE);
    public static final Usual HOUSEHOLD_MONTHLY = Usual.of("0.01", "100", Slip.GROSZE, Slip.COMMA_LATE);

    private static final Usual NETWORK = Usual.of("0.005", "1.5", PER_KWH);
    private static final Usual LEVY = Usual.of("0.0005", "0.15", PER_KWH);
    private static final Usual PER_KW = Usual.of("0.05", "100", Slip.PER_THOUSAND, Slip.PER_ONE, Slip.GROSZE);

    private UsualRates() {}

    /** Questions a figure as its table prints it. */
    public static Optional<Doubt> question(RateTable table, BigDecimal printed, boolean household) {
        Usual billed = switch (table.unit().billed()) {
            case KWH -> perKwh(table.charge());
            case KW_MONTH -> PER_KW;
            default -> household ? HOUSEHOLD_MONTHLY : MONTHLY;
        };
        return (table.unit().converted() ? billed.times(BigDecimal.valueOf(1000)) : billed)
                .question(printed, table.unit());
    }

    private static Usual perKwh(Charge charge) {
        return switch (charge) {
            case ENERGY, RESALE_ENERGY -> ENERGY;
            case EXCISE, QUALITY, RENEWABLES, COGENERATION, SYSTEM -> LEVY;
            default -> NETWORK;
        };
    }
}
