package pl.taryfik.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Rates;
import pl.taryfik.cases.input.Answers;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.input.Question;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.RandomCases;

/** What a clerk reads out holds no id, no message key and no doubled full stop. */
class PolishWordingTest {
    private static final Texts POLISH = Texts.in(Language.PL);
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+(?:-[\\p{L}\\d]+)*");
    private static final Pattern DEBRIS =
            Pattern.compile("\\b[a-z]{3,}\\.[a-z]{2,}|[{}\\[\\]]|\\.\\.|\\bnull\\b|[A-Z]_[A-Z]");
    private static final List<String> FIGURES = List.of("0", "1", "3", "0,5", "40", "1.234", "700", "999999");
    private static final List<String> SLIPS = List.of("", "-5", "sto", "99999999999", "31.02.2026");
    private static final Set<String> IDS = ids();

    @Property(seed = "20261221", tries = 300)
    void noTextOfACaseShowsAnId(@ForAll long seed) {
        Random random = new Random(seed);
        CaseSheet typed = filledIn(random);
        BillForm form = Cases.LIBRARY.form(typed);
        for (Question question : form.answers().questions()) {
            assertPolish(() -> question.input().label());
        }
        assertPolish(() -> form.answers().faults().values().stream()
                .map(InputException::reason)
                .toList());
        assertPolish(() -> form.answers().doubts(any -> true));

        CaseSheet counted = Cases.LIBRARY.relevant(typed);
        assertPolish(() -> told(Cases.LIBRARY.bill(counted)));
        assertPolish(() -> {
            Advice advice = new CaseComparison(Cases.LIBRARY, counted.read())
                    .advise(Rates.LATEST)
                    .groups();
            return List.of(
                    advice.verdict(),
                    advice.reason().stream().toList(),
                    advice.comparison().notices());
        });
        assertPolish(() -> Cases.sideBySide(Cases.LIBRARY, counted).notices());

        Zone stray = RandomCases.any(random, Cases.LIBRARY.catalog().zones());
        CaseSheet strayed = counted.with(Map.of(UsageInputs.KWH.key(stray), "5"));
        assertPolish(() -> told(Cases.LIBRARY.bill(strayed)));
        assertPolish(() -> CaseComparison.anchored(
                        Cases.LIBRARY, strayed.with(TariffInputs.GROUP, "").read())
                .option()
                .group());
    }

    @Test
    void aZoneThatTheGroupLacksIsNamed() {
        CaseSheet sheet = Cases.sheet("sale=enea-2009-g group=G12 from=2009-03-01 to=2009-03-31 kwh.off-peak=40");
        assertThat(worded(() -> Cases.LIBRARY.bill(sheet)))
                .isEqualTo("Ta grupa nie ma strefy „poza szczytem”. Jej strefy: dzień, noc.");
    }

    @Test
    void anAbbreviationEndsItsSentence() {
        assertThat(POLISH.get("bill.working.conditions", Message.of("bill.when.billing-months", 2)))
                .isEqualTo("Warunki tej stawki: rozliczenie co 2 mies.");
    }

    /** One answer may bring up more questions, so they are answered in rounds. */
    private static CaseSheet filledIn(Random random) {
        CaseSheet sheet = RandomCases.inAnyMode(random, 40);
        DateRange span = sheet.meter().consumption().span();
        for (int round = 0; round < 3; round++) {
            Answers answers = Cases.LIBRARY.form(sheet).answers();
            for (Question question : answers.questions()) {
                String key = question.input().key();
                if (sheet.get(key).isEmpty() && (answers.faults().containsKey(key) || random.nextInt(25) == 0)) {
                    sheet = sheet.with(Map.of(key, answer(random, question, span)));
                }
            }
        }
        return sheet;
    }

    private static String answer(Random random, Question question, DateRange span) {
        return switch (question.input().kind()) {
            case CHOICE, FLAG -> {
                List<Pick> picks = question.picks().get();
                yield picks.isEmpty() ? "" : RandomCases.any(random, picks).value();
            }
            case DATE ->
                random.nextInt(4) == 0
                        ? RandomCases.any(random, SLIPS)
                        : span.to().toString();
            case NUMBER, TEXT -> RandomCases.any(random, random.nextInt(6) == 0 ? SLIPS : FIGURES);
        };
    }

    private static List<Object> told(Bill bill) {
        BillTexts words = new BillTexts(POLISH);
        return List.of(
                words.contract(bill.contract()),
                bill.notices(),
                bill.lines().stream()
                        .map(line -> words.label(line, bill) + ": " + words.explanation(line))
                        .toList());
    }

    private static void assertPolish(Supplier<Object> work) {
        String text = worded(work);
        assertThat(text).doesNotContainPattern(DEBRIS);
        assertThat(WORD.matcher(text).results().map(word -> word.group()).filter(IDS::contains))
                .as(text)
                .isEmpty();
    }

    private static String worded(Supplier<Object> work) {
        try {
            return POLISH.of(work.get());
        } catch (InputException e) {
            return POLISH.of(e.reason());
        }
    }

    private static Set<String> ids() {
        Set<String> ids = new TreeSet<>();
        Cases.LIBRARY.catalog().zones().forEach(zone -> ids.add(zone.id()));
        Cases.LIBRARY.catalog().tariffs().forEach(tariff -> ids.add(tariff.id()));
        Arrays.stream(Charge.values()).forEach(charge -> ids.add(charge.id()));
        for (Input<?> input : Topics.INPUTS) {
            ids.add(input.id());
            input.constants().forEach(constant -> ids.add(constant.id()));
        }
        // These are Polish words too.
        ids.removeAll(Set.of("to", "kvarh"));
        return ids;
    }
}
