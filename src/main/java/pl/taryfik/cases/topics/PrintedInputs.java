package pl.taryfik.cases.topics;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;
import pl.taryfik.cases.input.YesOrNo;

/** The invoice that a case was filled from. Of its words it keeps none, since they may name a person or a place. */
public final class PrintedInputs {
    static final Topic TOPIC = new Topic(Section.ELSEWHERE);

    /** By the row's number, as the other parts of a row are. */
    public static final Input CHARGE =
            add(Input.choice("row-charge", Charge.values()).byItem());

    public static final Input ZONE = add(Input.choice("row-zone").byItem());
    public static final Input QUANTITY =
            add(Input.number("row-quantity", Measure.FIGURE).byItem());
    public static final Input UNIT = add(Input.choice("row-unit", Unit.values()).byItem());
    public static final Input RATE =
            add(Input.number("row-rate", Measure.FIGURE).byItem());
    public static final Input AMOUNT =
            add(Input.number("row-amount", Measure.BALANCE).byItem());
    public static final Input VAT_PERCENT =
            add(Input.number("row-vat", Measure.PERCENT).byItem());
    public static final Input WITH_VAT = add(Input.flag("row-gross").byItem());

    public static final Input NET = add(Input.number("printed-net", Measure.BALANCE));
    public static final Input VAT = add(Input.number("printed-vat", Measure.BALANCE));
    public static final Input YEARLY_KWH = add(Input.number("printed-yearly-kwh", Measure.KWH));
    public static final Input ESTIMATED = add(Input.flag("printed-estimate"));
    public static final Input CORRECTION = add(Input.flag("printed-correction"));

    /** By an input's id: the value that the rates gave it. */
    public static final Input INFERRED = add(Input.text("inferred").byItem());

    private PrintedInputs() {}

    private static Input add(Input input) {
        return TOPIC.add(input.feeding(Input.Use.PAGE).withoutOption());
    }

    /** Whether a key is one of these inputs'. */
    public static boolean owns(String key) {
        return TOPIC.inputs().stream()
                .anyMatch(input -> input.keyed() ? key.startsWith(input.key("")) : key.equals(input.id()));
    }

    /** The rows' numbers, in order. */
    public static List<String> rows(Interview in) {
        return in.items(CHARGE).stream()
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** Throws the first fault. */
    public static PrintedBill read(Interview in, Catalog catalog) {
        List<PrintedRow> rows = new ArrayList<>();
        for (String row : rows(in)) {
            rows.add(new PrintedRow(
                    requireNonNullElse(in.choice(CHARGE.of(row), Charge.class), Charge.EXTRA),
                    in.text(ZONE.of(row), text -> ZONE.of(row).readPick(text, catalog.zones(), Zone::id)),
                    in.required(QUANTITY.of(row)),
                    requireNonNullElse(in.choice(UNIT.of(row), Unit.class), Unit.ITEM),
                    in.required(RATE.of(row)),
                    Money.of(in.required(AMOUNT.of(row))),
                    in.number(VAT_PERCENT.of(row)),
                    in.flag(WITH_VAT.of(row))));
        }
        PrintedBill printed = new PrintedBill(
                List.copyOf(rows),
                money(in, NET),
                money(in, VAT),
                money(in, PageInputs.INVOICE_TOTAL),
                in.number(YEARLY_KWH),
                in.flag(ESTIMATED));
        in.answers().require();
        return printed;
    }

    private static @Nullable Money money(Interview in, Input input) {
        BigDecimal amount = in.number(input);
        return amount == null ? null : Money.of(amount);
    }

    /** What {@link #read} reads back; the rows are numbered from 1. */
    public static Map<String, String> values(PrintedBill printed) {
        Map<String, String> values = new HashMap<>();
        for (int place = 0; place < printed.rows().size(); place++) {
            PrintedRow row = printed.rows().get(place);
            String number = String.valueOf(place + 1);
            values.put(CHARGE.key(number), row.charge().id());
            values.put(ZONE.key(number), row.zone() == null ? "" : row.zone().id());
            values.put(QUANTITY.key(number), typed(row.quantity()));
            values.put(UNIT.key(number), row.unit().id());
            values.put(
                    RATE.key(number),
                    row.unit()
                            .shown(Decimals.trimmed(row.rate(), 6))
                            .toPlainString()
                            .replace('.', ','));
            values.put(AMOUNT.key(number), typed(row.amount()));
            values.put(VAT_PERCENT.key(number), typed(row.vatPercent()));
            values.put(WITH_VAT.key(number), row.gross() ? YesOrNo.YES.id() : "");
        }
        values.put(NET.id(), typed(printed.net()));
        values.put(VAT.id(), typed(printed.vat()));
        values.put(PageInputs.INVOICE_TOTAL.id(), typed(printed.gross()));
        values.put(YEARLY_KWH.id(), typed(printed.yearlyKwh()));
        values.put(ESTIMATED.id(), printed.estimated() ? YesOrNo.YES.id() : "");
        return values;
    }

    public static String typed(@Nullable Money amount) {
        return amount == null ? "" : amount.toString().replace('.', ',');
    }

    private static String typed(@Nullable BigDecimal figure) {
        return figure == null ? "" : Query.typed(figure);
    }
}
