/** One line of an invoice: its words, figures and dates, and what sellers' words mean. */
@NullMarked
package pl.taryfik.io.invoice.reading.line;

import org.jspecify.annotations.NullMarked;
