package pl.taryfik.cases.desk;

import static java.util.Objects.requireNonNullElse;
import static pl.taryfik.cases.desk.DeskInputs.flag;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.fees.Fee;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.input.Input;
import pl.taryfik.text.Texts;

/**
 * A fee in words, and as the line that it would be on the bill.
 *
 * @param origin a bill holds one line of each; empty where the amount does not belong on this bill
 * @param statutoryVat the rate on {@code day}
 * @param ownVat the case's own rate, which overrules it
 */
public record Quote(
        Fee fee,
        Tariff tariff,
        String origin,
        boolean taxed,
        BigDecimal statutoryVat,
        LocalDate day,
        @Nullable BigDecimal ownVat)
        implements Answer {
    /** Overrules whether VAT is due. */
    public static final Input<?> VAT = flag("add-vat");

    public Money vat() {
        return taxed ? fee.net().percent(requireNonNullElse(ownVat, statutoryVat)) : Money.ZERO;
    }

    public Money gross() {
        return fee.net().plus(vat());
    }

    public String totals(Texts texts) {
        if (!taxed) {
            return texts.get("desk.untaxed");
        }
        return ownVat == null
                ? texts.get("desk.taxed-on", gross(), statutoryVat, vat(), day)
                : texts.get("desk.taxed", gross(), ownVat, vat());
    }

    public static String working(Texts texts, Fee.Item item) {
        return texts.of(
                item.clause().isEmpty() ? item.working() : Message.of("desk.cited", item.working(), item.clause()));
    }

    public String basis(Texts texts) {
        return fee.clauses().isEmpty()
                ? texts.get("bill.basis.tariff", tariff.name())
                : texts.get("bill.basis.clause", tariff.name(), fee.clauses());
    }

    /** Everything that is on show, as plain text. */
    public String explanation(Texts texts) {
        return texts.get("desk.explanation", fee.title(), fee.net(), totals(texts), steps(texts), basis(texts));
    }

    public ExtraLine line() {
        return new ExtraLine(
                Texts.both(texts -> texts.of(fee.title())),
                Texts.both(this::steps),
                fee.net(),
                taxed,
                tariff.id(),
                tariff.name(),
                fee.clauses(),
                statutoryVat,
                origin);
    }

    private String steps(Texts texts) {
        return Stream.concat(
                        fee.items().stream()
                                .map(item -> texts.get(
                                        "desk.step", texts.capitalized(item.label()), item.working(), item.net())),
                        fee.notices().stream().map(texts::of))
                .collect(Collectors.joining(" "));
    }
}
