package pl.taryfik.calc.core;

import static pl.taryfik.calc.core.Notice.Level.INFO;
import static pl.taryfik.calc.core.Notice.Level.WARNING;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;

/**
 * A fact about a result that other code acts on. The code that finds the fact adds {@code Caveat.UNDER_CAP.notice(cap)}
 * to its result, and the code that depends on it asks {@code bill.has(Caveat.UNDER_CAP)}. The wording follows from the
 * fact, so rewording a notice never changes a figure. A notice that is only shown needs no caveat.
 */
public enum Caveat {
    /** Some days fall under the statutory price cap. */
    UNDER_CAP(INFO, "bill.notice.cap"),
    /** Some days bear no capacity charge. */
    WITHOUT_CAPACITY(INFO, "bill.notice.no-capacity"),
    /** The rates of one chosen day price the whole period. */
    RATES_OF_ONE_DAY(INFO, "bill.notice.rates-on"),
    /** Some days lie before the first tariff that is known. */
    BEFORE_VALIDITY(WARNING, "bill.notice.before-validity"),
    /** Some days lie after the last tariff that is known. */
    AFTER_VALIDITY(WARNING, "bill.notice.after-validity"),
    /** Some rates were carried over from an earlier tariff. */
    RATES_CARRIED(WARNING, "bill.notice.carried"),
    /** The energy of the capacity hours was not known, so use was taken to be even. */
    CAPACITY_USE_ASSUMED(WARNING, "bill.notice.capacity-even"),
    /** The group rewards growth in use, and last year's use was not given. */
    LAST_YEAR_UNKNOWN(WARNING, "bill.notice.no-last-year"),
    /** The yearly use that picks the capacity band was scaled from the period. */
    ANNUAL_USE_ASSUMED(INFO, "bill.notice.annual-assumed"),
    /** The price of energy follows the exchange. */
    PRICE_INDEXED(INFO, "dynamic.notice.index"),
    /** A dynamic price rests on the usual prices, since some days' own are not known. */
    PRICES_ESTIMATED(WARNING, "dynamic.notice.usual"),
    /** A dynamic price rests on a typical household's hours. */
    HOURS_ESTIMATED(WARNING, "dynamic.notice.shape"),
    /** An offer's monthly fee is not known, and so is missing from the bill. */
    FEE_UNKNOWN(WARNING, "dynamic.notice.fee-unknown"),
    /** A prosumer's deposit has no energy charge to pay for. */
    DEPOSIT_WITHOUT_ENERGY(WARNING, "prosumer.notice.no-energy"),
    /** The meter recorded export, and no scheme credits it. */
    EXPORT_UNCREDITED(WARNING, "bill.notice.export"),
    /** No setting of the meter gives this group's zones the labels that the meter file has. */
    LABELS_FIT_NO_SETTING(WARNING, "meter.labels.no-fit"),
    /** The use is what it would be with panels that the home does not have. */
    ROOF_ADDED(WARNING, "whatif.with.roof"),
    /** The use is what it would be with a battery that the home does not have. */
    BATTERY_ADDED(WARNING, "whatif.with.battery"),
    /** A tariff's rate is far from the usual ones. */
    UNUSUAL_RATE(WARNING, "doubt.rate"),
    /** An entered figure is far from the usual ones. */
    UNUSUAL_INPUT(WARNING, "doubt.at"),
    /** A meter file's values look as if they had lost their decimal marks. */
    UNUSUAL_FILE(WARNING, "doubt.both"),
    /** Market prices were given, and the contract has no use for them. */
    PRICES_UNUSED(INFO, "prices.unused"),
    /** Some of this computer's tariffs gave way to those that an opened case carries. */
    TARIFFS_SET_ASIDE(WARNING, "casefile.set-aside");

    private final Notice.Level level;
    private final String wording;

    Caveat(Notice.Level level, String wording) {
        this.level = level;
        this.wording = wording;
    }

    /** The notice that tells this fact, with the values that go into its wording. */
    public Notice notice(Object... arguments) {
        return new Notice(level, Message.of(wording, arguments), this);
    }

    /** The facts that these notices tell. */
    public static Set<Caveat> among(Collection<Notice> notices) {
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
        for (Notice notice : notices) {
            if (notice.caveat() != null) {
                caveats.add(notice.caveat());
            }
        }
        return caveats;
    }
}
