/** Showing and saving an invoice's text without personal data. */
@NullMarked
package pl.taryfik.ui.invoice.anonymous;

import org.jspecify.annotations.NullMarked;
