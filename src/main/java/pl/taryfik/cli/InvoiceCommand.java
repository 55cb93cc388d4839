package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Console;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.calc.core.FaultKind;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.invoice.Complaint;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.invoice.InvoiceFiles;
import pl.taryfik.io.invoice.anonymous.AnonymousText;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.io.usertariffs.InvoiceTariffs;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.text.Texts;

/** Reads and checks one invoice, or a batch of them. */
final class InvoiceCommand implements Subcommand {
    static final String PASSWORD = "password";
    private static final String POINT = "point";
    private static final String COMPLAINT = "complaint";
    private static final String KEEP_RATES = "keep-rates";
    private static final String ANONYMISED = "anonymised";

    private final TariffStore store;

    InvoiceCommand(TariffStore store) {
        this.store = store;
    }

    @Override
    public String name() {
        return "invoice";
    }

    @Override
    public void declare(Syntax syntax) {
        Texts texts = syntax.texts();
        syntax.positionals("FILE|FOLDER", texts.get("audit.option.files"));
        syntax.value(POINT, "N", texts.get("audit.option.point"));
        syntax.value(PASSWORD, "TEXT", texts.get("audit.option.password"));
        syntax.flag(COMPLAINT, texts.get("audit.option.complaint"));
        syntax.flag(KEEP_RATES, texts.get("successor.option"));
        syntax.value(ANONYMISED, "FILE", texts.get("anonymous.option"));
        syntax.value(Batch.CSV, "FILE", texts.get("batch.option.csv"));
        CaseOptions.declare(syntax, false);
        CaseFileOptions.declareOutputs(syntax);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        List<Path> files = Arguments.paths(arguments.positionals());
        if (files.isEmpty()) {
            throw InputException.missing("audit.no-file");
        } else if (files.size() > 1 || Files.isDirectory(files.get(0)) || arguments.has(Batch.CSV)) {
            Stream.of(POINT, COMPLAINT, KEEP_RATES, ANONYMISED, CaseFileOptions.SAVE, CaseFileOptions.PDF)
                    .filter(arguments::has)
                    .forEach(option -> {
                        throw InputException.at(option, "audit.one-file");
                    });
            new InvoiceBatch(arguments, terminal).check(files);
            return;
        } else if (arguments.has(ANONYMISED)) {
            anonymise(files.get(0), arguments, terminal);
            return;
        }
        new CaseFileOptions(arguments, terminal, false)
                .run(
                        given -> filled(
                                given,
                                point(read(files.get(0), arguments, terminal, given.library()), arguments),
                                arguments),
                        (given, remarks) -> {
                            Audit audit =
                                    Audit.of(given.library(), given.sheet().read());
                            InvoiceOutput output = new InvoiceOutput(terminal, given, audit, remarks);
                            Optional<String> letter = arguments.flag(COMPLAINT)
                                    ? Optional.of(Complaint.of(given.library(), audit)
                                            .orElseThrow(() -> InputException.at(COMPLAINT, "audit.no-complaint")))
                                    : Optional.empty();
                            return () -> output.print(letter);
                        });
    }

    /** The invoice's case, by the tariffs that hold once its rates are kept, where that is asked for. */
    private GivenCase filled(GivenCase given, Invoice invoice, Arguments arguments) {
        GivenCase filled = given.filledFrom(invoice, arguments);
        if (!arguments.flag(KEEP_RATES)) {
            return filled;
        }
        Optional<InvoiceTariffs.Kept> kept = InvoiceTariffs.offered(
                        filled.tariffs(),
                        Audit.of(filled.library(), filled.sheet().read()))
                .map(offer -> offer.keep(store, offer.priceLooksRegulated()));
        List<Notice> remarks = new ArrayList<>(given.remarks());
        remarks.addAll(kept.map(InvoiceTariffs.Kept::notices).orElse(List.of(Notice.info("successor.not-offered"))));
        return new GivenCase(
                        given.sheet(), kept.map(InvoiceTariffs.Kept::tariffs).orElse(given.tariffs()), remarks)
                .filledFrom(invoice, arguments);
    }

    private static void anonymise(Path file, Arguments arguments, Terminal terminal) {
        Stream.of(POINT, COMPLAINT, KEEP_RATES, CaseFileOptions.SAVE, CaseFileOptions.PDF)
                .filter(arguments::has)
                .forEach(option -> {
                    throw InputException.at(option, "anonymous.alone");
                });
        Path target = Arguments.path(ANONYMISED, arguments.value(ANONYMISED).orElseThrow());
        AnonymousText masked = AnonymousText.of(
                unlocked(password -> InvoiceFiles.text(file, password, done -> {}), arguments, terminal),
                terminal.tariffs().get().library().catalog());
        AnonymousText.write(masked.text(), target, List.of(file));
        List<Notice> notices = new ArrayList<>(List.of(Notice.warning("anonymous.look-over")));
        if (!masked.readsTheSame()) {
            notices.add(Notice.warning("anonymous.reads-otherwise"));
        }
        if (terminal.json()) {
            ObjectNode json = Json.MAPPER.createObjectNode().put("file", target.toString());
            terminal.putWarnings(json, notices);
            terminal.print(json);
        } else {
            terminal.line(terminal.texts().get("anonymous.removed"));
            terminal.notices(notices);
        }
    }

    private static List<Reading> read(Path file, Arguments arguments, Terminal terminal, Library library) {
        return unlocked(
                password -> InvoiceFiles.read(file, password, library.catalog(), done -> {}), arguments, terminal);
    }

    /** Asks for a password where there is a console to ask at. */
    @SuppressWarnings("SystemConsoleNull") // Where Java gives a console without a terminal, it reads no password.
    private static <T> T unlocked(Function<String, T> reading, Arguments arguments, Terminal terminal) {
        String given = arguments.value(PASSWORD).orElse("");
        try {
            return reading.apply(given);
        } catch (InputException e) {
            if (e.kind() != FaultKind.LOCKED || !given.isEmpty()) {
                throw e;
            }
            Console console = System.console();
            char[] typed = console == null
                    ? null
                    : console.readPassword("%s: ", terminal.texts().get("audit.password"));
            if (typed == null) {
                throw e.markedAt(PASSWORD);
            }
            return reading.apply(new String(typed));
        }
    }

    private static Invoice point(List<Reading> points, Arguments arguments) {
        if (points.size() > 1 && !arguments.has(POINT)) {
            throw InputException.at(
                    POINT,
                    "audit.points",
                    IntStream.range(0, points.size())
                            .mapToObj(place -> Message.of(
                                    "audit.point",
                                    place + 1,
                                    points.get(place).invoice().group(),
                                    points.get(place).invoice().printed().rowsNet()))
                            .toList());
        }
        Input<?> number = Input.number(POINT, Measure.COUNT).atMost(points.size());
        return points.get(number.readNumber(arguments.value(POINT).orElse("1")).intValueExact() - 1)
                .invoice();
    }
}
