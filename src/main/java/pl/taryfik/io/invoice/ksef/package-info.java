/** Reads the state's e-invoice, FA(2) and FA(3), into lines for the invoice reader. */
@NullMarked
package pl.taryfik.io.invoice.ksef;

import org.jspecify.annotations.NullMarked;
