package pl.taryfik.invoices;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Each try prints another random bill in every layout and form, and gives it to the command with no options. */
@PropertyDefaults(tries = 2, shrinking = ShrinkingMode.OFF)
class InvoiceRoundTripTest {
    @Property(seed = "1", tries = 3)
    void aRightInvoiceAgreesWithItsPrintedFigures(@ForAll long seed) {
        Trial.inEveryForm(seed).forEach(Trial::agreesAsPrinted);
    }

    @Property(seed = "2")
    void anotherRateDiffersUnlessTheSellerMaySetIt(@ForAll long seed) {
        Trial.inEveryForm(seed).forEach(Trial::findsAnotherRate);
    }

    @Property(seed = "3")
    void anotherQuantityDiffers(@ForAll long seed) {
        Trial.inEveryForm(seed).forEach(Trial::findsAnotherQuantity);
    }

    @Property(seed = "4")
    void anotherAmountDiffers(@ForAll long seed) {
        Trial.inEveryForm(seed).forEach(Trial::findsAnotherAmount);
    }

    @Property(seed = "5", tries = 1)
    void aLostRowLeavesTheInvoiceUnchecked(@ForAll long seed) {
        Trial.inEveryForm(seed).forEach(Trial::missesADroppedRow);
    }
}
