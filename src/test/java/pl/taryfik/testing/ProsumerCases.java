package pl.taryfik.testing;

/** Prosumers' cases, as {@link Cases#sheet} reads them. */
public final class ProsumerCases {
    /** 422.52 zł gross, of which energy is 239.92; 456 kWh × 0.26288 × 1.23 credits 147.44 zł at once. */
    public static final String DEPOSIT =
            "sale=energa distribution=energa-operator group=G12w phases=3 billing-months=1 annual-kwh=6000 remote-reading=yes"
                    + " from=2026-07-01 to=2026-07-31 kwh.peak=164 kwh.off-peak=237 prosumer=rcem export-kwh.peak=300"
                    + " export-kwh.off-peak=156 raw-kwh.peak=204 raw-kwh.off-peak=266 issued=2026-08-11";

    /** Of 600 kWh drawn, 601 × 0.8 = 480.8 cover 480. */
    public static final String BANK =
            "sale=pge distribution=pge-dystrybucja group=G12 phases=3 billing-months=2 annual-kwh=3000"
                    + " from=2026-03-01 to=2026-04-30 prosumer=net-metering pv-kw=6 kwh.day=200 kwh.night=400 export-kwh.day=501 export-kwh.night=100";

    /** Eighteen months in which far more is exported than used, so that amounts expire. */
    public static final String EXPIRING =
            "sale=tauron distribution=tauron-dystrybucja group=G11 phases=3 billing-months=1 annual-kwh=2000"
                    + " from=2025-07-01 to=2026-12-31 kwh.all-day=1500 prosumer=rcem export-kwh.all-day=14000 issued=2026-11-30";

    private ProsumerCases() {}
}
