/** The words of a PDF's pages, with their positions. {@link pl.taryfik.io.pdf.Pdf#pages} is the way in. */
@NullMarked
package pl.taryfik.io.pdf;

import org.jspecify.annotations.NullMarked;
