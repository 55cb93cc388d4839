package pl.taryfik.cases.desk;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.billing.ExtraLine;

/** Every amount of every document, worked from its clause. */
class DeskAmountsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 12 × 133.39 + 30 × 36
            enea07  | connection-power=12 length=230                                | 2680.68  | 8.3, 8.4
            enea07  | connection-power=12 length=200 wiring=overhead                | 1278.00  | 8.3
            # Group V ends at 40 kW and 63 A.
            enea07  | connection-power=40 fuse=63                                   | 5335.60  | 8.3
            enea07  | connection-power=40 fuse=80                                   | 4948.40  | 8.3
            enea07  | connection-power=50 wiring=overhead                           | 4787.00  | 8.3
            enea07  | voltage=medium outlay=100000                                  | 25000.00 | 8.2
            enea07  | voltage=high outlay=1000,02                                   | 250.01   | 8.2
            enea07  | term=temporary outlay=1234.56                                 | 1234.56  | 8.5
            enea07  | work=increase old-power=10 connection-power=16                | 800.34   | 8.7
            enea07  | work=increase voltage=medium outlay=8000                      | 2000.00  | 8.7, 8.2
            enea07  | work=rebuild outlay=900                                       | 900.00   | 8.6
            enea07  | work=rebuild-more old-power=10 connection-power=16 old-power-outlay=1000 | 1800.34 | 8.6, 8.7
            enea07  | work=reserve outlay=900                                       | 900.00   | 8.8
            enea07  | work=source source-power=5000 outlay=900                      | 450.00   | 8.1
            enea07  | work=source source-power=5001 outlay=900                      | 900.00   | 8.1
            enea07  | work=source plant=cogeneration source-power=9 efficiency=70 outlay=900 | 450.00 | 8.1
            enea07  | work=source plant=cogeneration source-power=9 efficiency=69 outlay=900 | 900.00 | 8.1
            enea07  | work=source plant=other outlay=900                            | 900.00   | 8.1
            # ENWOS charges nothing for length.
            enwos   | connection-power=12 length=230                                | 1440.00  | 8.2, 8.4
            enwos   | connection-power=50 wiring=overhead                           | 4750.00  | 8.2, 8.4
            enwos   | term=temporary agreed-fee=700                                 | 700.00   | 8.6
            enwos   | work=increase old-power=10 connection-power=16                | 720.00   | 8.8
            enwos   | work=rebuild outlay=900                                       | 900.00   | 8.9
            enwos   | work=rebuild-more old-power=10 connection-power=16 old-power-outlay=1000 | 1720.00 | 8.9, 8.8
            enwos   | work=reserve outlay=900                                       | 900.00   | 8.10
            # 12 × 47.09 + 30 × 33.45
            spomasz | connection-power=12 length=230                                | 1568.58  | 4.2, 4.3
            spomasz | connection-power=50                                           | 2354.50  | 4.2
            spomasz | term=temporary connection-power=10 length=210                 | 805.40   | 4.2, 4.3
            spomasz | term=existing-network connection-power=10 length=210          | 78.80    | 4.2
            spomasz | work=increase old-power=10 connection-power=16                | 282.54   | 4.4
            spomasz | work=rebuild outlay=900                                       | 900.00   | 4.5
            # 1000 × 10/16 + 6 × 47.09
            spomasz | work=rebuild-more old-power=10 connection-power=16 outlay=1000 | 907.54  | 4.6
            spomasz | work=reserve outlay=900                                       | 900.00   | 4.10
            spomasz | work=source source-power=5000 outlay=900                      | 450.00   | 4.2
            spomasz | work=source plant=cogeneration source-power=999 outlay=900    | 450.00   | 4.2
            spomasz | work=source plant=cogeneration source-power=1000 outlay=900   | 900.00   | 4.2
            spomasz | work=source plant=micro outlay=900                            | 0.00     | 4.2
            """)
    void connections(String tariff, String answers, String net, String clauses) {
        check(tariff, "connection", answers, net, clauses, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 68.15 + 85.20 − 18.79
            enea07  | check-direct=1 move=1                 | 134.56 | 9.1/2a, 9.1/4.2, 9.2
            enea07  | check-direct=1 move=1 one-visit=no    | 153.35 | 9.1/2a, 9.1/4.2
            enea07  | check-indirect=2                      | 270.87 | 9.1/2c, 9.2
            # Reconnection is not in the table that 9.2 covers.
            enea07  | resume-medium=1 move=1                | 187.43 | 3.5.2 b, 9.1/4.2
            enea07  | fuse-small=3                          | 27.80  | 9.1/4.1a
            # 85.20 + (23.80 − 18.79) + 2 × 5.00
            enea07  | move=1 seal=3                         | 100.21 | 9.1/4.2, 9.1/4.5, 9.2
            enea07  | supervision=2,5 site-high=1           | 471.10 | 9.1/4.3, 9.1/4.4c, 9.2
            enea07  | lab=1                                 | 139.72 | 9.1/3
            enea07  | lab-outside=1 amount.lab-outside=150  | 192.60 | 9.1/3
            enea07  | recorder=1 recorder-waived move=1     | 85.20  | 9.1/4.2, 9.1/4.6
            # ENWOS deducts nothing for travel.
            enwos   | check-direct=1 move=1                 | 150.20 | 9.1/2a, 9.1/4.2
            enwos   | resume=1                              | 66.75  | 3.2.9
            enwos   | fuse-large=2 seal=2                   | 72.44  | 9.1/4.1c, 9.1/4.5
            enwos   | lab=1 site=1 supervision=1            | 362.13 | 9.1/3, 9.1/4.3, 9.1/4.4
            enwos   | lab=1 lab-waived                      | 0.00   | 9.1/3
            spomasz | check-direct=1 move=1                 | 168.74 | 5.1/2a, 5.1/5, 5.2
            spomasz | resume-low=1                          | 85.48  | 2.3.9
            spomasz | seal=3                                | 42.39  | 5.1/8
            spomasz | lab=1 expert=1 amount.expert=10       | 175.21 | 5.1/3, 5.1/4, 5.2
            enea15  | reading=2 amount.reading=12,50        | 25.00  | 3.3.3
            """)
    void services(String tariff, String answers, String net, String clauses) {
        check(tariff, "services", answers, net, clauses, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enwos   | complaint=1 late-answer=3 | -22.65  | 6 a, 6 h
            enea07  | outage-high=1 works=2     | -303.65 | 6
            enea09  | complaint=1               | -53.82  | 4.2
            enea09  | late-answer=3             | -32.29  | 4.2
            enea15  | late-check=2 expert=1     | -282.50 | 4
            enea15  | fault=1 wage=3650,06      | -243.34 | 4
            # 3 × 4271.51 / 250 is 51.258; three rounded days would make 51.27.
            spomasz | late-answer=3             | -51.26  | 3.4.5/8
            spomasz | adapt-low=1               | -284.77 | 3.4.5/5
            """)
    void serviceStandards(String tariff, String answers, String net, String clauses) {
        check(tariff, "rebates", answers, net, clauses, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spomasz | cause=voltage deviation=5 day-kwh=40                          | -1.64  | 3.4.1
            spomasz | cause=voltage deviation=10 day-kwh=40                         | -6.55  | 3.4.1
            spomasz | cause=voltage deviation=12 day-kwh=40 hours=3                 | -51.55 | 3.4.1
            spomasz | cause=voltage deviation=10 unmeasured last-week-kwh=48 hours=6 | -1.96 | 3.4.1
            spomasz | cause=outage undelivered-kwh=10                               | -16.37 | 3.4.3, 3.4.4
            spomasz | cause=outage undelivered-kwh=10 day=2019-04-01                | -19.43 | 3.4.3, 3.4.4
            spomasz | cause=outage undelivered-kwh=10 market-price=200              | -20.00 | 3.4.3, 3.4.4
            spomasz | cause=outage from-last-week last-week-kwh=48 outage-hours=20 allowed-hours=16 | -13.10 | 3.4.3, 3.4.4
            enea07  | cause=voltage deviation=5 day-kwh.all-day=40                  | -1.51  | 6
            enea07  | cause=voltage deviation=12 day-kwh.all-day=40 hours=3         | -12.02 | 6
            enea07  | cause=outage undelivered-kwh.all-day=10                       | -7.53  | 6
            # Summer prices per MWh: 5 × (185.30 + 247.60 + 107.24)
            enea07  | cause=outage group=B23 undelivered-kwh.morning-peak=1000 undelivered-kwh.afternoon-peak=1000 undelivered-kwh.rest=1000 | -2700.70 | 6
            enwos   | cause=voltage deviation=5 day-kwh.all-day=40                  | -1.36  | 6
            enwos   | cause=voltage deviation=12 day-kwh.all-day=40 hours=3         | -9.96  | 6
            enwos   | cause=outage undelivered-kwh.all-day=10                       | -6.82  | 6
            """)
    void voltageAndOutages(String tariff, String answers, String net, String clauses) {
        check(tariff, "rebates", answers, net, clauses, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 5 × (9375 × 0.1505 + 9375 × 0.1488 + 10 × 2.33 + 2.23)
            enea07  | phases=3 fuse=25                                              | 14157.34 | 7.2
            enea07  | phases=3 no-fuse due-fuse=16                                  | 14157.34 | 7.2
            enea07  | phases=3 fuse=25 kwh.all-day=1000                             | 1624.15  | 7.2
            # 50 kW of appliances means C21: 5 × (150.68 + 107.33 + 50 × 8.31335 + 22.61)
            enea07  | phases=3 fuse=25 kwh.all-day=1000 installed-power=50          | 3481.44  | 7.2
            enwos   | phases=3 fuse=25                                              | 12734.38 | 7.2
            # 5 × (9375 × (0.1637 + 0.1314 + 0.0125) + 10 × (5.06 + 1.65) + 2.01)
            spomasz | phases=3 fuse=25                                              | 14764.31 | 6.2
            enea07  | offence=bypass phases=1 fuse=20                               | 1547.56  | 7.4
            enwos   | offence=bypass phases=1 fuse=20                               | 1373.00  | 7.4
            spomasz | offence=bypass phases=1 fuse=20                               | 1676.22  | 6.4
            enea07  | offence=tampering phases=1                                    | 1846.86  | 7.5
            enwos   | offence=tampering phases=1                                    | 1643.60  | 7.5
            spomasz | offence=tampering phases=1                                    | 1983.82  | 6.5
            enea07  | offence=proven from=2007-01-15 to=2007-02-10 kwh.all-day=1000 | 700.72   | 7.3
            enea07  | offence=proven group=G12 area=V phases=3 kwh.day=100 kwh.night=50 | 102.75 | 7.3
            enwos   | offence=proven from=2005-06-15 to=2005-07-10 kwh.all-day=1000 | 581.20   | 7.3
            # Half of the days at each market price.
            spomasz | offence=proven from=2019-03-22 to=2019-04-10 kwh.all-day=1000 | 922.24   | 6.3
            """)
    void illegalUse(String tariff, String answers, String net, String clauses) {
        check(tariff, "illegal", answers, net, clauses, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enea07  | new-meter=1 amount.new-meter=200 verify=1                | 382.32 | 7.7/1, 7.7/3
            enea07  | reseal-direct=1 reseal-semi-indirect=1 reseal-indirect=1 | 390.78 | 7.7/2a, 7.7/2b, 7.7/2c
            enea07  | power-seal group=C21 power=50                            | 623.50 | 7.7/4
            enwos   | new-meter=1 amount.new-meter=200 verify=1                | 378.56 | 7.7.1, 7.7.3
            enwos   | reseal-direct=1 reseal-semi-indirect=1                   | 219.86 | 7.7.2
            enwos   | power-seal group=C21 power=50                            | 258.00 | 7.7.4
            spomasz | new-meter=1 amount.new-meter=200 verify=1                | 428.63 | 6.7/1, 6.7/3
            spomasz | reseal-direct=1 reseal-semi-indirect=1                   | 280.53 | 6.7/2a, 6.7/2b
            spomasz | power-seal group=C21 power=50                            | 377.25 | 6.7/4
            """)
    void workAfterIllegalUse(String tariff, String answers, String net, String clauses) {
        check(tariff, "illegal", "offence=related " + answers, net, clauses, true);
    }

    // Each way brings the 1100 kWh of a 30-day bill down to 1000.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enwos   | -27.06 | 3.3.3 | 3.3.4 | 3.3.5
            enea07  | -29.93 | 3.4   | 3.4   | 3.4
            enea09  | -23.92 | 3.3.6 | 3.3.6 | 3.3.6
            enea15  | -39.99 | ''    | ''    | ''
            spomasz | -14.39 | 2.4.4 | 2.4.5 | 2.4.6
            """)
    void corrections(String tariff, String net, String error, String average, String next) {
        check(tariff, "correction", "error-percent=10", net, error, true);
        check(tariff, "correction", "method=kwh error-kwh.all-day=100", net, error, true);
        check(tariff, "correction", "method=previous reference-kwh.all-day=2000 reference-days=60", net, average, true);
        check(
                tariff,
                "correction",
                "method=next reference-kwh.all-day=800 reference-days=30 season-factor=1,25",
                net,
                next,
                true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The bill is 1100 × 0.2392 = 263.12, and 321.01 with VAT.
            enea09  | paid=300         | 21.01  | 3.3.3.2
            enwos   | due=100 paid=120 | -20.00 | 3.2.4
            enea07  | due=100 paid=100 | 0.00   | 3.3.3.2
            enea15  | due=100 paid=0   | 100.00 | 3.3.1.3
            spomasz | due=100 paid=120 | -20.00 | 2.3.3
            """)
    void forecasts(String tariff, String answers, String net, String clauses) {
        check(tariff, "forecast", answers, net, clauses, false);
    }

    static void check(String tariff, String form, String answers, String net, String clauses, boolean taxed) {
        FilledForm filled = DeskRun.fill(tariff, form, answers);
        assertThat(filled.answer()).isInstanceOf(Quote.class);
        ExtraLine line = ((Quote) filled.answer()).line();
        assertThat(line.net()).as(line.working().en()).hasToString(net);
        assertThat(line.clause()).isEqualTo(clauses);
        assertThat(line.taxed()).isEqualTo(taxed);
    }
}
