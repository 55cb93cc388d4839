/** The Invoice tab: checking an invoice, and explaining a change between two bills. */
@NullMarked
package pl.taryfik.ui.invoice;

import org.jspecify.annotations.NullMarked;
