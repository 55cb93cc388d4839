package pl.taryfik.calc.prosumer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfik.calc.prosumer.Households.ENERGA;

import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.testing.Cases;

class ProsumerFaultsTest {
    @ParameterizedTest
    @CsvSource({
        "export-kwh.day=5, prosumer, no-scheme",
        "deposit=5, prosumer, no-scheme",
        "prosumer=rcem raw-kwh.day=100 raw-kwh.night=90, raw-kwh.night, raw-too-small",
        "prosumer=rcem bank.day=5, bank, no-bank",
        "prosumer=net-metering deposit=5, deposit, no-deposit",
        "prosumer=rcem export-kwh.day=50 month-export.2026-07.day=5, month-export, month-zone",
        "prosumer=rcem export-kwh.day=50 month-export.2026-03.day=51, month-export.2026-03.day, months-sum",
        "prosumer=rcem rcem.2026-05=300, rcem, month",
        "prosumer=rcem deposit-left.2026-03=5, deposit-left, month",
        "prosumer=rcem deposit-left.2025-03=5, deposit-left, month",
        "prosumer=net-metering bank-left.2025-02.day=5, bank-left, month-zone",
        "prosumer=rcem deposit-left.2025-06=50 deposit-credited.2025-06=20, deposit-credited.2025-06, left-above-credited"
    })
    void badInputIsRefusedAtItsField(String pairs, String field, String fault) {
        assertThatThrownBy(() -> Cases.bill(
                        ENERGA + "group=G12 from=2026-03-01 to=2026-04-30 kwh.day=100 kwh.night=100 " + pairs))
                .isInstanceOfSatisfying(InputException.class, refusal -> {
                    assertThat(refusal.field()).matches(Pattern.quote(field) + "(\\..+)?");
                    assertThat(refusal.reason().key()).isEqualTo("prosumer.fault." + fault);
                });
    }
}
