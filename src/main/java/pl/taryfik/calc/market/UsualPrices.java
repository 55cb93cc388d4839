package pl.taryfik.calc.market;

import java.time.Month;
import java.util.List;

/**
 * Mean RCE in whole zł/MWh by month and hour on the clock, for days whose prices are not at hand.
 *
 * @param exportPercent how much of these means export gets, since most of it comes on bright days, which are cheap
 */
public record UsualPrices(int exportPercent, List<List<Integer>> working, List<List<Integer>> daysOff) {
    public int at(Month month, boolean dayOff, int hour) {
        return (dayOff ? daysOff : working).get(month.getValue() - 1).get(hour);
    }
}
