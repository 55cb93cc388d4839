package pl.taryfik.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.Rates;
import pl.taryfik.cases.YearlyAdvice;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.invoice.Filling;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.DynamicInputs;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.io.casefile.OpenedCase;
import pl.taryfik.io.casefile.SavedCase;
import pl.taryfik.io.prices.PriceFiles;
import pl.taryfik.io.usertariffs.TariffStore;

/**
 * The case that a command works on: its options, laid over a saved case where there is one.
 *
 * @param remarks what to tell besides the result's own notices
 */
record GivenCase(CaseSheet sheet, TariffStore.Loaded tariffs, List<Notice> remarks) {
    static GivenCase of(Arguments arguments, CaseSheet base, TariffStore.Loaded local) {
        return new GivenCase(CaseOptions.read(arguments, base, local.library()), local, List.of());
    }

    /** As in the window, a saved value that the contract has no use for is left out; a given one is refused. */
    static GivenCase of(Arguments arguments, SavedCase saved, TariffStore.Loaded local, boolean comparison) {
        OpenedCase opened = saved.open(local);
        Library library = opened.tariffs().library();
        CaseSheet relevant = library.relevant(opened.sheet());
        Set<String> unreadable = Topics.faults(relevant.values()).keySet();
        CaseSheet base = relevant.retaining(
                key -> !(unreadable.contains(key) && isUnused(key, comparison)) && !isOverruled(key, arguments));
        CaseSheet sheet = CaseOptions.read(arguments, base, library);
        BillForm form = library.form(sheet);
        return new GivenCase(
                sheet.retaining(key -> form.asks(key) || !sheet.get(key).equals(base.get(key))),
                opened.tariffs(),
                opened.notices());
    }

    Library library() {
        return tariffs.library();
    }

    /** With a group to read its consumption by, where it names none. */
    GivenCase anchored() {
        return with(CaseSheet.of(CaseComparison.anchored(library(), sheet.read())));
    }

    GivenCase with(CaseSheet changed) {
        return new GivenCase(changed, tariffs, remarks);
    }

    /** These prices go before those that a saved case carries. */
    GivenCase with(PriceFiles.Result read) {
        List<Notice> all = new ArrayList<>(remarks);
        read.warnings().forEach(warning -> all.add(new Notice(Notice.Level.WARNING, warning)));
        if (!read.prices().isEmpty() && !library().needsPrices(sheet)) {
            all.add(Caveat.PRICES_UNUSED.notice());
        }
        return new GivenCase(sheet.withPrices(sheet.prices().with(read.prices())), tariffs, List.copyOf(all));
    }

    /** The case of an invoice, with these options over what it says. One that stops the bill is refused. */
    GivenCase filledFrom(Invoice invoice, Arguments arguments) {
        Arguments typed =
                arguments.without(Stream.concat(Stream.of(ProfileOptions.PROFILE), ProfileOptions.READING.stream())
                        .toList());
        // An own price is given by zone, and only the invoice tells the group.
        Case overruling = sheet.read().without(PriceInputs.SALE_PRICE, PriceInputs.OWN_PRICE);
        CaseSheet filled = CaseOptions.read(typed, CaseSheet.of(Filling.of(library(), invoice, overruling)), library());
        try {
            library().bill(filled);
        } catch (InputException e) {
            if (arguments.has(CaseOptions.optionOf(Topics.located(e).field()))) {
                throw e;
            }
        }
        return with(filled);
    }

    Bill bill() {
        return library().bill(sheet);
    }

    CaseComparison comparison() {
        return new CaseComparison(library(), sheet.read()).requiringWholePrices();
    }

    /** Empty where a year of the case cannot be priced, which is no reason to withhold the command's own result. */
    Optional<YearlyAdvice> advice(Rates rates) {
        try {
            return Optional.of(new CaseComparison(library(), sheet.read()).advise(rates));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A seller or a price that is given replaces a saved price of another kind. */
    private static boolean isOverruled(String key, Arguments arguments) {
        boolean seller = arguments.has(TariffInputs.SALE.id());
        boolean margin = arguments.has(DynamicInputs.SALE_MARGIN.id());
        return key.equals(PriceInputs.OWN_PRICE.id())
                ? seller || margin
                : DynamicInputs.has(key) && !margin && (seller || arguments.has(PriceInputs.SALE_PRICE.id()));
    }

    private static boolean isUnused(String key, boolean comparison) {
        return Topics.find(key)
                .filter(field -> field.use() != Input.Use.PAGE && (comparison || field.use() != Input.Use.COMPARISON))
                .isEmpty();
    }
}
