package pl.taryfik.cases;

import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.usage.TypicalDays;

/** The reference data that cases are read against. */
public record Library(Catalog catalog, TypicalDays typicalDays) {
    public Billing billing() {
        return new Billing(catalog.statutes());
    }

    public PolishCalendar calendar() {
        return catalog.statutes().calendar();
    }

    public Library with(Tariff tariff) {
        return new Library(catalog.with(tariff), typicalDays);
    }

    /** Reads every value on the sheet, and refuses one that the contract has no use for. */
    public BillRequest request(CaseSheet sheet) {
        return new CaseReader(this, sheet).request();
    }

    public Bill bill(CaseSheet sheet) {
        return bill(sheet, request(sheet));
    }

    /** The bill of a sheet's request, which first questions the sheet's unusual figures. */
    public Bill bill(CaseSheet sheet, BillRequest request) {
        return billing().bill(request).noting(Queries.notices(this, sheet, false));
    }

    /** The sheet without the values left over from other tariffs and groups. */
    public CaseSheet relevant(CaseSheet sheet) {
        return sheet.retaining(new Relevance(this, sheet)::includes);
    }
}
