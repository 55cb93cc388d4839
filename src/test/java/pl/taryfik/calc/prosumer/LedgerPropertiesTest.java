package pl.taryfik.calc.prosumer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pl.taryfik.calc.prosumer.Households.ENERGA;
import static pl.taryfik.calc.prosumer.Households.TAURON;
import static pl.taryfik.calc.prosumer.Households.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.testing.Cases;

class LedgerPropertiesTest {
    private static final List<String> ZONES = List.of("day", "night");
    private static final List<String> SCHEMES = List.of("net-metering", "rcem", "rce");

    private final Random random = new Random(2026);

    private String anyContract() {
        return (random.nextBoolean() ? TAURON : ENERGA) + "group=G12";
    }

    private String anyKwh(String key, int most) {
        StringBuilder pairs = new StringBuilder();
        ZONES.forEach(
                zone -> pairs.append(" " + key + "." + zone + "=" + BigDecimal.valueOf(random.nextInt(most * 10), 1)));
        return pairs.toString();
    }

    private LocalDate anyDay() {
        return LocalDate.of(2024, 7, 1).plusDays(random.nextInt(700));
    }

    private String anyUse(LocalDate from) {
        return anyContract() + " from=" + from + " to=" + from.plusDays(random.nextInt(800)) + anyKwh("kwh", 3000);
    }

    @Test
    void whatComesInIsUsedRefundedLostOrLeft() {
        for (int run = 0; run < 90; run++) {
            LocalDate from = anyDay();
            String scheme = SCHEMES.get(run % SCHEMES.size());
            YearMonth earlier = YearMonth.from(from).minusMonths(1L + random.nextInt(11));
            String opening = scheme.equals("net-metering")
                    ? anyKwh("bank", 200) + anyKwh("bank-left." + earlier, 900)
                    : " deposit=" + random.nextInt(200) + " deposit-left." + earlier + "=" + random.nextInt(900);
            String pairs = anyUse(from) + " prosumer=" + scheme + anyKwh("export-kwh", 6000) + opening;

            Bill bill = Cases.bill(pairs);

            Ledger ledger = ledger(bill);
            BigDecimal left = Decimals.sum(
                    ledger.remaining().stream().map(rest -> rest.lot().left()).toList());
            assertThat(ledger.opening().add(ledger.total(Ledger.Row::credited)))
                    .as(pairs)
                    .isEqualByComparingTo(
                            ledger.total(row -> row.used().add(row.refunded()).add(row.lost()))
                                    .add(left));
            assertThat(ledger.closing()).as(pairs).isEqualByComparingTo(left);
            assertThat(ledger.rows())
                    .as(pairs)
                    .allMatch(row -> row.left().signum() >= 0 && row.lost().signum() >= 0);
            assertThat(bill.due().signum()).as(pairs).isNotNegative();
        }
    }

    @Test
    void twelveChainedBillsUseTheDepositAsOneYearlyBillDoes() {
        for (int run = 0; run < 12; run++) {
            String contract = anyContract() + " prosumer=rcem";
            YearMonth first = YearMonth.of(2024, 8).plusMonths(random.nextInt(16));
            String opening =
                    " deposit-left." + first.minusMonths(9) + "=700 deposit-credited." + first.minusMonths(9) + "=900";
            StringBuilder yearly = new StringBuilder(contract + opening);
            Map<String, Integer> totals = new TreeMap<>();
            List<Ledger> chain = new ArrayList<>();
            for (int index = 0; index < 12; index++) {
                YearMonth month = first.plusMonths(index);
                StringBuilder monthly = new StringBuilder(contract + opening + days(month, month));
                for (String zone : ZONES) {
                    int drawn = random.nextInt(200);
                    int fed = random.nextInt(600);
                    monthly.append(" kwh." + zone + "=" + drawn + " export-kwh." + zone + "=" + fed);
                    yearly.append(" month-kwh." + month + "." + zone + "=" + drawn);
                    yearly.append(" month-export." + month + "." + zone + "=" + fed);
                    totals.merge("kwh." + zone, drawn, Integer::sum);
                    totals.merge("export-kwh." + zone, fed, Integer::sum);
                }
                chain.add(ledger(Cases.bill(monthly.toString())));
                opening = carried(chain.get(index));
            }
            totals.forEach((key, kwh) -> yearly.append(" " + key + "=" + kwh));

            Ledger year = ledger(Cases.bill(yearly + days(first, first.plusMonths(11))));

            for (Function<Ledger.Row, BigDecimal> column : List.<Function<Ledger.Row, BigDecimal>>of(
                    Ledger.Row::credited, Ledger.Row::used, Ledger.Row::refunded, Ledger.Row::lost)) {
                assertThat(Decimals.sum(
                                chain.stream().map(each -> each.total(column)).toList()))
                        .as(yearly.toString())
                        .isCloseTo(year.total(column), within(new BigDecimal("0.12")));
            }
        }
    }

    private static String days(YearMonth first, YearMonth last) {
        return " from=" + first.atDay(1) + " to=" + last.atEndOfMonth();
    }

    private static String carried(Ledger ledger) {
        return ledger.remaining().stream()
                .map(Ledger.Remainder::lot)
                .map(lot -> " deposit-left." + lot.month() + "=" + lot.left() + " deposit-credited." + lot.month() + "="
                        + lot.whole())
                .collect(Collectors.joining());
    }

    @Test
    void noExportGivesTheOrdinaryBill() {
        for (int run = 0; run < 30; run++) {
            String pairs = anyUse(anyDay());
            Bill ordinary = Cases.bill(pairs);

            Bill bill = Cases.bill(pairs + " prosumer=" + SCHEMES.get(run % SCHEMES.size()));

            assertThat(Cases.lines(bill)).as(pairs).isEqualTo(Cases.lines(ordinary));
            assertThat(bill.due()).as(pairs).isEqualTo(ordinary.gross());
        }
    }
}
