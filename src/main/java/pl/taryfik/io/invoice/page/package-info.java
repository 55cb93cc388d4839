/** The text of a PDF or a paste, as lines of cells. */
@NullMarked
package pl.taryfik.io.invoice.page;

import org.jspecify.annotations.NullMarked;
