package pl.taryfik.cases;

import java.util.Optional;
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

/** The reference data that cases are read against. A method that takes a sheet only reads it first. */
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

    /** What the window asks of a case; a value that it does not ask for is ignored. */
    public BillForm form(Case read) {
        return ask(Interview.lenient(read.values()), read);
    }

    /** Counts every value of the case, so that one that the contract has no use for is refused. */
    public BillForm strictForm(Case read) {
        return ask(Interview.strict(read.values()), read);
    }

    private BillForm ask(Interview in, Case read) {
        return BillForm.ask(in, catalog, typicalDays, read.meter(), read.prices(), read.extras());
    }

    public BillRequest request(Case read) {
        return strictForm(read).request();
    }

    public Bill bill(Case read) {
        BillForm form = strictForm(read);
        return bill(form, form.request());
    }

    /** The bill of a form's request, which first questions the form's unusual figures. */
    public Bill bill(BillForm form, BillRequest request) {
        return billing().bill(request).noting(form.answers().doubts(other -> false));
    }

    /** The bill of what the window would ask of a case; empty where there is none. */
    public Optional<Bill> tryBill(Case read) {
        try {
            return Optional.of(billing().bill(form(read).request()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    public Offers offers(Case read) {
        return Offers.of(catalog, Interview.strict(read.values()), read.meter());
    }

    /** Whether the case's own bill depends on market prices. */
    public boolean needsPrices(Case read) {
        return read.has(ProsumerInputs.PROSUMER)
                || read.has(DynamicInputs.SALE_MARGIN)
                || read.has(PlanInputs.ROOF_KWP)
                || catalog.find(read.option().sale()).filter(Tariff::dynamic).isPresent();
    }

    /** The case without the values left over from other tariffs and groups. */
    public Case relevant(Case read) {
        return read.withValues(read.values().retaining(form(read)::asks));
    }

    public BillForm form(CaseSheet sheet) {
        return form(sheet.read());
    }

    public BillForm strictForm(CaseSheet sheet) {
        return strictForm(sheet.read());
    }

    public BillRequest request(CaseSheet sheet) {
        return request(sheet.read());
    }

    public Bill bill(CaseSheet sheet) {
        return bill(sheet.read());
    }

    public Offers offers(CaseSheet sheet) {
        return offers(sheet.read());
    }

    public boolean needsPrices(CaseSheet sheet) {
        return needsPrices(sheet.read());
    }

    public CaseSheet relevant(CaseSheet sheet) {
        return sheet.retaining(form(sheet)::asks);
    }
}
