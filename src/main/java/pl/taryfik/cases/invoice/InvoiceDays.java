package pl.taryfik.cases.invoice;

import java.util.Map;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** Keeps an invoice on its own days, whatever consumption has been loaded into its case since. */
public final class InvoiceDays {
    private InvoiceDays() {}

    /**
     * The case that the invoice is checked against. It has the kWh that were read or typed for the invoice's days, and
     * without those, the meter file's on those days.
     */
    static CaseSheet of(CaseSheet sheet, Invoice invoice) {
        DateRange days = invoice.period();
        if (days == null || sheet.mode() == UsageMode.KWH || sheet.mode() == UsageMode.REGISTERS) {
            return sheet;
        }
        CaseSheet typed =
                sheet.with(UsageInputs.USAGE, (sheet.has(UsageInputs.KWH) ? UsageMode.KWH : UsageMode.REGISTERS).id());
        if ((sheet.has(UsageInputs.KWH) || sheet.has(UsageInputs.CLOSING))
                && days.equals(UsageInputs.statedPeriod(Interview.lenient(typed.values()), null))) {
            return typed;
        }
        return sheet.with(values(UsageInputs.PROFILE_FROM, UsageInputs.PROFILE_TO, days))
                .with(values(UsageInputs.ESTIMATE_FROM, UsageInputs.ESTIMATE_TO, days));
    }

    /** The changes that give the form these days. */
    public static Map<String, String> typed(DateRange days) {
        return values(UsageInputs.FROM, UsageInputs.TO, days);
    }

    private static Map<String, String> values(Input<?> first, Input<?> last, DateRange days) {
        Texts texts = Texts.in(Language.PL);
        return Map.of(first.id(), texts.of(days.from()), last.id(), texts.of(days.to()));
    }
}
