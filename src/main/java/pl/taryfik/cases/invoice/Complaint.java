package pl.taryfik.cases.invoice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** A short letter to the seller, always in Polish. What it must not know, such as a name, is left in brackets. */
public final class Complaint {
    private static final String LATE_ANSWER = "late-answer";

    private Complaint() {}

    /** Empty unless the invoice is too high by a tariff: another invoice's rate is no ground for a claim. */
    public static Optional<String> of(Library library, Audit audit) {
        Bill bill = audit.bill();
        if (bill == null
                || audit.verdict() != Verdict.DIFFERS
                || audit.excess().signum() <= 0
                || audit.differences().stream()
                        .flatMap(finding -> finding.lines().stream())
                        .anyMatch(line -> line.citation().trust() == Trust.INVOICE)) {
            return Optional.empty();
        }
        Texts texts = Texts.in(Language.PL);
        List<String> paragraphs = new ArrayList<>(List.of(
                texts.get("complaint.sender"),
                library.catalog()
                        .find(audit.held().text(TariffInputs.SALE))
                        .map(Tariff::firm)
                        .orElse(texts.get("complaint.seller")),
                texts.get("complaint.title", bill.period()),
                texts.get("complaint.opening", bill.contract().group())));
        List<Finding> differences = audit.differences();
        for (int place = 0; place < differences.size(); place++) {
            paragraphs.add((place + 1) + ". " + item(differences.get(place), texts));
        }
        paragraphs.add(texts.get("complaint.demand", audit.excess()));
        Tariff tariff = bill.contract().leading().chosen();
        paragraphs.add(Stream.ofNullable(library.desk().rules(tariff.id()).standards())
                .flatMap(standards -> standards.list().stream())
                .filter(standard -> standard.id().equals(LATE_ANSWER))
                .findFirst()
                .map(standard -> texts.get("complaint.term-by-clause", tariff.name(), standard.clause()))
                .orElse(texts.get("complaint.term")));
        paragraphs.add(texts.get("complaint.signature"));
        return Optional.of(String.join("\n\n", paragraphs).replace('\u00a0', ' '));
    }

    private static String item(Finding finding, Texts texts) {
        String basis = finding.lines().stream()
                .filter(line -> !line.contractual())
                .map(BillLine::citation)
                .map(citation -> citation.clause().isEmpty()
                        ? texts.get("complaint.tariff", citation.tariffName())
                        : texts.get("complaint.clause", citation.tariffName(), citation.clause()))
                .distinct()
                .collect(Collectors.joining("; "));
        return texts.get(
                        "complaint.item",
                        texts.capitalized(finding.name()),
                        finding.invoiced(),
                        finding.expected(),
                        requireNonNull(finding.reason()))
                + (basis.isEmpty() ? "" : " " + texts.get("complaint.basis", basis));
    }
}
