package pl.taryfik.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PopupsTest {
    @Test
    void everyFileIsMatchedInEachSystemsOwnWay() {
        assertThat(Popups.patterns(true, "")).containsExactly("*.*");
        assertThat(Popups.patterns(false, "")).containsExactly("*");
    }

    @Test
    void meterFilesIncludeOpenDocumentSheetsAndArchivesInBothCases() {
        assertThat(Popups.meterFilter("Meter data", ".taryfik").getExtensions())
                .contains("*.csv", "*.ods", "*.ODS", "*.zip", "*.taryfik");
    }
}
