/** Taking in dropped, chosen or pasted invoices: the reading, its questions, and the case that comes of it. */
@NullMarked
package pl.taryfik.ui.invoice.drop;

import org.jspecify.annotations.NullMarked;
