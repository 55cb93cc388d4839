package pl.taryfik.io.usertariffs;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.invoice.Obstacle;
import pl.taryfik.cases.invoice.Refitting;
import pl.taryfik.cases.topics.TariffInputs;

/** The offer to keep an invoice's rates as the user's tariffs for days whose rates are not known. */
public final class InvoiceTariffs {
    // A later date is more likely misread than true.
    private static final int MOST_YEARS = 10;

    /**
     * What came of taking the offer.
     *
     * @param held the case, fitted to the new tariffs
     * @param saved the operator's first; empty where the invoice had nothing to add
     */
    public record Kept(TariffStore.Loaded tariffs, Case held, List<Tariff> saved, List<Notice> notices) {}

    private final TariffStore.Loaded tariffs;
    private final Case held;
    private final PrintedBill printed;
    private final Bill bill;
    private final Map<Scope, Tariff> lacking = new EnumMap<>(Scope.class);

    private InvoiceTariffs(TariffStore.Loaded tariffs, Case held, PrintedBill printed, Bill bill) {
        this.tariffs = tariffs;
        this.held = held;
        this.printed = printed;
        this.bill = bill;
        note(Scope.DISTRIBUTION, bill);
        if (held.has(TariffInputs.SALE) && !printed.of(Charge.ENERGY).isEmpty()) {
            tariffs.library().tryBill(Refitting.withoutPrices(held)).ifPresent(atTariff -> note(Scope.SALE, atTariff));
        }
    }

    private static boolean mayBeOffered(Case held, Bill bill) {
        return held.invoice() != null
                && held.invoice().printed().isItemised()
                && (InvoiceSuccessors.endsBefore(
                                InvoiceSuccessors.last(bill.contract().leading()),
                                bill.period().to())
                        || !bill.carried().isEmpty());
    }

    /** Empty unless the invoice was read whole, and reaches past the last tariff or meets rates that are only carried. */
    public static Optional<InvoiceTariffs> offered(TariffStore.Loaded tariffs, Audit audit) {
        Case held = audit.held();
        return Optional.ofNullable(audit.bill())
                .filter(bill -> audit.printed().isWhole()
                        && audit.isStoppedBy(Obstacle.Kind.NO_TARIFF)
                        && mayBeOffered(held, bill))
                .map(bill -> new InvoiceTariffs(tariffs, held, audit.printed(), bill))
                .filter(offer -> !offer.lacking.isEmpty());
    }

    private void note(Scope half, Bill priced) {
        TariffChain chain = priced.contract().half(half);
        if (chain == null || printed.rows().stream().noneMatch(row -> RowCheck.half(row.charge()) == half)) {
            return;
        }
        LocalDate end = priced.period().to();
        Tariff last = InvoiceSuccessors.last(chain);
        boolean wanted = InvoiceSuccessors.endsBefore(last, end)
                ? tariffs.library().catalog().successor(last).isEmpty()
                        && last.findGroup(priced.contract().group()).isPresent()
                        && !InvoiceSuccessors.endsBefore(last, end.minusYears(MOST_YEARS))
                : priced.carried().stream().anyMatch(charge -> RowCheck.half(charge) == half);
        if (wanted) {
            lacking.put(half, chain.on(end));
        }
    }

    /** The name of the firm whose rates for this half can be kept. */
    public Optional<String> firm(Scope half) {
        return Optional.ofNullable(lacking.get(half))
                .map(tariff -> tariffs.library()
                        .catalog()
                        .firmOf(tariff)
                        .map(Firm::name)
                        .orElse(tariff.name()));
    }

    /** Whether the price may be the seller's tariff: a trade fee that the tariff lacks betrays a market offer. */
    public boolean priceLooksRegulated() {
        Tariff seller = lacking.get(Scope.SALE);
        return seller != null
                && (printed.of(Charge.TRADE_FEE).stream()
                                .allMatch(row -> row.amount().signum() == 0)
                        || seller.charges().stream().anyMatch(table -> table.charge() == Charge.TRADE_FEE));
    }

    /** The group, and the other facts of the case that decide which rows take the invoice's rates. */
    public List<Message> customer() {
        Stream<Message> conditions = Stream.ofNullable(lacking.get(Scope.DISTRIBUTION))
                .flatMap(tariff -> InvoiceRates.applying(
                        tariff, bill.contract(), bill.period().to()))
                .flatMap(row -> row.rate().customerConditions().stream());
        return Stream.concat(
                        Stream.of(Message.of(
                                "invoice.cause.group", bill.contract().group())),
                        conditions)
                .distinct()
                .toList();
    }

    /** What to check first. Without known rates, the band of yearly use cannot be told from the capacity charge. */
    public List<Notice> cautions() {
        boolean guessed = lacking.containsKey(Scope.DISTRIBUTION)
                && printed.yearlyKwh() == null
                && !printed.of(Charge.CAPACITY).isEmpty()
                && !bill.readFromInvoice().contains(Charge.CAPACITY);
        return guessed ? List.of(Notice.info("successor.band")) : List.of();
    }

    /** Stores the operator's rates and, {@code withPrice}, the seller's: all of them or none. */
    public Kept keep(TariffStore store, boolean withPrice) {
        List<JsonNode> changed = new ArrayList<>();
        List<Notice> notices = new ArrayList<>();
        boolean price = withPrice && lacking.containsKey(Scope.SALE);
        TariffStore.Loaded all = tariffs;
        for (Scope half : List.of(Scope.DISTRIBUTION, Scope.SALE)) {
            if (half == Scope.SALE ? price : lacking.containsKey(half)) {
                InvoiceSuccessors made = new InvoiceSuccessors(
                        all, half == Scope.SALE ? Refitting.withoutPrices(held) : held, printed, half);
                for (JsonNode json : made.changed()) {
                    all = all.with(json);
                    changed.add(json);
                }
                notices.addAll(made.notices());
            }
        }
        if (changed.isEmpty()) {
            return new Kept(tariffs, held, List.of(), List.of(Notice.info("successor.nothing")));
        }
        Case fitted = Refitting.of(all.library(), held, printed, bill.period(), price);
        notices.addAll(shortfalls(Audit.of(all.library(), fitted)));
        TariffStore.Loaded stored = store.install(tariffs, new TariffArchive(changed), any -> {
                    requireCurrent(store, changed);
                    return true;
                })
                .orElseThrow();
        List<Tariff> saved = changed.stream()
                .flatMap(json -> stored.library().catalog().find(TariffStore.idOf(json)).stream())
                .toList();
        notices.add(
                0,
                Notice.info("successor.saved", saved.stream().map(Tariff::name).toList(), customer()));
        return new Kept(stored, fitted, saved, List.copyOf(notices));
    }

    // An opened case may have brought its own version of a tariff, or set the folder's aside.
    private void requireCurrent(TariffStore store, List<JsonNode> changed) {
        Map<String, JsonNode> stored = store.load().own();
        for (JsonNode json : changed) {
            JsonNode present = stored.get(TariffStore.idOf(json));
            if (present != null && !present.equals(tariffs.own().get(TariffStore.idOf(json)))) {
                throw InputException.of(
                        "successor.other-version", present.path("name").asText());
            }
        }
    }

    /** Where the new tariffs still do not give the invoice. */
    private static List<Notice> shortfalls(Audit after) {
        List<Notice> notices = new ArrayList<>();
        Set<Charge> carried = after.bill() == null ? Set.of() : after.bill().carried();
        if (!carried.isEmpty()) {
            notices.add(Notice.warning("successor.unread", carried));
        }
        List<Charge> unfit = after.findings().stream()
                .filter(finding -> finding.verdict() != Verdict.AGREES)
                .flatMap(finding -> Stream.ofNullable(finding.charge()))
                .filter(charge -> !carried.contains(charge))
                .distinct()
                .toList();
        if (!unfit.isEmpty()) {
            notices.add(Notice.warning("successor.unfit", unfit));
        }
        return notices;
    }
}
