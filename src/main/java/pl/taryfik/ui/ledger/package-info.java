/** A prosumer's bank or deposit, month by month. */
@NullMarked
package pl.taryfik.ui.ledger;

import org.jspecify.annotations.NullMarked;
