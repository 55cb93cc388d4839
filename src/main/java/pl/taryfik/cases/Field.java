package pl.taryfik.cases;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.tariff.Zone;

/** Every input of a case. Its id is its command-line option and its key in a saved case. */
public enum Field implements Identified {
    SALE(Kind.CHOICE),
    DISTRIBUTION(Kind.CHOICE),
    AREA(Kind.CHOICE),
    GROUP(Kind.CHOICE),
    PRICED_AS(Kind.CHOICE),
    PHASES(Kind.CHOICE),
    METERING(Kind.CHOICE),
    POWER(Kind.KW),
    OWN_PRICE(Kind.FLAG),
    /** Keyed by group and zone. */
    SALE_PRICE(Kind.PRICE, true),
    SALE_FEE(Kind.MONTHLY_FEE),
    PRICES_GROSS(Kind.FLAG),

    USAGE(Kind.CHOICE),
    FROM(Kind.DATE),
    TO(Kind.DATE),
    PROFILE_FROM(Kind.DATE),
    PROFILE_TO(Kind.DATE),
    KWH(Kind.KWH, true),
    OPENING(Kind.KWH, true),
    CLOSING(Kind.KWH, true),
    MULTIPLIER(Kind.FACTOR),
    DIGITS(Kind.COUNT),
    ESTIMATE(Kind.KWH),
    UNMETERED(Kind.CHOICE),
    AGREED_HOURS(Kind.HOURS),
    SIRENS(Kind.COUNT),
    CATHODIC_FACTOR(Kind.FACTOR),
    METER_FAULT(Kind.CHOICE),
    FALLBACK_GROUP(Kind.CHOICE),
    TOTAL_KWH(Kind.KWH),
    COMPARABLE_KWH(Kind.KWH, true),

    BILLING_MONTHS(Kind.CHOICE),
    REMOTE_READING(Kind.FLAG),
    ANNUAL_KWH(Kind.KWH),
    LAST_YEAR_KWH(Kind.KWH),
    METERS(Kind.COUNT),
    CLOCK(Kind.CHOICE),
    CHEAP_HOURS(Kind.CHOICE),
    WEEKDAYS_ONLY(Kind.FLAG),

    CONTRACT_START(Kind.FLAG),
    CONTRACT_END(Kind.FLAG),
    POWER_LOWERED(Kind.FLAG),
    CHANGE_ON(Kind.DATE),
    NEW_POWER(Kind.KW),
    NEW_GROUP(Kind.CHOICE),
    NEW_KWH(Kind.KWH, true),

    MAX_POWER(Kind.KW),
    CHECK_POWER(Kind.CHOICE),
    EXEMPT(Kind.TEXT),
    CHECK_REACTIVE(Kind.CHOICE),
    KVARH(Kind.KVARH, true),
    KVARH_CAPACITIVE(Kind.KVARH, true),
    KVARH_EXCESS(Kind.KVARH, true),
    TG_PHI0(Kind.FACTOR),
    MARKET_PRICE(Kind.PRICE_PER_MWH),

    RESALE_KWH(Kind.KWH),
    TRANSFORMER_LOSS(Kind.CHOICE),
    TRANSFORMER_LOSS_PERCENT(Kind.PERCENT),
    TRANSFORMER_LOSS_KWH(Kind.KWH),
    TRANSFORMER_LOSS_POWER(Kind.PERCENT),
    TRANSFORMER_LOSS_REACTIVE(Kind.PERCENT),
    LINE_LOSS(Kind.CHOICE),
    LINE_LOSS_PERCENT(Kind.PERCENT),
    LINE_LOSS_KWH(Kind.KWH),
    QUALITY_EXTRA_KWH(Kind.KWH),
    INTENSITY(Kind.PERCENT),

    PART_MONTHS(Kind.CHOICE),
    KEEP_FRACTIONS(Kind.FLAG),
    VAT_PER_LINE(Kind.FLAG),
    VAT(Kind.PERCENT),
    RATES_ON(Kind.DATE),

    /** The contracts compared side by side, separated by spaces. */
    OPTION(Kind.TEXT),
    /** Keyed by option and zone. */
    SHARE(Kind.PERCENT, true),
    SHIFT(Kind.PERCENT),
    APPLIANCE(Kind.KWH, true),
    APPLIANCE_HOURS(Kind.TEXT, true),
    DATED_RATES(Kind.FLAG),

    INVOICE_TOTAL(Kind.MONEY),
    /** Keyed by {@link InvoiceCheck#key}. */
    INVOICE_LINE(Kind.MONEY, true),
    CUSTOMER(Kind.TEXT),
    NOTES(Kind.TEXT);

    /** What a field holds. */
    public enum Kind {
        TEXT(null),
        CHOICE(null),
        FLAG(null),
        DATE(null),
        COUNT(Measure.COUNT),
        FACTOR(Measure.FACTOR),
        PERCENT(Measure.PERCENT),
        HOURS(Measure.HOURS),
        KW(Measure.KW),
        KWH(Measure.KWH),
        KVARH(Measure.KVARH),
        PRICE(Measure.PRICE),
        PRICE_PER_MWH(Measure.PRICE_PER_MWH),
        MONTHLY_FEE(Measure.MONTHLY_FEE),
        MONEY(Measure.BALANCE);

        private final @Nullable Measure measure;

        Kind(@Nullable Measure measure) {
            this.measure = measure;
        }

        /** Null where it is no figure. */
        public @Nullable Measure measure() {
            return measure;
        }
    }

    private static final Map<String, Field> BY_ID =
            Arrays.stream(values()).collect(Collectors.toMap(Field::id, field -> field));

    private final Kind kind;
    private final boolean keyed;
    private final String id;

    Field(Kind kind) {
        this(kind, false);
    }

    Field(Kind kind, boolean keyed) {
        this.kind = kind;
        this.keyed = keyed;
        this.id = Identified.super.id();
    }

    /** The field that a key such as {@code kwh.day} belongs to. */
    public static Optional<Field> ofKey(String key) {
        int dot = key.indexOf('.');
        return Optional.ofNullable(BY_ID.get(dot < 0 ? key : key.substring(0, dot)));
    }

    @Override
    public String id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether it holds one value for each zone, or for each of some other things. */
    public boolean keyed() {
        return keyed;
    }

    /** Whether a fault in it always stops the bill; prices and comparison inputs are read only where they are used. */
    public boolean stopsBill() {
        return this != SALE_PRICE && compareTo(OPTION) < 0;
    }

    public String key(Identified item) {
        return key(item.id());
    }

    public String key(Zone zone) {
        return key(zone.id());
    }

    public String key(String item) {
        return id + "." + item;
    }

    public String key(String owner, Zone zone) {
        return key(owner + "." + zone.id());
    }
}
