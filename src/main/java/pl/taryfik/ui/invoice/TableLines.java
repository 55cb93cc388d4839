package pl.taryfik.ui.invoice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.topics.PageInputs;
import pl.taryfik.cases.topics.PrintedInputs;
import pl.taryfik.text.Texts;

/** Words the invoice's rows from the case as typed, so that a figure that cannot be read is still there to correct. */
record TableLines(Texts texts, Catalog catalog, CaseSheet sheet) {
    /** {@code audit} is empty where it gives no verdict; {@code words} are by the rows' numbers, from 1. */
    List<TableLine> of(List<String> rows, List<String> words, Optional<Audit> audit) {
        List<Finding> findings = audit.map(Audit::findings).orElse(List.of());
        Map<String, String> wordsByRow = new HashMap<>();
        words.forEach(text -> wordsByRow.put(String.valueOf(wordsByRow.size() + 1), text));
        List<TableLine> lines = new ArrayList<>();
        for (String row : rows) {
            int place = lines.size();
            Optional<Finding> finding = findings.stream()
                    .filter(each -> each.charge() != null && each.rows().contains(place))
                    .findFirst();
            lines.add(row(row, wordsByRow.getOrDefault(row, ""), finding, place));
        }
        findings.stream()
                .filter(finding -> finding.charge() != null && finding.rows().isEmpty() && finding.differs())
                .forEach(finding -> lines.add(new TableLine(
                        "",
                        texts.capitalized(finding.name()),
                        texts.get("drop.row.absent"),
                        "",
                        "",
                        "",
                        texts.of(finding.expected()),
                        Verdict.DIFFERS)));
        Optional<Money> net = audit.map(Audit::netExcess);
        Optional<Money> gross = audit.map(Audit::excess);
        lines.add(total(PrintedInputs.NET, audit.map(each -> each.printed().net()), net));
        lines.add(total(
                PrintedInputs.VAT,
                audit.map(each -> each.printed().vat()),
                gross.map(excess -> excess.minus(net.orElseThrow()))));
        lines.add(
                total(PageInputs.INVOICE_TOTAL, audit.map(each -> each.printed().gross()), gross));
        return lines;
    }

    private TableLine row(String row, String words, Optional<Finding> finding, int place) {
        Charge charge = Identified.find(Charge.class, sheet.get(PrintedInputs.CHARGE.of(row)))
                .orElse(Charge.EXTRA);
        Unit unit = Identified.find(Unit.class, sheet.get(PrintedInputs.UNIT.of(row)))
                .orElse(Unit.ITEM);
        List<Object> name = new ArrayList<>(List.of(name(charge)));
        catalog.zone(sheet.get(PrintedInputs.ZONE.of(row)))
                .filter(zone -> !zone.equals(Zone.ALL_DAY))
                .ifPresent(name::add);
        boolean gross = sheet.get(PrintedInputs.WITH_VAT.of(row)).equals(CaseSheet.YES);
        return new TableLine(
                row,
                texts.capitalized(name),
                words,
                figure(PrintedInputs.QUANTITY.of(row), quantity -> texts.of(quantity) + "\u00a0" + texts.of(unit)),
                figure(
                        PrintedInputs.RATE.of(row),
                        rate -> texts.number(unit.shown(rate)) + "\u00a0" + texts.get("bill.per." + unit.id())),
                figure(
                        PrintedInputs.AMOUNT.of(row),
                        amount -> gross ? texts.get("drop.gross", Money.of(amount)) : texts.of(Money.of(amount))),
                finding.map(each -> due(each, place, gross)).orElse(""),
                finding.map(Finding::verdict).orElse(null));
    }

    static Object name(Charge charge) {
        return charge == Charge.EXTRA ? Message.of("audit.extra") : charge;
    }

    /** Rows that are checked together have one sum, beside the last of them. */
    private String due(Finding finding, int place, boolean besideGross) {
        String due = besideGross ? texts.get("drop.net", finding.expected()) : texts.of(finding.expected());
        if (finding.verdict() == Verdict.UNCHECKED) {
            return texts.get("drop.row.unchecked");
        } else if (finding.rows().size() == 1) {
            return due;
        }
        return place == Collections.max(finding.rows()) ? texts.get("drop.row.together", due) : "";
    }

    private TableLine total(Input total, Optional<Money> printed, Optional<Money> excess) {
        return new TableLine(
                total.id(),
                texts.get("drop.total." + total.id()),
                "",
                "",
                "",
                figure(total, amount -> texts.of(Money.of(amount))),
                printed.flatMap(amount -> excess.map(amount::minus))
                        .map(texts::of)
                        .orElse(""),
                printed.flatMap(any -> excess)
                        .map(amount -> amount.signum() == 0 ? Verdict.AGREES : Verdict.DIFFERS)
                        .orElse(null));
    }

    private String figure(Input input, Function<BigDecimal, String> wording) {
        try {
            return Optional.ofNullable(sheet.number(input)).map(wording).orElse("—");
        } catch (InputException e) {
            return sheet.get(input);
        }
    }
}
