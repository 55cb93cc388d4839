package pl.taryfik.cases.invoice;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.topics.TariffInputs;

/** The firms and the group of an invoice: as it names them, or else as its rates show them. An id may be empty. */
record Parties(String seller, String operator, String group) {
    private static final Set<Charge> OPERATORS_OWN =
            Set.of(Charge.NETWORK_VARIABLE, Charge.NETWORK_FIXED, Charge.SUBSCRIPTION);

    /** What {@code given} names overrules the invoice. */
    static Parties of(Catalog catalog, Invoice invoice, Case given, @Nullable DateRange period) {
        String seller = given.has(TariffInputs.SALE) ? given.text(TariffInputs.SALE) : invoice.seller();
        String group = given.has(TariffInputs.GROUP) ? given.text(TariffInputs.GROUP) : invoice.group();
        List<PrintedRow> rows = invoice.printed().rows().stream()
                .filter(row ->
                        OPERATORS_OWN.contains(row.charge()) && row.rate().signum() != 0)
                .toList();
        String named =
                given.has(TariffInputs.DISTRIBUTION) ? given.text(TariffInputs.DISTRIBUTION) : invoice.operator();
        List<String> operators = catalog.firms().stream()
                .map(Firm::id)
                .filter(id -> catalog.find(id).orElseThrow().offers(Scope.DISTRIBUTION))
                .toList();
        String likely = named.isEmpty()
                ? operators.stream()
                        .filter(id -> catalog.usualSeller(id).equals(Optional.of(seller)))
                        .findFirst()
                        .orElse("")
                : named;
        long zones = Math.max(
                1,
                invoice.printed().rows().stream()
                        .map(PrintedRow::zone)
                        .filter(zone -> zone != null && !zone.equals(Zone.ALL_DAY))
                        .distinct()
                        .count());

        // Another operator must account for most of the rows, and for more of them than the likely one.
        Parties best = new Parties(seller, likely, group);
        long most = -1;
        for (String operator : Stream.concat(
                        Stream.of(likely), given.has(TariffInputs.DISTRIBUTION) ? Stream.of() : operators.stream())
                .filter(id -> !id.isEmpty())
                .toList()) {
            TariffChain chain = catalog.chain(Scope.DISTRIBUTION, operator, period, group);
            for (Group each : chain.chosen().groups()) {
                long matching =
                        rows.stream().filter(row -> prices(chain, each, row)).count();
                boolean fits =
                        group.isEmpty() ? chain.chosen().zoneTable(each).zones().size() == zones : each.isCalled(group);
                if (fits && matching > most && (operator.equals(likely) || 2 * matching > rows.size())) {
                    best = new Parties(seller, operator, each.id());
                    most = matching;
                }
            }
        }
        boolean guessed =
                named.isEmpty() && !likely.isEmpty() && best.operator().equals(likely);
        return guessed
                        && isAnotherNetwork(
                                catalog.chain(Scope.DISTRIBUTION, likely, period, best.group()),
                                best.group(),
                                rows,
                                period)
                ? new Parties(seller, "", best.group())
                : best;
    }

    /** A seller also serves small networks, whose rates are in none of its usual operator's tariffs. */
    private static boolean isAnotherNetwork(
            TariffChain chain, String group, List<PrintedRow> rows, @Nullable DateRange period) {
        List<PrintedRow> network =
                rows.stream().filter(row -> row.charge() != Charge.SUBSCRIPTION).toList();
        return period != null
                && chain.used().stream()
                        .allMatch(tariff -> tariff.findGroup(group).isPresent())
                && Stream.of(period.from(), period.to())
                        .allMatch(day -> chain.having(group).on(day).validity().includes(day))
                && network.stream().map(PrintedRow::charge).distinct().count() > 1
                && chain.tariffs().stream()
                        .noneMatch(tariff -> tariff.groups().stream()
                                .anyMatch(each -> network.stream().anyMatch(row -> row.hasRateIn(tariff, each))));
    }

    private static boolean prices(TariffChain chain, Group group, PrintedRow row) {
        return chain.used().stream().anyMatch(tariff -> row.hasRateIn(tariff, group));
    }
}
