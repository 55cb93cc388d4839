package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.YearlyAdvice;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;

/** An invoice's verdict as text or JSON. */
record InvoiceOutput(Terminal terminal, GivenCase given, Audit audit, List<Notice> remarks) {
    /** A complaint takes the place of the text, and joins the JSON. */
    void print(Optional<String> complaint) {
        if (terminal.json()) {
            ObjectNode json = json();
            complaint.ifPresent(letter -> json.put("complaint", letter));
            terminal.print(json);
        } else {
            complaint.ifPresentOrElse(letter -> letter.lines().forEach(terminal::line), this::printText);
        }
    }

    /** Why there is no verdict comes first. */
    List<Notice> notices() {
        return Stream.of(
                        Stream.ofNullable(audit.obstacle())
                                .map(obstacle -> new Notice(Notice.Level.WARNING, obstacle.reason())),
                        remarks.stream(),
                        audit.notices().stream())
                .flatMap(notices -> notices)
                .toList();
    }

    String group() {
        return given.sheet().get(TariffInputs.GROUP);
    }

    Optional<DateRange> period() {
        return Optional.ofNullable(audit.bill())
                .map(Bill::period)
                .or(() -> Optional.ofNullable(
                        given.library().offers(given.sheet()).days()));
    }

    private void printText() {
        Texts texts = terminal.texts();
        BillTexts words = new BillTexts(texts);
        terminal.line(texts.of(audit.headline()));
        audit.coverage().map(texts::of).ifPresent(terminal::line);
        audit.differences().forEach(finding -> terminal.line("  " + words.difference(finding)));
        terminal.line("");
        if (audit.bill() != null) {
            terminal.line(words.contract(audit.bill().contract()) + ", "
                    + texts.of(audit.bill().period()));
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of("item", "quantity", "rate", "net")
                .map(column -> texts.get("bill.column." + column))
                .toList());
        for (PrintedRow row : audit.printed().rows()) {
            rows.add(List.of(
                    texts.capitalized(row.name()),
                    texts.of(row.quantity()) + " " + texts.of(row.unit()),
                    texts.of(row.unit().shown(row.netRate())),
                    texts.of(row.net())));
        }
        BiConsumer<String, @Nullable Money> total =
                (key, amount) -> rows.add(List.of(texts.get(key), "", "", amount == null ? "" : texts.of(amount)));
        total.accept("bill.total.net", audit.printed().net());
        total.accept("audit.vat", audit.printed().vat());
        total.accept("bill.total.gross", audit.printed().gross());
        terminal.table("lrrr", rows);
        terminal.notices(notices());
        advice().ifPresent(
                        advice -> terminal.line("- " + texts.of(advice.groups().verdict()) + " "
                                + texts.of(advice.year().statement())));
    }

    /** Which group would be cheapest, where the invoice was read whole and its contract can be compared. */
    private Optional<YearlyAdvice> advice() {
        return audit.bill() == null || !audit.printed().isWhole()
                ? Optional.empty()
                : given.advice(Basis.ofAdviser(given.sheet().read()).rates());
    }

    ObjectNode json() {
        PrintedBill printed = audit.printed();
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("verdict", audit.verdict().id())
                .put("group", group().isEmpty() ? null : group())
                .put("from", period().map(days -> days.from().toString()).orElse(null))
                .put("to", period().map(days -> days.to().toString()).orElse(null))
                .put("net", Objects.toString(printed.net(), null))
                .put("vat", Objects.toString(printed.vat(), null))
                .put("gross", Objects.toString(printed.gross(), null));
        ArrayNode checked = json.putArray("checked");
        audit.checked().forEach(aspect -> checked.add(aspect.id()));
        ArrayNode differences = json.putArray("differences");
        BillTexts words = new BillTexts(terminal.texts());
        for (Finding finding : audit.differences()) {
            differences
                    .addObject()
                    .put("charge", finding.id())
                    .put("zone", finding.zone() == null ? null : finding.zone().id())
                    .put("invoiced", finding.invoiced().toString())
                    .put("expected", finding.expected().toString())
                    .put("reason", Terminal.plain(words.reason(finding)));
        }
        AdviceJson.putAdvice(json, advice(), terminal.texts());
        terminal.putWarnings(json, notices());
        ArrayNode lines = json.putArray("lines");
        for (PrintedRow row : printed.rows()) {
            lines.addObject()
                    .put("charge", row.charge().invoiced().id())
                    .put("zone", row.zone() == null ? null : row.zone().id())
                    .put("quantity", Decimals.trimmed(row.quantity(), 6).toPlainString())
                    .put("unit", row.unit().id())
                    .put("rate", row.netRate().toPlainString())
                    .put("net", row.net().toString());
        }
        return json;
    }
}
