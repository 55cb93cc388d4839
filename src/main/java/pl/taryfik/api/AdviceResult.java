package pl.taryfik.api;

import java.math.BigDecimal;
import pl.taryfik.calc.comparison.Saving;
import pl.taryfik.cases.YearlyAdvice;
import pl.taryfik.text.Texts;

/** The group to be in, and what it saves in a year. Amounts are in złoty, with VAT. */
public final class AdviceResult {
    private final YearlyAdvice advice;
    private final Saving saving;
    private final Texts texts;

    AdviceResult(YearlyAdvice advice, Saving saving, Texts texts) {
        this.advice = advice;
        this.saving = saving;
        this.texts = texts;
    }

    /** The customer's own group where no other is cheaper. */
    public String group() {
        return advice.groups().group();
    }

    /** Exact to the grosz where it is measured, and rounded to tens where it is estimated. */
    public BigDecimal saving() {
        return saving.amount().amount();
    }

    /** The bottom of the saving's range; the saving itself where that is measured. */
    public BigDecimal low() {
        return saving.low().amount();
    }

    /** The top of the saving's range; the saving itself where that is measured. */
    public BigDecimal high() {
        return saving.high().amount();
    }

    /** The advice in a sentence. */
    public String verdict() {
        return texts.of(advice.groups().verdict());
    }

    /** Which contracts were ranked and at which rates, in a sentence. */
    public String basis() {
        return texts.of(advice.year().statement());
    }
}
