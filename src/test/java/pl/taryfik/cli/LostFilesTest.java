package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.testing.CliRun;
import pl.taryfik.testing.PlainCsv;

/** In each command, {@code @} stands for the test's folder. */
class LostFilesTest {
    private static final String CONTRACT = "--sale enea-2009-g --group G11";
    private static final String BILL = "bill " + CONTRACT + " --profile @in/day.csv";
    private static final List<String> WRITERS = List.of(
            BILL + " --pdf", BILL + " --save", "profile @in/day.csv --export", "batch @in " + CONTRACT + " --csv");

    @TempDir
    Path folder;

    private Path input;

    @BeforeEach
    void writeTheInput() throws IOException {
        input = Files.writeString(
                Files.createDirectory(folder.resolve("in")).resolve("day.csv"),
                PlainCsv.winterDay("2009-03-02", "0.5"));
    }

    @ParameterizedTest
    @FieldSource("WRITERS")
    void anEmptyFileOrItsOwnKindIsReplaced(String writer) throws IOException {
        Path target = Files.createFile(folder.resolve("out"));

        for (String language : List.of("pl", "en", "pl")) {
            assertThat(run(writer + " @out --lang " + language).exit()).isZero();
        }
        assertThat(target).isNotEmptyFile();
    }

    @ParameterizedTest
    @FieldSource("WRITERS")
    void noOtherKindIsReplaced(String writer) throws IOException {
        Path target = folder.resolve("out");
        for (String other :
                WRITERS.stream().filter(each -> !each.equals(writer)).toList()) {
            assertThat(run(other + " @out").exit()).isZero();
            assertSpared(target, writer + " @out", "not overwritten");
            Files.delete(target);
        }
        for (String foreign : List.of("%PDF-1.4\n<</Creator(Billing)/Title(Taryfik)>>\n%%EOF", "Data;kWh\n", "{}")) {
            assertSpared(Files.writeString(target, foreign), writer + " @out", "not overwritten");
        }
    }

    @ParameterizedTest
    @FieldSource("WRITERS")
    @DisabledOnOs(OS.WINDOWS)
    void anInputIsSparedUnderEveryName(String writer) throws IOException {
        Files.createSymbolicLink(folder.resolve("soft"), input);
        Files.createSymbolicLink(folder.resolve("door"), input.getParent());
        Files.createLink(folder.resolve("hard"), input);

        for (String name : List.of("in/day.csv", "in/../in/./day.csv", "soft", "hard", "door/day.csv")) {
            assertSpared(input, writer + " @" + name, "not overwritten");
        }
    }

    @ParameterizedTest
    @FieldSource("WRITERS")
    void aReadOnlyFileIsSpared(String writer) throws IOException {
        run(writer + " @out");
        Path target = folder.resolve("out");
        assertThat(target.toFile().setReadOnly()).isTrue();

        assertSpared(target, writer + " @out", "read-only");
    }

    @Test
    void aStatementThatWasSignedIsTheUsers() throws IOException {
        run(BILL + " --pdf @out");
        Path signed = Files.writeString(folder.resolve("out"), "<</Type/Sig>>\n%%EOF\n", StandardOpenOption.APPEND);

        assertSpared(signed, BILL + " --pdf @out", "not overwritten");
    }

    @Test
    void aCaseIsUpdatedInPlaceButItsBackupCostsNoFile() throws IOException {
        run(BILL + " --save @a.taryfik");
        Path backup = folder.resolve("a.taryfik.bak");
        String first = Files.readString(folder.resolve("a.taryfik"));

        assertThat(run("bill --case @a.taryfik --notes new --save @a.taryfik").exit())
                .isZero();
        assertThat(backup).hasContent(first);
        assertSpared(backup, "bill --case @a.taryfik.bak --save @a.taryfik", "being read");
        assertSpared(Files.writeString(backup, "a letter"), BILL + " --save @a.taryfik", "not overwritten");
    }

    @Test
    void aRefusedStatementLeavesTheCaseUnsaved() {
        assertThat(run(BILL + " --save @out --pdf @in/../out").exit()).isEqualTo(2);
        assertThat(run(BILL + " --save @out --pdf @in/day.csv").exit()).isEqualTo(2);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void whatSystemsLeaveInAFolderIsNoPartOfABatch() throws IOException {
        for (String name : List.of("desktop.ini", "Thumbs.db", ".DS_Store", "._day.csv", "~$day.xlsx", "A1F0.TMP")) {
            Files.writeString(input.resolveSibling(name), "x");
        }

        assertThat(run("batch @in --json " + CONTRACT).json().findValuesAsText("file"))
                .containsExactly("day.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {BILL, "tariffs --json", "--help", "batch @in " + CONTRACT, "batch @in --json " + CONTRACT})
    void aFailedWriteToStandardOutputIsAFailure(String command) throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter errors = new StringWriter();

        assertThat(Cli.run(arguments(command + " --lang en"), closed, errors, folder))
                .isOne();
        assertThat(errors.toString().lines()).singleElement().asString().contains("standard output");
    }

    private void assertSpared(Path file, String command, String reason) throws IOException {
        byte[] before = Files.readAllBytes(file);
        CliRun run = run(command);

        assertThat(run.exit()).as(command).isEqualTo(2);
        assertThat(run.err()).contains(reason);
        assertThat(file).hasBinaryContent(before);
    }

    private CliRun run(String command) {
        return CliRun.in(folder, arguments(command));
    }

    private String[] arguments(String command) {
        return Stream.of(command.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new);
    }
}
