package pl.taryfik.ui.desk;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.fees.Fee;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.text.Texts;

/** A fee in words, and as the line that it would be on the bill. */
record Quote(Fee fee, Tariff tariff, boolean taxed, BigDecimal vatPercent) {
    Money gross() {
        return taxed ? fee.net().plus(fee.net().percent(vatPercent)) : fee.net();
    }

    String totals(Texts texts) {
        return taxed
                ? texts.get("desk.taxed", gross(), vatPercent, gross().minus(fee.net()))
                : texts.get("desk.untaxed");
    }

    static String working(Texts texts, Fee.Item item) {
        return texts.of(
                item.clause().isEmpty() ? item.working() : Message.of("desk.cited", item.working(), item.clause()));
    }

    String basis(Texts texts) {
        return fee.clauses().isEmpty()
                ? texts.get("bill.basis.tariff", tariff.name())
                : texts.get("bill.basis.clause", tariff.name(), fee.clauses());
    }

    /** Everything that is on show, as plain text. */
    String explanation(Texts texts) {
        return texts.get("desk.explanation", fee.title(), fee.net(), totals(texts), steps(texts), basis(texts));
    }

    ExtraLine line() {
        return new ExtraLine(
                Texts.both(texts -> texts.of(fee.title())),
                Texts.both(this::steps),
                fee.net(),
                taxed,
                tariff.id(),
                tariff.name(),
                fee.clauses());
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
