package pl.taryfik.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Total;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Question;
import pl.taryfik.cases.invoice.InvoiceCause;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.PowerInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.UnmeteredInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.RandomCases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** Whatever is typed, a case gives a result or a named fault, and either can be put into words. */
class AnyInputTest {
    private static final List<String> NUMBERS =
            List.of("0", "0", "1", "0,5", "3", "40", "100", "0.000001", "999999", "99999999999");
    private static final List<String> DATES =
            List.of("1990-01-01", "2007-03-25", "2007-04-01", "2018-10-28", "2026-09-30", "2026-10-01", "2100-12-31");

    @Property(seed = "20261220", tries = 400)
    void aCaseNeverCrashes(@ForAll long seed) {
        Random random = new Random(seed);
        CaseSheet sheet = RandomCases.inAnyMode(random, 40);
        DateRange span = sheet.meter().consumption().span();
        if (random.nextInt(8) == 0) {
            sheet = sheet.with(TariffInputs.GROUP, "R")
                    .with(TariffInputs.PRICED_AS, RandomCases.any(random, List.of("C11", "G11", "B21")));
        }
        // One field may bring up others, so they are filled in rounds.
        for (int round = 0; round < 3; round++) {
            BillForm form = Cases.LIBRARY.form(sheet);
            for (Question question : form.answers().questions()) {
                Input<?> field = question.input();
                String key = field.key();
                boolean required = form.answers().faults().containsKey(key) || field.equals(UnmeteredInputs.UNMETERED);
                if (sheet.get(key).isEmpty() && (required || random.nextInt(25) == 0)) {
                    sheet = sheet.with(Map.of(key, value(random, field, span)));
                }
            }
        }
        CaseSheet typed =
                sheet.with(Map.of(ComparisonInputs.APPLIANCE.key("heat-pump"), random.nextInt(4) == 0 ? "900" : ""));
        CaseSheet counted = Cases.LIBRARY.relevant(typed);
        assertWorded(() -> {
            Bill bill = Cases.LIBRARY.bill(counted);
            return List.of(
                    bill.notices(), bill.lines().stream().map(BillLine::working).toList());
        });
        assertWorded(() -> {
            Advice advice = new CaseComparison(Cases.LIBRARY, counted.read())
                    .advise(Rates.LATEST)
                    .groups();
            return List.of(advice.verdict(), advice.comparison().notices());
        });
        assertWorded(() -> Cases.sideBySide(Cases.LIBRARY, counted).notices());
        assertWorded(() -> Cases.check(typed, Total.GROSS, Money.ZERO).causes().stream()
                .map(InvoiceCause::description)
                .toList());
    }

    private static String value(Random random, Input<?> field, DateRange span) {
        List<String> choices = switch (field.id()) {
            case "metering" -> List.of("indirect");
            case "unmetered" -> List.of("appliances", "sirens", "cathodic");
            case "meter-fault" -> List.of("proportions", "fallback");
            case "fallback-group", "new-group" -> List.of("C11", "G11", "G12", "G12w", "C21", "B23", "R");
            case "check-power", "check-reactive" -> List.of("yes", "no");
            case "transformer-loss", "line-loss" -> List.of("add", "deduct");
            case "part-months" -> List.of("days");
            case "cheap-hours" -> List.of("23-7,14-16");
            case "change-on" -> List.of(span.to().toString());
            case "option" -> List.of("enea-2009-g::G12w", "enea-2007:enea-2007:R", ":spomasz-2018:C22a", "::G11");
            default ->
                field.kind() == Input.Kind.FLAG
                        ? List.of(CaseSheet.YES)
                        : field.kind() == Input.Kind.DATE || field.equals(PowerInputs.EXEMPT) ? DATES : NUMBERS;
        };
        return RandomCases.any(random, choices);
    }

    private static void assertWorded(Supplier<Object> work) {
        Object outcome;
        try {
            outcome = work.get();
        } catch (InputException e) {
            outcome = e.reason();
        }
        for (Language language : Language.values()) {
            assertThat(Texts.in(language).of(outcome)).doesNotContain("{");
        }
    }
}
