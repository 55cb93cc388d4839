/** Takes personal data out of an invoice's text, by keeping only what is known to be none. */
@NullMarked
package pl.taryfik.io.invoice.anonymous;

import org.jspecify.annotations.NullMarked;
