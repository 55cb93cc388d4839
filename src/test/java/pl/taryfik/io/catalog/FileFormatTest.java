package pl.taryfik.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileFormatTest {
    private static final FileFormat NAMED = new FileFormat("ours", "v", 2);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": "ours", "v": 1}          | READABLE
            {"format": "ours", "v": 2}          | READABLE
            {"format": "ours", "v": 3}          | NEWER
            {"format": "ours", "v": 2.1}        | NEWER
            {"format": "ours", "v": "3"}        | NEWER
            {"format": "ours", "v": 4294967297} | NEWER
            {"format": "ours", "v": 0}          | DAMAGED
            {"format": "ours", "v": 1.5}        | DAMAGED
            {"format": "ours", "v": "1"}        | DAMAGED
            {"format": "ours", "v": true}       | DAMAGED
            {"format": "ours"}                  | DAMAGED
            {"format": "theirs", "v": 3}        | FOREIGN
            {"v": 1}                            | FOREIGN
            [1]                                 | FOREIGN
            """)
    void aFileIsKnownByItsNameAndVersion(String file, FileFormat.Standing expected) {
        assertThat(NAMED.standing(Json.parse(file.getBytes(StandardCharsets.UTF_8))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"inner": {"v": 1}, "v": 3, "cut": [ | true
            {"inner": {"v": 3}, "v": 2}          | false
            {"cut": [                            | false
            """)
    void aNewerFileIsKnownWithoutReadingPastItsVersion(String file, boolean newer) throws IOException {
        assertThat(NAMED.isNewer(new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8))))
                .isEqualTo(newer);
    }

    @Test
    void aBlankFileStatesWhatItsFormatHas() {
        assertThat(NAMED.blank()).hasToString("{\"format\":\"ours\",\"v\":2}");
        assertThat(new FileFormat(null, "v", 1).blank()).hasToString("{\"v\":1}");
    }
}
