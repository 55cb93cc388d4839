/** Finds the rows, totals and facts of an invoice in its lines, by arithmetic and labels. */
@NullMarked
package pl.taryfik.io.invoice.reading;

import org.jspecify.annotations.NullMarked;
