/** Cleans the characters of a text that another program made, whether it was pasted or drawn in a PDF. */
@NullMarked
package pl.taryfik.io.text;

import org.jspecify.annotations.NullMarked;
