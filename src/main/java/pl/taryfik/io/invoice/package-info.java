/** Reading invoices from files and pasted text. */
@NullMarked
package pl.taryfik.io.invoice;

import org.jspecify.annotations.NullMarked;
