package pl.taryfik.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.FaultKind;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.meter.MeterFiles;
import pl.taryfik.testing.Cases;

/** Caveats and the kinds of faults reach the caller through every layer between. */
class TypedFactsTest {
    private static final String HOME = "distribution=enea-operator-2026 group=G12 ";
    private static final String MARCH = "from=2026-03-01 to=2026-03-31 ";
    private static final String USE = "kwh.day=100 kwh.night=50 ";

    @TempDir
    Path folder;

    private static InputException faultOf(Runnable work) {
        return catchThrowableOfType(InputException.class, work::run);
    }

    @Test
    void aBillCarriesACaveatOnlyWhereItHolds() {
        assertThat(Cases.bill(HOME + MARCH + USE + "phases=1 annual-kwh=1800").caveats())
                .isEmpty();
        assertThat(Cases.bill(HOME + USE + "phases=1 from=2031-03-01 to=2031-03-31")
                        .caveats())
                .containsExactlyInAnyOrder(Caveat.AFTER_VALIDITY, Caveat.ANNUAL_USE_ASSUMED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kwh.day=100 kwh.night=50                                                | MISSING     | phases
            phases=1 kwh.day=100                                                    | MISSING     | kwh.night
            phases=1 kwh.day=ten                                                    | INVALID     | kwh.day
            phases=1 kwh.day=99999999999999 kwh.night=50                            | TOO_LARGE   | kwh.day
            phases=1 kwh.day=100 kwh.night=50 resale-kwh=10                         | UNSUPPORTED | resale-kwh
            phases=1 usage=registers opening.day=1 closing.day=2 opening.night=9 closing.night=8 | INVALID | closing.night
            """)
    void aFaultOfTheFormHasItsKindAndItsField(String values, FaultKind kind, String field) {
        InputException fault = Topics.located(faultOf(() -> Cases.bill(HOME + MARCH + values)));

        assertThat(fault.kind()).isEqualTo(kind);
        assertThat(fault.field()).isEqualTo(field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                     | MISSING
            a shopping list        | UNSUPPORTED
            {"formatVersion": 2,   | DAMAGED
            """)
    void aCaseFileIsRefusedWithItsKind(String content, FaultKind kind) throws IOException {
        Path file = Files.writeString(folder.resolve("home.taryfik"), content);

        assertThat(faultOf(() -> CaseFiles.read(file)).kind()).isEqualTo(kind);
    }

    @Test
    void aFileThatIsNotThereIsAFailureOfTheSystem() {
        assertThat(faultOf(() -> CaseFiles.read(folder.resolve("gone.taryfik"))).kind())
                .isEqualTo(FaultKind.FAILED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                      | MISSING
            a shopping list                                         | UNSUPPORTED
            start;kWh/2026-03-01 01:00;1/2026-03-01 02:00;-1         | INVALID
            start;kWh/1992-03-01 01:00;1/1992-03-01 02:00;1/2026-03-01 02:00;1 | TOO_LARGE
            """)
    void theKindSurvivesNamingTheFileAndTheRow(String rows, FaultKind kind) throws IOException {
        Path file = Files.writeString(folder.resolve("meter.csv"), rows.replace('/', '\n'));

        InputException fault = faultOf(() -> MeterFiles.read(List.of(file), Cases.LIBRARY));

        assertThat(fault.kind()).isEqualTo(kind);
        assertThat(fault.reason().arguments()).contains("meter.csv");
    }
}
