package pl.taryfik.io.usertariffs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Firm;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.Rates;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.invoice.Complaint;
import pl.taryfik.cases.invoice.Filling;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.NextYear;
import pl.taryfik.testing.OwnTariffs;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class InvoiceTariffsTest {
    private static final String OPERATOR = "own-tauron-dystrybucja-2027";
    private static final String G11 = """
            energy all-day 300 0.5250
            network-variable all-day 300 0.2600
            quality - 300 0.0350
            renewables - 300 0.0080
            cogeneration - 300 0.0030
            network-fixed - 2 11.40
            capacity - 2 26.00
            """;

    @TempDir
    Path folder;

    private TariffStore store() {
        return TariffStore.in(folder);
    }

    private Audit audit(Invoice invoice) {
        Library library = store().load().library();
        return Audit.of(library, Filling.of(library, invoice));
    }

    private Optional<InvoiceTariffs> offer(Invoice invoice) {
        return offer(store().load(), invoice);
    }

    private static Optional<InvoiceTariffs> offer(TariffStore.Loaded tariffs, Invoice invoice) {
        CaseSheet sheet = CaseSheet.of(Filling.of(tariffs.library(), invoice));
        return InvoiceTariffs.offered(tariffs, Audit.of(tariffs.library(), sheet.read()));
    }

    /** Also requires that the case then bills to the invoice's total, by what the folder holds. */
    private InvoiceTariffs.Kept keep(Invoice invoice, boolean price) {
        InvoiceTariffs.Kept kept = offer(invoice).orElseThrow().keep(store(), price);
        Audit after = Audit.of(store().load().library(), kept.held());
        assertThat(after.verdict()).as("%s", after.findings()).isEqualTo(Verdict.AGREES);
        assertThat(after.bill().gross()).isEqualTo(invoice.printed().gross());
        return kept;
    }

    /** The figures and the trust of each of a group's rows. */
    private List<String> rows(String id, String group, Charge charge) {
        Tariff tariff = store().load().library().catalog().find(id).orElseThrow();
        return tariff.rows(tariff.group(group)).stream()
                .filter(row -> row.table().charge() == charge)
                .map(row -> row.rate().figures().stream()
                                .map(figure -> figure.stripTrailingZeros().toPlainString())
                                .collect(Collectors.joining("/"))
                        + " " + tariff.trustOf(row).id())
                .toList();
    }

    @Test
    void onlyTheCustomersRowsTakeTheInvoicesRates() {
        InvoiceTariffs.Kept kept = keep(NextYear.spring(NextYear.G12), true);

        assertThat(kept.saved()).map(Tariff::name).containsExactly("Tauron Dystrybucja 2027", "Tauron 2027");
        assertThat(Cases.noticeKeys(kept.notices())).containsExactly("successor.saved");
        assertThat(rows(OPERATOR, "G12", Charge.NETWORK_VARIABLE)).containsExactly("0.3/0.06 invoice");
        assertThat(rows(OPERATOR, "G12", Charge.NETWORK_FIXED)).containsExactly("7.38 carried", "11.5 invoice");
        assertThat(rows(OPERATOR, "G11", Charge.NETWORK_FIXED)).containsExactly("7.38 carried", "10.86 carried");
        assertThat(rows(OPERATOR, "G11", Charge.RENEWABLES)).containsExactly("8 invoice");
        assertThat(rows(OPERATOR, "G11", Charge.CAPACITY))
                .containsExactly("4.29 carried", "10.31 carried", "17.18 carried", "26 invoice");
        assertThat(rows("own-tauron-2027-g", "G12", Charge.ENERGY)).containsExactly("0.6/0.45 invoice");
        assertThat(CaseSheet.of(kept.held()).has(PriceInputs.OWN_PRICE)).isFalse();
        assertThat(offer(NextYear.spring(NextYear.G12))).isEmpty();
    }

    @Test
    void agreementIsNotCalledACheckButAHigherRateDiffers() {
        keep(NextYear.spring(NextYear.G12), true);

        Audit same = audit(NextYear.spring(NextYear.G12));
        assertThat(same.headline().key()).isEqualTo("successor.consistent");
        assertThat(Cases.noticeKeys(same.notices())).contains("successor.notice.audit");
        assertThat(Texts.in(Language.EN)
                        .of(same.bill().lines().get(2).citation().trust()))
                .isEqualTo("read from an invoice");

        Invoice dearer = NextYear.invoice("G12", "2027-05-01", "2027-06-30", NextYear.G12.replace("0.3000", "0.3500"));
        assertThat(audit(dearer).excess()).hasToString("12.30");
        assertThat(offer(dearer)).isEmpty();
        assertThat(Complaint.of(store().load().library(), audit(dearer))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theAdviserNamesTheGroupsThatAreOnlyCarried(boolean price) {
        InvoiceTariffs.Kept kept = keep(NextYear.spring(NextYear.G12), price);
        Library library = kept.tariffs().library();

        assertThat(Cases.sideBySide(library, library.relevant(CaseSheet.of(kept.held())))
                        .notices())
                .filteredOn(notice -> notice.message().key().equals("compare.carried"))
                .map(Texts.in(Language.EN)::of)
                .singleElement()
                .asString()
                .contains("G11", "G12w")
                .doesNotContain("G12,");
        assertThat(Texts.in(Language.EN)
                        .of(new CaseComparison(
                                        library, CaseSheet.of(kept.held()).read())
                                .advise(Rates.LATEST)
                                .groups()
                                .verdict()))
                .contains("unreliable");
    }

    @Test
    void anInvoiceAcrossTheYearsEndGivesOnlyItsNewRates() {
        // 31 days in each year. The new rates stand first, the renewables charge stops, and months count whole.
        keep(NextYear.invoice("G11", "2026-12-01", "2027-01-31", """
                energy all-day 150 0.5020
                energy all-day 150 0.5250
                network-variable all-day 150 0.2600
                network-variable all-day 150 0.2464
                quality - 150 0.0332
                quality - 150 0.0350
                renewables - 150 0.0073
                cogeneration - 300 0.0030
                network-fixed - 1 10.86
                network-fixed - 1 11.40
                capacity - 1 24.05
                capacity - 1 26.00
                """), true);

        assertThat(rows(OPERATOR, "G11", Charge.NETWORK_VARIABLE)).containsExactly("0.26 invoice");
        assertThat(rows(OPERATOR, "G11", Charge.COGENERATION)).containsExactly("3 invoice");
        assertThat(rows(OPERATOR, "G11", Charge.RENEWABLES)).containsExactly("0 invoice");
        assertThat(rows("own-tauron-2027-g", "G11", Charge.ENERGY)).containsExactly("0.52 invoice");
    }

    @Test
    void aCarriedRateIsNotHiddenByTheEqualOneBeforeIt() {
        keep(NextYear.spring(NextYear.G12), false);

        Bill bill = store().load()
                .library()
                .bill(Cases.sheet("distribution=tauron-dystrybucja group=G11 phases=3"
                        + " annual-kwh=3000 from=2026-12-01 to=2027-01-31 kwh.all-day=300"));

        assertThat(bill.carried()).containsExactly(Charge.NETWORK_VARIABLE, Charge.NETWORK_FIXED);
    }

    @Test
    void chargesThatComeAndGoAreKeptAndNamed() {
        Invoice invoice = NextYear.spring(NextYear.G12.replace("cogeneration - 350 0.0030", "subscription - 2 2.50")
                + "system - 350 0.0100\ntrade-fee - 2 19.00");
        assertThat(offer(invoice).orElseThrow().priceLooksRegulated()).isFalse();

        InvoiceTariffs.Kept kept = keep(invoice, false);

        assertThat(Cases.noticeKeys(kept.notices()))
                .containsExactly("successor.saved", "successor.anew", "successor.ceased");
        assertThat(store().storedIds()).containsExactly(OPERATOR);
        assertThat(rows(OPERATOR, "G12", Charge.COGENERATION)).containsExactly("0 invoice");
        assertThat(rows(OPERATOR, "G12", Charge.SYSTEM)).containsExactly("0.01 invoice");
        assertThat(rows(OPERATOR, "G12", Charge.SUBSCRIPTION))
                .containsExactly("4.56 carried", "2.5 invoice", "0.76 carried", "0.38 carried");
    }

    @Test
    void aTradeFeeJoinsTheSellersTariffOnRequest() {
        keep(NextYear.spring(NextYear.G12 + "trade-fee - 2 19.00"), true);

        assertThat(rows("own-tauron-2027-g", "G12", Charge.TRADE_FEE)).containsExactly("19 invoice");
        assertThat(rows("own-tauron-2027-g", "G11", Charge.TRADE_FEE)).containsExactly("19 carried");
    }

    @Test
    void whatCannotBeKeptIsNamed() {
        String rows = NextYear.G12
                .replace("cogeneration -", "extra -")
                .replace("quality - 350 0.0350", "quality - 200 0.0340\nquality - 150 0.0350");

        InvoiceTariffs.Kept kept = offer(NextYear.spring(rows)).orElseThrow().keep(store(), false);

        assertThat(Cases.noticeKeys(kept.notices()))
                .containsExactly("successor.saved", "successor.unread", "successor.unfit");
        assertThat(rows(OPERATOR, "G12", Charge.COGENERATION)).containsExactly("3 carried");
        assertThat(rows(OPERATOR, "G12", Charge.QUALITY)).containsExactly("0.035 invoice");
    }

    @Test
    void laterInvoicesExtendAndSucceedWithoutOverwritingWhatWasTyped() {
        TariffStore.Loaded tariffs = keep(NextYear.spring(NextYear.G12), true).tariffs();
        TariffDraft draft =
                TariffDraft.of(tariffs.json(OPERATOR)).with(TariffDraft.figureKey(0, 0, "zones/all-day"), "0.255");
        OwnTariffs.save(store(), tariffs, draft.check(tariffs).json());

        offer(NextYear.invoice("G11", "2027-03-01", "2027-04-30", G11))
                .orElseThrow()
                .keep(store(), true);

        assertThat(rows(OPERATOR, "G11", Charge.NETWORK_VARIABLE)).containsExactly("0.255 own");
        assertThat(rows(OPERATOR, "G11", Charge.NETWORK_FIXED)).containsExactly("7.38 carried", "11.4 invoice");
        assertThat(rows(OPERATOR, "G12", Charge.NETWORK_FIXED)).containsExactly("7.38 carried", "11.5 invoice");

        keep(NextYear.invoice("G11", "2029-03-01", "2029-04-30", G11), false);

        assertThat(rows("own-tauron-dystrybucja-2028", "G11", Charge.NETWORK_VARIABLE))
                .containsExactly("0.255 carried");
        assertThat(rows("own-tauron-dystrybucja-2029", "G11", Charge.NETWORK_VARIABLE))
                .containsExactly("0.26 invoice");
    }

    @Test
    void aStoredTariffThatTheCaseDoesNotUseIsNotOverwritten() {
        TariffStore.Loaded before = store().load();
        keep(NextYear.spring(NextYear.G12), false);
        InvoiceTariffs stale = offer(before, NextYear.invoice("G11", "2027-03-01", "2027-04-30", G11))
                .orElseThrow();

        assertThatThrownBy(() -> stale.keep(store(), true)).isInstanceOf(InputException.class);
        assertThat(store().storedIds()).containsExactly(OPERATOR);
        assertThat(rows(OPERATOR, "G12", Charge.NETWORK_VARIABLE)).containsExactly("0.3/0.06 invoice");
    }

    @Test
    void aCopyKeepsTheMark() {
        InvoiceTariffs.Kept kept = keep(NextYear.spring(NextYear.G12), false);
        JsonNode copy = TariffCopies.variant(kept.tariffs(), kept.saved().get(0), Texts.in(Language.EN));

        assertThat(copy.at("/charges/0/rates/1/trust").asText()).isEqualTo("invoice");
    }

    @ParameterizedTest
    @CsvSource({"2026-03-01, 2026-04-30", "2023-03-01, 2023-04-30", "2072-03-01, 2072-04-30"})
    void otherDaysGetNoOffer(String from, String to) {
        assertThat(offer(NextYear.invoice("G12", from, to, NextYear.G12))).isEmpty();
    }

    @Property(seed = "2027", tries = 15)
    void anyFirmsInvoiceBillsToItsTotalAfterwards(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Firm> operators = Cases.LIBRARY.catalog().firms().stream()
                .filter(firm -> firm.usualSeller() != null)
                .toList();
        Firm operator = operators.get(random.nextInt(operators.size()));
        String group = List.of("G11", "G12", "G12w").get(random.nextInt(3));
        Tariff tariff = Cases.LIBRARY.catalog().find(operator.id()).orElseThrow();
        StringBuilder rows = new StringBuilder();
        IntFunction<BigDecimal> rate = least -> BigDecimal.valueOf(least + random.nextInt(least), 4);
        int total = 0;
        for (Zone zone : tariff.zoneTable(tariff.group(group)).zones()) {
            int kwh = 1 + random.nextInt(900);
            total += kwh;
            rows.append("energy " + zone.id() + " " + kwh + " " + rate.apply(4000) + "\n");
            rows.append("network-variable " + zone.id() + " " + kwh + " " + rate.apply(1500) + "\n");
        }
        for (String charge : List.of("quality", "renewables", "cogeneration")) {
            rows.append(charge + " - " + total + " " + rate.apply(100) + "\n");
        }
        for (String charge : List.of("network-fixed", "capacity")) {
            rows.append(charge + " - 2 " + rate.apply(1500).movePointRight(2) + "\n");
        }
        Invoice model = NextYear.invoice(group, "2027-07-01", "2027-08-31", rows.toString());
        folder = Files.createTempDirectory(Files.createDirectories(Path.of("target/successors")), "");

        keep(
                new Invoice(
                        operator.usualSeller(),
                        operator.id(),
                        group,
                        model.period(),
                        null,
                        false,
                        model.printed(),
                        model.stated(),
                        null),
                random.nextBoolean());
    }
}
