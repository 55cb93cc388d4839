package pl.taryfik.cases;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.fees.DeskData;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.usage.TypicalDays;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.DynamicInputs;
import pl.taryfik.cases.topics.Offers;
import pl.taryfik.cases.topics.PlanInputs;
import pl.taryfik.cases.topics.ProsumerInputs;

/** The reference data that cases are read against. */
public record Library(Catalog catalog, TypicalDays typicalDays, DeskData desk) {
    public Billing billing() {
        return new Billing(catalog.statutes());
    }

    public PolishCalendar calendar() {
        return catalog.statutes().calendar();
    }

    public Library with(Tariff tariff) {
        return new Library(catalog.with(tariff), typicalDays, desk);
    }

    /** What the window asks of a sheet; a value that it does not ask for is ignored. */
    public BillForm form(CaseSheet sheet) {
        return ask(Interview::lenient, sheet);
    }

    /** Reads every value on the sheet, so that one that the contract has no use for is refused. */
    public BillForm strictForm(CaseSheet sheet) {
        return ask(Interview::strict, sheet);
    }

    private BillForm ask(Function<Map<String, String>, Interview> pass, CaseSheet sheet) {
        // Hashed, since each of a hundred questions looks itself up.
        Interview in = pass.apply(new LinkedHashMap<>(sheet.values()));
        return BillForm.ask(in, catalog, typicalDays, sheet.meter(), sheet.prices(), sheet.extras());
    }

    public BillRequest request(CaseSheet sheet) {
        return strictForm(sheet).request();
    }

    public Bill bill(CaseSheet sheet) {
        BillForm form = strictForm(sheet);
        return bill(form, form.request());
    }

    /** The bill of a form's request, which first questions the form's unusual figures. */
    public Bill bill(BillForm form, BillRequest request) {
        return billing().bill(request).noting(form.answers().doubts(other -> false));
    }

    /** The bill of what the window would ask of a sheet; empty where there is none. */
    public Optional<Bill> tryBill(CaseSheet sheet) {
        try {
            return Optional.of(billing().bill(form(sheet).request()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    public Offers offers(CaseSheet sheet) {
        return Offers.of(catalog, Interview.strict(sheet.values()), sheet.meter());
    }

    /** Whether the case's own bill depends on market prices. */
    public boolean needsPrices(CaseSheet sheet) {
        return sheet.has(ProsumerInputs.PROSUMER)
                || sheet.has(DynamicInputs.SALE_MARGIN)
                || sheet.has(PlanInputs.ROOF_KWP)
                || catalog.find(sheet.option().sale()).filter(Tariff::dynamic).isPresent();
    }

    /** The sheet without the values left over from other tariffs and groups. */
    public CaseSheet relevant(CaseSheet sheet) {
        return sheet.retaining(form(sheet)::asks);
    }
}
