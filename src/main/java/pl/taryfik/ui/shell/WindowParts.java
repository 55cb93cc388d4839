package pl.taryfik.ui.shell;

import pl.taryfik.ui.common.Workspace;
import pl.taryfik.ui.desk.MarketPriceMemory;
import pl.taryfik.ui.invoice.drop.InvoiceImport;
import pl.taryfik.ui.prices.PriceImport;
import pl.taryfik.ui.tariffs.TariffsState;
import pl.taryfik.ui.usage.MeterImport;

/** The parts of the window that outlive its views. Each view is given those that it needs. */
record WindowParts(
        InvoiceImport invoices,
        MeterImport meters,
        PriceImport prices,
        MarketPriceMemory marketPrices,
        TariffsState tariffs) {
    static WindowParts of(Workspace workspace) {
        PriceImport prices = new PriceImport(workspace);
        return new WindowParts(
                new InvoiceImport(workspace),
                new MeterImport(workspace.model(), prices),
                prices,
                new MarketPriceMemory(workspace),
                new TariffsState(workspace.model()));
    }
}
