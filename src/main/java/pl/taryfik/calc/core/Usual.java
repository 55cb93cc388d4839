package pl.taryfik.calc.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/** The range in which a quantity usually lies, and the slips that put it outside, likeliest first. */
public record Usual(BigDecimal least, BigDecimal most, List<Slip> slips) {
    public static Usual of(String least, String most, Slip... slips) {
        return new Usual(new BigDecimal(least), new BigDecimal(most), List.of(slips));
    }

    /** Zero is never a slip of the unit, and a sign says nothing of the size. */
    public boolean contains(BigDecimal value) {
        BigDecimal size = value.abs();
        return value.signum() == 0 || (size.compareTo(least) >= 0 && size.compareTo(most) <= 0);
    }

    public Usual times(BigDecimal factor) {
        return new Usual(least.multiply(factor), most.multiply(factor), slips);
    }

    public Optional<Doubt> question(BigDecimal value, Identified unit) {
        if (contains(value)) {
            return Optional.empty();
        }
        boolean high = value.abs().compareTo(most) > 0;
        Message finding = Message.of(
                high ? "doubt.high" : "doubt.low",
                Doubt.amount(value, unit),
                Doubt.amount((high ? most : least).round(new MathContext(2)), unit));
        for (Slip slip : slips) {
            BigDecimal meant = Decimals.trimmed(slip.mended(value), 9);
            if (meant.signum() != 0 && contains(meant)) {
                return Optional.of(
                        new Doubt(finding, Message.of("doubt.slip." + slip.id(), Doubt.amount(meant, unit)), meant));
            }
        }
        return Optional.of(new Doubt(finding, null, null));
    }
}
