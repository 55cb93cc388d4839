package pl.taryfik.calc.whatif;

import java.math.BigDecimal;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.usage.LoadProfile;

/** A battery of so many usable kWh. It starts empty, moves at most half of them in an hour, and never exports. */
public record Battery(BigDecimal kwh, Strategy strategy) {
    /** What it charges from. */
    public enum Strategy implements Identified {
        /** Each hour's surplus, for the next shortfall. */
        OWN_USE,
        /** Surplus or the grid, whenever a dearer hour repays it. */
        PRICES
    }

    /** How much of the energy drawn is stored; the rest is lost. */
    public static final int STORED_PERCENT = 90;

    long capacity() {
        return kwh.movePointRight(LoadProfile.SCALE).longValue();
    }

    long power() {
        return capacity() / 2;
    }

    static long stored(long drawn) {
        return drawn * STORED_PERCENT / 100;
    }

    static long drawnFor(long stored) {
        return (stored * 100 + STORED_PERCENT - 1) / STORED_PERCENT;
    }

    /** What it gives to the home in each hour; negative where it draws. */
    public long[] forOwnUse(Flows flows) {
        long capacity = capacity();
        long power = power();
        long[] given = new long[flows.size()];
        long held = 0;
        for (int hour = 0; hour < given.length; hour++) {
            long lacking = flows.imported(hour) - flows.exported(hour);
            if (lacking > 0) {
                given[hour] = Math.min(Math.min(lacking, power), held);
                held -= given[hour];
            } else if (lacking < 0 && held < capacity) {
                long drawn = Math.min(Math.min(-lacking, power), drawnFor(capacity - held));
                given[hour] = -drawn;
                held += stored(drawn);
            }
        }
        return given;
    }

    /** The same where it follows each hour's price of import and worth of export, which it knows beforehand. */
    public long[] following(Flows flows, long[] prices, long[] worth) {
        return new Steering(this, flows.size()).plan(flows, prices, worth);
    }
}
