package pl.taryfik.text;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.billing.Citation;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneTable;

/** A bill's lines in words, the same in the window, the statements and the command line. */
public record BillTexts(Texts texts) {
    /** Tells the line from the bill's others: charge, zone, variant, and its days where they are not the bill's. */
    public String label(BillLine line, Bill bill) {
        return name(line)
                + (line.period().equals(bill.period()) ? "" : " (" + days(line.period(), bill.period()) + ")");
    }

    /** Without the year where the whole bill lies in one. */
    private String days(DateRange days, DateRange bill) {
        return bill.from().getYear() == bill.to().getYear()
                ? texts.of(days).replace("." + bill.to().getYear(), "")
                : texts.of(days);
    }

    public String name(BillLine line) {
        List<Object> parts = new ArrayList<>();
        if (line.charge() != Charge.EXTRA) {
            parts.add(line.charge());
        }
        if (line.zone() != null && !line.zone().equals(Zone.ALL_DAY)) {
            parts.add(line.zone());
        }
        if (line.variant() != null) {
            parts.add(line.variant());
        }
        return texts.capitalized(parts);
    }

    /** Reactive energy is shown as the meter counts it, not as the kWh that its formula gives. */
    public String quantity(BillLine line) {
        return line.kvarh() == null ? pricedQuantity(line) : texts.of(line.kvarh()) + "\u00a0" + texts.of(Unit.KVARH);
    }

    public String rate(BillLine line) {
        return line.kvarh() == null ? pricedRate(line) : texts.get("bill.by-formula");
    }

    private String pricedQuantity(BillLine line) {
        return texts.of(line.quantity()) + "\u00a0" + texts.of(line.unit());
    }

    private String pricedRate(BillLine line) {
        return texts.number(line.unit().shown(line.rate())) + "\u00a0"
                + texts.get("bill.per." + line.unit().id());
    }

    /** The clause, or why there is none. */
    public String clause(BillLine line) {
        Citation citation = line.citation();
        if (!citation.clause().isEmpty()) {
            return citation.clause();
        }
        return switch (citation.trust()) {
            case OWN -> texts.get("bill.clause.own");
            case INVOICE -> texts.of(Trust.INVOICE);
            default -> texts.get("bill.clause.unknown");
        };
    }

    /** One sentence to read out: what is paid for, and the arithmetic. */
    public String sentence(BillLine line) {
        if (line.charge() == Charge.EXTRA) {
            return texts.get("bill.sentence.extra", name(line), line.net());
        }
        Object purpose = Message.of("bill.purpose." + line.charge().id());
        if (line.zone() != null && !line.zone().equals(Zone.ALL_DAY)) {
            purpose = Message.of("bill.in-zone", purpose, line.zone());
        }
        return line.kvarh() == null
                ? texts.get("bill.sentence", purpose, line.period(), line.net(), quantity(line), rate(line))
                : texts.get("bill.sentence.reactive", purpose, line.period(), line.net(), quantity(line));
    }

    public List<String> working(BillLine line) {
        List<String> steps = new ArrayList<>();
        line.working().forEach(step -> steps.add(texts.of(step)));
        if (line.kvarh() != null) {
            steps.add(texts.get("bill.working.reactive-amount", pricedQuantity(line), pricedRate(line), line.net()));
        }
        return steps;
    }

    /** The tariff and clause, and how well the figure is attested. */
    public String basis(BillLine line) {
        Citation citation = line.citation();
        if (line.contractual()) {
            return texts.get("bill.basis.own");
        }
        String basis;
        if (citation.clause().isEmpty()) {
            basis = texts.get("bill.basis.tariff", citation.tariffName());
        } else if (citation.rule() == null) {
            basis = texts.get("bill.basis.clause", citation.tariffName(), citation.clause());
        } else {
            basis = texts.get("bill.basis.rule", citation.tariffName(), citation.clause(), citation.rule());
        }
        return citation.trust() == Trust.DOCUMENT
                ? basis
                : basis + " " + texts.get("bill.trust." + citation.trust().id());
    }

    /** Why an invoice's charge differs, and on what our figure rests. */
    public String reason(Finding finding) {
        return Stream.concat(
                        Stream.ofNullable(finding.reason()).map(texts::of),
                        finding.lines().stream()
                                .collect(Collectors.toMap(
                                        line -> line.citation().tariffId(),
                                        line -> line,
                                        BinaryOperator.maxBy(Comparator.comparing(
                                                line -> line.citation().trust())),
                                        LinkedHashMap::new))
                                .values()
                                .stream()
                                .map(this::basis))
                .collect(Collectors.joining(" "));
    }

    /** The charge, both amounts and the reason. */
    public String difference(Finding finding) {
        return texts.get(
                "audit.difference",
                texts.capitalized(finding.name()),
                finding.invoiced(),
                finding.expected(),
                reason(finding));
    }

    /** The whole explanation as one paragraph. */
    public String explanation(BillLine line) {
        List<String> parts = new ArrayList<>(List.of(sentence(line)));
        parts.addAll(working(line));
        parts.add(basis(line));
        return String.join(" ", parts);
    }

    public String vat(Bill.VatSum sum) {
        return sum.percent().signum() == 0
                ? texts.get("bill.no-vat", sum.net())
                : texts.get("bill.vat-at", sum.percent(), sum.net());
    }

    /** The seller and the operator, named once where they are one tariff. */
    public String tariffs(Contract contract) {
        return tariffs(contract, TariffChain::used);
    }

    private String tariffs(Contract contract, Function<TariffChain, List<Tariff>> named) {
        return contract.halves().stream()
                .flatMap(half -> named.apply(requireNonNull(contract.half(half))).stream())
                .map(tariff -> tariff.contractual() ? texts.capitalized(tariff.decision()) : tariff.name())
                .distinct()
                .collect(Collectors.joining(" + "));
    }

    /** A group's symbol with its trade name, or else with what its zones are. */
    public String group(Tariff tariff, Group group) {
        ZoneTable table = tariff.zoneTable(group);
        String key = table.daysOff() != null && table.zones().size() == 2 ? "bill.group.days-off" : "bill.group.zones";
        Message kind = group.admits().prepaid()
                ? Message.of("bill.group.prepaid")
                : Message.of(key, table.zones().size());
        return group.id() + " · " + requireNonNullElse(group.tradeName(), texts.of(kind));
    }

    /** Group, tariffs and area. */
    public String contract(Contract contract) {
        return contract(contract, tariffs(contract));
    }

    /** As in a list of contracts: a period that spans several tariffs has only the last of each firm's named. */
    public String contractInBrief(Contract contract) {
        String last =
                tariffs(contract, chain -> List.of(chain.used().get(chain.used().size() - 1)));
        return contract(contract, last.equals(tariffs(contract)) ? last : texts.get("bill.and-earlier", last));
    }

    private String contract(Contract contract, String tariffs) {
        String area = contract.distribution() == null
                ? ""
                : contract.leading()
                        .chosen()
                        .findArea(contract.supply().area())
                        .map(found -> ", " + texts.get("bill.when.area", found.id(), found.name()))
                        .orElse("");
        return contract.group() + ", " + tariffs + area;
    }
}
