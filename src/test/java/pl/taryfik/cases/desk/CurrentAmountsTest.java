package pl.taryfik.cases.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.cases.desk.DeskAmountsTest.check;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;

/** The amounts of the 2026 documents, worked from their clauses. The Crk of 500 zł/MWh is made up. */
class CurrentAmountsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 14 kW at the cable rate and 63 m at 43.73; 50 kW overhead and 10 m at 32.30
            enea26   | connection-power=14 length=263                          | 3594.71 | 4.5, 4.6
            pge26    | connection-power=14 length=263                          | 4043.27 | 4.5, 4.6
            energa26 | connection-power=14 length=263                          | 3586.03 | 5.5, 5.6
            enea26   | connection-power=50 length=210 wiring=overhead          | 1176.50 | 4.5, 4.6
            pge26    | connection-power=50 length=210 wiring=overhead          | 1115.00 | 4.5, 4.6
            energa26 | connection-power=50 length=210 wiring=overhead          | 2405.00 | 5.5, 5.6
            enea26   | term=temporary connection-power=14 length=263           | 3594.71 | 4.5, 4.6
            enea26   | term=existing-network connection-power=10 length=263    | 100.30  | 4.5
            pge26    | term=existing-network connection-power=10               | 103.00  | 4.5
            energa26 | term=existing-network connection-power=10               | 103.10  | 5.5
            enea26   | voltage=medium outlay=1000                              | 250.00  | 4.3
            energa26 | term=temporary voltage=high outlay=1000                 | 250.00  | 5.3
            enea26   | charging connection-power=100 length=250                | 2047.50 | 4.5a, 4.6a
            pge26    | charging connection-power=100 length=250                | 2848.50 | 4.5.a, 4.6.a
            energa26 | charging connection-power=100 length=250                | 2031.50 | 5.5.1, 5.6.1
            enea26   | charging connection-power=100 length=250 wiring=overhead | 830.00 | 4.5a, 4.6a
            pge26    | charging connection-power=100 length=250 wiring=overhead | 801.00 | 4.5.a, 4.6.a
            energa26 | charging connection-power=100 length=250 wiring=overhead | 1445.00 | 5.5.1, 5.6.1
            enea26   | charging term=existing-network connection-power=10      | 25.90   | 4.5a
            pge26    | charging term=existing-network connection-power=10      | 25.90   | 4.5.a
            energa26 | charging term=existing-network connection-power=10      | 25.80   | 5.5.1
            pge26    | charging voltage=medium outlay=1600                     | 100.00  | 4.3.a
            enea26   | work=increase old-power=10 connection-power=16          | 359.88  | 4.7
            pge26    | work=increase old-power=10 connection-power=16          | 552.12  | 4.7
            energa26 | work=increase old-power=10 connection-power=16          | 356.16  | 5.7
            pge26    | work=increase term=temporary voltage=medium outlay=1000 | 250.00  | 4.4
            energa26 | work=rebuild outlay=900                                 | 900.00  | 5.8
            # 1000 × 10/16 and 6 kW at the rate
            enea26   | work=rebuild-more old-power=10 connection-power=16 outlay=1000 | 984.88  | 4.10
            pge26    | work=rebuild-more old-power=10 connection-power=16 outlay=1000 | 1177.12 | 4.10
            energa26 | work=rebuild-more old-power=10 connection-power=16 outlay=1000 | 981.16  | 5.10
            enea26   | work=rebuild-more voltage=medium old-power-outlay=900 increase-outlay=400 | 1000.00 | 4.9, 4.4
            enea26   | work=reserve outlay=900                                 | 900.00  | 4.14
            enea26   | work=source source-power=5000 outlay=900                | 450.00  | 4.2
            pge26    | work=source plant=cogeneration source-power=1000 outlay=900 | 900.00 | 4.2
            energa26 | work=source plant=micro                                 | 0.00    | 5.2
            energa26 | work=source plant=storage outlay=900                    | 450.00  | 5.3.2
            """)
    void connections(String tariff, String answers, String net, String clauses) {
        check(tariff, "connection", answers, net, clauses, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enea26   | resume-low=1                           | 119.33  | 2.3.23 a
            pge26    | resume-medium=1 resume-high=1          | 402.70  | 2.3.20 b, 2.3.20 c
            energa26 | resume-low=1 move=1                    | 268.48  | 3.3.21 a, 6.1/5
            # 119.33 + 149.15 − 32.92
            enea26   | check-direct=1 move=1                  | 235.56  | 5.1/2a, 5.1/5, 5.2
            energa26 | check-direct=1 move=1 move-waived      | 119.33  | 6.1/2a, 6.1/5
            pge26    | interrupt-low=1 interrupt-medium=1 interrupt-high=1 one-visit=no | 522.03 | 5.1/1a, 5.1/1b, 5.1/1c
            pge26    | check-semi-indirect=1 check-indirect=1 | 399.57  | 5.1/2b, 5.1/2c, 5.2
            enea26   | lab=1                                  | 244.56  | 5.1/3
            enea26   | lab-outside=1 amount.lab-outside=200   | 274.57  | 5.1/3
            energa26 | expert=1 amount.expert=300             | 300.00  | 6.1/4
            pge26    | supervision=2                          | 149.14  | 5.1/6
            energa26 | site-low=1 site-medium=1 site-high=1 one-visit=no | 1476.46 | 6.1/7a, 6.1/7b, 6.1/7c
            enea26   | seal=3                                 | 59.15   | 5.1/8
            pge26    | recorder=1                             | 160.88  | 5.1/9
            """)
    void services(String tariff, String answers, String net, String clauses) {
        check(tariff, "services", answers, net, clauses, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Parts of 8181.72: 1/50 is 163.63, 1/15 545.45, 1/10 818.17 and 1/250 32.73.
            enea26   | complaint=1                        | -163.63  | 3.4.5/1
            pge26    | late-answer=3                      | -98.18   | 3.5.5/11
            energa26 | outage-high=1 adapt-high=1         | -1636.34 | 4.5.5/5, 4.5.5/8
            enea26   | resumption=1 outage-low=1 information=1 | -490.89 | 3.4.5/3, 3.4.5/4, 3.4.5/10
            pge26    | fault=1 protection=1 adapt-low=1   | -1636.35 | 3.5.5/2, 3.5.5/6, 3.5.5/7
            energa26 | works=1 late-check=1 expert=1      | -1123.63 | 4.5.5/9, 4.5.5/12, 4.5.5/13
            """)
    void standards(String tariff, String answers, String net, String clauses) {
        check(tariff, "rebates", answers, net, clauses, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # (5/10)² × 40 × 0.5; 40 × 0.5 + 3 × 15
            enea26   | cause=voltage deviation=5 day-kwh=40                     | -5.00  | 3.4.1
            pge26    | cause=voltage deviation=11 day-kwh=40 hours=3            | -65.00 | 3.5.1
            energa26 | cause=voltage deviation=10 unmeasured last-week-kwh=48 hours=6 | -6.00 | 4.5.1
            # Ten times the price up to 1 kV, and five times above.
            enea26   | cause=outage undelivered-kwh=12                          | -60.00 | 3.4.3, 3.4.4
            pge26    | cause=outage undelivered-kwh=12 voltage=medium           | -30.00 | 3.5.3, 3.5.4
            energa26 | cause=outage from-last-week last-week-kwh=24 outage-hours=20 allowed-hours=16 voltage=high | -10.00 | 4.5.3, 4.5.4
            """)
    void supplyRebates(String tariff, String answers, String net, String clauses) {
        check(tariff, "rebates", answers + " market-price=500", net, clauses, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 5 × 2500 kWh × (0.5 + network + 0.0332 + 0.0073 + 0.003) + 5 × (fixed + 24.05 + subscription)
            enea26   | installed-power=4 fuse=20 | 10040.45 | 6.2
            pge26    | installed-power=4 fuse=20 | 11300.25 | 6.2
            energa26 | installed-power=4 fuse=20 | 11332.60 | 7.2
            # 3 × 25 A × 125 kWh; no subscription from October
            enea26   | offence=bypass found-on=2026-11-10 phases=3 no-fuse annual-kwh=2000 | 14850.81 | 6.4
            pge26    | offence=tampering annual-kwh=1000 billing-months=6 | 5375.52 | 6.5
            # The month's first 250 kWh at 0.01
            enea26   | offence=tampering group=G11pewna | 4772.30 | 6.5
            energa26 | offence=proven from=2026-03-20 to=2026-04-10 kwh.all-day=400 annual-kwh=2000 remote-reading | 816.60 | 7.3
            # At the rates of 2025, and in 2027 at the last of 2026
            enea26   | offence=proven from=2025-11-01 to=2025-11-30 kwh.all-day=400 annual-kwh=2000 | 673.08 | 6.3
            enea26   | offence=proven from=2027-01-01 to=2027-01-31 kwh.all-day=400 annual-kwh=2000 | 680.54 | 6.3
            # C21 at 50 kW on 30 000 kWh, and B21 at 100 kW on 2.5 × 15 kV × 10 A × 300 kWh; capacity at 0.2194
            enea26   | household=no installed-power=50 phases=3 fuse=80 capacity-kwh=12000 | 124019.00 | 6.2
            pge26    | offence=tampering group=C21 power=50 metering=semi-indirect transformer-amps=100 capacity-kwh=12000 | 53481.60 | 6.5
            energa26 | offence=tampering group=B21 power=100 metering=indirect transformer-kv=15 transformer-amps=10 load-amps=20 capacity-kwh=50000 | 172615.08 | 7.5
            """)
    void illegalUse(String tariff, String answers, String net, String clauses) {
        check(tariff, "illegal", answers + " market-price=500", net, clauses, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enea26   | new-meter=1 amount.new-meter=300 reseal-direct=1 | 549.20  | 6.7/1, 6.7/2a
            pge26    | reseal-semi-indirect=1 reseal-indirect=1         | 509.46  | 6.7/2b, 6.7/2c
            energa26 | verify=1                                         | 244.56  | 7.7/3
            # 150% × 50 kW × the fixed rate
            enea26   | power-seal group=C21 power=50                    | 1863.00 | 6.7/4
            pge26    | power-seal group=C21 power=50                    | 1952.25 | 6.7/4
            energa26 | power-seal group=B21 power=50                    | 1785.00 | 7.7/4
            """)
    void workAfterIllegalUse(String tariff, String answers, String net, String clauses) {
        check(tariff, "illegal", "offence=related " + answers, net, clauses, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Network, quality, renewables and cogeneration on 200 or 250 kWh, less those on 220
            enea26   | error-percent=10                                           | -5.78 | 2.4.4
            pge26    | method=previous reference-kwh.all-day=400 reference-days=62 | -7.81 | 2.4.5
            energa26 | method=next reference-kwh.all-day=250 reference-days=31    | 11.77 | 3.4.6
            """)
    void corrections(String tariff, String answers, String net, String clauses) {
        check(tariff, "correction", "billed-kwh.all-day=220 " + answers, net, clauses, true);
    }

    @Test
    void aBusinessCorrectionTakesTheCapacityHoursInProportion() {
        CaseSheet sheet = DeskRun.sheet("enea26")
                .with(Cases.sheet("group=C21 power=50 kwh.all-day=11000 capacity-kwh=5500 capacity-coefficient=0.83")
                        .values());

        // 1000 kWh × (0.1538 + 0.0332 + 0.0073 + 0.003), and 500 kWh × 0.83 × 0.2194.
        assertThat(((Quote) DeskRun.fill(sheet, "correction", "error-percent=10")
                                .answer())
                        .fee()
                        .net())
                .hasToString("-288.35");
    }

    @ParameterizedTest
    @CsvSource({"enea26, 2.3.5", "pge26, 2.3.5", "energa26, 3.3.6"})
    void forecasts(String tariff, String clause) {
        check(tariff, "forecast", "due=100 paid=120", "-20.00", clause, false);
    }
}
