package pl.taryfik.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.casefile.SavedCase;
import pl.taryfik.io.files.SafeFiles;
import pl.taryfik.io.report.Compared;
import pl.taryfik.io.report.Handout;
import pl.taryfik.io.report.StatementFormat;
import pl.taryfik.io.report.Statements;
import pl.taryfik.io.usertariffs.TariffStore;

/** The options that name a case's files: one to start from, one to save, and a statement. */
record CaseFileOptions(Arguments arguments, Terminal terminal, boolean comparison) {
    private static final String CASE = "case";
    static final String SAVE = "save";
    static final String PDF = "pdf";

    /** A command's work on a case. */
    @FunctionalInterface
    interface Calculation {
        /** Computes the result and returns what prints it, which is run once the files are written. */
        Runnable of(GivenCase given, List<Notice> remarks);
    }

    static void declare(Syntax syntax) {
        syntax.value(CASE, "FILE", syntax.texts().get("casefile.option.case"));
        declareOutputs(syntax);
    }

    static void declareOutputs(Syntax syntax) {
        Stream.of(SAVE, PDF)
                .forEach(name -> syntax.value(name, "FILE", syntax.texts().get("casefile.option." + name)));
    }

    void run(Calculation calculation) {
        run(given -> given, calculation);
    }

    /** {@code completing} adds to the case what the command itself is given, before it is computed and written. */
    void run(UnaryOperator<GivenCase> completing, Calculation calculation) {
        Optional<Path> source = path(CASE);
        Optional<Path> save = path(SAVE);
        Optional<Path> pdf = path(PDF);
        checkTargets(source, save, pdf);
        TariffStore.Loaded local = terminal.tariffs().get();
        Optional<SavedCase> saved = source.map(CaseFiles::read);
        GivenCase given;
        Runnable printing;
        try {
            GivenCase read = saved.isPresent()
                    ? GivenCase.of(arguments, saved.get(), local, comparison)
                    : GivenCase.of(arguments, CaseSheet.EMPTY, local);
            given = completing.apply(read.with(PriceOptions.read(arguments)));
            printing = calculation.of(
                    given,
                    Stream.concat(given.remarks().stream(), local.notices().stream())
                            .toList());
        } catch (InputException e) {
            String key = Topics.located(e).field();
            boolean inFile =
                    saved.filter(each -> !each.sheet().get(key).isEmpty()).isPresent()
                            && !arguments.has(CaseOptions.optionOf(key));
            throw inFile ? e.retold("casefile.fault", source.orElseThrow().toString(), key, e.reason()) : e;
        }
        save.ifPresent(file -> CaseFiles.write(file, SavedCase.of(given.sheet(), given.tariffs())));
        pdf.ifPresent(file ->
                Statements.writePdf(file, given.library(), given.sheet().read(), terminal.texts(), handout(given)));
        printing.run();
    }

    /** Notes are printed only where this very command gives them; a saved case's are its clerk's. */
    private Handout handout(GivenCase given) {
        return new Handout(
                LocalDate.now(Warsaw.ZONE),
                comparison ? Compared.SIDE_BY_SIDE : Compared.NOTHING,
                arguments.has(NoteInputs.NOTES.id()) ? given.sheet().get(NoteInputs.NOTES) : "");
    }

    private Optional<Path> path(String option) {
        return arguments.value(option).map(text -> Arguments.path(option, text));
    }

    /** Before any work, so that a refusal leaves nothing half done. */
    private void checkTargets(Optional<Path> source, Optional<Path> save, Optional<Path> pdf) {
        List<Path> inputs = new ArrayList<>(Arguments.paths(arguments.all(ProfileOptions.PROFILE)));
        inputs.addAll(PriceOptions.files(arguments));
        // Saving a case under its own name updates it, as in the window, and keeps what it held as a backup.
        source.filter(file ->
                        save.filter(target -> SafeFiles.isSame(file, target)).isEmpty())
                .ifPresent(inputs::add);
        save.ifPresent(file -> CaseFiles.requireWritable(file, inputs));
        pdf.ifPresent(file -> {
            if (CaseFiles.isCase(file)
                    || CaseFiles.isBackup(file)
                    || save.filter(target -> SafeFiles.isSame(file, target)).isPresent()) {
                throw InputException.at(PDF, "casefile.pdf-over-case", file.toString());
            }
            StatementFormat.PDF.at(file).sparing(inputs);
        });
    }
}
