package pl.taryfik.calc.fees;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.testing.Cases;

/** Searches of the annex of the 2007 tariff. */
class GazetteerTest {
    private static final Gazetteer ANNEX =
            new Gazetteer(Cases.LIBRARY.desk().rules("enea-2007").annex());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LOBZENICA       | Łobżenica III            | III
            gm. Cekcyn      | Cekcyn I                 | I
            ceekyn          | Cekcyn I                 | I
            trzcinsko zdroj | Trzcińsko-Zdrój II, Trzcińsko-Zdrój IV | ''
            Tchorzno        | Tchórzno II              | II
            maszewo         | Maszewo IV, Maszewo V    | ''
            warnice         | Warnice IV, Warnice IV   | ''
            gora            | Góra III, Miejska Góra III, Zielona Góra V | III
            skulsk          | Skulsk I                 | ''
            swinoujscei     | ''                       | ''
            swinojscie      | Świnoujście IV           | IV
            Warszawa        | ''                       | ''
            ...             | ''                       | ''
            """)
    void finds(String typed, String found, String certainArea) {
        assertThat(ANNEX.find(typed).stream()
                        .map(place -> place.name() + " " + place.area())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(found);
        assertThat(ANNEX.only(typed).map(Gazetteer.Place::area).orElse("")).isEqualTo(certainArea);
    }

    @Test
    void everyVillageLeftOutOfAGminaIsInAnotherArea() {
        List<Gazetteer.Place> split = ANNEX.places().stream()
                .filter(place -> !place.gmina().except().isEmpty())
                .toList();
        assertThat(split).hasSize(10);
        for (Gazetteer.Place rest : split) {
            for (String village : rest.gmina().except()) {
                assertThat(ANNEX.find(village))
                        .anyMatch(place -> place.gmina().name().equals(rest.name())
                                && !place.area().equals(rest.area()));
            }
        }
    }
}
