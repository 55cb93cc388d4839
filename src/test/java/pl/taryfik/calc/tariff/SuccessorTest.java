package pl.taryfik.calc.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.catalog.TariffJson;
import pl.taryfik.testing.Cases;

class SuccessorTest {
    private static final String PERIOD = " group=G12 from=2009-12-01 to=2010-01-31 kwh.day=620 kwh.night=62";

    @ParameterizedTest
    @ValueSource(strings = {"enea-2009-g", "next"})
    void eitherTariffOfAChainSplitsOnlyTheRatesThatChange(String chosen) {
        Bill bill = with(text -> text.replace("0.2968", "0.3000")).bill(Cases.sheet("sale=" + chosen + PERIOD));
        assertThat(Cases.lines(bill))
                .containsExactly(
                        "energy day 310 x 0.2968 = 92.01",
                        "energy night 62 x 0.1344 = 8.33",
                        "energy day 310 x 0.3 = 93.00");
        assertThat(Cases.noticeKeys(bill.notices()))
                .doesNotContain("bill.notice.after-validity", "bill.notice.before-validity");
    }

    @Test
    void aSuccessorsHoursHoldFromItsFirstDay() {
        Library library = with(text -> text.replace("\"6-21\"", "\"6-20\"").replace("\"21-6\"", "\"20-6\""));
        CaseSheet sheet = Cases.sheet("sale=next group=G12w")
                .withMeter(MeterData.of("", Cases.profile("2009-12-31", "2010-01-04", 60, time -> 1000)));
        assertThat(library.bill(sheet).kwh().get(Cases.zone("peak"))).isEqualByComparingTo("29");
    }

    @Test
    void aSuccessorMustBeginLaterAndCoverTheSameHalves() {
        assertThatThrownBy(() -> with(text -> text.replace("2010-01-01", "2009-01-01")))
                .hasMessageContaining("successor-too-early");
        assertThatThrownBy(() -> with(text -> text.replace("\"enea-2009-g\"", "\"enea-2007\"")))
                .hasMessageContaining("successor-scope");
    }

    private static Library with(UnaryOperator<String> change) {
        ObjectNode json =
                ((ObjectNode) Bundled.json("enea-2009-g")).put("id", "next").put("succeeds", "enea-2009-g");
        json.putObject("validity").put("from", "2010-01-01");
        return Cases.LIBRARY.with(
                TariffJson.read(Json.parse(change.apply(json.toString()).getBytes(StandardCharsets.UTF_8))));
    }
}
