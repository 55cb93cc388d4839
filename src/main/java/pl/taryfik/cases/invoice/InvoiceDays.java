package pl.taryfik.cases.invoice;

import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;

/** Keeps an invoice on its own days, whatever consumption has been loaded into its case since. */
public final class InvoiceDays {
    private InvoiceDays() {}

    /**
     * The case that the invoice is checked against. It has the kWh that were read or typed for the invoice's days, and
     * without those, the meter file's on those days.
     */
    static Case of(Case held, Invoice invoice) {
        DateRange days = invoice.period();
        if (days == null || held.mode() == UsageMode.KWH || held.mode() == UsageMode.REGISTERS) {
            return held;
        }
        Case typed = held.with(UsageInputs.USAGE, held.has(UsageInputs.KWH) ? UsageMode.KWH : UsageMode.REGISTERS);
        if ((held.has(UsageInputs.KWH) || held.has(UsageInputs.CLOSING)) && days.equals(typed.statedPeriod())) {
            return typed;
        }
        return held.with(Edits.of(UsageInputs.PROFILE_FROM, days.from())
                .and(UsageInputs.PROFILE_TO, days.to())
                .and(UsageInputs.ESTIMATE_FROM, days.from())
                .and(UsageInputs.ESTIMATE_TO, days.to()));
    }

    /** The changes that give typed kWh or readings these days. */
    public static Edits typed(DateRange days) {
        return Edits.of(UsageInputs.FROM, days.from()).and(UsageInputs.TO, days.to());
    }
}
