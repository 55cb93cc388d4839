package pl.taryfik.api;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.GivenOptions;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.Respelling;
import pl.taryfik.cases.YearlyAdvice;
import pl.taryfik.cases.desk.Answer;
import pl.taryfik.cases.desk.Desk;
import pl.taryfik.cases.desk.FilledForm;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** An immutable description of one case, by the same names as the command line's options. */
public final class BillQuery {
    private final CaseSheet sheet;
    private final Language language;

    private BillQuery(CaseSheet sheet, Language language) {
        this.sheet = sheet;
        this.language = language;
    }

    /** An empty query whose texts are in English. */
    public static BillQuery create() {
        return new BillQuery(CaseSheet.EMPTY, Language.EN);
    }

    /** Gives explanations, warnings and errors in Polish. */
    public BillQuery inPolish() {
        return new BillQuery(sheet, Language.PL);
    }

    /** Sets an option such as {@code group}, or with its zone such as {@code kwh.day}; a flag's value is {@code yes}. */
    public BillQuery with(String option, String value) {
        return new BillQuery(sheet.with(Map.of(option, value)), language);
    }

    /** Bills a load profile: watt-hours in equal intervals from {@code start}, with -1 for a missing one. */
    public BillQuery withProfile(Instant start, int intervalMinutes, long[] wattHours) {
        if (start.getEpochSecond() % 60 != 0 || start.getNano() != 0) {
            throw new IllegalArgumentException("A profile starts on a whole minute");
        }
        LoadProfile profile = LoadProfile.ofWattHours(start.getEpochSecond() / 60, intervalMinutes, wattHours);
        return new BillQuery(sheet.withMeter(MeterData.of("", profile)), language);
    }

    /** Throws {@link IllegalArgumentException}, naming the option and the cause, where the query cannot be billed. */
    public BillResult bill() {
        return answer((read, texts) -> new BillResult(Bundled.library().bill(read), texts));
    }

    /**
     * Ranks the contracts of {@code option}, which are separated by spaces, or else the groups open to the customer.
     * The key {@code rates} is {@code period}, as by default, or {@code latest}. Throws as {@link #bill} does.
     */
    public ComparisonResult compare() {
        Library library = Bundled.library();
        return answer((read, texts) -> {
            Case anchored = CaseComparison.anchored(library, read);
            return new ComparisonResult(
                    new CaseComparison(library, anchored).requiringWholePrices().rank(Basis.sideBySide(anchored)),
                    texts);
        });
    }

    /**
     * Says which group is cheapest over a year, on the same rates as {@link #compare}. It is empty where the customer's
     * group could be set against no other. Throws as {@link #bill} does.
     */
    public Optional<AdviceResult> advise() {
        return answer((read, texts) -> {
            YearlyAdvice advice = new CaseComparison(Bundled.library(), read)
                    .requiringWholePrices()
                    .advise(Basis.sideBySide(read).rates());
            return advice.groups().saving().map(saving -> new AdviceResult(advice, saving, texts));
        });
    }

    /**
     * Fills in a form of the service desk, by the ids of its questions. Throws as {@link #bill} does, also where an
     * answer is missing or the form has no use for it.
     */
    public DeskResult desk(String form, Map<String, String> answers) {
        return answer((read, texts) -> {
            FilledForm filled =
                    Desk.strict(Bundled.library(), CaseSheet.of(read)).answer(form, answers);
            filled.answers().obstacle().ifPresent(fault -> {
                throw fault;
            });
            if (filled.answer() instanceof Answer.Waiting waiting) {
                throw waiting.refusal();
            }
            return new DeskResult(filled, texts);
        });
    }

    private <T> T answer(BiFunction<Case, Texts, T> work) {
        Texts texts = Texts.in(language);
        try {
            CaseSheet spelt = sheet.withOnly(
                    Respelling.of(sheet.values(), Bundled.library().catalog()));
            Topics.requireReadable(spelt.values());
            return work.apply(GivenOptions.dated(spelt.read(), spelt.mode()), texts);
        } catch (InputException e) {
            String key = GivenOptions.asGiven(Topics.located(e).field());
            throw new IllegalArgumentException((key.isEmpty() ? "" : key + ": ") + texts.of(e.reason()), e);
        }
    }
}
